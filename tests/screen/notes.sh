# hfloor --notes follows the lesson of another terminal.
# shellcheck shell=bash

FOLDER=state/hfloor/running-lessons

files() { find state -path "$FOLDER/*" "$@" 2>/dev/null || true; }

write_lesson() {
    printf '%s\n' '# Mine' 'let twice = 2*n' 'text Opening' '> Welcome.' 'note Ask for **twice** n: {{twice}}.' pause \
        '# The table' 'p 19; note Wait; then {{nonsense}}.' '> Look.' pause '# Farewell' '> Goodbye.' >mine.hf
}

notes_have() { hfloor --notes >out 2>err && grep -qF -- "$1" out; }
see_notes() { eventually notes_have "$1" || fail "never saw \"$1\" in the notes:" "$(cat out err)"; }
no_lesson() { ! hfloor --notes >out && grep -q 'No lesson is running' out; }

test_the_notes_follow_each_click_and_the_prime() {
    write_lesson
    exits 1 --notes
    has out 'No lesson is running'
    start --lesson mine.hf
    see_notes 'Ask for twice n: 52.'
    has out 'Mine · slide 1 of 3' 'Next: The table' 'Time: 0:'
    lacks screen 'Ask for'
    same "$(files -perm 600)" "$FOLDER/$(cat pid)"
    enter 163
    see_notes 'Ask for twice n: 82.'
    press NPage
    see_notes 'Wait; then {{nonsense}}.'
    lacks out 'Ask for'
    press NPage
    see_notes 'This is the last slide.'
    has out 'This slide has no note.'
    press PPage
    see_notes 'Next: Farewell'
    enter 'lesson close'
    eventually no_lesson || fail 'the notes outlived the lesson'
    [ -z "$(files)" ] || fail 'the file outlived the lesson'
}

test_a_second_terminal_keeps_up() {
    write_lesson
    open_terminal 80x24 'hfloor --notes'
    see 'No lesson is running'
    terminal new-window -d -n class 'hfloor --lesson mine.hf'
    see 'Ask for twice n: 52.' 'Time: 0:'
    cp screen first
    eventually eval 'look && ! cmp -s screen first' || fail 'the clock stands still'
    terminal send-keys -t :class NPage
    see 'Next: Farewell'
    lacks screen 'Ask for'
    terminal send-keys -t :class C-d
    see 'No lesson is running'
    [ -z "$(files)" ] || fail 'the file outlived the program'
    press C-c
    see 'status 0'
}

test_when_one_lesson_ends_the_notes_follow_the_other() {
    write_lesson
    start --lesson mine.hf
    see_notes 'Mine · slide 1'
    for ending in C-d 'lesson Space close Enter'; do
        terminal new-window -d -n later 'hfloor --lesson tour'
        eventually eval '! notes_have Mine' || fail 'the later lesson is not followed'
        # shellcheck disable=SC2086 # each word is a key
        terminal send-keys -t :later $ending
        see_notes 'Mine · slide 1'
    done
}

test_the_file_of_a_dead_program_is_no_lesson() {
    start --lesson tour
    see_notes 'slide 1 of'
    kill -KILL "$(cat pid)"
    eventually no_lesson || fail 'a dead lesson is followed'
    [ -n "$(files)" ] || fail 'there was no stale file to notice'
}

test_a_file_that_cannot_be_written_disturbs_nothing() {
    write_lesson
    mkdir -p state/hfloor && touch $FOLDER
    start --lesson mine.hf
    press NPage
    see 'Look.'
    settle
    lacks screen running-lesson
    same "$(find state -name 'running-lesson*')" $FOLDER
    exits 1 --notes
}

test_only_the_full_screen_writes_the_file() {
    start --plain --lesson tour
    settle
    [ -z "$(files)" ] || fail 'the plain prompt wrote the file'
    exits 2 --notes --lesson tour
    has err 'cannot be combined'
}
