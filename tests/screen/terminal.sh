# Any terminal, at any size, and leaving it as it was.
# shellcheck shell=bash

test_down_to_one_cell_and_back() {
    start
    press Enter Enter Enter
    for view in close 'zoom intervals' 'proof 2.8' 'lesson tour' 'plot h for 7..99' 'reset; goto 4'; do
        enter "$view"
        write 'half typed'
        for size in 1x1 2x2 5x3 200x1 1x60 20x6 57x12 200x60 80x24; do resize $size; done
        see '103> half typed'
        see 'F1 help'
        press C-u
    done
    see 'step 4 of 15' 'Band 1'
}

test_sixty_by_eighteen() {
    SIZE=60x18 start
    press Enter Enter Enter
    see '▸1  10.14   10  13.88   13' '⌊R₁⌋ = ⌊√(1·103)⌋ = 10'
    press Tab Tab
    see '(━ 11 12 13 ━]' 'Band 1'
}

open_shell() {
    open_terminal 80x24 "PS1='shell$ ' bash --norc"
    see 'shell$'
    enter 'stty -g >before'
    enter "sh -c 'echo \$\$ >pid; exec hfloor $1'; echo \"ended \$?\"; stty -g >after"
    see '103>'
}

is_as_it_was() {
    see "ended $1"
    eventually test -s after
    cmp before after
    see_state '#{alternate_on} #{mouse_any_flag} #{keypad_cursor_flag}' '0 0 0'
    rm after
}

test_every_way_out_restores_the_terminal() {
    for mode in '' --plain; do
        open_shell "$mode" && enter quit && is_as_it_was 0
        open_shell "$mode" && press C-d && is_as_it_was 0
        open_shell "$mode" && kill -TERM "$(cat pid)" && is_as_it_was 143
        open_shell "$mode" && enter 'h 1e18+3' && see 'Floor sums' && kill -HUP "$(cat pid)" && is_as_it_was 129
    done
}

test_suspend_and_resume() {
    open_shell ''
    write half && see half
    press C-z
    is_as_it_was 148
    resize 90x26
    enter fg
    see '103> half' 'F1 help'
    press Left C-k C-u NPage Right
    see 'step 3 of 15'
    see_state '#{mouse_any_flag}' 1
    write $'\033[<0;6;7M\033[<0;6;7m'
    see '▸3  17.57'
}

test_suspend_under_a_wrapper() {
    for mode in '' --plain; do
        open_terminal 80x24 "PS1='shell$ ' bash --norc"
        see 'shell$'
        enter "sh -c 'hfloor $mode; true'"
        see '103>'
        press C-z
        see Stopped
        enter fg
        eventually eval 'enter "eval 6*7"; shows "= 42"' || fail "$(cat screen)"
    done
}

is_running() { ! ps -o stat= -p "$1" | grep -q T; }
is_raw() { stty -a <"$(terminal display-message -p '#{pane_tty}')" | grep -q -- -icanon; }

test_the_terminal_is_taken_back_after_sigstop() {
    for mode in '' --plain; do
        open_shell "$mode"
        kill -STOP "$(cat pid)"
        see Stopped
        enter fg
        eventually is_running "$(cat pid)"
        eventually is_raw || fail 'the terminal stayed cooked'
        write 'exa' && press Tab
        see '103> example'
    done
}

test_ctrl_c_drops_the_rest_of_a_paste() {
    for mode in '' --plain; do
        echo good >keep.csv
        start $mode
        terminal set-buffer $'test h > 0 for 7..1e10
export keep.csv force
'
        terminal paste-buffer -p
        [ -z "$mode" ] || press Enter
        see '%'
        press C-c
        eventually eval 'enter "eval 6*7"; shows "= 42"' || fail "$(cat screen)"
        same "$(cat keep.csv)" good
    done
}

test_a_closed_terminal_ends_the_program() {
    for mode in '' --plain 103; do
        open_terminal 80x24 "sh -c 'trap \"\" HUP; echo \$\$ >pid; exec hfloor $mode'"
        see '103>'
        [ "$mode" != 103 ] || { enter 'h 1e18+3' && see 'Floor sums'; }
        terminal kill-server
        eventually is_gone "$(cat pid)" || fail 'it is still running'
    done
}

test_an_idle_program_is_never_woken() {
    start
    settle
    [ -r "/proc/$(cat pid)/status" ] || exit 77
    switches() { grep ctxt "/proc/$(cat pid)/status"; }
    rests() { before=$(switches) && sleep 0.3 && [ "$(switches)" = "$before" ]; }
    rests || rests || rests || fail 'it keeps waking up'
}

test_a_held_key_is_not_lost() {
    start 799999
    enter 'open 2000'
    see 'step 1 of 2014'
    press -N 1500 NPage
    see 'step 1501 of 2014'
}

