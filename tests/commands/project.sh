# The manual, the layers and the installation.
# shellcheck shell=bash

# Writes each code block of one kind to a file of its own, named block-N.
blocks() {
    awk -v kind="$1" '/^```/ { inside = $0 == "```" kind; count += inside; next } inside { print > ("block-" count) }' \
        "$ROOT/README.md" "$ROOT"/help/*.md
}

test_the_readmes_picture_is_what_its_command_makes() {
    has "$ROOT/README.md" "hfloor 799999 -c 'drift; export help/drift.svg force'"
    exits 0 799999 -c 'drift; export drift.svg'
    cmp drift.svg "$ROOT/help/drift.svg"
}

test_the_readmes_screenshot_is_small_and_has_its_command() {
    has "$ROOT/README.md" '(help/screenshot.png)' 'make screenshot'
    [ "$(wc -c <"$ROOT/help/screenshot.png")" -lt 150000 ] || fail 'the screenshot is over 150 kB'
}

test_the_scripts_in_the_manual_run() {
    blocks hfloor
    for block in block-*; do exits 0 -f "$block"; done
}

test_the_transcripts_in_the_manual_are_true() {
    blocks console
    for block in block-*; do
        same "$(sed -n 's/^\$ //p' "$block" | bash 2>&1 || true)" "$(grep -v '^\$ ' "$block")"
    done
}

test_the_fields_in_the_manual_are_true() {
    # shellcheck disable=SC2016 # backquotes are Markdown here
    sed -n '/^| Command | Fields/,/^$/ s/^| `\(.*\)` | `\(.*\)` |$/\1@\2/p' "$ROOT/help/scripts.md" >listed
    [ -s listed ]
    while IFS=@ read -r command fields; do
        same "$(hfloor --format csv -c "$command" | sed -n 1p)" "$fields"
        same "$(hfloor --format json -c "$command" | jq -r '.rows[0] | keys_unsorted | join(",")')" "$fields"
    done <listed
}

test_every_option_is_documented() {
    for option in $(hfloor --help | grep -o -- '--[a-z]*' | sort -u); do
        has "$ROOT/help/scripts.md" "$option"
        has "$ROOT/help/hfloor.1" "Fl ${option#-}"
        has "$ROOT/help/hfloor.bash" "$option"
    done
}

test_the_layers_are_as_the_architecture_page_says() {
    allowed=
    # shellcheck disable=SC2016 # backquotes are Markdown here
    layers=$(sed -n '/^| Layer/,/^$/ s/^| `\([a-z]*\)`.*/\1/p' "$ROOT/help/architecture.md")
    same "$(sort <<<"$layers")" "$(ls "$ROOT/include/hfloor")"
    for layer in $layers; do
        allowed+=${allowed:+|}$layer
        grep -rh '#include' "$ROOT/src/$layer" "$ROOT/include/hfloor/$layer" >includes
        ! grep hfloor/ includes | grep -vE "hfloor/($allowed)/" || fail "$layer includes a later layer"
        [ "$layer" = tui ] || lacks includes curses.h
    done
}

test_only_the_state_layer_can_move_the_user() {
    same "$(cd "$ROOT" && grep -rl state/navigator_private.h src include | xargs -n 1 dirname | sort -u)" src/state
}

# Takes object files. Those that use each other's symbols are left in the file `ring`.
has_no_ring() {
    nm -A -P -g "$@" | awk '
        $3 == "U" { user[++uses] = $1; used[uses] = $2; next }
        { home[$2] = $1 }
        END { for (i = 1; i <= uses; i++) if (used[i] in home) print user[i], home[used[i]] }' >calls
    [ -s calls ] && tsort calls 2>ring >/dev/null && [ ! -s ring ]
}

