#!/usr/bin/env bash
# Usage: run.sh BUILD SECONDS FUZZER... The seeds and the dictionaries come from the manual and the tests.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$1"
seconds=$2
shift 2
mkdir -p corpus-commands corpus-markup

awk '/^```/ { inside = /hfloor/; next } inside' "$root"/help/*.md | split -l 2 -a 3 - corpus-commands/manual-
sed -nE "s/^ *(refuses|same .*rows) '([^']*)'.*/\2/p" "$root"/tests/commands/*.sh | split -l 1 -a 3 - corpus-commands/test-
sed -n 's/^ *{\("[^"]*"\), "[^"]*"},$/eval \1/p' "$root/tests/unit/test_expr.c" | tr -d '"' | split -l 1 -a 3 - corpus-commands/expr-
# shellcheck disable=SC2016 # backquotes are Markdown here
sed -n 's/^| `\([a-z]*\).*/\1/p' "$root/help/commands.md" | awk '{ print "lesson tour; " $0; print $0 " 2" }' | split -l 1 -a 3 - corpus-commands/name-
{
    sed -n 's/^ *{"\([A-Za-z_]*\)", ".*/\1/p' "$root/src/commands/table.c" "$root/src/expr/names.c"
    printf '%s\n' ' for 7..99' ' where ' ' by ' ' with ' '{{' '}}' '2.8' '9223372036854775783' '1e18' '^9' '&&' '<='
} | sed 's/.*/"&"/' >words-commands

sed -nE 's/^> ?//p' "$root/help/lessons.md" "$root/tests/commands/narration.sh" | split -l 4 -a 3 - corpus-markup/text-
grep -o '\$[^$]*\$' "$root/tests/commands/narration.sh" | tr -d '$' | split -l 1 -a 3 - corpus-markup/formula-
# shellcheck disable=SC2016 # backquotes and dollars are Markdown here
{
    grep -oE '\\[A-Za-z]+' "$root/help/lessons.md" | sort -u
    printf '\\begin{%s}\n' cases aligned array pmatrix eqnarray
    printf '\\end{%s}\n' cases aligned array pmatrix eqnarray
    printf '%s\n' '$$' '```' '|-|-:|' '![a](b)' '  - ' '1. ' '## '
} | sed 's/\\/\\\\/g; s/.*/"&"/' >words-markup

running=()
for fuzzer; do
    LC_ALL=C.UTF-8 "./fuzz-$fuzzer" -dict="words-$fuzzer" -max_len=160 -max_total_time="$seconds" -timeout=20 \
        -close_fd_mask=3 -verbosity=0 -print_final_stats=1 "corpus-$fuzzer" >"log-$fuzzer" 2>&1 &
    running+=($!)
done
status=0
for process in "${running[@]}"; do wait "$process" || status=1; done
for fuzzer; do grep -vE '# Uses: |NEW_FUNC' "log-$fuzzer"; done
exit $status
