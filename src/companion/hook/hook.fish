# Notes this shell's last commands for `screenshot-capture-pro prompt`.

function _scpro_create_file
    command sh -c 'umask 077 && mkdir -p -- "${1%/*}" && : >"$1"' sh $_scpro_file 2>/dev/null
end

function _scpro_write
    test -e $_scpro_file; or _scpro_create_file
    test -w $_scpro_file; and printf '%s\0' $_scpro_notes >$_scpro_file
end

if status is-interactive; and not set -q _scpro_file
    set -l folder @FOLDER@
    string match -q '/*' -- "$XDG_STATE_HOME"; and set folder $XDG_STATE_HOME/@XDG_FOLDER@
    set -g _scpro_file $folder/$fish_pid.notes
    set -g _scpro_notes
    set -gx @SHELL_VARIABLE@ $fish_pid
    _scpro_create_file; and command find $folder -name '*.notes' -mtime +@MAX_AGE@ -delete 2>/dev/null

    function _scpro_start --on-event fish_preexec
        test -z "$fish_private_mode"; and string match -qr '^\S' -- $argv[1]; or return 0
        set -q _scpro_notes[@MAX_FIELDS@]; and set -e _scpro_notes[1..3]
        set -a _scpro_notes '' $PWD (string sub -l @MAX_LENGTH@ -- $argv[1] | string collect)
        _scpro_write
    end

    function _scpro_finish --on-event fish_postexec
        set -l code $status
        set -q _scpro_notes[3]; and test -z "$_scpro_notes[-3]"; or return 0
        set _scpro_notes[-3] $code
        _scpro_write
    end
end
