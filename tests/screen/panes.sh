# The panes, the pages and the lessons, through the keys.
# shellcheck shell=bash

test_the_first_screen_says_what_to_press_and_spoils_nothing() {
    start
    see 'class number h(−103) = ?' 'Rₘ = √(mp)' 'Qₘ = (1 + √(4mp + 3p − 4))/2' 'rounds them down' 'Press Enter' 'F1 help'
    for unexplained in γ '32M²' 'M =' 'r =' 'c =' Σ '(26)'; do lacks screen "$unexplained"; done
}

test_both_examples_with_the_clicker() {
    start
    for example in '5.1 15' '5.2 12'; do
        enter "example ${example% *}"
        for ((step = 1; step < ${example#* }; step++)); do
            settle
            nothing_is_cut
            cat screen >>all
            press NPage
        done
        see 'they agree'
    done
    has all 'γ = 107 + 105 = 212' 'h = 429 − 424 = 5' 'β₀ = 2·775 = 1550' 'W = 6216' 'h = 6216/3 − 1550 + 1 = 523'
    press PPage Left Right PPage
    see 'step 10 of 12' 'h(−799999) = ?'
}

test_the_panes_are_linked() {
    start
    press Enter Enter Enter
    see '▸1  10.14' '(━ 11 12 13 ━]'
    press Tab Down Down
    see '━ Floors' '▸3  17.57' '(━ 18 19 20 ━]' '⌊R₃⌋ = ⌊√(3·103)⌋ = 17'
    enter 'p 9223372036854775783; row M'
    see 'R = 2305843009213693944.87' 'all hold'
}

test_zoom_shows_all_of_lemma_2_8() {
    start
    press F2 F2 F3
    see 'part 1 of 11' 'holds: m = 1'
    enter 'scroll end'
    see '(xi) Qᴍ < n + 2' 'holds: 26.84 < 28'
    terminal capture-pane -p -e >coloured
    grep -F '(xi) Q' coloured | grep -qE $'Q(\033\\[[0-9;]*m)+ᴍ' || fail 'the small capital is bold like its Q'
    enter '7; scroll top'
    see 'n/a: this prime has no such m'
    press Escape
    see Floors Build-up
}

test_the_mouse() {
    start
    write $'\033[<0;6;7M\033[<0;6;7m'
    see '▸3  17.57' '━ Floors'
    write $'\033[<65;6;7M'
    see '▸4  20.29'
    write $'\033[M &%\033[M#&%'
    see '▸1  10.14'
    write $'\033[<0;20;14M\033[<0;20;14m'
    see 'part 1 of 11'
    enter 'set mouse off'
    see_state '#{mouse_any_flag}' 0
}

test_a_click_on_the_line_points_at_what_is_there() {
    start
    see '(━ 1…9 ━]╌10╌(━ 11 12 13 ━]╌14╌('
    for click in '21:12² = 144' '12:10² = 100' '6:Band 0' '29:Gap 1'; do
        write "$(printf '\033[<0;%d;17M\033[<0;%d;17m' "${click%%:*}" "${click%%:*}")"
        see "${click#*:}"
        enter reset
        see '(━ 1…9 ━]╌10╌(━ 11 12 13 ━]╌14╌(' 'step 1 of'
    done
}

test_bad_input_leaves_the_state() {
    start
    press Enter Enter
    enter 'p 91'
    see '91 = 7·13 is not prime' 'step 3 of 15' '103>'
    enter 'scan gama for 7..100'
    see '       ^~~~' 'Did you mean gamma?'
}

test_a_scan_scrolls_and_chooses_a_prime() {
    start
    enter 'scan h for 7..1000'
    see 'more below'
    press End Up Enter
    see 'p = 983 =' Floors
    enter page
    see '991  17'
    press F1
    see 'Jorge Garcia'
    press Escape
    see Floors
}

test_a_wide_table_folds_and_keeps_its_titles() {
    start
    enter 'scan h, mystery, mystery/sqrt(p), h/sqrt(p), gamma, sum_R, log(p) for 7..1000'
    press NPage End
    see 'h/sqrt(p)' 'log(p)' 6.89871453432998
}

test_a_plot_follows_a_resize() {
    start
    enter 'plot mystery/sqrt(p) by p % 5 for 7..1e4'
    for size in 80x24 120x40 60x18; do
        resize $size
        eventually eval "look && grep -qE '^━ .* against p .*━\$' screen && grep -qE '^━.{$((${size%x*} - 1))}\$' screen" || fail "no plot at $size"
        see 'against p' 'r₅(p) = 4' 'marks the mean'
        lacks screen 'more below'
    done
}

test_walking_into_a_proof_and_back() {
    start
    enter 'proof 3.1; goto 5'
    see 'To show' '✓ proved; with m = 1' '(━ 11 12 13 ━]' 'F4 enter 2.4'
    press F4
    see '3.1 ▸ Corollary 2.4'
    press NPage NPage NPage NPage
    see 'Theorem 3.1' 'line 5 of 12'
    enter 19
    see 'p = 19' '✓ proved; with m = 0' 'line 5 of 12'
    press Escape
    see Build-up
}

test_the_quiz_hides_what_it_asks() {
    start
    for line in quiz 26 6 0 9; do enter $line; done
    see '⌊R₁⌋ = ⌊√103⌋ = ?' 'answer>'
    lacks screen 10.14
    lacks screen ╌10╌
    enter 11
    see 'You may have rounded up'
    lacks screen '10²'
    enter 10
    see Right 10.14
}

test_every_lesson_fits_and_needs_only_the_clicker() {
    for file in "$ROOT"/help/lessons/*.hf; do
        name=$(basename "$file" .hf)
        start --lesson "$name"
        for ((presses = 0; presses < 400; presses++)); do
            settle
            eventually hides 'Ctrl-C stop'
            nothing_is_cut
            ! grep -E '\.hf|^[a-z-]+:[0-9]+: |fails:' screen || fail "$name has an error"
            cat screen >>"$name"
            grep -q 'ends the lesson' screen && break
            press NPage
        done
        has screen 'ends the lesson'
    done
    has lecture 'Definition 2.1' 'h(−103) = 5'
}

test_a_lesson_goes_back_through_its_walks() {
    start --lesson examples
    enter 'goto 6'
    see 799999
    press PPage PPage PPage
    see 'p = 103' 'step 15 of 15'
    press PPage
    see 'step 14 of 15'
}
