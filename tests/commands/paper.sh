# Statements, proofs, lessons and handouts.
# shellcheck shell=bash

test_ways_to_name_a_statement() {
    for typed in 'show 2.8.iv' 'show 2.8(iv)' 'show lemma 2.8 iv' 'Lemma 2.8 (IV)' 2.8.iv; do
        same "$(rows "$typed" | cut -d, -f1,2)" 2.8.iv,holds
    done
    same "$(rows 'Theorem 4.1' | cut -d, -f1,2)" 4.1,holds
    same "$(rows 'show 2.10' | cut -d, -f1)" 2.10
    refuses 'show 2.12' 'no statement 2.12' '2.1 to 2.11'
    refuses 'show 2.8.xii' 'has no part xii' 'i, ii'
}

test_lemma_2_8() {
    statuses() { hfloor --format json "$1" -c 'show 2.8' | jq -r '[.rows[].status] | join(" ")'; }
    same "$(statuses 103)" 'holds holds holds holds holds holds holds holds holds holds holds'
    same "$(statuses 7)" 'n/a n/a n/a holds holds holds n/a n/a holds holds holds'
    same "$(statuses 9223372036854775783)" "$(statuses 103)"
    rows 'p 19; show 2.8.ix' >out
    has out 'the premise is false'
}

test_everything_holds_up_to_20000() {
    exits 0 --format csv -c 'verify for 7..20000'
    has out 2.1,1135,0, 2.6,1133,0, 2.11,1133,0, 3.1,1135,0, 4.3,1135,0,
    lacks out printed
    exits 0 -c 'verify proofs for 7..1000'
}

test_the_misprints_fail() {
    exits 1 --format csv -c 'verify 3.1-printed for 7..100; verify dirichlet-printed for 7..100; verify kronecker-printed for 7..100'
    has out 3.1-printed,12,10,19 dirichlet-printed,12,12,7 kronecker-printed,12,12,7
    exits 0 -c 'errata; show 3.1'
    has out 'printed 2369 ≠ −7313' '5 ≠ −495/103' 'differs from the paper'
    rows errata >out
    has out 'p = 127: corrected 31 < 31.8' 'Remarks 2.9 and 2.10'
    lacks out 'Proof of 3.2,'
}

test_too_much_brute_force_is_refused() {
    refuses 'p 1e12+39; verify' 'too large'
    refuses 'verify for 7..1e9' 'too large'
    same "$(rows 'p 9223372036854775783; verify 2.11')" 2.11,1,0,
    rows 'p 1e9+7; show 3.1' >out
    has out 3.1,n/a 'too large'
}

test_entering_and_leaving_a_proof() {
    exits 0 --format json -c 'proof 3.1; goto 5; enter; step; leave; step'
    same "$(jq -r '.rows[-1].line' out | xargs)" '12 5 1 2 5 6'
    same "$(jq -r '.rows[0].text' out | sed -n 3p | cut -c 1-17)" 'R_m < k < R_{m+1}'
    exits 0 -c 'proof 2.11; map'
    has out 'Case Figure 1: try p 19' 'Case Figure 2: this prime' 'quoted, not proved'
}

test_algebra_in_a_script() {
    exits 0 --format json -c 'proof 2.2; open; step; goto 2; open all; goto end'
    same "$(jq -r '[.rows[] | "\(.line).\(.move)"] | "\(length) \(.[-1])"' out | xargs)" '5 5.null 4 1.4 1 1.2 1 2.0 21 5.4 1 5.4'
    exits 0 -c 'proof 2.9; open'
    has err 'no algebra'
    exits 0 -c 'p 799999; proof 2.2; open 5; leave; goto end'
    has out 'step 19 of 19'
}

test_every_line_with_algebra_opens() {
    moves() { hfloor --format json -c "proof $1; open all" | tail -n 1 | jq -r '[.rows[] | select(.move == 1) | .line] | join(" ")'; }
    same "$(moves 2.8)" "$(seq 13 | xargs)"
    same "$(moves 3.2)" '2 3 4 5 6'
    same "$(for p in 31 19 103 43; do moves "4.2; p $p"; done | xargs)" '1 3 1 4 1 5 1 6'
    same "$(moves 4.3)" '2 6 7'
}

test_a_sample_is_not_called_a_proof() {
    rows 'p 1e9+7; proof 2.2' >out
    has out 'true for every n and k' 'checked for a sample of'
    rows 'proof 4.1' >out
    lacks out 'for every'
}

test_define() {
    same "$(rows 'define gamma' | sed 's/,.*,/ /')" 'γ 212'
    for typed in a a_k; do same "$(rows "row 1; define $typed" | sed 's/,.*,/ /')" 'a_k 51'; done
    exits 0 -c 'proof 2.6; define u; define γ; define ⌊'
    has out 'u = 4n − r' 'Corollary 3.2' 'rounded down'
    refuses 'define zeta' 'no symbol zeta'
}

test_the_papers_own_proof_of_2_6() {
    exits 0 -c 'p 43; proof 2.6-paper; verify proofs 2.6-paper for 7..500'
    has out 'f(y, u) = x²'
}

