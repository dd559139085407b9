# The staircase, the series, and the tools that find them.
# shellcheck shell=bash

near() { # a number, what it should be, and how closely
    awk -v x="$1" -v y="$2" -v d="$3" 'BEGIN { exit !(x != "" && (x - y)^2 <= d^2) }' || fail "$1 is not within $3 of $2"
}
cell() { hfloor --format csv -c "$1" | awk -F, -v key="$2" -v column="$3" '$1 == key { print $column }'; }

test_drift_is_its_definition() {
    for p in 7 11 19 103; do
        exits 0 -c "p $p; test drift(x/2) == sum(k=1, x/2, 1/2 - k^2 % p / p) for x = 0..6*p"
    done
    exits 0 -c 'test drift(2*n - 1) == h/2 && mystery == h/2 - drift(n) - drift(n - 1) for 7..6000'
    exits 0 -c 'p 1000000007; test drift(x) - drift(x - 1) == 1/2 - x^2 % p / p && drift(2*n - 1) == 26629/2 for x = n - 1..n + 2'
    exits 0 -c 'p 9223372036854775783; test drift(x) == x/2 - x*(x + 1)*(2*x + 1)/(6*p) for x = 1e9..1e9'
    refuses 'eval drift(-1)' 'from 0'
    refuses 'p 9223372036854775783; drift' 'too large'
}

test_drift_gives_exact_rows() {
    same "$(rows 'p 163; drift')" "$(rows 'p 163; scan running(1/2 - k^2 % p / p) for k = 1..2*n - 1')"
    same "$(rows 'p 799999; drift n - 2..n + 700')" "$(rows 'p 799999; scan drift(k) for k = n - 2..n + 700')"
    same "$(hfloor --format csv -c 'p 1000000007; drift' | tail -n 1)" 500000003,26629/2
    exits 0 -c 'p 799999; drift; drift 0; drift 5..6'
    has out 'h/2 = 523/2' ' 1/2' '1/4' '2/3'
}

test_the_series_has_the_reference_values() {
    while read -r p values; do
        # shellcheck disable=SC2086 # a list of words
        set -- $values
        for name in 'resonance(2)' 'resonance(3)' 'resonance(4)' 'resonance(5)' 'series(16)' 'series(256)' 'mystery/sqrt(p)'; do
            near "$(rows "p $p; eval $name")" "$1" "$([ "${name:0:1}" = r ] && echo 5e-9 || echo 5e-7)"
            shift
        done
    done <<'END'
103 -0.05626977 -0.06125877 0.05198649 -0.03346908 -0.078550 -0.107411 -0.113839
163 -0.05626977 -0.06125877 0.02153351 -0.03346908 -0.166138 -0.165067 -0.159055
799999 -0.05626977 -0.06125877 -0.05198649 -0.05415411 -0.304756 -0.366987 -0.388971
END
    same "$(rows 'eval resonance(1) + series(1) + series(0)')" 0
    refuses 'eval kick(2, 3)' 'from 0 to m'
}

test_the_table_of_resonances_is_the_sum_of_the_kicks() {
    for p in 7 9223372036854775783; do
        exits 0 -c "p $p; test abs(resonance(m) + sum(v=0, m, sign(m - 2*v)*kick(m, v))) < 1e-28 for m = 1..530 where m < 40 || m > 505"
        exits 0 -c "p $p; test abs(resonance(m) + sum(v=0, m, sign(m - 2*v)*kick(m, v))) < 1e-90 for m = 2..9"
    done
}

test_the_series_explains_the_variance() {
    whole=$(cell 'stats mystery/sqrt(p) for 1e5..2e5' all 4)
    for pair in 5:0.57 16:0.83 64:0.95 256:0.99; do
        near "$(cell "regress mystery/sqrt(p) with 1, series(${pair%:*}) for 1e5..2e5" 1 4)" "${pair#*:}" 0.006
        left=$(cell "stats mystery/sqrt(p) - series(${pair%:*}) for 1e5..2e5" all 4)
        near "$(awk -v a="$left" -v b="$whole" 'BEGIN { print 1 - (a/b)^2 }')" "${pair#*:}" 0.006
    done
}

test_the_predicted_mean() {
    needs gp
    # Dividing by the products for zeta(3/2) and L(3/2) makes these converge quickly.
    terms='let e(q) = kronecker(-4, q); let t(q) = (q - e(q))/((q - 1)*q*sqrt(q))'
    plus=$(rows "$terms; eval $(echo 'print(zeta(3/2)*(1 - 2^-1.5))' | gp -q -f)*prod(q=3, 30000, if(isprime(q), (1 + t(q))*(1 - 1/(q*sqrt(q))), 1))")
    minus=$(rows "$terms; eval $(echo 'print(lfun(-4, 3/2))' | gp -q -f)*prod(q=3, 30000, if(isprime(q), (1 + e(q)*t(q))*(1 - e(q)/(q*sqrt(q))), 1))")
    near "$plus" 1.9128113 1e-7
    near "$minus" 0.6086859 1e-7
    near "$(rows "eval -Pi^2/256*((2 + sqrt(2))*$plus - 2*$minus)")" -0.2048473 1e-7
    near "$(cell 'stats mystery/sqrt(p) for 1e6..3e6' all 3)" -0.20472 5e-6
    same "$(rows 'test mystery < 0 for 7..1e6')" 39321,127,4951
}

