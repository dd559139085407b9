# What the program and the manual say of a line's grounds. `make prove` holds the lines to it.
# shellcheck shell=bash

grounds_of() { # the statements
    for id in "$@"; do hfloor --format json -c "proof $id" | jq -r '.rows[].grounds'; done
}

test_grounds_is_the_last_field() {
    hfloor --format csv -c 'proof 4.1' >out
    same "$(head -n 1 out)" line,status,text,why,numbers,uses,grounds
    same "$(grounds_of 2.1 4.1 | xargs)" 'definition definition quoted proved proved proved'
    same "$(grounds_of dirichlet | head -n 3 | xargs)" 'quoted quoted checked'
    hfloor --format csv -c 'proof 4.1; goto 3; open' >out
    has out line,status,text,why,numbers,uses,move,grounds
    same "$(tail -n 1 out | awk -F, '{ print $(NF - 1), $NF }')" '3 proved'
}

test_no_checked_line_calls_itself_proved() {
    for id in dirichlet bound weyl limits composite; do
        hfloor --format json -c "proof $id" | jq -r '.rows[] | select(.grounds == "checked") | .text'
    done >checked
    has checked 'From line 2: points'
    lacks checked Proved
    lacks checked proved
}

test_the_manual_has_the_count() {
    grounds_of 2.{2..11} 3.{1,2} 4.{1..3} >paper
    has "$ROOT/help/proof.md" "Of the $(grep -c . paper) lines from 2.2 to 4.3, $(grep -c proved paper) are proved"
    same "$(grep -v proved paper)" quoted
    same "$(grounds_of short 2.6-paper | uniq -c | xargs)" '16 proved'
}

test_the_manual_names_the_lines_that_need_a_prime() {
    awk '/^statement / { id = $2; line = 0 } /^line( |$)/ { line++ }
        /^by: prime / { lines[id] = lines[id] (lines[id] == "" ? "" : ", ") line }
        END { for (id in lines) print "| `" id "` | " lines[id] " |" }' \
        "$ROOT"/src/paper/statements/*.txt | sort >wanted
    sed -n '/^| Proof | Lines | What the prime/,/^$/p' "$ROOT/help/proof.md" |
        grep -o '^| `[^|]*|[^|]*|' | sort >listed
    same "$(cat listed)" "$(cat wanted)"
    has listed 2.10 short
}

test_the_manual_names_the_proved_lines_of_the_additions() {
    proved() { grounds_of "$1" | grep -n proved | cut -d: -f1 | xargs; }
    same "$(grounds_of halves | sort -u)" proved
    same "$(proved bound); $(proved limits)" '3; 1 8 9'
    has "$ROOT/help/proof.md" 'so are line 3 of' 'and lines 1, 8 and 9 of'
    grounds_of weyl composite dirichlet >others
    lacks others proved
}

test_the_numbers_of_a_line_do_not_mislead() {
    exits 0 -c 'proof halves'
    has out '2 = 0 + … + 1 + … + 0'
    exits 0 -c 'proof bound; open all; proof bound'
    has out '(119/103)/2'
    exits 0 7 -c 'proof weyl'
    lacks out 's = 1, m = 0'
}
