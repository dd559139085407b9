#!/usr/bin/env bash
# Usage: run_one.sh BUILD WORK FILE FUNCTION, from tests/run.
#
# Runs one test in an empty folder of its own and says how it went. Then it adds a line to WORK/results:
# the seconds, the numbers passed, failed and skipped, and the test's name.
# A shell test is a function named test_*, run under `set -e`. A sanitizer's report fails any test.
set -uo pipefail
programs=$1 work=$2 file=$3 function=$4

# shellcheck source=tests/helpers.sh
. "$ROOT/tests/helpers.sh"

folder=$(mktemp -d "$work/XXXXXX")
log=$folder.log
export ASAN_OPTIONS=log_path=$folder.report UBSAN_OPTIONS=log_path=$folder.report TSAN_OPTIONS=log_path=$folder.report

run_test() (
    cd "$folder" || exit
    export HOME=$folder XDG_STATE_HOME=$folder/state
    [ "$function" != main ] || { cd "$ROOT/tests" && exec "$programs/tests/${file%.c}"; }
    # shellcheck disable=SC2016 # the inner shell expands these
    exec bash -euo pipefail -c '. "$ROOT/tests/helpers.sh"; . "$ROOT/tests/$0"; "$1"' "$file" "$function"
)

TIMEFORMAT=%R
{ time run_test >"$log" 2>&1 </dev/null; } 2>"$folder.time"
status=$?

passed=1 failed=0 skipped=0 name="${file%.sh}: ${function#test_}" skips=
if [ "$function" = main ]; then
    name=${file%.c}
    passed=$(grep -c '^\[       OK \]' "$log")
    # A unit test is skipped for the processor's sake, which nothing can install.
    skips=$(sed -n "s|^\[  SKIPPED \] \([a-z]\)|skipped  $name: \1|p" "$log" | sort -u)
    skipped=$(grep -c . <<<"$skips")
fi
left=$(close_terminals "$folder")
if [ -n "$left" ]; then
    echo "It left a tmux server running: $left" >>"$log"
    status=1
fi

if compgen -G "$folder.report.*" >/dev/null; then status=1; fi

if [ $status = 78 ] || { [ $status = 77 ] && [ -z "${HFLOOR_NO_SKIP:-}" ]; }; then
    passed=0 skipped=1 verdict="skipped  $name: $(tail -n 1 "$log")"
elif [ $status != 0 ]; then
    passed=0 failed=1 verdict="FAILED   $name"$'\n'$(cat "$log" "$folder".report.* 2>/dev/null | sed 's/^/    /')
else
    verdict="ok       $name"
fi
# One write each, so that the lines of two tests do not mix.
printf '%s\n' "$verdict${skips:+$'\n'$skips}"
echo "$(tail -n 1 "$folder.time") $passed $failed $skipped $name" >>"$work/results"
