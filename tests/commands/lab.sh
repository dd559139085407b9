# Expressions and questions over many primes.
# shellcheck shell=bash

test_scan() {
    same "$(rows 'scan h, gaps, mystery for 1..45 where p % 12 == 7')" '7,1,0,-1/7 19,1,0,-10/19 31,3,0,-28/31 43,1,0,-55/43'
    same "$(hfloor --format json -c 'scan p, 2^53, 2^53 + 1, p/2, p/2 for 7')" \
        '{"command": "scan", "rows": [{"p": 7, "2^53": 9007199254740992, "2^53 + 1": "9007199254740993", "p/2": "7/2"}]}'
    same "$(hfloor --format csv -c 'scan h for 7..1e6' | awk -F, 'NR > 1 { total += $2 } END { print total }')" 13305403
}

test_only_what_is_named_is_computed() {
    same "$(rows 'scan n % 4 for 9223372036854775700..2^63-1')" 9223372036854775783,2
    refuses 'scan h for 9223372036854775700..2^63-1' 'too large'
}

test_counterexamples() {
    exits 1 -c 'test h < sqrt(p) for 7..1000; eval 42'
    has out 'p = 311' 'h = 19' '√p = 17.635' 42
    exits 0 -c 'test h == formula for 7..100000'
    has out 'evidence, not proof'
}

test_an_empty_selection_never_passes() {
    for command in 'test 1' verify 'fit h' 'stats h' 'plot h'; do
        refuses "$command for 8..10" empty 11
        refuses "$command for 7..99 where p < 0" empty
        refuses "$command for 99..7" reversed 7..99
    done
    exits 0 --format csv -c 'scan h for 7..99 where p < 0'
    has err empty
}

test_fit_finds_the_known_formulas() {
    same "$(rows 'fit gamma for 7..5000' | cut -d ' ' -f 1,2)" '16,3,1/48,1/16,-5/24,-1/2 16,7,1/48,-1/16,-1/12,-1/2'
    same "$(rows 'fit sum(m=1, p\4, floor(R(m))) for 7..500')" 1,0,1/12,-1/4,1/6,-1/2
    same "$(rows 'fit (p % 47)^2 with 1 for 7..20000' | cut -d ' ' -f 1,2)" '47,1,1 47,2,4'
    exits 0 -c 'fit sum(k=1, p-1, k^2 % p) with p^2, p, p*h for 7..500'
    has out '= p²/2 − p/2 − ph' 'the other 46'
}

test_results_show_mathematics_and_fields_stay_as_typed() {
    exits 0 -c 'stats h/sqrt(p) by p % 8 for 7..500 where n^2 >= 9'
    has out 'h/√p by r₈(p) for the primes 4n−1 in 7..500 where n² ≥ 9'
    exits 0 -c 'plot h^2 for 7..500; explain 2*gamma for 7..2000; regress h with 1, sqrt(p) for 7..500'
    has out 'h² ↑ against p' 'The variance of 2γ' √p
    exits 0 -c 'fit 3/2*h/p - 2*(p + h) with h/p, p + h for 7..500'
    has out '= 3h/(2p) − 2(p + h)'
    exits 1 -c 'test running(h) < 2*n^0 for 7..50'
    has out 'p = 11 (running(h) = 2, 2n⁰ = 2)'
    exits 0 -c 'scan h^2 for 7..20'
    has out 'h^2'
    exits 0 --format latex -c 'scan h^2 for 7..20; records sqrt(p) for 7..20'
    has out 'h^{2}' '\sqrt{p}'
    exits 0 --format csv -c 'scan h^2 for 7..20; regress h with 1, sqrt(p) for 7..500'
    has out 'p,h^2' 'sqrt(p),'
}

test_fit_knows_when_to_say_no() {
    exits 1 -c 'fit gaps for 7..5000'
    has out 'No formula found' 'modulo 2 to 64'
    exits 1 -c 'fit gamma for 7..40'
    has out 'Too few primes'
    same "$(rows 'fit 2*n with p, n, 1 for 7..200')" 1,0,0,2,0
    same "$(rows 'fit M with p, 1, n for 7..900 where n % 4 == 0')" 1,0,1/16,1/16,0
    refuses 'fit sqrt(p) for 7..200' 'integers or fractions'
}

