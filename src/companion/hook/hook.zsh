# Notes this shell's last commands for `screenshot-capture-pro prompt`.

_scpro_create_file() {
  (umask 077 && command mkdir -p -- "${_scpro_file%/*}" && : >|"$_scpro_file") 2>/dev/null
}

_scpro_write() {
  [[ -e $_scpro_file ]] || _scpro_create_file
  { builtin printf '%s\0' "${_scpro_notes[@]}" >|"$_scpro_file" } 2>/dev/null
}

_scpro_start() {
  emulate -L zsh
  [[ $1 == [^[:space:]]* ]] || return 0
  (($#_scpro_notes < @MAX_FIELDS@)) || shift 3 _scpro_notes
  _scpro_notes+=('' "$PWD" "${1[1,@MAX_LENGTH@]}")
  _scpro_write
  return 0
}

# Zsh gives each prompt hook the command's own $?.
_scpro_finish() {
  local code=$?
  emulate -L zsh
  (($#_scpro_notes)) && [[ -z $_scpro_notes[-3] ]] || return 0
  _scpro_notes[-3]=$code
  _scpro_write
  return 0
}

if [[ -o interactive && -z ${_scpro_file-} ]]; then
  typeset -g _scpro_file=@FOLDER@/$$.notes
  [[ ${XDG_STATE_HOME-} != /* ]] || _scpro_file=$XDG_STATE_HOME/@XDG_FOLDER@/$$.notes
  typeset -ga _scpro_notes
  export @SHELL_VARIABLE@=$$
  _scpro_create_file && command find "${_scpro_file%/*}" -name '*.notes' -mtime +@MAX_AGE@ -delete 2>/dev/null
fi
if [[ -o interactive ]]; then
  autoload -Uz add-zsh-hook
  add-zsh-hook preexec _scpro_start
  add-zsh-hook precmd _scpro_finish
fi
