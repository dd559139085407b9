# What versions 1.0 and 1.1 wrote and printed. The files in tests/released came from them, and never change.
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

test_the_results_of_1_1_are_the_same() {
    local results=$ROOT/tests/released/1.1/results
    for format in csv json; do
        exits 1 --format $format -f "$results/commands"
        diff "$results/results.$format" out
    done
    exits 0 -f "$results/text-commands"
    # Over a range, the column p has since got a title that says which primes it holds, and is wider.
    sed -E '/^ p  h/,$ { s/^ p  h/prime 4n−1  h/; s/^[ 0-9][0-9]  /        &/; }' "$results/results.text" | diff - out
}

# Each row has a status, some commands, and the fields of their last result. New fields come last.
test_the_commands_of_1_1_keep_their_statuses_and_fields() {
    local status commands fields now
    while IFS=$'\t' read -r status commands fields; do
        mkdir json csv
        (cd json && exits "$status" --format json -c "$commands")
        (cd csv && exits "$status" --format csv -c "$commands")
        now=$(tail -n 1 json/out | jq -r '.rows[0] // {} | keys_unsorted | join(",")')
        if [ -n "$fields" ]; then
            [[ $now, == "$fields",* ]] || fail "$commands had the fields $fields, and now has $now"
            grep -qxF "$now" csv/out || fail "$commands has other fields in CSV:" "$(head csv/out)"
        fi
        rm -r json csv
    done <"$ROOT/tests/released/1.1/results/fields"
}

# Each state is on what was then a proof's last line, which any line put in before it would move.
# The words that lead up to a line's formula may change.
test_a_proof_saved_by_1_1_opens_on_the_same_line() {
    local id line text
    while IFS=$'\t' read -r id line text; do
        exits 0 --format json -f "$ROOT/tests/released/1.1/proofs/$id.hf"
        jq -rs '[.[].rows[] | select(.line and (.move // 0) == 0)][-1] | "\(.line). \(.text)"' out >place
        same "$(cut -d . -f 1 place)" "$line"
        has place "${text##*: }"
    done <"$ROOT/tests/released/1.1/results/proof-lines"
}

test_a_lesson_for_1_1_says_the_same() {
    exits 0 --check "$ROOT/tests/released/1.1/lesson.hf"
    exits 0 --format json --lesson "$ROOT/tests/released/1.1/lesson.hf"
    # The items of a list ran on in one line then.
    same "$(jq -r 'select(.command == "say") | .rows[].text' out | paste -s -d ' ' -)" \
        "$(paste -s -d ' ' "$ROOT/tests/released/1.1/results/narration")"
}

test_a_seed_of_1_1_gives_the_same_answers() {
    exits 0 -c 'worksheet w.tex count 8 seed 11 key key.csv; worksheet w.gift count 3 seed 5'
    diff "$ROOT/tests/released/1.1/results/key-8-11.csv" key.csv
    grep -oE '^::[^:]*::|[{]#[0-9]*' w.gift | paste -d ' ' - - | diff "$ROOT/tests/released/1.1/results/gift-3-5" -
}

# The tour's build-up now starts at step 9, and a state names no step if it is the slide's first.
test_the_start_of_the_tours_build_up_opens_where_it_was_saved() {
    grep -v '^step' "$ROOT/tests/released/states/tour.hf" >format-1.hf
    for state in format-1.hf "$ROOT/tests/released/1.1/states/tour-first-step.hf"; do
        exits 0 -c "source \"$state\"; save got.hf force"
        same "$(tail -n 2 got.hf | xargs)" 'goto slide 5 goto step 1'
    done
    exits 0 -c 'lesson tour; goto slide 5; save today.hf; source today.hf; save got.hf force'
    same "$(tail -n 1 got.hf)" 'goto slide 5'

    # What is typed after an old file is not part of it.
    printf '%s\n' "source \"$ROOT/tests/released/1.1/states/scan.hf\"" 'lesson "tour"' 'goto slide 5' \
        'save got.hf force' | hfloor --overwrite >out
    same "$(tail -n 1 got.hf)" 'goto slide 5'
}

test_an_old_state_opens_in_the_same_place_from_a_pipe_or_an_option() {
    local state=$ROOT/tests/released/states/lecture.hf
    exits 0 -c "source \"$state\"; save wanted.hf"
    { cat "$state" && echo 'save piped.hf'; } | hfloor >out
    diff wanted.hf piped.hf
    exits 0 -c "$(cat "$state")" -c 'save given.hf'
    diff wanted.hf given.hf
}

test_an_edited_state_of_format_1_opens_in_the_same_place() {
    local state edit
    for state in lecture tour; do
        exits 0 -c "source \"$ROOT/tests/released/states/$state.hf\"; save wanted.hf force"
        for edit in 's/$/  /' 's/^/  /' 's/$/\r/' G '1!s/$/ # mine/' '1s/$/\n# for Monday/'; do
            sed "$edit" "$ROOT/tests/released/states/$state.hf" >edited.hf
            exits 0 -c 'source edited.hf; save got.hf force'
            diff wanted.hf got.hf || fail "after $edit"
        done
    done
}

# Each row has a state of format 2 on one move, and that move's formula as version 1.1 showed it.
test_a_move_saved_by_1_1_opens_on_the_same_equation() {
    local id line move text
    while IFS=$'\t' read -r id line move text; do
        printf '%s\n' '# Saved by hfloor, format 2. Bring it back with: source FILE' reset 'method 4.2' 'p 103' \
            "enter $id" "goto line $line; open" "goto line $line" "goto move $move" >state.hf
        exits 0 --format json -f state.hf
        same "$id $line $move: $(jq -rs '[.[].rows[] | select(.move)][-1].text' out)" "$id $line $move: $text"
    done <"$ROOT/tests/released/1.1/results/moves"
}
