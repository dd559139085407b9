# What the command and screen tests share.
# shellcheck shell=bash

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

needs() { command -v "$1" >/dev/null || { echo "$1 is not installed" && exit 77; }; }

# On a BSD, GNU make is called gmake.
make() { command "${GNU_MAKE:-make}" "$@"; }

# Skips a test that this kind of build cannot run, whatever is installed. HFLOOR_NO_SKIP allows it.
does_not_apply() { echo "$1" && exit 78; }

# Whether the build under test has the address sanitizer or the thread sanitizer.
is_sanitized() { grep -qE '__[at]san_init' "$(command -v hfloor)"; }

# Whether the build under test has the libraries for pixels.
has_pixels() { [ -s "$(dirname "$(command -v hfloor)")/pixels.flag" ]; }

same() { [ "$1" = "$2" ] || fail "expected: $2" "got:      $1"; }

has() { # file, then each text that it must hold
    local file=$1 text
    shift
    for text; do grep -qF -- "$text" "$file" || fail "no \"$text\" in $file:" "$(head -n 60 "$file")"; done
}

lacks() { ! grep -qF -- "$2" "$1" || fail "\"$2\" is in $1:" "$(head -n 60 "$1")"; }

is_ascii() { ! LC_ALL=C grep -n '[^ -~]' "$1" || fail "$1 is not plain ASCII"; }

# Runs hfloor into the files out and err, and checks its exit status.
exits() {
    local wanted=$1 status=0
    shift
    hfloor "$@" >out 2>err || status=$?
    [ $status = "$wanted" ] || fail "hfloor $* gave $status, not $wanted" "$(head -n 20 out err)"
}

# The commands must be refused, with a message that holds each text.
refuses() {
    exits 2 -c "$1"
    shift
    has err "$@"
}

# The rows of a CSV result, joined by spaces.
rows() { hfloor --format csv -c "$1" | sed 1d | paste -s -d ' ' -; }

# Waits until a command succeeds. The limit only ends a test that has hung.
eventually() {
    local tries
    for ((tries = 0; tries < 1500; tries++)); do
        "$@" && return 0 # in a trap, a bare return would give the status of the test
        sleep 0.02
    done
    return 1
}

is_gone() { ! kill -0 "$1" 2>/dev/null || grep -qs zombie "/proc/$1/status"; }

# Each folder has a terminal of its own, so a test that changes folder can have several.
terminal() { tmux -u -f /dev/null -S "$PWD/socket" "$@"; }
TEST_FOLDER=$PWD

is_served() { tmux -S "$1" has-session 2>/dev/null; }
is_not_served() { ! is_served "$1"; }
close_terminal() { ! tmux -S "$1" kill-server 2>/dev/null || eventually is_not_served "$1"; }

# Closes every terminal in a folder or below it, and prints the socket of each.
close_terminals() {
    local socket
    while IFS= read -r socket; do
        if is_served "$socket"; then echo "$socket" && close_terminal "$socket"; fi
    done < <(find "$1" -type s -name socket 2>/dev/null)
}

# Starts a shell command in a new terminal: WIDTHxHEIGHT, then the command.
# The leak check is off, as it hangs on the SIGCONT that a closing terminal sends.
# A test that is killed runs no trap, so the server also watches for the end of the test.
open_terminal() {
    local -x ASAN_OPTIONS=${ASAN_OPTIONS:-}:detect_leaks=0
    if [ "$BASH_SUBSHELL" = 0 ]; then
        trap 'close_terminals "$TEST_FOLDER" >/dev/null' EXIT
    else
        trap 'close_terminal "$PWD/socket"' EXIT
    fi
    close_terminal "$PWD/socket"
    rm -f socket
    terminal new-session -d -x "${1%x*}" -y "${1#*x}" "env TERM=${AS_TERM-tmux-256color} $2; echo status \$?; exec sleep 600" \; \
        run-shell -b "while kill -0 $$ 2>/dev/null; do sleep 1; done; kill #{pid}"
}

# Starts hfloor with these arguments, at $SIZE or 80x24.
start() {
    open_terminal "${SIZE:-80x24}" "sh -c 'echo \$\$ >pid; exec hfloor $*'"
    see '>'
}

look() { terminal capture-pane -p >screen; }
shows() { look && grep -qF -- "$1" screen; }
hides() { ! shows "$1"; }

see() {
    local text
    for text; do eventually shows "$text" || fail "never saw \"$text\" in:" "$(cat screen)"; done
}

see_no() { eventually hides "$1" || fail "\"$1\" stayed in:" "$(cat screen)"; }
press() { terminal send-keys "$@"; }
write() { terminal send-keys -l -- "$1"; }
enter() { write "$1" && press Enter; }
resize() { terminal resize-window -x "${1%x*}" -y "${1#*x}"; }
terminal_says() { [ "$(terminal display-message -p "$1")" = "$2" ]; }
see_state() { eventually terminal_says "$1" "$2" || fail "$1 is $(terminal display-message -p "$1"), not $2"; }

# Returns once the program has dealt with every key so far, with the screen in the file `screen`.
settle() {
    write '#@'
    see '#@'
    press C-u
    see_no '#@'
}

# A line that is cut off ends in … at the edge of the screen or of the Floors pane.
nothing_is_cut() { ! grep -E '^.{79}…$|…│' screen || fail 'a line is cut off:' "$(cat screen)"; }
