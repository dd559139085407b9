# The pictures that `picture` has words for. Their values are worked out again here, by awk.
# shellcheck shell=bash

records() { hfloor --format csv -c "$1" | tail -n +2; }
names() { hfloor -c 'help picture' | awk '/^  [a-z]+  +[A-Z]/ { print $1 }'; }

test_the_data_are_the_residues() {
    for p in 7 11 19 47 103 163; do
        same "$(records "p $p; picture cloud")" \
            "$(awk -v p=$p 'BEGIN { for (k = 1; k < p; k++) print k "," k * k % p }')"
        same "$(records "p $p; picture pairs")" "$(awk -v p=$p -v OFS=, 'BEGIN {
            n = (p + 1) / 4
            for (k = 1; k < n; k++)
                print k, k * k % p, 2 * n - k, (2 * n - k)^2 % p, k * k % p + (2 * n - k)^2 % p }')"
        same "$(records "p $p; picture staircase")" "$(awk -v p=$p -v OFS=, 'BEGIN {
            n = (p + 1) / 4
            for (k = 1; k < n; k++) print k, int(k * k / p) + int((k * k - k + n) / p) }')"
    done
}

test_the_cloud_is_counted() {
    for p in 7 103 1019 799999; do
        low=$(awk -v p=$p 'BEGIN { for (k = 1; k < p; k++) low += 2 * (k * k % p) < p; print low }')
        exits 0 -c "p $p; picture cloud"
        has out "$low lie below" "$((p - 1 - low)) above"
    done
}

test_the_area_and_the_telescope_end_on_the_sum_of_the_heights() {
    for p in 19 47 103 127; do
        area=$(records "p $p; picture area" | awk -F, '{ sum += $2 } END { print sum }')
        same "$(records "p $p; picture telescope" | awk -F, '{ sum += $2 - $3 - $5 } END { print sum }')" \
            "$area"
        for word in area telescope; do
            exits 0 -c "p $p; picture $word"
            grep -q "γ = .* = $area\$" out || fail "picture $word of $p does not end on $area"
        done
    done
}

test_each_is_written_in_every_format_for_any_prime() {
    for p in 7 103 9223372036854775783; do
        script="p $p"
        for word in $(names); do
            script+="; picture $word"
            for format in csv json svg tex html; do
                [ "$word.$format" = ends.svg ] || script+="; export $word$p.$format"
            done
        done
        exits 0 --ascii -c "$script"
        ! LC_ALL=C grep -q '[^ -~]' out || fail "not ASCII for $p"
    done
    jq -e '.rows | length == 102' cloud103.json >/dev/null || fail 'the cloud lacks rows'
    has area103.tex tikzpicture
    has telescope7.svg '<svg'
    refuses 'picture ends; export ends.svg' 'has several'
}

test_the_manual_lists_every_picture() {
    # shellcheck disable=SC2016 # backquotes are Markdown here
    same "$(names)" "$(sed -n '/^| `picture …`/,/^$/ s/^| `\([a-z]*\)` .*/\1/p' "$ROOT/help/proof.md")"
}

test_every_picture_goes_into_a_deck() {
    for word in $(names); do printf '%s\n' "picture $word" pause; done >all.hf
    exits 0 -c 'p 23; lesson all.hf; deck all.tex'
    [ "$(grep -c 'begin{tikzpicture}' all.tex)" -gt "$(names | wc -l)" ] || fail 'the deck lacks pictures'
    has all.tex sawtooth
}

test_the_lattice_points_are_counted() {
    for p in 7 19 103 163; do
        same "$(records "p $p; picture columns")" \
            "$(awk -v p=$p -v OFS=, 'BEGIN { for (k = 1; 4 * k <= p + 1; k++) print p, k, int(k * k / p) }')"
        for word in lower upper; do
            same "$(records "p $p; picture $word")" "$(awk -v p=$p -v word=$word -v OFS=, 'BEGIN {
                n = (p + 1) / 4
                for (m = 1; m * p <= n * n; m++) {
                    count = 0
                    for (k = 1; k <= n; k++) count += k * k + (word == "upper") * (n - k) >= m * p
                    print p, m, count } }')"
        done
    done
}

# The reduced forms of 23 are (1, 1, 6) and (2, ±1, 3), and the first X is n = 6.
test_the_points_in_the_ellipses_are_counted() {
    same "$(records 'p 23; picture ellipses' | head -n 1 | cut -d, -f1-3)" "$(awk 'BEGIN {
        for (x = -9; x <= 9; x++) for (y = -9; y <= 9; y++)
            if (x != 0 || y != 0) count += (x * x + x * y + 6 * y * y <= 6) + 2 * (2 * x * x + x * y + 3 * y * y <= 6)
        print "23,6," count }')"
}

test_the_shifted_sums_are_those_of_the_definition() {
    for word in shifts corner; do
        records "p 23; picture $word" | awk -F, '{
            sum = 0
            for (k = $2 + 1; k < $2 + 6; k++) sum += (k * k + $3) % 23 - ((k + 6)^2 + $3) % 23
            wrong += sum != $4 } END { exit wrong > 0 || NR < 28 }' || fail "picture $word has wrong sums"
    done
}

# The end of the path is PARI/GP's, and the first wave is sin(2πx)/π.
test_the_waves_and_their_paths_have_their_values() {
    records 'p 103; picture paths; picture waves' >rows
    has rows '103,1,0,25,2.501156,2.723214' '1,0.250000,0.318310'
}

test_a_prime_that_is_too_large_is_replaced_openly() {
    same "$(records 'p 1019; picture columns')" "$(records 'p 103; picture columns')"
    exits 0 -c 'p 1019; picture columns'
    has out 'For p = 103'
}

test_an_unknown_picture_is_refused() {
    refuses 'picture wavs' 'No picture is called wavs' 'Did you mean waves?'
    refuses 'picture elephant' 'help picture'
    refuses 'picture n' 'This range is empty'
}

test_a_defined_name_is_still_a_range() {
    same "$(hfloor -c 'let half = 2; picture half' | tail -n 5)" \
        "$(hfloor -c 'picture 2' | tail -n 5)"
}
