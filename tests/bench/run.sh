#!/usr/bin/env bash
# Usage: run.sh BUILD. Measures the tables in help/speed.md, and fails if two answers differ.
set -euo pipefail
tools=$(cd "$1/tests/bench" && pwd)
hfloor=$(cd "$1" && pwd)/hfloor
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C.UTF-8 XDG_STATE_HOME=$work

# Leaves the best of some runs in `seconds`, the peak memory in `megabytes` and the output in `out`.
# The command may end with STATUS as well as with 0.
measure() {
    local runs=$1
    shift
    for ((; runs > 0; runs--)); do { "$tools/timed" "$@" 2>&1 >out </dev/null || [ $? = "${STATUS:-0}" ]; } | tail -n 1; done >timings
    seconds=$(sort -g timings | awk 'NR == 1 { print $1 }')
    megabytes=$(sort -g -k 2 timings | awk 'END { printf "%.0f", $2 }')
}
ours() { measure "$1" "$hfloor" --format csv "${@:2}"; }
pari() { echo "$2; quit" >program.gp && measure "$1" gp -q -f -s 4G program.gp; }

agree() { [ "$1" = "$2" ] || { echo "The answers differ: $1 and $2" >&2 && exit 1; }; }
field() { awk -F, -v column="$1" 'NR > 1 { total += $column } END { printf "%.0f", total }' out; }
nice_time() { awk -v s="$1" 'BEGIN { if (s >= 1) printf "%.3g s", s; else if (s >= 1e-3) printf "%.3g ms", s * 1e3; else printf "%.3g µs", s * 1e6 }'; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3g", a / b }'; }
versus() { echo "| $1 | $(nice_time "$2") | $3 | $(nice_time "$4") | $(ratio "$4" "$2") |"; }
# These rows wait for a table of their own.
versus_ours() { versus "$@" >>ours.rows; }
head_of_ratios() { printf '%s\n' '| Work | Time | Beside | Its time | Ratio |' '| --- | --- | --- | --- | --- |'; }

head_of_ratios
ours 5 -c 'h 1000000000039'
at_1e12=$seconds h=$(field 2)
agree "$h" "$(field 7)"
pari 1 'print(qfbclassno(-1000000000039, 1))'
agree "$h" "$(cat out)"
versus 'h at 10^12' "$at_1e12" "PARI's unconditional method" "$seconds"
pari 3 'print(qfbclassno(-1000000000039))'
agree "$h" "$(cat out)"
versus 'h at 10^12' "$at_1e12" "PARI's default, not guaranteed" "$seconds"

"$tools/kernels" 1000000007 >out
read -r plain _ _ _ shipped <out
versus_ours 'Floor sums at 10^9' "$shipped" 'the plain loop in C' "$plain"

ours 3 -c 'scan h for 7..1e7'
scan=$seconds scan_memory=$megabytes total=$(field 2)
pari 1 't = 0; forprime(p = 7, 10^7, if(p % 4 == 3, t += qfbclassno(-p))); print(t)'
agree "$total" "$(cat out)"
versus 'Scan of h to 10^7' "$scan" 'a loop of qfbclassno' "$seconds"

ours 3 -c 'scan formula, mystery for 7..1e6'
scan=$seconds total=$(field 2)
pari 1 't = 0; forprime(p = 7, 10^6, if(p % 4 == 3, t += qfbclassno(-p))); print(t)'
agree "$total" "$(cat out)"
versus 'Scan of formula, mystery to 10^6' "$scan" 'the same loop' "$seconds"

ours 3 -c 'regress mystery/sqrt(p) with 1, series(256) for 7..1e6'
regress=$seconds
ours 3 -c 'scan mystery for 7..1e6'
versus_ours 'regress on series(256) to 10^6' "$regress" 'a scan of mystery' "$seconds"

ours 5 -c 'p 1000000000039; drift'
agree "$(tail -n 1 out)" "500000000019,$h/2"
versus_ours 'drift at 10^12' "$seconds" 'h at 10^12' "$at_1e12"

ours 5 -c 'eval sum(k=1, 10^7, k^2 % 1000003)'
sum=$seconds total=$(field 1)
pari 3 'print(sum(k=1, 10^7, k^2 % 1000003))'
agree "$total" "$(cat out)"
versus 'A sum of 10^7 terms' "$sum" 'the same line in gp' "$seconds"

# Both find the mean over the primes 4n − 1. gp gets the quickest way that we know to write it.
beside_gp() { # name, expression, from, to, gp's set-up, gp's expression, and its name
    ours 7 -c "stats $2 for $3..$4"
    local took=$seconds mean
    mean=$(awk -F, 'NR == 2 { printf "%.6g", $3 }' out)
    pari 5 "$5; t = c = 0; forprime(p = $3, $4, if(p % 4 == 3, c++; t += $6)); printf(\"%.15f\", t / c)"
    agree "$mean" "$(awk '{ printf "%.6g", $1 }' out)"
    versus "$1" "$took" "$7" "$seconds"
}
beside_gp 'Sums of frac(k²/p), to 10^4' 'sum(k=1,p-1,frac(k^2/p))' 7 10000 '' 'sum(k=1, p-1, k^2 % p) / p' 'gp, adding residues'
for f in '1/sqrt(k)' 'log(k)' 'sin(k)'; do
    term="*$f" && term=${term/\*1/}
    beside_gp "Sums of χ(k)${term/\*/·}, to 50000" "sum(k=1,300,kronecker(k,p)$term)" 7 50000 \
        "default(realprecision, 19); v = vector(300, k, $f)" 'sum(k=1, 300, kronecker(k,p) * v[k])' 'gp, with a table'
done

# Both count the primes 4n − 1 at which a claim holds, which must be all. gp has no ~=.
identity() { # name, claim, to, and gp's claim
    ours 5 -c "stats $2 for 7..$3"
    local count
    count=$(field 2)
    agree "$(field 5)" 1
    ours 5 -c "test $2 for 7..$3"
    local took=$seconds
    pari 3 "default(realprecision, 19); t = 0; forprime(p = 7, $3, if(p % 4 == 3, t += $4)); print(t)"
    agree "$count" "$(cat out)"
    versus "$1" "$took" 'the same line in gp' "$seconds"
}
cotangents='sum(k=1, p-1, kronecker(k,p)*cotan(Pi*k/p))/(2*sqrt(p))'
sines='sum(k=1,p-1,sin(2*Pi*k^2/p))' cosines='sum(k=1,p,cos(2*Pi*k^2/p))'
in_gp="abs(qfbclassno(-p) - $cotangents) < 1e-6"
identity 'h from cotangents, by abs, to 8000' "abs(h - $cotangents) < 1e-6" 8000 "$in_gp"
identity 'h from cotangents, by ~=, to 8000' "h ~= $cotangents" 8000 "$in_gp"
identity 'Sums of cos(2πk²/p) ~= 0, to 2000' "$cosines ~= 0" 2000 "abs($cosines) < 1e-6"
beside_gp 'Sums of sin(2πk²/p), to 8000' "$sines" 7 8000 'default(realprecision, 19)' "$sines" 'the same line in gp'
beside_gp 'Sums of sin(2πk²/p), to 8000' "$sines" 7 8000 'default(realprecision, 19)' \
    '(v -> imag(sum(k=1, p-1, v[k^2 % p + 1])))(rootsof1(p))' 'gp, with rootsof1'

beside_gp 'qfbclassno on 20000 numbers at 10^12' 'qfbclassno(-p)' '10^12' '10^12+20000' '' 'quadclassunit(-p).no' "gp's same method"

# One sum is quicker than a program's start, so it is timed for many primes too.
for term in 'k^(p-2)%p' 'Mod(k,p)^(p-2)'; do
    beside_gp "Sums of $term near 20011" "lift(sum(k=2,p-1,$term))%p" 20011 22000 '' 'lift(sum(k=2, p-1, Mod(k,p)^(p-2)))' 'gp, with Mod'
done
for term in 'k^(p-2)%p' 'Mod(k,p)^(p-2)'; do
    ours 9 -c "p 20011; eval lift(sum(k=1,p-1,$term)) % p"
    sum=$seconds total=$(field 1)
    pari 9 'p = 20011; print(lift(sum(k=1, p-1, Mod(k,p)^(p-2))))'
    agree "$total" "$(cat out)"
    versus "One sum of $term, with the start" "$sum" 'gp, with Mod' "$seconds"
done

ours 3 -c 'h 10000000000051'
agree "$(field 2)" "$(field 7)"
at_1e13=$seconds
versus_ours 'h at 10^12' "$at_1e12" 'h at 10^13' "$at_1e13"
ours 3 --threads 2 -c 'h 10000000000051'
two=$seconds
ours 3 --threads 1 -c 'h 10000000000051'
versus_ours 'h at 10^13, two threads' "$two" 'one thread' "$seconds"

echo
head_of_ratios
cat ours.rows

echo
echo '| Work | Measured |'
echo '| --- | --- |'
ours 1 -c 'h 100000000000031'
agree "$(field 2) $(field 7)" '14414435 14414435'
echo "| h at 10^14 | $(nice_time "$seconds"), $megabytes MB |"
echo "| Scan of h to 10^7 | $scan_memory MB |"
ours 1 -c 'verify for 7..20000'
echo "| verify for 7..20000 | $(nice_time "$seconds") |"

slowest() { nice_time "$(awk -v column="$1" '$column > most { most = $column } END { print most }' redraws)"; }
page_down=$'\033[6~'
for p in 103 799999 1000000007 1000000000000000003 9223372036854775783; do
    "$tools/redraws" "$hfloor" $p reset "$page_down" 16
    "$tools/redraws" "$hfloor" $p 'row M; focus floors' $'\033[A' 16
done >redraws
echo "| Start to first screen, slowest | $(slowest 1) |"
echo "| A key to its screen, slowest | $(slowest 2) |"
for p in 103 799999 1000000000000000003; do "$tools/redraws" "$hfloor" $p 'proof 3.1' "$page_down" 11; done >redraws
echo "| The same in the proof of 3.1 | $(slowest 2) |"
for p in 103 799999 1000000007 1000000000000000003; do
    for line in 'row M' 'proof 3.1' 'picture staircase'; do "$tools/redraws" "$hfloor" $p "$line" ']' 30; done
done >redraws
"$tools/redraws" "$hfloor" 103 'lesson talk; goto 18' ']' 30 >>redraws
echo "| A key to its screen while ] is held, slowest | $(slowest 2) |"
for line in 'h 1e18+3' 'scan h for 7..1e12' 'fit gamma for 7..1e9' 'verify for 7..1e6' 'plot h for 7..1e9'; do
    "$tools/redraws" "$hfloor" 103 "$line" $'\003' 5
done >redraws
echo "| Ctrl-C to the next prompt, slowest | $(slowest 2) |"

ours 25 -c 'eval 1'
echo "| A script that does nothing | $(nice_time "$seconds") |"
ours 25 -c lesson
echo "| The list of lessons | $(nice_time "$seconds") |"

# The second lesson is ten times as long as the first, so it should take ten times as long at most.
check_grows() { # name, the first line, the lines to repeat, and how often
    local times=() count
    for count in "$4" $((10 * $4)); do
        awk -v first="$2" -v lines="$3" -v count="$count" 'BEGIN { print first; while (count--) print lines }' >long.hf
        ours 3 --check long.hf
        times+=("$seconds")
    done
    echo "| --check of $1, and of ten times that | $(nice_time "${times[0]}"), $(nice_time "${times[1]}") |"
}
check_grows 'a paragraph of 3 kB' 'text Long' '> Each of these lines has thirty' 100
STATUS=2 check_grows 'a paragraph of 10 kB' 'text Too long' '> Each of these lines has thirty' 330
check_grows '1000 slides, each a part' '# Long' 'part Next\ntext A slide\n> p is {{p}}.\npause' 1000
if [ -s "${hfloor%/*}/pixels.flag" ]; then
    printf '%s\npause\n' info 'forms roots' 'plot h for 7..1e5' 'stats h for 7..1e4' picture >pictures.hf
    for how in sixel kitty; do
        for p in 103 799999; do
            "$tools/redraws" "$hfloor" $p 'lesson pictures.hf' "$page_down" 6 $how
            "$tools/redraws" "$hfloor" $p 'proof short; goto 3' "$page_down" 3 $how
            "$tools/redraws" "$hfloor" $p 'focus floors' $'\033[B' 4 $how
        done >redraws
        echo "| Start to first screen with $how, slowest | $(slowest 1) |"
        echo "| A click to its picture as $how at 1280×720, slowest | $(slowest 2) |"
        # Each of these changes its pixels at every press, or there would be none to wait for.
        "$tools/redraws" "$hfloor" 103 'row M' ']' 30 $how >redraws
        for p in 103 799999; do
            "$tools/redraws" "$hfloor" $p 'picture 0..1' "]$page_down" 30 $how
        done >>redraws
        echo "| The same as $how while ] is held | $(slowest 2) |"
    done
fi

echo
echo '| p | Plain loop | Every column | One hull walk | Tangents |'
echo '| --- | --- | --- | --- | --- |'
for p in 1019 100003 10000019 1000000007; do
    "$tools/kernels" $p >out
    read -r plain columns walk tangents _ <out
    echo "| $p | $(nice_time "$plain") | $(nice_time "$columns") | $(nice_time "$walk") | $(nice_time "$tangents") |"
done
(echo && cd "$OLDPWD" && bash "$(dirname "$0")/hunt.sh" "$hfloor" "$tools/timed")
