# The commands k, band and gap.
# shellcheck shell=bash

test_a_k_has_its_fields() {
    same "$(rows 'p 103; k 17')" 17,35,83,92,2,band,4,-412
    same "$(rows 'p 103; k = 14')" 14,38,93,2,1,gap,3,-309
    same "$(rows 'p 103; k n')" 26,26,58,58,6,band,12,-1236
}

test_a_band_or_gap_is_its_row_of_intervals() {
    local m
    for m in 0 1 2 6; do
        same "$(rows "p 103; band $m") $(rows "p 103; gap $m")" "$(rows "p 103; intervals $m")"
    done
}

test_a_k_above_n_is_folded() {
    exits 0 -c 'p 103; k 35'
    cat out err >all
    has all 'folded onto its partner, 2n − 35 = 17' '17 lies in band 2'
    same "$(rows 'p 103; k 68')" "$(rows 'p 103; k 17')"
}

test_pointing_at_the_largest_prime() {
    local fields='.rows[0] | "\(.k) \(.m) \(.c)"'
    same "$(hfloor --format json -c 'p prev 2^63; k n-5' | jq -r "$fields")" \
        "$(hfloor --format csv -c 'p prev 2^63; eval n-5; eval (n-5)^2\p; eval -p*((n-5)^2\p + ((n-5)^2+5)\p)' | grep '[0-9]' | xargs)"
}

test_next_and_prev_stop_at_the_ends() {
    same "$(hfloor --format json -c 'p 11; k next; k prev; k next; k next; k next; k prev' | jq '.rows[0].k' | xargs)" '1 1 2 3 3 2'
}

test_what_cannot_be_pointed_at() {
    refuses 'p 103; k 0' 'from 1 to 102'
    refuses 'p 103; band 7' 'from 0 to 6'
    refuses 'gap' 'Say which gap'
    refuses 'quiz; k 3' 'give the answers away'
}

test_the_names_of_a_script_keep_their_meaning() {
    same "$(rows 'let k = 5; let band = 2; eval k + band')" 7
    same "$(rows 'p 103; let next = 17; k next')" "$(rows 'p 103; k 17')"
    same "$(hfloor -c 'p 103; quiz; k = 26')" "$(hfloor -c 'p 103; quiz; answer 26')"
}

test_the_pointer_is_saved_until_it_is_let_go() {
    local trip
    hfloor -c 'p 103; k 17; p 127; save kept' >/dev/null
    has kept 'k 17'
    same "$(hfloor -c 'source kept; k' | tail -n 3)" "$(hfloor -c 'p 127; k 17' | tail -n 3)"
    for trip in step back 'row 1' 'k off' close 'p 19' 'p 19; p 103' quiz 'example 5.1'; do
        hfloor -c "p 103; k 17; $trip; save gone force" >/dev/null
        lacks gone 'k 17'
    done
}
