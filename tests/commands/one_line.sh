# Formulas on one line, and the limits of LaTeX, as a lesson's author meets them.
# shellcheck shell=bash disable=SC2016 # these dollars are the lesson's

test_a_slide_says_what_was_written() {
    cat >slide.hf <<'END'
> $2\sqrt[3]{x}$, ${x^2}^3$, $a \div \frac{b}{c}$, $x^2 3$
>
> $\log\frac{p}{2}$, $\binom{p}{2}$, $\left\{ x \right.$
END
    exits 0 --check slide.hf
    exits 0 -f slide.hf
    has out '2·³√x, (x²)³, a ÷ (b/c), x²3' 'log(p/2), (p choose 2), {x'
    lacks out '}'
    exits 0 --ascii -f slide.hf
    has out '2*(x)^(1/3), (x^2)^3, a / (b/c), x^2*3'
}

test_a_root_that_is_typed_takes_a_whole_decimal() {
    same "$(hfloor -c 'eval √2.25')" "$(hfloor -c 'eval sqrt(2.25)')"
}

repeated() { for ((i = 0; i < $2; i++)); do printf %s "$1"; done; }

test_a_lesson_may_reach_the_stated_limits() {
    echo "> \$$(repeated '\sqrt{' 24)x$(repeated '}' 24)\$" >deep.hf
    exits 0 --check deep.hf
    echo "> \$$(repeated '\sqrt{' 25)x$(repeated '}' 25)\$" >deep.hf
    exits 2 --check deep.hf
    has err 'the limit is 24 levels'
    printf '> $$\\begin{matrix}%s\\end{matrix}$$\n' "$(repeated '7\\ ' 40)" >tall.hf
    exits 0 -f tall.hf
    same "$(grep -o 7 out | wc -l | xargs)" 40
    printf '> $$\\begin{matrix}%s\\end{matrix}$$\n' "$(repeated '7\\ ' 41)" >tall.hf
    exits 2 --check tall.hf
    has err 'the limit is 40'
}