test_explain_ranks_the_moduli() {
    for pair in 5:0.321 16:0.285 7:0.069 3:0.031 8:0; do
        near "$(cell 'explain mystery/sqrt(p) for 7..1e5' "${pair%:*}" 3)" "${pair#*:}" 0.002
    done
    same "$(rows 'explain p % 9 for 7..1e4' | cut -d ' ' -f 1-2)" '9,6,1.000000 27,18,1.000000'
    exits 0 -c 'explain 10^30 + p % 9 for 7..1e4; stats mystery/sqrt(p) by p % 240 for 7..1e5'
    has out 'modulo 9, 3.' 'explain 0.64'
    for noise in 'sin(p^3) for 7..1e4' 'sin(p^3) for 7..60' '1 for 7..99' 'h for 7..7'; do
        exits 0 -c "explain $noise"
        has out 'none stands out'
    done
}

test_regress_agrees_with_exact_least_squares() {
    needs gp
    hfloor --format csv -c 'regress numdiv(k) with 1, k, k^2 for k = 100000..100300' >ours
    gp -q -f >theirs <<'END'
X = matrix(301, 3, i, j, (99999 + i)^(j - 1)); y = vectorv(301, i, numdiv(99999 + i));
C = (X~*X)^-1; b = C*X~*y; s = norml2(y - X*b); r2 = 1 - s/(norml2(y) - vecsum(y)^2/301);
for(j = 1, 3, printf("%.20f %.20f %.20f\n", b[j], sqrt(s/298*C[j, j]), r2))
END
    sed 1d ours | cut -d , -f 2- | tr , ' ' | paste -d ' ' - theirs >both
    same "$(awk '{ for (i = 1; i <= 3; i++) close_enough += ($i/$(i + 3) - 1)^2 < 1e-12 } END { print close_enough }' both)" 9
    same "$(rows 'regress 3*sqrt(p) with sqrt(p) for 7..99' | cut -d , -f 1,2,4)" 'sqrt(p),3,1'
    refuses 'regress h with 1, n, p for 7..999' 'dependent' 'here p is'
    refuses 'regress h with 0 for 7..999' 'always 0'
    refuses 'regress h with 1, p for 7..11' 'Too few rows'
    refuses 'regress h for 7..99' 'Name the terms'
}

test_jumps() {
    exits 0 -c 'test jumps == sum(k=2, n + 2, (k - 1)^2 % p + (k + 1 - 3*n) % p >= p) for 7..3000'
    same "$(rows 'scan jumps for 7..11') $(rows 'p 799999; eval jumps')" '7,2 11,2 74653'
    refuses 'p 1e18+3; eval jumps' 'gaps + M + 1'
}

test_mystery_answers_at_once_and_keeps_its_fields() {
    exits 0 -c 'p 1e18+3; mystery; p 9223372036854775783; mystery'
    same "$(grep -c 'A prediction' out)" 2
    exits 0 -c 'p 4951; mystery'
    has out 'p ≡ 7 (mod 16)' 'p ≡ 1 (mod 5)' '6653/4951' 'not proved'
    lacks out prediction
    exits 0 -c 'p next 2e12; mystery; export late.csv'
    has out 'A prediction'
    same "$(sed 1d late.csv)" "$(rows 'scan gaps, expected, mystery for 2e12..2e12+200' | cut -d ' ' -f 1)"
    same "$(hfloor --format json -c 'p 9223372036854775783; mystery' | jq -c '.rows[0] | [.mystery, .prediction < 0]')" '[null,true]'
}

test_every_picture_is_svg_and_tikz() {
    needs pdflatex
    number=0
    for picture in picture drift 'p 799999; drift' 'p 1e18+3; picture' 'stats h for 7..999' 'regress h with 1, p for 7..999' \
        'plot h by p % 16 for 7..999' 'plot k^2 % 1009 for k = 1..1e6'; do
        number=$((number + 1))
        exits 0 -c "$picture; export $number.svg; export $number.tex"
        has $number.svg '<svg' '</svg>'
        has $number.tex '\begin{tikzpicture}'
        is_ascii $number.svg
        [ "$(wc -c <$number.svg)" -lt 2000000 ] || fail "$picture makes too large a file"
        printf '\\input{%s}\n' $number >>all
    done
    for package in '\usepackage{tikz}' ''; do
        printf '\\documentclass{article}%s\\begin{document}\n%s\n\\end{document}\n' "$package" "$(cat all)" >pictures.tex
        pdflatex -halt-on-error pictures.tex >log || fail "$(tail log)"
    done
}
