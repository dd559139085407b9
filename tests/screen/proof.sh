# The proof screen.
# shellcheck shell=bash

test_algebra_opens_steps_and_folds() {
    start
    enter 'proof 2.2'
    see 'To show  (i) If k ≥ s − 3n + 2' 'where  s = rₚ(k²) = 18' 'their sum' ' open '
    lacks screen Floors
    enter open
    see 'move 1 of 4' '= 4n² − 4nk + k²'
    lacks screen '= k² + 4n(n − k)'
    press NPage NPage
    see '= k² + 4n(n − k)' '121 + 104·15  ✓'
    press NPage NPage
    see 'line 2 of 5'
    press PPage
    see 'line 1 of 5 · move 4 of 4'
    enter 19
    see 'p = 19' 'move 4 of 4' '▸4'
    enter 'save t.hf' && enter reset && see Build-up
    enter 'source t.hf'
    see 'p = 19' 'line 1 of 5 · move 4 of 4'
    press Escape
    see_no 'move 4'
    see 'line 1 of 5'
}

test_a_line_of_another_case_brings_its_own_prime() {
    start
    enter 'proof 2.11; goto 2'
    see 'another case, so take p = 127' '31 < 31.8' 'for p = 127 ─' 'p = 127   n = 32'
    see_no 'p = 103'
}

test_the_grounds_of_a_tick_are_one_key_away() {
    start
    enter 'proof 2.2; goto 3'
    see 'F3 grounds' '✓'
    see_no 'values of k'
    press F3
    see 'checked for all 27 values of k'
    enter 'zoom off; p 799999'
    see 'checked for a sample of'
}

test_a_goal_that_is_an_equivalence_is_shown_whole() {
    start
    enter 'proof 2.8; goto 10'
    see 'To show  (viii) n − 1 < Q' 'take p = 127'
}

test_the_goal_is_the_part_in_hand() {
    start
    enter 'proof 2.8.vii'
    see 'To show  (vii)'
    lacks screen '(viii)'
}

test_a_large_prime_has_offsets_from_n() {
    start 1000000007
    enter 'row M'
    see 'n−1.125000005  n−1.125000001' 'n+0.8749999972  n+0.8749999974'
    enter '9223372036854775783; row M'
    see 'n−1.125, alike to'
}

test_one_row_is_not_in_the_running_sum() {
    start 7
    enter 'method 4.3; goto step 4'
    see 'Row 0 gives β₀' 'With one row the sum is empty'
}

# For 103 the floors of Q are 9, 13, 17, 20, 22, 24 and 26.
test_the_last_Q_is_in_brackets_only_if_the_formula_leaves_it_out() {
    start
    enter 'example 5.2; goto end'
    see 'Each later row adds' ' 200001 '
    lacks screen '(200001)'
    enter 'p 103; goto end'
    see 'p = 103' '26.84   26'
    lacks screen 'Σ⌊Q⌋'
    enter 'method 4.2; goto end'
    see 'except the bracketed one' '(26)' 'Σ⌊Q⌋ = 105'
}

test_a_large_screen_has_the_definitions_and_the_staircase() {
    SIZE=160x50 start 599
    see Definitions 'where a band starts' 'The height t of each k' ⋮
    enter 'zoom floors'
    see '0.00' '148.87'
    lacks screen ⋮
}

test_the_picture_fills_by_columns_and_then_by_rows() {
    start
    enter 'proof short; goto 3' && see 'line 3 of 8'
    press PageDown && see 'frame 1 of 6' 'columns 1..12 hold 2 points'
    enter 'goto frame end' && see 'columns 1..26 hold A = 49 points'
    enter 'goto 5; step 2' && see 'Row 2 has n − ⌊R₂⌋ = 26 − 14; rows 1..2 hold 28'
    enter 'save here.hf; 23' && see 'frame 1 of 1' 'rows 1..1 hold A = 2'
    press PageUp && see 'line 5 of 8' && see_no frame
    enter 'source here.hf' && see 'frame 2 of 6' 'p = 103'
}

test_a_line_says_whether_a_solver_has_proved_it() {
    start
    enter 'proof halves'
    see '✓ proved; '
    enter 'p 1000000000039'
    see 'proved; not checked'
    enter 'p 103; proof weyl; goto 2; zoom'
    see '✓ checked; ' 'no solver has confirmed'
}
