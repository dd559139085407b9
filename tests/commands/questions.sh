# A number theorist's questions, as they are typed.
# shellcheck shell=bash

test_a_remainder_of_a_fraction_points_to_mod_once() {
    exits 1 -c 'test sum(k=1,p-1,1/k) % p == 0 for 7..100'
    same "$(grep -c 'Mod(' err)" 1
    exits 0 -c 'test Mod(sum(k=1,p-1,1/k), p) == 0 for 7..100; eval (7/2) % 1; eval (1/2) % 4; verify'
    same "$(cat err)" ''
}

test_powers_are_modular() {
    same "$(rows 'p 1000003; eval 10^((p-1)/2) % p')" 1
    same "$(rows 'p 20011; eval sum(k=1,p-1,k^(p-2)%p) % p')" 0
    same "$(rows 'scan Mod(2, p)^-1 for 7..11')" '7,"Mod(4, 7)" 11,"Mod(6, 11)"'
    same "$(hfloor --format json -c 'eval Mod(3, 7)' | jq -r '.rows[0].value')" 'Mod(3, 7)'
}

test_fit_names_wider_terms_that_work() {
    exits 1 --format csv -c 'fit sum(r=1,p-1,r*kronecker(r,p)) for 7..1000'
    same "$(cat out)" 'modulus,residue,p^2,p,1,h'
    same "$(rows "$(sed -n 's/.*succeed: //p' err)")" '1,0,-1'
    exits 1 -c 'fit gaps for 7..1000'
    has out 'none either'
}

test_gp_is_recognised() {
    refuses 'forprime(p=7,100,if(p%8==3,print(p," ",h)))' 'scan h for 7..100 where p%8==3'
    refuses 'for(k=1,5,print(k^2))' 'scan k^2 for k = 1..5'
    refuses 'eval zeta(2)' 'zeta is a function of GP'
    lacks err 'Did you mean'
}

test_a_new_name_takes_over_no_old_one() {
    same "$(rows 'let sigma = 3; let prime(x) = x + 1; let running = 2; let against = 5; eval prime(sigma)*running + against')" 13
    same "$(rows 'let against = h; plot against for 7..11')" '7,1,all 11,1,all'
}

test_ranges_of_integers() {
    same "$(rows 'p 7; scan k^2 % p, h for k = -2..1')" '-2,4,1 -1,1,1 0,0,1 1,1,1'
    same "$(hfloor --format csv -c 'scan n, n^2 for n in 3..9 where isprime(n)' | paste -s -d ' ')" 'n,n^2 3,9 5,25 7,49'
    same "$(rows 'test isprime(x^2 + x + 41) for x = 0..41')" '42,2,40'
    same "$(rows 'stats k by k % 2 for k = 1..4')" '0,2,3,1.4142136,2,4 1,2,2,1.4142136,1,3'
    same "$(rows 'scan 1 for k = 2^63-2..2^63-1')" '9223372036854775806,1 9223372036854775807,1'
    same "$(rows 'scan h for p = 20..31')" '23,3 31,3'
    refuses 'scan 1/k for k = -1..1' 'at k = 0'
    refuses 'fit k for k = 1..99' 'range of primes'
    refuses 'test 1 for k = 1..9 where 0' 'no integer'
    exits 0 -c 'scan k! for k = 0..3; export f.b from 0'
    same "$(paste -s -d ' ' f.b)" '0 1 1 1 2 2 3 6'
}

test_running_totals() {
    same "$(rows 'scan running(h), running(running(1)) for 7..31 where p > 7')" '11,1,1 19,2,3 23,5,6 31,8,10'
    same "$(rows 'test running(k) == k*(k+1)/2 for k = 1..30000')" '30000,0,'
    same "$(rows 'scan floor(1e6*running(1/k)) for k = 1..10000' | sed 's/.* //')" '10000,9787606'
    same "$(hfloor --threads 1 -c 'scan running(h/p) for 7..3000' | cksum)" "$(hfloor --threads 5 -c 'scan running(h/p) for 7..3000' | cksum)"
    refuses 'scan h for 7..99 where running(h) > 1' 'before for'
    refuses 'scan sum(k=1, 2, running(k)) for 7..99' 'loop'
}

test_records_are_strict_and_exact() {
    same "$(rows 'records h for 7..200')" '7,1 23,3 47,5 71,7 167,11 191,13'
    same "$(rows 'records numdiv(N) for N = 1..12')" '1,1 2,2 4,3 6,4 12,6'
    same "$(rows 'records 10^30 + sin(k) for k = 1..14' | sed 's/,[^ ]*//g')" '1 2 8 14'
    refuses 'records Mod(p, 5) for 7..99' 'lift'
}

test_stats_shows_short_extremes_and_exports_exact_ones() {
    exits 0 -c 'stats mystery for 100..130'
    grep -qE '^ *all +3 .* -[0-9]\.[0-9]{6,7} +-[0-9]\.[0-9]{6,7}$' out || fail "$(cat out)"
    rows 'stats mystery for 100..130' >row
    has row '-119/103'
    rows 'stats sum(k=1,300,kronecker(k,p)/sqrt(k)) for 103..103' >row
    has row "$(rows 'eval sum(k=1,300,kronecker(k,p)/sqrt(k))')"
}

test_what_is_assumed_is_said() {
    exits 0 -c 'eval qfbclassno(-1000000007) - 26629'
    same "$(cat out err)" 0
    exits 0 -c 'test qfbclassno(-p) == h for 1e11..1e11+200'
    has err GRH
    hfloor -c 'h 1e18+3' 2>advice &
    eventually grep -q 'qfbclassno(-p) is instant.*GRH' advice && status=0 || status=$?
    kill $!
    same "$status" 0
}

test_one_expression_against_another() {
    same "$(hfloor --format csv -c 'plot h against n/2 by p % 3 for 7..23' | paste -s -d ' ')" 'x,value,group 1,1,1 2.5,1,1 1.5,1,2 3,3,2'
    same "$(hfloor --format csv -c 'plot k^2 for k = -1..1' | paste -s -d ' ')" 'k,value,group -1,1,all 0,0,all 1,1,all'
}
