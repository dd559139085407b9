# Lemma 2.8 as pictures, and what a script sees of the zoomed Intervals pane.
# shellcheck shell=bash

test_the_eighths_have_their_offsets_and_limits() {
    same "$(rows 'p 103; picture eighths' | sed -E 's/(\.[0-9]{6})[0-9]+/\1/g')" \
        'Q(M-1),-1.184367,-1.125 R(M),-1.140394,-1.125 Q(M),0.848624,0.875 R(M+1),0.851443,0.875'
    same "$(rows 'p 127; picture eighths' | sed -E 's/(\.[0-9]{4})[0-9]+/\1/g')" \
        'Q(M-1),-0.1431,-0.125 R(M),-0.1252,-0.125 Q(M),1.8204,1.875 R(M+1),1.8082,1.875'
    same "$(rows 'p 7; picture eighths' | sed -E 's/(\.[0-9]{4})[0-9]+/\1/g')" \
        'R(M),-2,-1.125 Q(M),0.5615,0.875 R(M+1),0.6457,0.875'
}

test_the_offsets_are_exact_at_the_largest_prime() {
    needs gp
    same "$(rows 'p 9223372036854775783; picture eighths' | tr ' ' '\n' | cut -d , -f 2 | tr -d . | sed 's/^0//')" \
        "$(echo 'default(realprecision, 80); p = 9223372036854775783; n = (p + 1)/4; M = n^2\p;
Q(m) = (1 + sqrt(4*m*p + 3*p - 4))/2;
foreach([Q(M - 1), sqrt(M*p), Q(M), sqrt(M*p + p)], x, print(truncate((x - n)*10^24)))' | gp -q)"
}

test_every_point_lies_on_its_ray() {
    hfloor --format csv -c 'picture rays' >rays
    same "$(awk -F , 'NR > 1 && 16*$2 == (4*$3 + 1)*$1 + 1' rays | wc -l | xargs)" 49
    has rays p,r,j 103,58,2
    same "$(rows 'p 9223372036854775783; picture rays' | tr ' ' '\n' | tail -n 1)" \
        9223372036854775783,5188146770730811378,2
}

test_the_lemma_names_those_that_need_it() {
    hfloor -c 'map 2.8' >map
    has map 'Used by: 2.9 2.10 2.11 3.1 4.3'
    for command in show proof; do
        hfloor -c "$command 2.8" | tr -s '\n ' ' ' >said
        has said '2.9, 2.10, 2.11, 3.1 and 4.3' 'lesson intervals'
    done
}

test_next_in_a_script_still_steps_under_the_zoom() {
    same "$(hfloor -c 'zoom intervals; next; next; previous')" "$(hfloor -c 'next; next; previous')"
}

test_the_part_and_the_way_back_to_it_are_saved() {
    exits 0 -c 'zoom intervals; scroll 7; p 127; enter; save inside.hf'
    has inside.hf 'enter 2.8' 'goto line 10'
    exits 0 -c 'source inside.hf; leave; save back.hf'
    has back.hf 'zoom intervals' 'scroll at 0 0 7'
    lacks back.hf 'enter 2.8'
}

test_the_clicker_goes_through_the_parts_and_into_a_proof() {
    start
    enter 'zoom intervals; scroll at 0 5 0' # as release 1.2.0 saved a scrolled pane
    see 'part 1 of 11'
    press NPage NPage Down PPage
    see 'part 3 of 11'
    press F4
    see 'line 5 of 13'
    press Escape
    see 'part 3 of 11'
    enter 'p 127'
    see 'p = 127' 'part 3 of 11'
    press End NPage
    see 'That was the last part'
    enter 'quiz; zoom intervals'
    see 'would give the answers away'
}
