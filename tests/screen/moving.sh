# [ and ], compare and undo on the full screen.
# shellcheck shell=bash

# The keys must lead to the screen that the second line makes.
keys_lead_to() { # line, keys, line
    enter "reset; $3" && settle && cp screen wanted
    enter "reset; $1" && write "$2" && settle
    diff wanted screen || fail "$2 after $1 is not $3"
}

test_brackets_keep_the_view() {
    start
    keys_lead_to 'p 103; goto 5' ']]' 'p 127; goto 5'
    keys_lead_to 'p 107; row M; zoom floors' ']' 'p 127; row M; zoom floors'
    keys_lead_to 'p 127; goto end' '[' 'p 107; goto end'
    keys_lead_to 'p 103; proof 3.1; goto 3' ']' 'p 107; proof 3.1; goto 3'
}

test_brackets_keep_a_picture_at_its_frame() {
    start
    enter 'picture 0..1' && press NPage && see '2 of 3'
    write ']]' && see '127>' && settle
    has screen '2 of 3'
    lacks screen 'for p = 103'
    enter 'compare 163' && see 'p = 163' && settle
    has screen '2 of 3'
    write '[' && see '107>' && settle
    has screen '2 of 3' 'p = 107 ·' 'p = 163 ·'
    enter 'save two.hf' && see Wrote
    enter 'reset; source two.hf' && see 'p = 107 ·' 'p = 163 ·' '2 of 3'
}

test_brackets_and_undo_keep_a_slide() {
    printf '%s\n' '> First.' pause '> It is {{p}}.' 'picture 0..1' >mine.hf
    start --lesson mine.hf
    press NPage NPage && see 'It is 103.' '2 of 3'
    write ']]' && see 'It is 127.' '2 of 3'
    enter undo && see 'It is 107.' '2 of 3'
    enter undo && see 'It is 103.' '2 of 3'
}

test_the_range_ends_and_a_line_takes_brackets() {
    start 7
    write '[' && see '7 is the smallest prime'
    write 'x[]' && see '7> x[]'
}

test_undo_returns_to_the_list() {
    start
    enter 'scan h for 7..200' && see 'choose the lit row'
    press Down Enter && see '11>'
    enter undo && see '103>' 'choose the lit row'
    press Enter && see '11>'
}

test_the_sums_of_a_large_prime_come_after_the_film() {
    local p h
    p=$(hfloor -c 'p next 3e9; p next; p next; eval p' | tail -n 1)
    h=$(rows "h $p" | cut -d , -f 2)
    start
    enter 'p next 3e9; goto end' && write ']]' && see "$p>" ") = $h"
}
