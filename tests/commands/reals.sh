# Reals that are 0, or equal, to all working digits.
# shellcheck shell=bash

test_a_vanishing_real_is_shown_as_0() {
    same "$(rows 'eval sin(Pi)')" 0
    same "$(rows 'scan cos(Pi*k/2) for k = 1..3')" '1,0 2,-1.00000000000000 3,0'
    same "$(rows 'records k*sin(Pi*k/2) for k = 2..6')" '2,0 5,5.00000000000000'
    same "$(rows 'scan exp(1/(3*10^k)) - 1 for k = 400..400')" 400,3.33333333333333e-401
    exits 0 -c 'plot sin(Pi*k) for k = 1..8; regress sin(Pi*k) with 1, k for k = 1..8'
    refuses 'regress k with 1, sin(Pi*k) for k = 1..8' 'always 0'
}

test_a_vanishing_real_is_summed_as_0() {
    same "$(rows 'stats cos(Pi*k/2) for k = 1..8' | cut -d , -f 2-4)" 8,0,0.75592895
    same "$(rows 'stats sin(2*Pi*k/7) for k = 1..700' | cut -d , -f 3)" 0
    same "$(rows 'stats sin(2*Pi*k/7) + 10^-9 for k = 1..7' | cut -d , -f 3 | xargs printf %.3g)" 1e-09
    exits 0 -c 'stats sin(Pi*k) for k = 1..7'
    has out 'the next, 1 higher'
    same "$(rows 'scan running(sin(2*Pi*k/3)), running(cos(2*Pi*k/5)) for k = 1..4' | cut -d ' ' -f 2,4)" \
        '2,0,-0.500000000000000 4,0.866025403784438,-1.00000000000000'
}

test_what_stays_undecided_names_the_way_out() {
    local question
    for question in 'sign(sin(Pi))' 'floor(sin(Pi))' 'sin(Pi) == 0' 'sin(Pi) < 0' 'if(sin(Pi), 1, 2)'; do
        refuses "eval $question" Undecided '~='
    done
    refuses 'test sin(Pi*k) == 0 for k = 1..3' Undecided '~='
}

test_identities() {
    local cotangents='sum(k=1, p-1, kronecker(k,p)*cotan(Pi*k/p))/(2*sqrt(p))' claim
    for claim in "h ~= $cotangents" "abs(h - $cotangents) < 1e-6" "abs(h - $cotangents) < 1e-40" \
        "sqrt((h - $cotangents)^2) < 1e-6" "max(h, $cotangents) - min(h, $cotangents) < 1e-6" \
        'sum(k=1, p, cos(2*Pi*k^2/p)) ~= 0' 'running(sin(Pi*p)) ~= 0'; do
        exits 0 -c "test $claim for 7..200"
    done
    exits 1 -c "test h + 10^-5 ~= $cotangents for 7..200"
    has out 'p = 7'
    exits 1 -c "test abs(h + 10^-30 - $cotangents) < 1e-31 for 7..200"
    has out 'False:' '23 of 23'
    same "$(rows 'scan k \/ 2 for k = 1..6 where cos(Pi*k/2) ~= 0')" '1,1 3,2 5,3'
}

test_a_lesson_shows_them() {
    cat >lesson.hf <<'END'
p 103
> It is {{sin(Pi)}}, and {{$sin(Pi*p) ~= 0$}}.
> So is {{$$sum(k=1, p, cos(2*Pi*k/p)) ~= 0$$}}.
END
    exits 0 --check lesson.hf
    exits 0 -c 'lesson lesson.hf'
    has out 'It is 0,' 'sin(πp) ≈ 0'
    sed 's/sin(Pi\*p)/& + 10^-50/' lesson.hf >changed && mv changed lesson.hf
    ! hfloor --check lesson.hf >out 2>&1 || fail 'a false formula passed'
}
