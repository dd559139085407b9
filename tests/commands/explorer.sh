# Choosing a prime, the tables and the build-up.
# shellcheck shell=bash

test_reference_values() {
    same "$(rows 'h 7')" 7,1,0,0,0,0,1
    same "$(rows 'h 103')" 103,5,107,105,212,2,5
    same "$(rows 'h 799999')" 799999,523,6666737195,6666712543,13333449738,24652,523
    same "$(rows 'p 43; info')" 43,11,2,35,2
    same "$(rows 'p 799999; mystery')" 799999,24652,19999900000/799999,-278324652/799999
}

test_example_5_1() {
    same "$(hfloor --format json -c 'example 5.1; steps' | jq -r '[.rows[-6:][] | "\(.name)=\(.value)"] | join(" ")')" \
        'sum_R=107 sum_Q=105 gamma=212 main=429 formula=5 h=5'
}

test_example_5_2() {
    exits 0 --format json -c 'example 5.2; steps'
    same "$(jq -r '[.rows[2, -3, -1] | "\(.name)=\(.value)"] | join(" ")' out)" 'beta_0=1550 sum=6216 h=523'
    same "$(jq '.rows | length' out)" 12
    same "$(hfloor --format json -c 'example 5.2; open 5; steps' | jq '.rows | length')" 17
}

test_stepping_stays_in_bounds() {
    same "$(hfloor --format json -c 'back; step 3; back; goto end; step; goto 5; step 99' | jq '.rows[0].step' | xargs)" '1 4 3 15 5 15'
    refuses 'goto 16' 'from 1 to 15'
    refuses 'method 2.8' '4.1, 4.2 and 4.3'
    refuses open 'Nothing is folded'
}

test_tables() {
    same "$(rows 'table 5..99')" '5,22.6936,22,24.8156,24,0 6,24.8596,24,26.8486,26,0'
    same "$(rows 'intervals 1..2')" '1,band,11,13,3,-206 1,gap,14,14,1,-309 2,band,15,17,3,-412 2,gap,,,0,-515'
    same "$(rows 'pairs 10..11')" '10,100,13,113,216,-103,0,ii 11,18,33,51,257,-206,1,i'
    same "$(rows 'p 9223372036854775783; set decimals 0; table M' | cut -d, -f1,3,5)" 576460752303423486,2305843009213693944,2305843009213693946
    refuses 'table 9' 'm runs from 0 to 6'
    refuses 'table 4..2' reversed 2..4
}

test_the_smallest_primes_work_everywhere() {
    for p in 7 11; do
        exits 0 $p -c 'info; table; intervals; pairs; picture; telescope; forms; mystery; errata; verify; steps 4.1; steps 4.3; show 2.8'
        has out 'only for M ≥ 1' "h(−$p) = 1"
    done
}

test_ways_to_write_a_prime() {
    for typed in 799,999 '799 999' 799_999 'p 799,999' p=799999 'P = 4*200000-1' 'n = 200000' n=200,000 -799999 'h(-799999)' \
        'p h(−799,999)' 8e5-1 −799999 $'799\u00a0999' $'p\u00a0799\u202f999' '4·200000 − 1' 'p next 799991' 'p n=2e5'; do
        same "$(hfloor -c "$typed; eval p" | tail -n 1)" 799999
    done
    same "$(hfloor -103 -c 'eval p')" 103
    same "$(hfloor -c 'eval p' 799 999)" 799999
    same "$(hfloor -c 'h 163; eval p' | tail -n 1)" 103
}

test_a_bad_prime_teaches() {
    refuses 'p 101' '101 is a prime of the form 4n+1' '83 and 103'
    refuses 91 '91 = 7·13 is not prime' '83 and 103'
    refuses 'p 3' 'six units' '7 and 11'
    refuses 1.019 ambiguous 1019
    refuses 79,9999 'groups of three'
    refuses 'p 7/2' 'not a whole number'
    refuses 'p 10^40' 'below 2^63' 9223372036854775783
    refuses 'p 7; p prev' smallest
    refuses 'h 9223372036854775783' 'too large' '2·10^18'
}

test_a_mistyped_command_suggests_the_right_one() {
    refuses tabel 'Did you mean table?'
    refuses gamma 'put eval in front'
    refuses 'help gama' 'Did you mean gamma?'
    refuses 'info 103' 'takes nothing'
    same "$(rows INFO)" 103,26,6,58,2
}

test_finding_a_prime() {
    same "$(rows 'p where h == 7; eval p')" 151
    same "$(rows 'p random 100..110; eval p == 103 || p == 107')" 1
    exits 1 -c 'p where p < 0; eval p'
    has out 'No prime' 'p stays 103'
}

test_quiz() {
    exits 0 -c 'quiz; n=26; M = 6; 0; Q0 = 9; 11; 10; step; quiz off; 163; eval p'
    has out '⌊R₁⌋ = ⌊√103⌋ = ?' '11 is too large. You may have rounded up' 'Right: ⌊R₁⌋ = ⌊√103⌋ = 10' '⌊Q₁⌋ = ⌊(1 + √(4·1·103 + 3·103 − 4))/2⌋ = 13'
    same "$(tail -n 1 out)" 163
    exits 0 -c 'p 19; method 4.3; quiz; 5; 1; 4; 8; 4; 6; 14; 14; 1'
    lacks out No:
    has out 'they agree'
}

test_a_link_in_the_manual_keeps_its_words() {
    hfloor -c 'help mystery; help' | tr -s ' \n' ' ' >out
    has out 'the tools of the lab (help lab).' 'help explorer'
    lacks out 'explorer (help explorer)'
}