test_the_telescope_adds_up() {
    same "$(rows 'telescope 5')" '5,20,76,11·24 − (142 + 22 + 24) = 76'
    same "$(rows 'p 1e9+7; telescope M-1' | cut -d, -f3)" "$(rows 'p 1e9+7; eval 2*M*floor(R(M)) - gamma')"
}

test_every_lesson_runs_to_its_end() {
    for file in "$ROOT"/help/lessons/*.hf; do
        exits 0 --lesson "$(basename "$file" .hf)"
        grep '^──' out | tail -n 1 | grep -qE ' ([0-9]+) of \1$' || fail "$file stops early"
        lacks out '{{'
    done
    rows lesson >out
    has out 'lecture,The whole proof'
    exits 0 -c 'lesson lecture; step 500'
    has out 'Definition 2.1' 'h(−103) = 5' 'ends the lesson'
}

test_going_back_in_a_lesson_restores_the_state() {
    printf '%s\n' 'p 7' 'let x = 1' pause 'p next' 'let x = 2' pause '> at {{p}}; x is {{x}} # kept' >lesson
    exits 0 --format json -c 'lesson lesson; step 2; let y = 100; back; back; eval y*p + x; step; eval y*p + x'
    same "$(jq -r '.rows[0][]' out | paste -s -d '|' -)" 'at 11; x is 2 # kept|701|1102'
}

test_a_side_trip_comes_back_to_its_place_in_the_lesson() {
    for trip in 'proof 2.4; step 3; step' 'proof 2.4; leave' close 'example 5.2; close' 'method 4.1; goto end; step' 'quiz; step; close'; do
        hfloor --format json -c "lesson lecture; goto 22; goto line 4; $trip; step" | tail -n 1 >out
        same "$(jq -r '.rows[0] | "\(.line) \(.numbers[:18])"' out)" '5 m = 1: 1 < 6, so −'
    done
}

test_narration_runs_on() {
    printf '%s\n' '> one' '> two' '>' '> three' 'say four' 'say five' '> six' >script
    same "$(hfloor -f script | paste -s -d '|' -)" 'one two|three|four|five|six'
}

test_a_lesson_from_someone_else_is_safe() {
    echo precious >kept
    printf '%s\n' 'table' 'export kept.csv' >writes
    refuses 'lesson writes' 'writes:2' 'cannot write files'
    echo 'save kept force' >forces
    exits 2 -f forces
    echo 'source forces' >sneaks
    exits 2 --overwrite --lesson sneaks
    same "$(cat kept)" precious

    printf '# \033]0;title\a\n> \033[2J \302\2331m \020 hello\n\033[31m\n' >controls
    exits 2 --lesson controls
    has out hello
    has err 'controls:3: There is a control character'
    ! LC_ALL=C grep -qE $'[\001-\011\013-\037]|\302\233' out err || fail 'a control character got through'
}

# The numbers are PARI/GP's.
test_the_bounds_on_the_mystery_term() {
    numbers() { hfloor --format json -c "$1" | tail -n 1 | jq -r ".rows[] | select(.line == $2) | .numbers"; }
    numbers 'proof bound' 6 >out
    has out '44200 ='
    numbers 'proof weyl' 10 >out
    has out '4.51 < 4.63'
    numbers 'proof weyl' 13 >out
    has out '119/103 < 64.46'
    exits 0 -c 'p 839; proof bound; proof weyl; show limits'
    has out 'the corner has 6 shifts' 'second hand' 'known kind' 'f(s) = Σ'
    same "$(rows 'verify additions for 7..2000')" 'halves,154,0, bound,154,0, composite,154,0, weyl,154,0, limits,154,0,'
}

test_additions_stay_out_of_a_bare_verify() {
    same "$(rows verify | sed 's/,1,0,//g')" '2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 2.10 2.11 3.1 3.2 dirichlet 4.1 4.2 4.3'
    exits 0 -c 'p 10007; verify proofs bound'
    has out 'From p = 10007 on' 'not checked'
    refuses 'p 1e12+39; verify limits' 'too large'
    same "$(rows 'p 1e12+39; verify weyl')" weyl,1,0,
}

test_the_map_has_the_additions() {
    rows map >out
    has out 'bound,The mystery term is small,ours,halves,limits' 'composite,'
    same "$(hfloor --format json -c 'map weyl' | jq -r '.rows[].id' | xargs)" 'weyl halves short 2.1 2.5'
}

test_a_line_that_is_too_dear_says_so() {
    unchecked() { hfloor --format json "$1" -c "proof $2" | jq -r '[.rows[] | select(.numbers | test("not checked")) | "\(.line):\(.status)"] | join(" ")'; }
    same "$(unchecked 167 bound)" ''
    same "$(unchecked 179 bound)" '6:n/a'
    same "$(unchecked 799999 dirichlet)" '5:n/a 7:n/a 8:n/a 10:n/a 11:n/a'
    same "$(unchecked 1000000000039 limits)" '3:n/a 4:n/a 5:n/a 6:n/a'
}
