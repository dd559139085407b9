#!/usr/bin/env bash
# Usage: run.sh BUILD. Measures the table in help/speed.md, and fails if two answers differ.
set -euo pipefail
tools=$(cd "$1/tests/bench" && pwd)
hfloor=$(cd "$1" && pwd)/hfloor
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export LC_ALL=C.UTF-8 XDG_STATE_HOME=$work

# Leaves the best of some runs in `seconds`, the peak memory in `megabytes` and the output in `out`.
measure() {
    local runs=$1
    shift
    for ((; runs > 0; runs--)); do "$tools/timed" "$@" 2>&1 >out </dev/null | tail -n 1; done >timings
    seconds=$(sort -g timings | awk 'NR == 1 { print $1 }')
    megabytes=$(sort -g -k 2 timings | awk 'END { printf "%.0f", $2 }')
}
ours() { measure "$1" "$hfloor" --format csv "${@:2}"; }
pari() { echo "$2; quit" >program.gp && measure "$1" gp -q -f -s 4G program.gp; }

agree() { [ "$1" = "$2" ] || { echo "The answers differ: $1 and $2" >&2 && exit 1; }; }
field() { awk -F, -v column="$1" 'NR > 1 { total += $column } END { printf "%.0f", total }' out; }
nice_time() { awk -v s="$1" 'BEGIN { if (s >= 1) printf "%.3g s", s; else if (s >= 1e-3) printf "%.3g ms", s * 1e3; else printf "%.3g µs", s * 1e6 }'; }
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3g", a / b }'; }
versus() { echo "| $1 | $(nice_time "$2") | $3 | $(nice_time "$4") | $(ratio "$4" "$2") | $5 |"; }

echo '| Work | Time | Beside | Its time | Ratio | Target |'
echo '| --- | --- | --- | --- | --- | --- |'
ours 5 -c 'h 1000000000039'
at_1e12=$seconds h=$(field 2)
agree "$h" "$(field 7)"
pari 1 'print(qfbclassno(-1000000000039, 1))'
agree "$h" "$(cat out)"
versus 'h at 10^12' "$at_1e12" "PARI's unconditional method" "$seconds" 50
pari 3 'print(qfbclassno(-1000000000039))'
agree "$h" "$(cat out)"
versus 'h at 10^12' "$at_1e12" "PARI's default, not guaranteed" "$seconds" none

"$tools/kernels" 1000000007 >out
read -r plain _ _ shipped <out
versus 'Floor sums at 10^9' "$shipped" 'the plain loop in C' "$plain" 100

ours 3 -c 'scan h for 7..1e7'
scan=$seconds scan_memory=$megabytes total=$(field 2)
pari 1 't = 0; forprime(p = 7, 10^7, if(p % 4 == 3, t += qfbclassno(-p))); print(t)'
agree "$total" "$(cat out)"
versus 'Scan of h to 10^7' "$scan" 'a loop of qfbclassno' "$seconds" 20

ours 3 -c 'scan formula, mystery for 7..1e6'
scan=$seconds total=$(field 2)
pari 1 't = 0; forprime(p = 7, 10^6, if(p % 4 == 3, t += qfbclassno(-p))); print(t)'
agree "$total" "$(cat out)"
versus 'Scan of formula, mystery to 10^6' "$scan" 'the same loop' "$seconds" 2

ours 5 -c 'eval sum(k=1, 10^7, k^2 % 1000003)'
sum=$seconds total=$(field 1)
pari 3 'print(sum(k=1, 10^7, k^2 % 1000003))'
agree "$total" "$(cat out)"
versus 'A sum of 10^7 terms' "$sum" 'the same line in gp' "$seconds" 3

ours 3 -c 'h 10000000000051'
agree "$(field 2)" "$(field 7)"
at_1e13=$seconds
versus 'h at 10^12' "$at_1e12" 'h at 10^13' "$at_1e13" 'at most 5'
ours 3 --threads 2 -c 'h 10000000000051'
two=$seconds
ours 3 --threads 1 -c 'h 10000000000051'
versus 'h at 10^13, two threads' "$two" 'one thread' "$seconds" 1.8

echo
echo '| Work | Measured | Target |'
echo '| --- | --- | --- |'
ours 1 -c 'h 100000000000031'
agree "$(field 2) $(field 7)" '14414435 14414435'
echo "| h at 10^14 | $(nice_time "$seconds"), $megabytes MB | 64 MB |"
echo "| Scan of h to 10^7 | $scan_memory MB | 64 MB |"
ours 1 -c 'verify for 7..20000'
echo "| verify for 7..20000 | $(nice_time "$seconds") | a few seconds |"

slowest() { nice_time "$(awk -v column="$1" '$column > most { most = $column } END { print most }' frames)"; }
page_down=$'\033[6~'
for p in 103 799999 1000000007 1000000000000000003 9223372036854775783; do
    "$tools/frames" "$hfloor" $p reset "$page_down" 16
    "$tools/frames" "$hfloor" $p 'row M; focus floors' $'\033[A' 16
done >frames
echo "| Start to first frame, slowest | $(slowest 1) | 50 ms |"
echo "| A key to its frame, slowest | $(slowest 2) | 16 ms |"
for p in 103 799999 1000000000000000003; do "$tools/frames" "$hfloor" $p 'proof 3.1' "$page_down" 11; done >frames
echo "| The same in the proof of 3.1 | $(slowest 2) | 16 ms |"
for line in 'h 1e18+3' 'scan h for 7..1e12' 'fit gamma for 7..1e9' 'verify for 7..1e6' 'plot h for 7..1e9'; do
    "$tools/frames" "$hfloor" 103 "$line" $'\003' 5
done >frames
echo "| Ctrl-C to the next prompt, slowest | $(slowest 2) | 200 ms |"

echo
echo '| p | Plain loop | One hull walk | Vector lanes |'
echo '| --- | --- | --- | --- |'
for p in 1019 100003 10000019 1000000007; do
    "$tools/kernels" $p >out
    read -r plain walk lanes _ <out
    echo "| $p | $(nice_time "$plain") | $(nice_time "$walk") | $(nice_time "$lanes") |"
done
