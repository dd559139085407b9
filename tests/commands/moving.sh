# compare and undo, and what p next does in a script.
# shellcheck shell=bash

last_row() { hfloor --format csv -c "$1" | tail -n 1; }

# The lines that save writes after these commands.
place_after() { hfloor -c "$1; save place.hf force" >/dev/null && cat place.hf; }

test_p_next_in_a_script_starts_the_build_up_again() {
    same "$(place_after 'goto 5; p next')" "$(place_after 'p 107')"
}

test_compare_has_the_fields_of_info_and_h() {
    local p wanted=()
    for p in 7 799999; do
        wanted+=("$(rows "p $p; info"),$(rows "h $p" | awk -F, -v OFS=, '{ print $3, $4, $5, $7 }')")
    done
    exits 0 --format csv -c 'compare 7, 799999'
    same "$(head -n 1 out)" p,n,M,r,figure,sum_R,sum_Q,gamma,h
    local line
    for line in 'compare 7, 799999' 'compare 7,799999' 'compare 7, 799,999' 'p 7; compare 799,999' \
        'compare 7, 799999 picture waves'; do
        same "$(rows "$line")" "${wanted[*]}"
    done
}

test_compare_changes_nothing() {
    same "$(place_after 'goto 4; compare 127, 163')" "$(place_after 'goto 4')"
}

test_compare_marks_what_it_leaves_out() {
    exits 0 -c 'compare 799999, 9223372036854775783'
    has out ⋮ 'computed only up to' 'h(−799999) ='
    last_row 'compare 9223372036854775783' | grep -q ',[12],,,,$' || fail 'sums out of reach are not empty'
}

test_compare_refuses_bad_input() {
    refuses compare 'Name one prime or two'
    refuses 'compare 103, 91' 91
    refuses 'compare 103, 127, 163' 'Only two'
    refuses 'compare 127 picture nothing' 'No picture is called nothing'
}

# One run makes each jump from the same place, undoes it, and saves where it has come to.
undoes_each_jump_from() {
    local jump line="$1; save 0.hf" count=0
    for jump in 'p 19' 'p next' 'n 5' 'h(-43)' 'example 5.2' 'method 4.1' 'row 1' reset 'goto 2' 'proof 2.4'; do
        line+="; $jump; undo; save $((++count)).hf"
    done
    exits 0 -c "$line"
    for (( ; count > 0; count--)); do same "$(cat $count.hf)" "$(cat 0.hf)"; done
}

test_undo_in_the_build_up() { undoes_each_jump_from 'p 163; goto 4'; }
test_undo_in_a_proof() { undoes_each_jump_from 'proof 3.1; goto 3; zoom'; }
test_undo_in_a_lesson() { undoes_each_jump_from 'lesson tour; goto slide 3; p 59'; }

test_undo_goes_back_several_times_and_keeps_names() {
    same "$(last_row 'let a = 1; p 19; p 23; p 23; let a = 2; p 31; undo; undo; eval a*p')" "$(last_row 'p 19; let a = 2; eval a*p')"
    exits 0 -c 'p 19; undo; undo'
    has out 'p = 103' 'nothing to undo'
}

test_undo_keeps_the_place_if_the_lesson_has_gone() {
    echo '> Hello.' >mine.hf
    start --lesson mine.hf
    enter 'reset; p 163' && see 'p = 163'
    rm mine.hf
    enter 'undo; undo' && see 'can no' 'p = 103'
}
