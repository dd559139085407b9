# Scripts, output and the files that hfloor writes.
# shellcheck shell=bash

test_a_script_stops_at_bad_input_and_names_the_line() {
    printf '%s\n' 'eval 1  # a comment' '' 'test p < 0 for 7' 'p 91' 'eval 4444' >script
    exits 2 -f script
    has err 'script:4: 91 = 7·13'
    lacks out 4444
    exits 2 <script
    has err '<stdin>:4:'
}

test_state_commands_print_no_data() {
    for format in csv json; do
        exits 0 --format $format -c 'p 163; p next; let a = 1; set decimals 3; method 4.1; example 5.1; row 2; zoom; save state force'
        same "$(cat out err)" ''
    done
}

test_scripts_however_they_were_saved() {
    printf '> Café – “{{p}}”\np 163\neval h + n\n' >clean
    exits 0 -f clean
    mv out wanted
    mkdir 'a folder'
    sed 's/$/\r/' clean >crlf
    tr '\n' '\r' <clean >cr
    { printf '\357\273\277' && cat crlf; } >bom
    iconv -f UTF-8 -t UTF-16 crlf >utf16
    { printf '\376\377' && iconv -f UTF-8 -t UTF-16BE clean; } >utf16be
    iconv -f UTF-8 -t UTF-16LE clean >utf16bare
    iconv -f UTF-8 -t CP1252 crlf >windows
    printf '>\302\240Caf\351 – “{{p}}”\np\302\240163\neval h + n\n' >mixed
    printf '> Café – “{{p}}”  \n\tp\t163 \neval h + n' >'a folder/loose file'
    for file in crlf cr bom utf16 utf16be utf16bare windows mixed 'a folder/loose file'; do
        hfloor -f "$file" | cmp - wanted
        hfloor <"$file" | cmp - wanted
        hfloor -c "source $file" | cmp - wanted
        hfloor --lesson "$file" | sed 1d | cmp - wanted
    done
}

test_what_is_no_script_is_refused() {
    printf 'eval 1\nab\0cd\n' >binary
    exits 2 -f binary
    has err 'binary file'
    same "$(cat out)" ''
    refuses 'source .' folder
    refuses 'lesson .' folder
    refuses 'source missing' 'No such file'
    refuses 'lesson tuor' 'Did you mean tour?'
}

test_bad_options() {
    for options in --nonsense -c '--format xml' '--threads 0' '--color pink' 91; do
        # shellcheck disable=SC2086 # some are two words
        exits 2 $options
        has err 'hfloor: '
    done
    exits 0 --help --version
}

test_a_closed_pipe_ends_quietly() {
    hfloor --format csv -c 'p 9223372036854775783; table' 2>err | head -n 2 >out
    hfloor -c 'scan h for 7..1e15' 2>>err | head -n 2 >>out
    has out 0,0.0000,0,2630119584
    same "$(cat err)" ''
}

test_output_that_cannot_be_written() {
    status=0
    hfloor -c h >&- 2>err || status=$?
    same $status 2
    has err 'Cannot write the output'
    [ -w /dev/full ] || return 0
    for command in info 'scan h for 7..1e15'; do
        hfloor -c "$command" >/dev/full 2>err && status=0 || status=$?
        same "$status" 2
        has err 'No space left'
    done
}

test_a_failed_write_leaves_no_half_file() {
    echo precious >old.csv
    for command in 'export old.csv force' 'export new.csv' 'worksheet new.tex'; do
        (ulimit -f 1 && hfloor -c "scan h for 7..9999; $command" 2>err >/dev/null) && status=0 || status=$?
        same "$status" 2
        has err 'Cannot write'
    done
    same "$(cat old.csv)" precious
    same "$(find . -type f | sort | xargs)" './err ./old.csv'
}

# Any small limit is met at some point of the writing, and the cause is named wherever that is.
test_a_failed_write_names_its_cause() {
    for command in 'worksheet a.tex' 'worksheet a.gift' 'handout a.tex' 'deck a.html' 'deck a.tex' 'picture; export a.svg' \
        'scan h for 7..9999; export a.json'; do
        for blocks in 1 4; do
            (ulimit -f $blocks && hfloor -c "$command" 2>err >/dev/null) && status=0 || status=$?
            same "$command: $status" "$command: 2"
            has err 'Cannot write' 'too large'
        done
    done
}

test_sheets_and_their_key_change_together() {
    exits 0 -c 'worksheet a.tex seed 1 key k.csv'
    cat a.tex k.csv >before
    (ulimit -f 8 && hfloor -c 'worksheet a.tex seed 2 key k.csv force' 2>err) && status=0 || status=$?
    same "$status" 2
    has err a.tex 'too large'
    refuses 'worksheet a.tex seed 2 key nowhere/k.csv force' nowhere/k.csv
    ln -s a.tex link.tex
    refuses 'worksheet a.tex seed 2 key link.tex force' 'a file of its own'
    ln -s missing.csv dangling.csv
    refuses 'worksheet b.tex seed 2 key dangling.csv' 'already exists'
    cat a.tex k.csv | cmp - before
    same "$(find . -type f | sort | xargs)" './a.tex ./before ./err ./k.csv ./out'
}

test_an_existing_file_is_kept_unless_forced() {
    for command in export save handout worksheet; do
        echo precious >'my file.tex'
        refuses "table; $command my file.tex" 'already exists' force
        same "$(cat 'my file.tex')" precious
        exits 0 -c "table; $command \"my file.tex\" force"
        lacks 'my file.tex' precious
    done
    echo 'save "my file.tex" force' >script
    exits 0 --overwrite -f script
    refuses 'save . force' folder
    refuses 'save nowhere/x' 'No such file'
}

