# Readline, on the full screen and under --plain.
# shellcheck shell=bash

test_completion() {
    start
    write 'exa' && press Tab Tab
    see '5.1  5.2'
    press C-u
    write 'eval 2*mys' && press Tab Enter
    see '2·mystery = -238/103'
    write 'picture wav' && press Tab Enter
    see 'Waves up to K = 1,'
    write 'lesson lec' && press Tab Enter
    see 'What h is, and why we care'
}

test_history_is_shared_and_kept() {
    start
    enter 'eval 1111'
    see '= 1111'
    (mkdir other && cd other && start --plain && enter 'eval 2222' && see '= 2222')
    enter 'eval 3333' && enter quit
    see 'status 0'
    same "$(paste -s -d , state/hfloor/history)" 'eval 1111,eval 2222,eval 3333,quit'
    start
    press Up Up Up
    see '103> eval 2222'
}

test_no_home_is_no_error() {
    touch file
    for home in '' "$PWD/missing" "$PWD/file"; do
        open_terminal 80x24 "env -u XDG_STATE_HOME HOME=$home hfloor"
        see '103>'
        enter 163 && press Up
        see '163> 163'
        press C-u C-d
        see 'status 0'
    done
}

test_searching_with_wide_characters_and_a_resize() {
    start
    enter '# café 類数 end'
    press C-r
    write 類
    see "(reverse-i-search)\`類': # café 類数 end"
    see_state '#{cursor_x}' 31
    resize 70x20
    write 数
    see "\`類数': # café"
    press C-e
    see '103> # café 類数 end'
    see_state '#{cursor_x}' 20
}

test_a_long_line_scrolls() {
    start
    write "eval $(seq 60 | paste -s -d + -)"
    see +59+60
    press Home
    see '103> eval 1+2'
    see_state '#{cursor_x}' 5
    press Enter
    see 1830
}

test_a_paste_runs_each_line_once() {
    for mode in '' --plain; do
        start $mode
        terminal set-buffer $'p next\n\np\tnext\nstep\neval p + 1'
        terminal paste-buffer -p
        see 'eval p + 1'
        press Enter
        see '= 128'
        enter 'step'
        see 'step 3 of 17'
    done
}

test_vi_mode_and_the_users_inputrc() {
    printf '%s\n' 'set editing-mode vi' '"\C-o": "eval 6*7\r"' >.inputrc
    start
    press C-o
    see '= 42'
    write 'eval 199' && press Escape
    see_state '#{cursor_x}' 12
    write 'hr0A+1' && press Enter
    see '= 110'
}

prompt_is_empty() { look && [ "$(grep -E '103>|reverse' screen | tail -n 1)" = '103>' ]; }

test_ctrl_c_clears_the_line_and_never_quits() {
    for mode in '' --plain; do
        start $mode
        write 'half a line' && see 'half a line'
        press C-c
        eventually prompt_is_empty
        press C-r && see reverse
        press C-c C-c
        eventually prompt_is_empty
        enter 'eval 6*7'
        see '= 42'
    done
}