test_stats() {
    same "$(rows 'stats h for 7..31')" all,5,1.8,1.0954451,1,3
    same "$(rows 'stats 10^30 + p for 7..31' | cut -d, -f5,6)" 1000000000000000000000000000007,1000000000000000000000000000031
    same "$(hfloor --format csv -c 'stats mystery/sqrt(p) by p % 5 for 1e5..2e5' | awk -F, 'NR > 1 { printf "%s:%.3f ", $1, $3 }')" \
        '1:-0.135 2:-0.188 3:-0.221 4:-0.273 '
}

test_stats_compares_values_and_not_their_digits() {
    same "$(rows 'stats -(10^20+sqrt(p)) for 7..31' | cut -d, -f4-)" 1.16482,-100000000000000000005.5677,-100000000000000000002.6457
    same "$(rows 'stats 10^30 + p for 7..31' | cut -d, -f4)" "$(rows 'stats p for 7..31' | cut -d, -f4)"
    for key in '1+sqrt(p)/10^20' '1+log(p)/10^60' '1+sqrt(p)/10^400' 'p/10^400'; do
        hfloor --format csv -c "stats h by $key for 7..31" | sed 1d >out
        same "$(cut -d, -f3 out | xargs)" '1 1 1 3 3'
        same "$(cut -d, -f1 out | sort -u | wc -l | xargs)" 5
    done
    same "$(rows 'stats h by -(1+log(p)/10^60) for 7..31' | tr ' ' '\n' | cut -d, -f3 | xargs)" '3 3 1 1 1'
    exits 0 -c 'stats h by log(p % 5 + 1) for 7..200'
    same "$(rows 'stats h by log(p % 5 + 1) for 7..200' | wc -w | xargs)" 4
    has out 'agree to 300 digits'
}

test_plots_fit_and_survive_odd_data() {
    for query in 'mystery/sqrt(p) by p % 5 for 7..1e4' '0 for 7' '1e100 + p for 7..99' '1/10^300 for 7..99' 'p by p % 17 for 19..999' 'n for 9e18..9e18+999'; do
        exits 0 --ascii -c "plot $query"
        has out '*'
        is_ascii out
        ! grep '.\{81\}' out || fail 'too wide'
        exits 0 -c "stats $query"
    done
    refuses 'plot h by p for 7..999' 'too many groups'
}

test_other_peoples_habits() {
    same "$(rows 'scan p mod 4 for p in 7..11')" '7,3 11,3'
    same "$(rows 'scan h for p = 7..11')" '7,1 11,1'
    refuses 'eval h(163)' 'follows the current prime'
    refuses 'eval ln(p)' 'Did you mean log?'
    refuses 'eval sum(k=1..5, k)' 'sum(i=a, b, x)'
    refuses 'scan h where h == 1 for 7..200' 'comes last'
    exits 1 -c 'fit h for 7..5000'
}

test_an_error_points_at_its_place() {
    refuses 'scan gama for 7..100' 'Did you mean gamma?'
    same "$(tail -n 2 err)" $'  scan gama for 7..100\n       ^~~~'
    refuses 'scan 1/(p - 19) for 7..100' 'Division by zero' 'p = 19'
    exits 2 --format json -c 'scan 1/(p - 19) for 7..100'
    same "$(jq -c '[(.rows | length), .partial]' out)" '[2,true]'
}

test_definitions() {
    same "$(rows 'let a = n; let f(x, y) = a*x + y; let a = M; p 163; eval f(f(1, 0), 2)')" 102
    same "$(rows 'let expected = 5; eval expected')" 5
    refuses 'let a = 1; let b = a; let a = b' 'refers to itself'
    refuses 'let a = 1; let b = a; unlet a' 'would break b'
    refuses 'let h = 1' 'built in'
}

test_limits_are_refused() {
    repeat() { awk -v text="$1" -v times="$2" 'BEGIN { while (times--) printf "%s", text }'; }
    refuses "eval $(repeat '(' 5000)1" 'nested too deeply'
    refuses "eval 1$(repeat +1 5000)" 'too long'
    refuses "eval $(repeat 1 70000)" 'line is too long'
    refuses "let a0 = p$(for i in $(seq 40); do printf '; let a%d = a%d + a%d' "$i" $((i - 1)) $((i - 1)); done)" 'too long'
    echo 'source loop' >loop
    refuses 'source loop' 'source itself'
    same "$(rows "eval 1$(repeat +1 1900)")" 1901
}