test_export_writes_what_was_shown() {
    exits 0 --format csv -c 'scan h, -h, +p/2, gcd(p, 7) for 7..1e6; p 163; export a.csv; export a.json'
    cmp out a.csv
    same "$(head -n 1 a.csv)" "p,h,'-h,'+p/2,\"gcd(p, 7)\""
    same "$(jq '.rows | length' a.json)" 39321
    exits 0 -c 'scan h for 7..23; export b002143.txt; plot h < 5 && h > 1 for 7..99; export a.svg'
    same "$(paste -s -d , b002143.txt)" '1 1,2 1,3 1,4 3'
    has a.svg 'h &#60; 5 and h &#62; 1' '<circle'
    refuses 'export x.csv' 'no result'
    refuses 'table; export x.svg' 'Only a plot'
    refuses 'table; export x.doc' .csv
    refuses 'scan mystery for 7..99; export x.b' 'integers only'
}

test_save_brings_the_state_back() {
    for setup in 'let a = 1; let b(x) = x; let a = b(p); set decimals 7; example 5.2; open 3; row 999; zoom floors' \
        'p 163; method 4.1; goto 6; proof 3.1; goto 5; enter; step' 'quiz; 26; 6' 'quiz; step' 'goto 4; quiz' 'lesson tour; step 5' \
        'lesson lecture; goto 17; open all; step 3; 163; enter; step' 'lesson lecture; goto 16; step 4; example 5.2; step 3'; do
        exits 0 -c "$setup; save first force"
        exits 0 -c 'p 7; lesson lecture; source first; save second force'
        cmp first second
        hfloor --format json -c "$setup; step" | tail -n 1 >wanted
        hfloor --format json -c 'source first; step' | tail -n 1 | cmp - wanted
    done
}

test_ascii_only() {
    everything='info; h; table; intervals; pairs; picture; telescope; mystery; map; errata; forms; steps; help names; fit gamma for 7..5000'
    for page in "$ROOT"/help/*.md; do everything+="; help $(basename "$page" .md)"; done
    for lesson in "$ROOT"/help/lessons/*.hf; do everything+="; lesson $(basename "$lesson" .hf); goto end"; done
    exits 2 --ascii -c "$everything; p 91"
    cat out err >all
    is_ascii all
    ! grep -E '[^a-z)0-9`]\?[^ ]|[a-z]\?[a-z]' all || fail 'a character has no ASCII spelling'
    LC_ALL=C hfloor -c "$everything" | cmp - out
}

test_ascii_keeps_the_letter_under_an_accent() {
    same "$(hfloor --ascii -c 'say Erdős, Čech, Nguyễn, Søren')" 'Erdos, Cech, Nguyen, Soren'
    same "$(hfloor --ascii -c 'say a ≮ b')" 'a ? b' # a struck sign must not become its opposite
}

test_colour() {
    hfloor -c h >out
    lacks out $'\033'
    hfloor --color always -c h >out
    has out $'\033[0;1m'
}

test_a_decimal_comma_changes_nothing() {
    needs localedef
    localedef -i de_DE -f UTF-8 "$PWD/de_DE.UTF-8" || exit 77
    same "$(LOCPATH=$PWD LC_ALL=de_DE.UTF-8 locale decimal_point)" ,
    commands='table; eval Pi + 1.5; stats h/7 for 7..99; plot h/7 for 7..99'
    for format in csv json; do
        same "$(LOCPATH=$PWD LC_ALL=de_DE.UTF-8 hfloor --format $format -c "$commands")" "$(hfloor --format $format -c "$commands")"
    done
}

test_json_loses_no_character() {
    said="café 類 😀 ⌊x⌋ \"\\"
    printf 'say %s\n' "$said" >script
    LC_ALL=C hfloor --format json -f script >out
    is_ascii out
    same "$(jq -r '.rows[0].text' out)" "$said"
    exits 0 --ascii --format json -f script
    is_ascii out
    same "$(jq -r '.rows[0].text' out)" "${said/⌊x⌋/[x]}"
}

test_no_field_is_repeated() {
    same "$(hfloor --format json -c 'let modulus = p; fit p with modulus, (modulus) for 7..200')" \
        '{"command": "fit", "rows": [{"modulus": 1, "residue": 0, "(modulus)": 1, "((modulus))": 0}]}'
}

test_a_long_result_is_kept_in_tmpdir() {
    mkdir spill
    TMPDIR=$PWD/spill exits 0 -c 'p 1e7+19; table 0..50000; export a.csv'
    same "$(ls -A spill)" ''
    TMPDIR=$PWD/missing refuses 'p 1e7+19; table 0..50000; export b.csv' TMPDIR
}

test_an_extension_of_another_format_is_refused() {
    for command in 'handout x.csv' 'worksheet x.json' 'save x.svg'; do refuses "$command" "${command#*.}"; done
    ! compgen -G 'x.*' || fail 'a file was written'
}

test_a_b_file_starts_where_it_is_told() {
    exits 0 -c 'scan h for 3..23; export b002143.txt from 2'
    has err 'starts below 7'
    same "$(grep -v '^#' b002143.txt | paste -s -d , -)" '2 1,3 1,4 1,5 3'
    refuses 'table; export x.csv from 2' 'Only a b-file'
}
