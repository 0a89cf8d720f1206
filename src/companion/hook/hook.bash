# Notes this shell's last commands for `screenshot-capture-pro prompt`.

_scpro_create_file() (
  umask 077
  command mkdir -p -- "${_scpro_file%/*}" && : >|"$_scpro_file" >|"$_scpro_file.entry"
) 2>/dev/null

# Sets `entry` to "NUMBER  SECONDS:TEXT". The time tells a repeat from the entry that `erasedups` replaced
# with it. The text passes through a file, because a command substitution would cost a fork at every prompt.
_scpro_read_entry() {
  entry=
  [[ -e $_scpro_file && -e $_scpro_file.entry ]] || _scpro_create_file || return 0
  HISTTIMEFORMAT=%s: builtin history 1 >>"$_scpro_file.entry" || return 0
  IFS= builtin read -r -d '' entry <"$_scpro_file.entry" || entry=${entry%$'\n'}
  : >|"$_scpro_file.entry"
} 2>/dev/null

_scpro_write() { builtin printf '%s\0' "$@" >|"$_scpro_file"; } 2>/dev/null

# Runs in a subshell, before the command does. A line that bash keeps out of its history is not noted.
_scpro_start() {
  local entry text
  _scpro_read_entry
  text=${entry#*:}
  [[ $entry != "${_scpro_entry-$entry}" && $text == [![:space:]]* ]] || return 0
  _scpro_write ${_scpro_notes[@]+"${_scpro_notes[@]}"} '' "$_scpro_folder" "${text:0:@MAX_LENGTH@}"
}

_scpro_finish() {
  local field fields=() count
  [[ -r $_scpro_file ]] || return 0
  while IFS= builtin read -r -d '' field; do fields+=("$field"); done <"$_scpro_file"
  count=${#fields[@]}
  ((count >= 3)) && [[ -z ${fields[count - 3]} ]] || return 0
  fields[count - 3]=$1
  _scpro_write "${fields[@]}"
  _scpro_notes=("${fields[@]:count < @MAX_FIELDS@ ? 0 : 3}")
}

# Under `ignoredups`, a repeated command leaves the history unchanged, just as one that begins with a space
# does. To tell them apart, the hook lets repeats in and then removes them itself.
_scpro_admit_repeats() {
  [[ ${HISTCONTROL-} == "${_scpro_histcontrol-}" ]] || unset _scpro_histcontrol
  [[ ${HISTCONTROL-} == *ignoreboth* || ${HISTCONTROL-} == *ignoredups* ]] || return 0
  HISTCONTROL=${HISTCONTROL//ignoreboth/ignorespace}
  HISTCONTROL=${HISTCONTROL//ignoredups/}
  _scpro_histcontrol=$HISTCONTROL
}

_scpro_remove_repeat() {
  [[ -n ${_scpro_histcontrol+set} && -n ${_scpro_entry-} ]] || return 0
  local entry number previous IFS=' *'
  _scpro_read_entry
  [[ ${entry#*:} == "${_scpro_entry#*:}" ]] || return 0
  builtin read -r number _ <<<"${entry%%:*}"
  builtin read -r previous _ <<<"${_scpro_entry%%:*}"
  if ((number == previous + 1)); then builtin history -d "$number"; fi
}

# Comes before the other prompt hooks, which may save the history.
_scpro_before_hooks() {
  _scpro_status=$?
  [[ -n $_scpro_has_ps0 ]] || (_scpro_start)
  _scpro_remove_repeat
  return "$_scpro_status"
}

# Comes after them, since they may load other shells' history or set PS0.
_scpro_after_hooks() {
  local status=$? entry
  if [[ -n $_scpro_has_array ]]; then _scpro_finish "$status"; else _scpro_finish "${_scpro_status-0}"; fi
  _scpro_admit_repeats
  _scpro_read_entry
  _scpro_entry=$entry
  _scpro_folder=$PWD
  [[ -z $_scpro_has_ps0 || ${PS0-} == *_scpro_start* ]] || PS0=${PS0-}'$(_scpro_start)'
  return "$status"
}

if [[ $- == *i* && -z ${_scpro_file-} ]]; then
  _scpro_file=@FOLDER@/$$.notes
  [[ ${XDG_STATE_HOME-} != /* || $OSTYPE == msys || $OSTYPE == cygwin ]] ||
    _scpro_file=$XDG_STATE_HOME/@XDG_FOLDER@/$$.notes
  _scpro_notes=() _scpro_has_ps0= _scpro_has_array=
  export @SHELL_VARIABLE@=$$
  _scpro_create_file && command find "${_scpro_file%/*}" -name '*.notes*' -mtime +@MAX_AGE@ -delete 2>/dev/null
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) && shopt -q promptvars && _scpro_has_ps0=1
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)) && _scpro_has_array=1
fi
if [[ $- == *i* && ${PROMPT_COMMAND[*]-} != *_scpro_after_hooks* ]]; then
  if [[ -n $_scpro_has_array ]]; then
    # Bash gives each element the command's own $? and PIPESTATUS.
    PROMPT_COMMAND=(_scpro_before_hooks ${PROMPT_COMMAND[@]+"${PROMPT_COMMAND[@]}"} _scpro_after_hooks)
  else
    PROMPT_COMMAND=$'_scpro_before_hooks\n'${PROMPT_COMMAND-}$'\n_scpro_after_hooks'
  fi
fi
