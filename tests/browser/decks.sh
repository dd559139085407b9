# Web decks in headless Chromium, and GIFT in an existing parser.
# shellcheck shell=bash

needs_node_tools() {
    needs node
    export NODE_PATH=$ROOT/build/node/node_modules
    [ -d "$NODE_PATH/puppeteer-core" ] || { echo 'make deps EXTRA=browser has not been run' && exit 77; }
}

# A sanitizer has seen all that it can once the decks are written.
browse() {
    if is_sanitized; then does_not_apply 'the ordinary build shows the same pages to the browser'; fi
    needs chromium
    needs_node_tools
    node "$ROOT/tests/browser/decks.js" "$@"
}

test_the_lecture() {
    exits 0 -c 'lesson lecture; deck one.html; deck three.html with 103, 19, 163'
    [ "$(wc -c <one.html)" -lt 2000000 ] || fail 'the lecture is over 2 MB'
    browse lecture three.html
}

test_a_proof_and_the_build_up() {
    exits 0 -c 'deck steps.html with 103, 23; proof short; deck proof.html'
    browse buildUp steps.html
    browse proof proof.html
}

test_every_lesson_fits_a_projector_and_a_phone() {
    for lesson in $(hfloor --format csv -c lesson | sed '1d; s/,.*//'); do exits 0 -c "lesson $lesson; deck $lesson.html"; done
    browse projector ./*.html
    browse phone ./*.html
}

test_stages_and_long_pages() {
    printf '%s\n' '# Stages' 'text First' 'ask How many?' '> Five.' pause 'scan h for 7..600' >stages.hf
    exits 0 -c 'lesson stages.hf; deck stages.html'
    browse stages stages.html
}

test_a_lesson_stays_text() {
    printf '%s\n' '# </title><script>window.ran = 1</script>' 'text <img src=x onerror="window.ran = 1">' \
        '> </p><script>window.ran = 1</script> &amp; "quoted"' 'note for the speaker alone' >odd.hf
    exits 0 -c 'lesson odd.hf; deck odd.html'
    lacks odd.html 'speaker alone'
    browse text odd.html
}

test_a_lesson_has_lists_and_formulas() {
    cat >own.hf <<'END'
# Mine
author Ana
language es
text Lists
> *One* **two** `three`
>
> 3. outer
>    - inner
> 4. last
>
> $$\left\lfloor \frac{k}{p} \right\rfloor + \sqrt{\frac{n}{2}}$$
pause
# My own title
proof 3.2
> Look.
END
    exits 0 -c 'lesson own.hf; deck own.html'
    browse own own.html
}

test_moodle_can_read_the_questions() {
    needs_node_tools
    exits 0 -c 'worksheet class.gift count 24 seed 7 key key.csv'
    node -e 'for (const q of require("gift-pegjs").parse(require("fs").readFileSync("class.gift", "utf8")))
        if (q.type !== "Category") console.log([q.type, q.title, q.choices.number, /^Let \\\(p=\d+\\\), \\\(R_\{m\}/.test(q.stem.text) && q.globalFeedback.text.endsWith("=" + q.choices.number + "\\).")].join())' >parsed
    same "$(grep -c '^Numerical,.*,true$' parsed)" 72
    same "$(sed -n 's/.*Class number for p \([0-9]*,[0-9]*\),.*/\1/p' parsed)" "$(sed 1d key.csv | cut -d , -f 2,3)"
    same "$(sed -n 's/.*Floor of Q for p \([0-9]*,[0-9]*\),.*/\1/p' parsed)" "$(sed 1d key.csv | cut -d , -f 2,7)"
}
