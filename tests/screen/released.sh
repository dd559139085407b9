# What users stored with versions 1.0 and 1.1 opens on the same material.
# shellcheck shell=bash

opens() { # a saved state, then what the screen must show
    enter "source $ROOT/tests/released/${RELEASE:-.}/states/$1.hf"
    see "${@:2}"
}

test_saved_states() {
    cp "$ROOT/tests/released/lesson.hf" .
    start
    opens build-up 'p = 799999' '━ Floors' '▸  999   28270.1079057  28270'
    enter 'eval a' && see 'a = 799999'
    opens proof 'p = 163' '3.1 ▸ Corollary 2.4' 'line 2 of 4'
    opens quiz 'p = 103' 'step 3 of 15' '⌊R₀⌋ = ⌊√0⌋ = ?' 'answer>'
    opens tour 'A five-minute tour' 'step 4 of 15'
    opens lecture 'p = 163' 'Theorem 3.1' 'line 5 of 12'
    opens lecture-side-trip 'p = 103' '2.8 ▸ Lemma 2.6' 'line 2 of 5'
    press Escape
    see 'Lemma 2.8' 'line 8 of'
    opens lecture-detour 'p = 799999' 4.3 'step 4 of 12'
    press Escape
    see 'p = 103' 'Theorem 3.1' 'line 5 of 12'
    opens mystery 'Here is a true one' 'p·mystery = left − right holds'
    opens own-lesson 'p = 59' 'A lesson in the first format' 'Now from the floors' 'step 5 of'
    enter 'eval rows' && see 'rows = 4'
}

test_the_history() {
    mkdir -p state/hfloor
    cp "$ROOT/tests/released/history" state/hfloor
    start
    press Up Up Up Up Up
    see '103> eval √p · 2  # café'
    press Up Up Enter
    see 'p = 163'
    head -n 7 state/hfloor/history | cmp - "$ROOT/tests/released/history"
}

test_states_saved_by_1_1() {
    local RELEASE=1.1
    start
    opens tour 'A five-minute tour' 'finds h from that table' 'step 3 of 15'
    opens examples 'p = 799999' 'We follow Example 5.2' 'step 2 of 12'
    opens intervals 'p = 127' 'Lemma 2.8 collects'
    opens class-number 'p = 163' 'is special'
    opens why "Dirichlet's formula" 'line 6 of' 'frame 1 of'
    opens lecture 'Lemma 2.11' 'line 3 of'
    opens class-prime 'p = 163' '━ Bands and gaps'
    opens composite 'The second break'
    opens proof-quiz 'Theorem 3.1' 'line 2 of' 'Fold each k'
    opens quiz 'step 3 of 15' '⌊R₀⌋ = ⌊√0⌋ = ?'
    opens frame 'by lattice points' 'line 3 of' 'frame 3 of'
    opens scan ' 23   3'
    opens reduce '(26, −1, 1)'
    opens mystery 'Here is a true one'
}

test_the_history_and_last_lesson_of_1_1() {
    mkdir -p state/hfloor
    cp "$ROOT"/tests/released/1.1/{history,last-lesson.hf} state/hfloor
    start
    press Up Up Up Up
    see '103> eval √p × 2'
    press C-u
    enter 'lesson resume'
    see 'p = 103' 'Each class has just one reduced form'
    head -n 6 state/hfloor/history | cmp - "$ROOT/tests/released/1.1/history"
}
