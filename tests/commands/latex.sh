# LaTeX fragments, and that every kind of LaTeX file compiles.
# shellcheck shell=bash

test_latex_sets_only_what_is_marked_as_mathematics() {
    exits 0 --format latex -c 'show 4.1; say Plan B is 2 (or 3) a day.'
    # shellcheck disable=SC2016 # these dollars are LaTeX's
    has out 'Theorem 4.1' 'h=(2M+1)(2n-1)-2\gamma -\frac{n^{2}+n}{3}$' 'Plan B is 2 (or 3) a day.'
}

test_worksheets() {
    exits 0 -c 'worksheet a.tex count 24 seed 7; worksheet b.tex seed 7 count 24; worksheet c.tex count 24 seed 8'
    cmp a.tex b.tex
    primes() { sed -n 's/.*find .h(-\([0-9]*\)).*/\1/p' "$1"; }
    [ "$(primes a.tex)" != "$(primes c.tex)" ] || fail 'the seed changes nothing'
    same "$(primes a.tex | sort -u | wc -l | xargs)" 24
    same "$(primes a.tex | awk '{ n[$1 % 16]++ } END { print n[3], n[7], n[11], n[15] }')" '6 6 6 6'
    same "$(sed -n '/Answer key/,$ s/.*& .\([0-9][0-9]*\). \\\\$/\1/p' a.tex)" "$(primes a.tex | sed 's/.*/print(qfbclassno(-&))/' | gp -q -f)"
    refuses 'worksheet d.tex 24' 'count 24'
    refuses 'handout d.pdf' pdflatex
    refuses 'worksheet d.tex count 0' 'from 1 to 100'
}

test_latex_compiles() {
    needs pdflatex
    exits 0 -c 'handout a.tex; p 7; handout b.tex; example 5.2; p 263; handout c.tex; p 1e9+7; handout d.tex; worksheet e.tex count 100'
    # shellcheck disable=SC2016 # the dollars are for LaTeX to trip over
    printf '%s\n' '> \input{/nowhere} $ % # & ~ ^ _ x_ x^^2 a_1_2 {x} } [1] *café* √ √( x_{ y'"'"'^2 類' 'let a_b = p % 5' >odd
    {
        printf '%s\n' '\documentclass{article}\begin{document}'
        hfloor --format latex -f odd -c 'scan a_b, p\4, p^2 && 1 for 7..500; table; steps; intervals; pairs; map; errata; picture; help
            fit gamma for 7..5000; stats h for 7..99; plot h for 7..99; mystery; verify; lesson lecture'
        printf '%s\n' '\end{document}'
    } >f.tex
    for name in a b c d e f; do
        is_ascii $name.tex
        pdflatex -interaction=nonstopmode -halt-on-error $name.tex >log || fail "$name.tex" "$(tail -n 20 log)"
        [ $name = f ] || lacks log Overfull
    done
    has e.log '(103 pages' # a page for each sheet, and three for the key
}

test_latex_says_what_it_cannot_write() {
    exits 0 --format latex -c 'say café 類'
    has out "caf\\'{e}" 'U+985E'
    has err LaTeX U+985E
    printf '%s\n' '# Title' 'author 山' pause '# Ж' 'proof 4.1' '> 類' 'note あ' >far.hf
    exits 0 -c 'lesson far.hf; deck far.tex'
    has err U+5C71 U+0416 U+985E U+3042
}

# shellcheck disable=SC2016,SC1112 # dollars and quotes are the lesson's
test_a_teachers_lesson_keeps_its_form() {
    printf '%s\n' '# Año' 'author Erdős' 'language es' pause '# My own $x^2$' 'proof 4.1' \
        '> "Say" '"'so'"', **bold**, *slanted* and `a_b`.' '>' '> 3. three' '>    - inner' '> 4. four' \
        pause 'proof 3.2' >own.hf
    exits 0 -c 'lesson own.hf; deck own.tex'
    has own.tex 'Erd\H{o}s' 'pdflang={es}' '\insertframenumber' '\fitwidth{My own $x^{2}$}' \
        '\fitwidth{Corollary 3.2' "{\`\`}Say{''} {\`}so'" '\textbf{bold}' '\textit{slanted}' '\texttt{a{\symbol{95}}b}'
    same "$(grep -oE '(begin|end)\{(itemize|enumerate)\}|\\item\\|setcounter\{enumi\}\{2\}' own.tex | paste -s -d ' ' -)" \
        'begin{enumerate} setcounter{enumi}{2} \item\ begin{itemize} \item\ end{itemize} \item\ end{enumerate}'
}

# shellcheck disable=SC2016,SC1112 # dollars and quotes are the lesson's
test_every_sign_and_letter_compiles_with_and_without_packages() {
    needs pdflatex
    {
        printf '%s\n' '# Signs' 'text All of them'
        sed -n 's/^    {"[^"]*", "\([^"]*\)", MATH_.*/\1/p' "$ROOT/src/formula/glyphs.c" | LC_ALL=C grep -v '^[ -~√]*$' |
            sed 's/.*/> & $a & b$/'
        sed -n 's/.*U"\([^"]*\)",.*/> \1/p' "$ROOT/src/output/latex_letters.c"
        printf '%s\n' '> ¿¡ºª «» „“ ‹› € ß ø æ ł œ ı þ Þ ð Ð đ Đ ŋ ħ Ħ ŧ ə Ə ɔ ɛ ẹ́ ℕℤℚℝℂ $ℕℤℚℝℂ \mathcal{O} \mathfrak{p}$ `ą é þ`' '>' \
            '> $$\left|\frac{a}{b}\right|^2 \binom{n}{k} \sqrt[3]{x} \lim_{n \text{ odd}} \hat{x} \overline{ab} \pmod{p}$$' '>' \
            '> $$\begin{cases} 1 & a \\ -1 & b \end{cases} \begin{aligned} a &= \frac{1}{2} \\ &= c \end{aligned}$$'
    } >signs.hf
    exits 0 --format latex -c 'lesson signs.hf; deck deck.tex'
    lacks err 'cannot'
    has deck.tex '\forall' '\mathbb{Q}' '\k{a}' '\choose'
    printf '\\documentclass{article}\\begin{document}\n%s\n\\end{document}\n' "$(hfloor --format latex -f signs.hf)" >bare.tex
    has bare.tex '\forall'
    for name in deck bare; do
        is_ascii $name.tex
        pdflatex -draftmode -interaction=nonstopmode -halt-on-error $name.tex >log 2>&1 || fail "$name.tex" "$(tail -n 20 log)"
        lacks $name.log 'Missing character'
    done
}

# shellcheck disable=SC2016 # the dollars are LaTeX's
test_the_handout_states_what_its_example_uses() {
    exits 0 -c 'method 4.1; handout a.tex; method 4.2; handout b.tex; method 4.3; handout c.tex'
    lacks a.tex Corollary
    has b.tex '\textbf{Corollary 4.2.}' '32M^{2}+22M+3'
    lacks b.tex 'Corollary 4.3'
    has c.tex '\textbf{Corollary 4.3.}' '$32+e=22+24$, so $e=14$' '\beta _{0}=2\cdot 9=18'
}

test_questions_have_formulas_and_feedback() {
    exits 0 -c 'worksheet a.gift count 1'
    has a.gift '::Floor of R for p 83::[html]Let \\(p\=83\\)' '{#12####' '12^\{2\}\\le 166&lt;13^\{2\}' '106+9+12+8+12\=147'
}
