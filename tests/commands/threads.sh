# Work on many threads, and stopping it.
# shellcheck shell=bash

test_the_output_does_not_depend_on_the_threads() {
    work='scan h, formula, mystery for 7..30000; test mystery < 0 for 7..30000; fit gamma for 7..9000; h 1e10+19
          stats mystery/log(p) by p % 5 for 7..9000; plot h for 7..9000; verify for 7..1500; scan 1/(p - 9967) for 7..30000'
    exits 2 --threads 1 -c "$work"
    cat out err >one
    for threads in 2 7; do
        exits 2 --threads $threads -c "$work"
        cat out err | cmp - one
    done
}

# A sanitizer reserves more addresses than any such limit allows.
test_a_limit_on_memory_means_fewer_threads_or_a_message() {
    if is_sanitized; then does_not_apply 'a sanitizer cannot start under ulimit -v'; fi
    work='stats eulerphi(p-1) for 7..1e6'
    hfloor --threads 1 -c "$work" >one
    for kilobytes in 1000000 400000 150000; do
        (ulimit -v "$kilobytes" && exits 0 --threads 16 -c "$work")
        cat out err | cmp - one
    done
    refusals=0
    for kilobytes in $(seq 20000 4000 80000); do
        (ulimit -v "$kilobytes" && hfloor -c 'eval 1') >/dev/null 2>&1 || continue
        (ulimit -v "$kilobytes" && hfloor -c 'eval eulerphi(91)') >out 2>err && status=0 || status=$?
        if [ "$status" = 0 ]; then
            same "$(cat out err)" 72
        else
            same "$status" 2
            has err 'not enough memory'
            refusals=$((refusals + 1))
        fi
    done
    [ $refusals -gt 0 ]
}

# Without job control, a background job would ignore interrupts.
test_an_interrupt_keeps_what_there_is() {
    set -m
    hfloor --format json -c 'scan h for 7..1e12; eval 1' >out 2>err &
    eventually test -s out
    kill -INT $!
    wait $! && status=0 || status=$?
    same "$status" 130
    same "$(jq -c '[.rows[0].p, .partial]' out)" '[7,true]'
}

test_an_ignored_interrupt_stays_ignored() {
    hfloor --format csv -c 'eval 1; p 1e18+3; eval gamma' >out 2>err &
    trap 'kill $! 2>/dev/null || true' EXIT
    eventually test -s out
    kill -INT $!
    sleep 0.3
    same "$(cat err)" ''
    kill -TERM $!
    wait $! && status=0 || status=$?
    same "$status" 143
}

test_every_long_command_can_be_interrupted() {
    set -m
    for command in 'h 1e18+3' 'test h > 0 for 7..1e12' 'fit gamma for 7..1e12' 'stats h for 7..1e12' 'plot h for 7..1e12' 'verify for 7..1e6' \
        'eval sum(k=1, 1e10, k % 7)' 'p 1e18+3; handout a.tex' 'p 1e17+3; forms' 'p 1e15+91; p where formula < 0' \
        'eval qfbclassno(-10^14 + 1, 1)' 'eval qfbclassno(10^14 - 3, 1)' 'eval least(k=1, p^9, k < 0)' \
        'eval sum(k=1, 1e6, qfbclassno(10^20 - 4*k))' \
        "fit h with $(seq -f '1/(p+%g)' 30 | paste -s -d , -) for 7..1e5"; do
        hfloor --format csv -c "eval 1; $command" >out 2>err &
        eventually test -s out
        kill -INT $!
        wait $! && status=0 || status=$?
        same "$command: $status" "$command: 130"
        rm out
    done
    same "$(ls -A)" err
}
