# What the lessons say when the class has chosen another prime.
# shellcheck shell=bash disable=SC2016

# Writes a built-in lesson to at.hf with every slide at one prime, so that --check judges its
# formulas there. The questions about a range and the walks are left out, as they take time and
# hold none of the lesson's formulas.
write_lesson_at() {
    {
        echo "p $2"
        sed -E -e '/^(p|fit|test|plot|stats|regress|explain|hunt|proof|open|leave|goto)( |$)/d' \
            -e 's/^walk$/pause/; s/^example 5.1$/method 4.2/; s/^example 5.2$/method 4.3/' "$1"
    } >at.hf
}

# The prime, a pattern for the lessons' names, and perhaps a sed script that takes more out.
lessons_hold_at() {
    local lesson
    for lesson in "$ROOT"/help/lessons/$2.hf; do
        write_lesson_at "$lesson" "$1"
        sed -E "${3-}" at.hf >quick.hf
        hfloor --check quick.hf >out 2>&1 || fail "$lesson at $1:" "$(grep -v 'has the note' out | tail)"
    done
}

test_every_checked_formula_holds_at_7() { lessons_hold_at 7 '*'; }
test_every_checked_formula_holds_at_19() { lessons_hold_at 19 '*'; }
test_every_checked_formula_holds_at_199() { lessons_hold_at 199 '*'; }

# At 799999 a formula for every k or m takes seconds, so those are left to the smaller primes.
WITHOUT_EVERY_ROW='s/\{\{\$([a-zA-Z]\([km]\)|s|\(2\*n - k\)\^2) == [^$]*\$\}\}/it/g'
test_the_lessons_a_to_l_hold_at_799999() { lessons_hold_at 799999 '[a-l]*' "$WITHOUT_EVERY_ROW"; }
test_the_lessons_m_to_z_hold_at_799999() { lessons_hold_at 799999 '[m-z]*' "$WITHOUT_EVERY_ROW"; }

test_a_formula_for_one_prime_would_be_caught() {
    printf '%s\n' 'example 5.1' '> {{$h == 5$}}' walk >mine.hf
    write_lesson_at mine.hf 199
    exits 2 --check at.hf
    has err 'false for p = 199'
}

# Puts a slide into the file slide, on one line: the lesson, the slide's number and the prime.
slide_at() {
    exits 0 -c "lesson $1; goto slide $2; p $3"
    awk '/^── /{ text = "" } { text = text " " $0 } END { print text }' out | tr -s ' ' >slide
}

test_the_first_positive_mystery_is_named() {
    same "$(rows 'scan p for 7..4951 where mystery > 0')" 4951
    slide_at mystery 20 163
    has slide 'whose mystery is positive is 4951' 'table for p = 163'
}

test_a_part_of_a_table_is_marked() {
    slide_at talk 23 199
    has slide 'rows 0 to 12' 'γ = 808' ' 12 48.8671 48 50.8611 50 0 '
    lacks slide ⋮
    slide_at talk 23 211
    has slide 'rows 0 to 13' '⋮ This table has only m = 0..12. The whole one has m = 0..13.'
    slide_at talk 41 799999
    has slide '⋮ This table has only m = 0..12. The whole one has m = 0..50000.'
    slide_at lecture 8 199
    has slide '⋮ This table has only k = 12..20. The whole one has k = 1..49.'
    slide_at lecture 16 199
    has slide '⋮ This table has only m = 11..12.'
    slide_at lecture 23 199
    has slide '⋮ This table has only m = 0..5. The whole one has m = 0..11.'
}

test_the_mark_is_no_row_of_data() {
    echo 'table 0..1' >part.hf
    same "$(hfloor --format csv --lesson part.hf 103)" "$(hfloor --format csv -c 'table 0..1' 103)"
}

test_the_running_sum_of_the_examples_follows_the_case() {
    slide_at examples 7 199
    has slide 'W = 84, so h = 9.'
}

test_the_tour_counts_a_band_that_exists() {
    slide_at tour 6 7
    has slide 'Band 0 holds 2.'
}

# The slides name 19 as the first prime with two rows, and 23 as the first whose staircase rises.
test_the_small_primes_that_the_slides_leave_out() {
    same "$(rows 'scan p for 7..999 where M == 0')" '7 11'
    same "$(rows 'scan p for 7..999 where 2*(n - 1)^2 + 1 == (n - 1)^2 % p + (n + 1)^2 % p')" '7 11 19'
}
