# Markdown and LaTeX in narration.
# shellcheck shell=bash disable=SC2016 # these dollars and backquotes are the lesson's

# The text of each paragraph of a script, with | between.
paragraphs() { hfloor --format json "$@" | jq -r '.rows[].text' | paste -s -d '|' -; }
reads() { same "$(paragraphs -c "say $1" 2>&1)" "$2"; }

test_plain_mathematics_and_prices_stay_text() {
    for text in '$5 and $6, $5-$6' '5$ and 6$' '$5, or 6$' '2*k*n and (a+b)*(c+d)*e' 'a_k and b_k, (a)_k and Q_{m}' \
        '<b> &amp; <http://x.y>' 'p\2, \\ and \(' '[1]: Dirichlet' '(Z/p)*, and F*.'; do
        reads "$text" "$text"
    done
    printf '> %s\n' 'It is a' '+ b or' '* c, so' '1. The' '# of them is' '163. Yes' >sum.hf
    same "$(paragraphs -f sum.hf)" 'It is a + b or * c, so 1. The # of them is 163. Yes'
}

test_emphasis_and_code_are_styles() {
    exits 0 -c 'set color always; say *one* **two** or **Note: **x `$3$ {{p}}`'
    has out $'\e[0;3mone' $'\e[0;1mtwo' $'\e[0;1mNote:' '$3$ 103'
    lacks out '*'
    reads '_{{p}}_ and a_{{n}}' '103 and a₂₆'
}

test_lists_are_numbered_and_nested() {
    cat >list.hf <<'END'
> ## Steps
> 1. one
> 1. two
>   - inner
>
> 1. three
END
    same "$(hfloor -f list.hf | paste -s -d '|' -)" 'Steps|1. one|2. two|    • inner|3. three'
}

test_a_table_has_formulas_in_its_cells() {
    cat >table.hf <<'END'
> | $k$ | $|k^2|$ |
> |--:|--:|
> | 10 | {{p}} |
> | a, b | $\frac12$ |
END
    same "$(hfloor --format csv -f table.hf | paste -s -d ' ' -)" 'k,|k²| 10,103 "a, b",1/2'
    same "$(hfloor -f table.hf | paste -s -d '|' -)" '   k  |k²||  10   103|a, b   1/2'
}

test_latex_is_read() {
    reads '$ax^2 + \frac{1}{2} \le \sqrt{b+1}$' 'ax² + 1/2 ≤ √(b + 1)'
    reads '$x \not\equiv a \bmod 4, y \not\in \mathbb{Q}$' 'x ≢ a mod 4, y ∉ ℚ'
    reads '$\displaystyle\sum\limits_{k=1}^n \Big\lfloor {k \over p} \Big\rfloor$' 'Σ_{k=1..n} ⌊k/p⌋'
    reads '$\|\mathbf{v}\| \text{ if $p$ is {odd}}$' '‖v‖ if p is odd'
    reads '$\bar z + \mathbb F + \mathfrak{p}$' $'z\u0304 + 𝔽 + 𝔭'
    reads '$$\begin{cases} 1 & a \\ -1 & b \\ \end{cases}$$' '{1, a; −1, b}'
    reads '$$\begin{eqnarray*} a &=& b \\[2mm] &<& c \end{eqnarray*}$$' 'a = b < c'
}

test_a_displayed_formula_may_run_over_lines() {
    cat >long.hf <<'END'
> So
> $$ \begin{aligned} a &= b
> - c \\ &= d \end{aligned}
> $$,
> as we said.
END
    same "$(paragraphs -f long.hf)" 'So|a = b − c = d,|as we said.'
}

test_a_live_value_stays_one_number_in_latex() {
    reads '$\frac{{{p}}}{2} + x^{{{n}}} + y^{{n}} + R_{{M}}$' '103/2 + x²⁶ + y²⁶ + R₆'
    reads '$2{{n}} - {{-3}} = {{-3}}^2 + {{1/2}}^2$' '2·26 − (−3) = (−3)² + (1/2)²'
    reads '$x = {{-1/3 : 2}} \text{ at {{p}}}$' 'x = −0.33 at 103'
    reads '$\frac{{a}^2}{b}$' 'a²/b'
    refuses 'say {{p} is' 'no closing'
}

