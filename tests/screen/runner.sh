# No test leaves a tmux server behind, however it ends.
# shellcheck shell=bash

# Makes a suite of one test, which opens a terminal in each of two folders and then runs this command.
suite_that_ends_with() {
    local name=test_it
    mkdir -p tests/screen
    cp "$ROOT/tests/run" "$ROOT/tests/run_one.sh" "$ROOT/tests/helpers.sh" tests
    rm -f servers ready
    cat >tests/screen/one.sh <<END
$name() {
    for folder in first ../second; do
        mkdir -p \$folder && cd \$folder
        open_terminal 80x24 cat
        terminal display-message -p '#{pid}' >>'$PWD/servers'
    done
    echo \$\$ >'$PWD/ready'
    $1
}
END
}

no_server_is_left() {
    local server
    same "$(grep -c . servers)" 2
    while read -r server; do eventually is_gone "$server" || fail "tmux is still running as $server"; done <servers
}

test_a_test_that_passes_or_fails_closes_its_terminals() {
    suite_that_ends_with true
    bash tests/run . screen >out || fail "$(cat out)"
    no_server_is_left
    suite_that_ends_with 'fail on-purpose'
    ! bash tests/run . screen >out || fail 'it passed'
    has out on-purpose
    lacks out 'left a tmux server'
    no_server_is_left
}

test_the_runner_fails_a_test_that_leaves_a_server() {
    # shellcheck disable=SC2016 # that test expands it
    suite_that_ends_with 'mkdir own; tmux -f /dev/null -S "$PWD/own/socket" new-session -d cat; trap - EXIT'
    ! bash tests/run . screen >out || fail 'it passed'
    has out 'FAILED   screen/one: it' 'left a tmux server running' own/socket
    no_server_is_left
}

# Job control gives the run a process group of its own, as a terminal would.
test_an_interrupted_run_closes_its_terminals() {
    local signal run
    set -m
    for signal in INT TERM KILL; do
        suite_that_ends_with 'sleep 60'
        TMPDIR=$PWD bash tests/run . screen >out &
        run=$!
        eventually test -s ready
        kill -$signal -- -$run
        ! wait $run || fail "it passed after $signal"
        no_server_is_left
    done
}