test_kinds_of_terminal() {
    for kind in xterm-256color screen tmux-256color linux vt100; do
        AS_TERM=$kind start
        press NPage Right Enter
        see 'step 4 of 15' '10.14' 'Band 1' 'F1 help'
        case $kind in linux | vt100) is_ascii screen ;; *) has screen ⌊R₁⌋ ;; esac
    done
}

test_a_poor_terminal_gets_the_plain_prompt() {
    for how in TERM=dumb TERM=no-such-terminal '-u TERM'; do
        open_terminal 80x24 "env $how hfloor"
        see 'step 1 of 15' '103>'
        press Enter
        see 'step 2 of 15'
        lacks screen Floors
    done
}

test_ascii_and_no_colour() {
    for how in 'LC_ALL=C NO_COLOR=1 hfloor' 'hfloor --ascii --color never'; do
        open_terminal 80x24 "env $how"
        see '103>'
        enter '−163; goto 4'
        see '[R_1] = [sqrt(1*163)] = 12'
        is_ascii screen
        terminal capture-pane -p -e >coloured
        ! grep -E $'\033''\[(3[0-8]|9[0-7])' coloured || fail 'there is colour'
    done
    start
    terminal capture-pane -p -e >coloured
    has coloured $'\033[38;5;'
}

has_colour() { terminal capture-pane -p -e | grep -qF "[38;5;$1m"; }

test_the_theme_follows_the_background_unless_it_is_set() {
    COLORFGBG='0;15' start
    eventually has_colour 25
    write $'\033]11;rgb:0000/0000/0000\033\\'
    eventually has_colour 74
    enter 'set theme light'
    eventually has_colour 25
    enter 'set theme auto'
    eventually has_colour 74
    lacks screen rgb
}

test_a_lessons_settings_leave_the_screen_with_it() {
    printf '%s\n' 'goto 4' pause 'set ascii on; set mouse off' >sets.hf
    start --lesson sets.hf
    for way_out in previous 'lesson close'; do
        press NPage
        see '[R_1]'
        see_state '#{mouse_any_flag}' 0
        enter "$way_out"
        see '⌊R₁⌋'
        see_state '#{mouse_any_flag}' 1
    done
}

# Runs a shell command in a terminal that answers nothing by itself, until hfloor has asked it.
# What `send` gets is typed, and what the program writes is in the file `output`.
open_mute_terminal() {
    local command="stty rows 24 cols 80; $1"
    local arguments=(-qF /dev/null sh -c "$command") # as a BSD's script takes them
    if script --version 2>/dev/null | grep -q util-linux; then arguments=(-qfec "$command" /dev/null); fi
    needs script
    rm -f keys output && mkfifo keys
    TERM=xterm-256color SHELL=/bin/sh script "${arguments[@]}" <keys >output &
    exec 3>keys
    writes $'\033[6n'
}

send() { printf '%s' "$1" >&3; }
writes() { eventually grep -qsF -- "$1" output || fail "never wrote \"$1\":" "$(cat -v output | tail -c 3000)"; }

test_a_terminal_that_never_answers_works() {
    for mode in '' --plain; do
        open_mute_terminal "hfloor $mode"
        writes '103>'
        send $'eval 6*7000\r' && writes 42000
        send $'quit\r' && wait $!
    done
}

test_wide_signs_give_ascii_unless_the_user_says_otherwise() {
    for mode in '' --plain; do
        open_mute_terminal "hfloor $mode"
        send $'\033[1;23R' && writes 'two cells wide'
        send $'goto 4\r' && writes '4*1*103 + 3*103'
        send $'set ascii off\rgoto 4\r' && writes '4·1·103'
        send $'quit\r' && wait $!
        same "$(grep -ao $'\033\\[6n' output | grep -c .)" 1
    done
    open_mute_terminal hfloor
    send $'set ascii off\r\033[1;23Rgoto 4\r' && writes '4·1·103'
    send $'quit\r' && wait $!
    lacks output 'two cells wide'
}

# In a process group that no shell controls, Ctrl-Z gives the terminal back and goes straight on.
test_a_late_reply_reaches_neither_the_shell_nor_the_screen() {
    for mode in '' --plain; do
        for leaving in $'quit\r' $'\004' $'\032'; do
            open_mute_terminal "hfloor $mode; echo gone; head -n 1 >heard"
            send "$leaving" && sleep 0.1
            send $'\033]11;rgb:ffff/ffff/ffff\033\\\033[1;20R'
            [ "$leaving" != $'\032' ] || send $'quit\r'
            writes gone
            send $'mine\r' && wait $!
            same "$(cat heard)" mine
            lacks output rgb:
        done
    done
}
