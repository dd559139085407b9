# The hunt for an extreme mystery term.
# shellcheck shell=bash

column_of() { hfloor --format csv -c "$1" | sed 1d | cut -d , -f "$2" | paste -s -d ' ' -; }
first_fields() { head -n "$1" | cut -d , -f 1 | paste -s -d ' ' -; }

# Just past 10^6 the series picks the primes, and below that they are all computed.
test_a_hunt_finds_what_a_full_scan_does() {
    hfloor --format csv -c 'scan mystery/sqrt(p) for 7..1100000' | sed 1d | LC_ALL=C sort -t , -g -k 2 >all
    for bound in 8 200 30000 1100000; do
        awk -F, -v bound=$bound '$1 < bound' all >rising
        sed -n '1!G; h; $p' rising >falling
        same "$(column_of "hunt low below $bound count 12" 1)" "$(first_fields 12 <rising)"
        same "$(column_of "hunt high below $bound" 1)" "$(first_fields 5 <falling)"
    done
}

test_the_extremes_below_ten_million_are_found() {
    exits 0 -c 'hunt low below 1e7 count 1; hunt high below 1e7 count 1'
    has out 8870399 0.630525 8320471 0.089909
}

test_the_bound_itself_is_left_out() {
    same "$(column_of 'hunt high below 4952 count 1' 1) $(column_of 'hunt low below 8870400 count 1' 1)" '4951 8870399'
    hfloor -c 'hunt high below 4951; hunt low below 8870399' | grep -v 'found for the primes 4n−1 below' >out
    lacks out ' 4951 '
    lacks out 8870399
}

test_the_fields_agree_with_gp_and_with_the_series() {
    needs gp
    hfloor --format csv -c 'hunt low below 3e6 count 2; hunt high below 3e6 count 2; hunt low below 500 count 2' >out
    same "$(grep -c '^[0-9]' out)" 6
    while IFS=, read -r p predicted mystery ratio; do
        same "$(echo "p = $p; n = (p + 1)/4; x = sum(k=1, n - 1, k^2 % p - (n + k)^2 % p)/p; print(isprime(p), \" \", x, \" \", abs(x/sqrt(p) - ($ratio)) < 1e-12)" | gp -q -f)" "1 $mystery 1"
        same "$(rows "p $p; eval abs(series(256) - ($predicted)) < 1e-9")" 1
    done < <(grep '^[0-9]' out)
}

test_the_threads_change_nothing() {
    work='hunt low below 3e8 count 9; hunt high below 3e8; hunt high below 50000'
    hfloor --threads 1 -c "$work" >one
    for threads in 2 7; do hfloor --threads $threads -c "$work" | cmp - one; done
}

test_it_says_how_it_searched() {
    hfloor -c 'hunt low below 1e7' | tr '\n' ' ' >out
    has out 'classes of p mod 3360' 'p ≡ 31 (mod 32), 2 (mod 3), 4 (mod 5), 6 (mod 7)' 'series(256)' 'need not be the best there is'
    hfloor -c 'hunt low below 1000' | tr '\n' ' ' >out
    has out 'needs no hunt' '86 in all' 'none better'
    lacks out classes
    hfloor -c 'hunt low below 20' | tr '\n' ' ' >out
    has out '3 in all' 'has them all'
}

test_a_long_list_has_no_prime_twice() {
    same "$(column_of 'hunt high below 1000001 count 1000' 1 | tr ' ' '\n' | sort -u | grep -c .)" 1000
}

test_json_and_export_have_the_exact_mystery() {
    same "$(hfloor --format json -c 'hunt high below 5000 count 1' | jq -c '[.command, (.rows[0] | keys_unsorted, .p, .mystery, .ratio > 0)]')" \
        '["hunt",["p","predicted","mystery","ratio"],4951,"6653/4951",true]'
    exits 0 -c 'hunt high below 5000 count 1; export best.csv'
    has out 1.344
    has best.csv 6653/4951
}

test_bad_questions_are_refused() {
    for line in hunt 'hunt low' 'hunt low below' 'hunt high 1e9' 'hunt low for 7..99'; do refuses "$line" 'as in: hunt low below'; done
    refuses 'hunt below 1e9' 'Choose low or high'
    for bound in 7 0 -5; do refuses "hunt low below $bound" 'the primes 4n−1 here start at 7'; done
    for bound in 2e18+1 1e100; do refuses "hunt high below $bound" 'too large' '2·10^18'; done
    for count in 0 1001 ''; do refuses "hunt low below 99 count $count" 'from 1 to 1000'; done
    refuses 'hunt low below 10.5' 'not a whole number'
}

test_a_script_may_have_a_name_count() {
    same "$(rows 'let count = 50; let hunt = 1; hunt low below 2*count')" "$(rows 'hunt low below 100')"
    same "$(rows 'let count = 2; hunt low below 100 count count')" "$(rows 'hunt low below 100 count 2')"
}

test_ctrl_c_keeps_the_best_that_the_progress_showed() {
    needs tmux
    open_terminal 80x24 "sh -c 'trap : INT; hfloor --format json -c \"hunt low below 1e12 count 1000\" >out; exit \$?'"
    see '; best −0.7'
    press C-c
    see 'status 130'
    same "$(jq -c '[.partial, .rows[0].ratio < -0.7]' out)" '[true,true]'
}
