# Real terminals on an X server of their own. It needs helpers.sh, and works in the present folder.
# shellcheck shell=bash

close_window() {
    [ -z "${window_process:-}" ] || { kill "$window_process" && wait "$window_process"; } 2>/dev/null || true
    window_process=
}

close_display() {
    close_window
    { kill "$display_process" && wait "$display_process"; } 2>/dev/null || true
}

# The server picks a free display, unless HFLOOR_DISPLAY names one.
open_display() {
    local tool
    for tool in Xvfb xdotool import convert; do needs $tool; done
    rm -f display
    Xvfb ${HFLOOR_DISPLAY:+"$HFLOOR_DISPLAY"} -displayfd 3 -screen 0 1700x1000x24 -nolisten tcp -noreset 3>display 2>server.log &
    display_process=$!
    trap close_display EXIT
    trap 'exit 1' INT TERM
    eventually grep -qs . display || fail 'Xvfb did not start:' "$(cat server.log)"
    DISPLAY=:$(cat display)
    export DISPLAY
    unset WAYLAND_DISPLAY TMUX STY ZELLIJ
}

# Waits until a command succeeds, for one that is slow itself. The limit only ends a test that has hung.
patiently() {
    local until=$((SECONDS + 90))
    until "$@"; do
        [ $SECONDS -lt $until ] || return 1
        sleep 0.1
    done
}

find_window() { window=$(xdotool search --onlyvisible --class "$1" 2>/dev/null | head -n 1) && [ -n "$window" ]; }

# Takes xterm or kitty, COLUMNSxROWS, the font's size, the background, the foreground and a command.
# Without a window manager the keys go to the window under the pointer.
open_window() {
    needs "$1"
    close_window
    case $1 in
    xterm) xterm -ti vt340 -tn xterm-256color -geometry "$2+0+0" -b 0 -bw 0 -fa 'DejaVu Sans Mono' -fs "$3" \
        -bg "$4" -fg "$5" -e "${@:6}" 2>window.log & ;;
    kitty) LIBGL_ALWAYS_SOFTWARE=1 kitty --config NONE -o remember_window_size=no -o "initial_window_width=${2%x*}c" \
        -o "initial_window_height=${2#*x}c" -o "font_size=$3" -o "background=$4" -o "foreground=$5" \
        -o cursor_blink_interval=0 -o shell_integration=disabled "${@:6}" 2>window.log & ;;
    esac
    window_process=$!
    patiently find_window "$1" || fail "$1 did not start:" "$(cat window.log)"
    xdotool mousemove --window "$window" 2 2 windowfocus "$window"
}

keys() { xdotool key "$@"; }
type_line() { xdotool type -- "$1" && keys Return; }
shoot() { import -silent -window "$window" -depth 8 "$1" 2>/dev/null; }

# Runs a command, and waits for a screen that differs and has come to rest. It is left in shot.png.
await_change() {
    shoot before.ppm
    "$@"
    patiently has_settled || fail "the screen did not change after: $*"
    convert now.ppm shot.png
}

has_settled() { shoot now.ppm && ! cmp -s now.ppm before.ppm && sleep 1 && shoot later.ppm && cmp -s now.ppm later.ppm; }