test_no_files_call_each_other_round_a_ring() {
    objects=()
    while read -r source; do
        objects+=("$(dirname "$(command -v hfloor)")/${source%.c}.o")
    done < <(cd "$ROOT" && find src/*/ -name '*.c')
    has_no_ring "${objects[@]}" || fail "$(cat ring)"
    for pair in a:b b:c c:a; do
        echo "void ${pair#*:}(void); void ${pair%:*}(void) { ${pair#*:}(); }" | cc -c -x c -o "${pair%:*}.o" -
    done
    ! has_no_ring a.o b.o c.o || fail 'a ring went unnoticed'
}

test_bash_completion() {
    # shellcheck source=help/hfloor.bash
    . "$ROOT/help/hfloor.bash"
    COMP_WORDS=(hfloor --lesson le) COMP_CWORD=2
    _hfloor hfloor
    same "${COMPREPLY[*]}" lecture
}

test_a_missing_library_is_named() {
    mkdir broken
    echo '#error missing' >broken/mpfr.h
    ! make -C "$ROOT" BUILD="$PWD/build" CPPFLAGS="-I$PWD/broken" >out 2>&1 || fail 'it built all the same'
    has out mpfr 'make deps'
}

test_libedit_is_not_taken_for_readline() {
    mkdir -p libedit/readline
    echo 'char *readline(const char *);' >libedit/readline/readline.h
    ! make -C "$ROOT" BUILD="$PWD/build" CPPFLAGS="-I$PWD/libedit" >out 2>&1 || fail 'it built all the same'
    has out 'Missing:' readline 'make deps'
}

test_an_old_pari_is_named() {
    mkdir -p old/pari
    printf '%s\n' '#define PARI_VERSION(a, b, c) (((a) << 16) + ((b) << 8) + (c))' \
        '#define PARI_VERSION_CODE PARI_VERSION(2, 13, 3)' >old/pari/pari.h
    ! make -C "$ROOT" BUILD="$PWD/build" CPPFLAGS="-I$PWD/old" >out 2>&1 || fail 'it built all the same'
    has out 'PARI 2.15 or later'
    lacks out 'error:'
}

test_a_skipped_unit_test_is_counted() {
    mkdir -p tests/unit
    printf '#!/bin/sh\nprintf "%%s\\n" "[       OK ] a" "[  SKIPPED ] b" "[  SKIPPED ] 1 test(s)" "[  SKIPPED ] b"\n' \
        >tests/unit/test_sums
    chmod +x tests/unit/test_sums
    bash "$ROOT/tests/run" . unit/test_sums >out
    has out '1 passed, 0 failed, 1 skipped'
}

# The tarball holds the very files that the build under test was made from, so its objects are reused.
test_installing_from_the_tarball() {
    make -s -C "$ROOT" BUILD="$PWD" dist
    tar -xzf hfloor-*.tar.gz
    cd hfloor-*/ || exit
    for part in Makefile README.md LICENSE src include tests help; do diff -r "$ROOT/$part" "$part"; done
    mkdir build
    cp -pR "$(dirname "$(command -v hfloor)")"/{src,assets.*,deps.checked,pixels.flag,libhfloor.a,hfloor} build
    make -s install DESTDIR="$HOME/stage one" PREFIX=/opt
    make -s install DESTDIR="$HOME/other"
    make -s uninstall DESTDIR="$HOME/other"
    cd .. && rm -r hfloor-*
    same "$(find other -type f)" ''
    same "$(cd 'stage one' && find . -type f | sort | xargs)" \
        './opt/bin/hfloor ./opt/share/bash-completion/completions/hfloor ./opt/share/man/man1/hfloor.1'
    'stage one/opt/bin/hfloor' -c 'help; lesson examples' >out
    has out 'Jorge Garcia' 'h(−103) = 5' 'h(−799999) = 523'
}

test_only_one_file_writes_the_incoming_page() {
    same "$(cd "$ROOT" && grep -rlE '(\.|->)incoming[a-z_.]* *[|+]?=[^=]' src)" src/shell/screen_content.c
}