test_the_check_names_the_line_of_what_cannot_be_shown() {
    cat >bad.hf <<'END'
> Fine, and
> $$ a +
> \input{x} $$
> ![A graph](a.png)
pause
text $\bad$
note $\worse$
> It is $\frac{1}{2} here.
>
> |a|b|
> |-|-|
> |1|2|3|
END
    exits 2 --check bad.hf
    has err 'bad.hf:3: The command \input' 'bad.hf:4: An image' 'bad.hf:6: The command \bad' \
        'bad.hf:7: The command \worse' 'bad.hf:8: This $ has no closing' 'bad.hf:12: This row'
    has out '6 mistakes'
    exits 0 -c 'lesson bad.hf'
    has out 'Fine, and $$ a + \input{x} $$ A graph'
    has err 'bad.hf:3'
}

passes_a_limit() {
    exits 2 --check big.hf
    has err 'big.hf:' "the limit is $1"
}

test_markup_has_limits() {
    echo "> \$$(printf '\\sqrt{%.0s' {1..30})x$(printf '}%.0s' {1..30})\$" >big.hf
    passes_a_limit '24 levels'
    echo "> \$$(printf 'x+%.0s' {1..2001})x\$" >big.hf
    passes_a_limit '4000 bytes'
    printf '> $\\begin{matrix}%s\\end{matrix}$\n' "$(printf '1&%.0s' {1..12})" >big.hf
    passes_a_limit 12
    printf '> $\\begin{matrix}%s\\end{matrix}$\n' "$(printf '1\\\\%.0s' {1..41})" >big.hf
    passes_a_limit 40
    printf '> %s\n' '- a' '  - b' '    - c' '      - d' >big.hf
    passes_a_limit '3 levels'
    seq -f '> Line %g of many' 3000 >big.hf
    passes_a_limit '32000 bytes'
}

test_titles_show_no_markup() {
    printf '%s\n' 'text On $\sqrt{p}$ and **h**' pause '> ## A *heading*' '> More.' pause \
        '> 1. Take $\frac{{{p}}}{2}$. Then stop.' >titles.hf
    exits 0 --format csv -c 'lesson titles.hf; slides'
    same "$(tail -n 3 out | paste -s -d ' ' -)" '1,On √p and h,,1 2,A heading,,1 3,Take …/2,,1'
}

test_a_language_is_a_tag() {
    exits 0 -c 'language pt-BR; language es; language zh-Hant-TW; author Sophie Germain'
    for tag in english e pt- 'pt BR' '"><b>'; do refuses "language $tag" 'such as en'; done
    refuses author "author's name"
}

test_what_was_typed_reaches_scripts_and_decks() {
    cat >typed.hf <<'END'
text By (*) and (*), 2**3
> # of primes: 2**3 and 3**2, Z[i](x), 7\-2.
>
> 7. is prime
> 11. is prime
>
> \[ \frac{{{p}}}{{a}^2} \]
END
    exits 0 --check typed.hf
    exits 0 -c 'lesson typed.hf; deck typed.html; deck typed.tex'
    for file in out typed.html; do
        has "$file" 'By (*) and (*), 2**3' '# of primes: 2**3 and 3**2, Z[i](x), 7\-2.'
    done
    has out '11. is prime' '103/a²'
    has typed.html '<li value="11">' '<mfrac>'
    has typed.tex '\setcounter{enumi}{10}' '\frac{103}'
}

test_the_check_names_latex_outside_a_formula() {
    printf '> %s\n' '\(x^2\) is fine.' '\newcommand{\Z}{\mathbb{Z}}' '\begin{theorem}' 'So a \le b.' \
        '\[ x' >bare.hf
    exits 2 --check bare.hf
    has err 'bare.hf:2: \newcommand is LaTeX outside a formula. A lesson cannot define a macro' \
        'bare.hf:3: The environment theorem' 'bare.hf:4: \le is LaTeX' 'bare.hf:5: This \[ has no closing \]'
    has out '4 mistakes'
}
