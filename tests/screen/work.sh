# The screen stays alive during long work.
# shellcheck shell=bash

test_a_large_prime_is_worked_out_in_the_background() {
    start
    enter 'p 1e18+3; goto end'
    see 'Floor sums' 'Waiting for the floor sums' left
    enter 'row 2'
    see 'Band 2 holds' 1414213562
    press C-c
    see 'Stopped the floor sums'
    enter 'p 1e18+3'
    see 'Floor sums'
    enter 'p 1e10+19; goto end'
    see 'they agree'
}

test_ctrl_c_keeps_a_partial_result() {
    start
    enter 'test h > 0 for 7..1e12'
    see 'Testing primes 4n−1' 'Ctrl-C stop'
    resize 100x30
    press Tab Down
    write 'typed ahead'
    see '10.14' 'typed ahead' 'Band 1'
    press C-c
    see 'Partial: stopped after' 'typed ahead'
}

test_another_prime_cancels_h() {
    start
    enter 'h 1e18+3'
    see 'Floor sums'
    enter 163
    see 'p = 163 ='
    see_no 'Floor sums'
}

test_lines_typed_ahead_wait_for_a_scan() {
    start
    enter 'scan formula for 7..3e5' && enter 'p 163' && enter 'export all.csv' && enter quit
    see 'status 0'
    same "$(tail -n 1 all.csv)" 299983,269
}

test_progress_at_the_plain_prompt() {
    start --plain
    enter 'h 1e18+3'
    see 'Floor sums'
    press C-c
    see Interrupted
    enter h
    see 'h(−103) = 5'
    lacks screen 'Floor sums'
}
