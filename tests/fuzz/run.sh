#!/usr/bin/env bash
# Usage: run.sh BUILD SECONDS. The seeds and the dictionary come from the manual and the tests.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
cd "$1"
mkdir -p corpus

awk '/^```/ { inside = /hfloor/; next } inside' "$root"/help/*.md | split -l 2 -a 3 - corpus/manual-
sed -n "s/^ *\(refuses\|same \"\$(rows\) '\([^']*\)'.*/\2/p" "$root"/tests/commands/*.sh | split -l 1 -a 3 - corpus/test-
sed -n 's/^ *{\("[^"]*"\), "[^"]*"},$/eval \1/p' "$root/tests/unit/test_expr.c" | tr -d '"' | split -l 1 -a 3 - corpus/expr-
# shellcheck disable=SC2016 # backquotes are Markdown here
sed -n 's/^| `\([a-z]*\).*/lesson tour; \1\n\1 2/p' "$root/help/commands.md" | split -l 1 -a 3 - corpus/name-
{
    sed -n 's/^ *{"\([A-Za-z_]*\)", ".*/\1/p' "$root/src/commands/table.c" "$root/src/expr/names.c"
    printf '%s\n' ' for 7..99' ' where ' ' by ' ' with ' '{{' '}}' '2.8' '9223372036854775783' '1e18' '^9' '&&' '<='
} | sed 's/.*/"&"/' >words

LC_ALL=C.UTF-8 ./commands -dict=words -max_len=160 -max_total_time="$2" -timeout=20 -close_fd_mask=3 \
    -verbosity=0 -print_final_stats=1 corpus 2>&1 | grep -vE '# Uses: |NEW_FUNC'
