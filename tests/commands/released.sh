# What version 1 wrote and printed. The files in tests/released came from it, and never change.
# shellcheck shell=bash

test_results_keep_their_fields_and_values() {
    for format in csv json; do
        exits 1 --format $format -f "$ROOT/tests/released/results/commands"
        diff "$ROOT/tests/released/results/results.$format" out
    done
}

test_a_lesson_says_the_same() {
    exits 0 --format json --lesson "$ROOT/tests/released/lesson.hf"
    jq -r 'select(.command == "say") | .rows[].text' out | diff "$ROOT/tests/released/results/narration" -
}

test_a_seed_gives_the_same_primes() {
    exits 0 -c 'worksheet class.tex count 24 seed 7'
    same "$(sed -n 's/.*find .h(-\([0-9]*\)).*/\1/p' class.tex | xargs)" "$(cat "$ROOT/tests/released/results/worksheet-24-7")"
}
