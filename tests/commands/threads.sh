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
        "fit h with $(seq -s , -f '1/(p+%g)' 30) for 7..1e5"; do
        hfloor --format csv -c "eval 1; $command" >out 2>err &
        eventually test -s out
        kill -INT $!
        wait $! && status=0 || status=$?
        same "$command: $status" "$command: 130"
        rm out
    done
    same "$(ls -A)" err
}
