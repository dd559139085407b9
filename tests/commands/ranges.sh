# What the letter of a range or a loop means, and how a b-file is numbered.
# shellcheck shell=bash

test_each_n_has_its_own_prime() {
    exits 1 -c 'test h > 1 for n = 2..50'
    has out 'First counterexample: n = 2 (h = 1)' '6 of 23 primes' 'with p = 4n − 1 prime'
    has err 'own prime' 'skipped'
    same "$(rows 'scan p, h, M for n = 0..8')" '2,7,1,0 3,11,1,0 5,19,1,1 6,23,3,1 8,31,3,2'
    same "$(rows 'scan p for n = 2..20 where h == 3')" '6,23 8,31 15,59'
    same "$(rows 'let twice = 2*n; scan twice for n = 2..5')" '2,4 3,6 5,10'
    same "$(rows 'records h for n = 2..20')" '2,1 6,3 12,5 18,7'
    same "$(rows 'scan running(h) for n = 2..6')" '2,1 3,2 5,3 6,6'
    same "$(rows 'stats gamma by r % 2 for n = 2..5000')" "$(rows 'stats gamma by r % 2 for 7..19999')"
    same "$(rows 'fit gamma for n = 2..900')" "$(rows 'fit gamma for 7..3599')"
    refuses 'test h > 0 for n = 4..4' 'empty' 'n = 5'
    refuses 'test M > 0 for n = 2..2^62' 'below 2^63'
}

test_a_mere_counter_leaves_the_prime_alone_and_says_so() {
    local question
    same "$(rows 'scan kronecker(n, p), ways(n) for n = 3..4')" '3,-1,0 4,1,6'
    for question in 'scan kronecker(n, p) for n = 1..3' 'scan floor(R(n)) for n = 0..M' \
        'scan h for M = 1..2' 'test h == 5 for r = 1..2' 'eval sum(n=1, 3, h)' \
        'let f = prod(p=1, 3, n); eval f' 'scan h for 7..20 where sumdiv(n, r, r) > 0'; do
        exits 0 -c "$question"
        has err 'only a counter' 'stays fixed'
    done
    exits 0 -c 'scan sum(m=0, M, k) for k = 1..2'
    same "$(cat err)" ''
}

test_a_b_file_says_when_it_renumbers() {
    exits 0 -c 'scan k^2 for k = 0..3; export a.b'
    same "$(paste -s -d , a.b)" '1 0,2 1,3 4,4 9'
    has err 'numbered from 1, but k starts at 0' 'from 0'
    exits 0 -c 'scan k^2 for k = -1..1; export b.b from -1; scan h for 7..11; export c.b from 2'
    same "$(paste -s -d , b.b)" '-1 1,0 0,1 1'
    same "$(cat err)" ''
    exits 0 -c 'scan k for k = 1..9 where k % 2; export d.b'
    has err 'skips some values'
}

test_a_comment_of_gp() {
    same "$(hfloor -c 'eval 7 \ 2 \\ halve it; eval 1')" 3
    printf '%s\n' '\\ a whole line' 'say a \\ b' 'scan h for 7..7' 'export a\\b.csv' >script.hf
    exits 0 -f script.hf
    has out ' b'
    has 'a\\b.csv' 7,1
}

test_every_answer_over_a_range_says_which_primes() {
    local line
    exits 0 -c 'test p%4==3 for p=11..1000 where isprime(p)'
    has out 'holds for all 85 primes 4n−1'
    for line in 'test h > 1 for 7..99' 'scan h for 7..99' 'records h for 7..99' 'stats h for 7..99' \
        'plot h for 7..99' 'plot h by p % 8 for 7..99' 'fit n for 7..200' 'fit gaps for 7..500' 'fit h for 7..11' \
        'regress h with 1 for 7..99' 'explain h for 7..99' 'verify 4.1 for 7..99' 'hunt low below 99' \
        'test h > 0 for n = 2..30' 'scan h for 7..99 where p % 4 == 1' 'test h > 0 for 7..99 where p % 4 == 1' \
        'scan h for 13..17' 'scan h' 'fit h for k = 1..9' 'regress h with 1, p for 7..11' 'hunt low below 6' \
        'p random 13..17' 'worksheet w.tex for 40..50 count 9' 'worksheet w.tex for 40..9999'; do
        hfloor -c "$line" 2>&1 | paste -s -d ' ' - >out || true
        grep -qE 'primes? 4n−1' out || fail "$line does not say which primes:" "$(cat out)"
    done
    exits 0 -c 'test k > 0 for k = 1..9; stats k for k = 1..9; scan k for k = 1..9'
    lacks out 4n
}
