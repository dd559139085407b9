# What h counts, Dirichlet's argument, the short proof, and numbers that are not prime.
# shellcheck shell=bash

test_both_proofs_hold_up_to_2000() {
    same "$(rows 'verify proofs short for 7..2000')" short,154,0,
    same "$(rows 'verify proofs dirichlet for 7..2000')" dirichlet,154,0,
    same "$(hfloor --format json 7 -c 'proof dirichlet' | jq -r '[.rows[].status] | unique[]')" holds
    exits 0 -c 'p 1e12+39; proof short; proof dirichlet'
}

# Line 8 adds line 6 over every k below p, and line 5 needs more than dropping the floors.
test_dirichlets_steps_cover_what_is_used() {
    exits 0 -c 'p 103; proof dirichlet'
    tr -s '\n ' ' ' <out >line
    has line 'all 102 values of k' '10. For line 5, L converges' '11. For line 5, the floors may go'
    # Saved places name these lines by number.
    has line '2. Quoted and checked: ways' '3. A limit' '5. In the limit' '6. A quoted limit' '7. Quoted and checked' '8. From lines 5 to 7' '9. Half'
}

test_the_map_has_the_second_route() {
    exits 0 -c map
    tr '\n' ' ' <out >line
    has line 'proof short' 'without 2.2 2.3 2.4 2.6 2.7 2.8 2.9 2.10 2.11 3.1.'
    exits 0 -c 'map 2.8'
    lacks out 'second route'
}

test_reduce() {
    for typed in '39 -35 8' '39, -35, 8' '(39,-35,8)'; do
        same "$(hfloor --format json -c "p 23; reduce $typed" | jq -c '[.rows[] | [.step, .a, .b, .c]]')" \
            '[[0,39,-35,8],[1,8,35,39],[2,8,3,1],[3,1,-3,8],[4,1,1,6]]'
    done
    same "$(rows 'reduce 1 1 26')" 0,1,1,26,start
    refuses 'reduce 1 1 6' 'discriminant' '−23, not −103' 'p 23'
    refuses 'reduce -1 1 -26' 'not positive'
    refuses 'reduce 1 1' 'three coefficients'
    refuses 'reduce 1 1 26 4' 'three coefficients'
    refuses 'reduce' 'three coefficients'
    refuses 'reduce 1 1 1e30' 'too large'
}

test_represent_and_group() {
    same "$(rows 'p 23; represent 2')" '2,-1,3,-1,0 2,-1,3,1,0 2,1,3,-1,0 2,1,3,1,0'
    exits 0 -c 'p 23; represent 5; represent 46; p 3299; group; p 163; group'
    has out 'No form takes' 'Z/9 × Z/3' trivial
    lacks out DISAGREED
    same "$(rows 'p 23; group')" '1,1,6,1 2,-1,3,3 2,1,3,3'
    same "$(rows 'forms roots')" "$(rows forms)"
    refuses 'represent 0' 'from 1'
    refuses 'p 1e18+3; represent 1e15' 'too large'
    refuses 'p 1e12+39; forms roots' 'too many'
}

test_what_the_formula_counts_for_a_composite() {
    refuses 'p 91' 'lesson composite'
    lab() { hfloor --format csv -c "lesson composite; step; $1" | tail -n "$2" | paste -s -d ' ' -; }
    same "$(lab 'scan F(N) for N = 15..63 where N % 4 == 3 && !isprime(N) && N != 51' 6)" '15,7/3 27,7/3 35,3 39,13/3 55,5 63,19/3'
    same "$(lab 'test F(N) == over_divisors(N) + extra(N) for N = 7..8000 where N % 4 == 3' 1)" 1999,0,
    exits 0 --lesson composite
}

test_the_composite_case_is_proved_by_sorting_the_waves() {
    for p in 7 103 799999; do
        exits 0 -c "p $p; proof composite"
        has out 'N = 147: 13/3 = 10/3 + 1' 'N = 91: 3 = 3 + 0' 'Quoted from Gauss' 'Quoted from Dirichlet'
        same "$(grep -c '^    holds: N = ' out)" 10
    done
    same "$(hfloor --format csv -c 'lesson composite; step; scan round(waves(d)) for d = 1..91 where 91 % d == 0' |
        tail -n 4 | xargs)" '1,0 7,1 13,0 91,2'
}
