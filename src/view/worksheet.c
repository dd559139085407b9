#include "hfloor/base/random.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/primality.h"
#include "hfloor/view/handout.h"

/* The paper's own example is left out, and so are the primes whose table has under three rows. */
enum {
    CASES = 4,
    SPARE_PRIMES = 2,
    SMALLEST = 43,
    WORKED_EXAMPLE = 103,
    ROWS_PER_BLOCK = 24,
    BLOCKS_PER_LINE = 2
};

static void shuffle(Integers *integers, uint64_t *state)
{
    for (size_t i = integers->count; i > 1; i--) {
        const uint64_t j = random_below(state, i), last = integers->items[i - 1];
        integers->items[i - 1] = integers->items[j];
        integers->items[j] = last;
    }
}

/* The cases take turns, and each draws from its smallest primes. */
static Integers choose_primes(uint32_t count, uint64_t seed)
{
    Integers pools[CASES] = {0}, chosen = {0};
    const size_t each = (count + CASES - 1) / CASES + SPARE_PRIMES;
    for (uint64_t form = 0; form < CASES; form++) {
        for (uint64_t p = SMALLEST; pools[form].count < each; p = usable_after(p))
            if (prime_at(p).n % CASES == form && p != WORKED_EXAMPLE)
                ARRAY_PUSH(&pools[form], p);
        shuffle(&pools[form], &seed);
    }
    const uint64_t first = random_below(&seed, CASES);
    for (uint32_t i = 0; i < count; i++)
        ARRAY_PUSH(&chosen, pools[(first + i) % CASES].items[i / CASES]);
    for (size_t form = 0; form < CASES; form++)
        ARRAY_FREE(&pools[form]);
    return chosen;
}

static void write_blank_table(FILE *file, const Prime *prime)
{
    const uint64_t blocks = prime->M / ROWS_PER_BLOCK + 1, rows = prime->M / blocks + 1;
    for (uint64_t m = 0; m <= prime->M; m++) {
        if (m % rows == 0)
            fputs("\\begin{tabular}[t]{|r|p{2.4cm}|p{2.4cm}|}\\hline\n$m$ & $\\lfloor R_m\\rfloor$ "
                  "& $\\lfloor Q_m\\rfloor$ \\\\\\hline\n",
                  file);
        fprintf(file, "%s & & %s\\\\\\hline\n", NUM(m), m == prime->M ? "not needed " : "");
        if (m % rows == rows - 1 || m == prime->M)
            fputs(m / rows % BLOCKS_PER_LINE == 0 && m < prime->M ? "\\end{tabular}\\quad\n"
                                                                  : "\\end{tabular}\\medskip\n\n",
                  file);
    }
}

static void write_sheet(FILE *file, size_t number, const Prime *prime)
{
    fprintf(
        file,
        "\\section*{Sheet %zu: find $h(-%s)$}\nName: \\blank\\blank\\blank\n\\begin{enumerate}\n",
        number, NUM(prime->p));
    fprintf(file,
            "\\item Write $p=%s$ as $4n-1$, and let $k=\\lfloor n/4\\rfloor$. \\quad "
            "$n={}$\\blank\\quad $k={}$\\blank\n",
            NUM(prime->p));
    fputs("\\item Fill in the floors of $R_m=\\sqrt{mp}$ and "
          "$Q_m=\\bigl(1+\\sqrt{4mp+3p-4}\\bigr)/2$.\n\n",
          file);
    write_blank_table(file, prime);
    fputs("\\item Add up both columns. \\quad $\\gamma={}$\\blank${}+{}$\\blank${}={}$\\blank\n"
          "\\item Pick your case, and work out $q={}$\\blank\n\n\\begin{tabular}{llll}\n",
          file);
    for (uint64_t n = 0; n < CASES; n++) {
        const Case *form = case_of(&(Prime){.n = n});
        fprintf(file, "$p=16k%+d$: & $q=32k^2%+dk%+d$ %s\n", 4 * (int)n - 1, form->linear,
                form->constant, n % 2 == 0 ? "&" : "\\\\");
    }
    fputs("\\end{tabular}\n\\item Then "
          "$h=q/3-2\\gamma={}$\\blank\n\\end{enumerate}\n{\\footnotesize " PAPER_CREDIT
          "}\n\\newpage\n",
          file);
}

static void write_answer(FILE *file, size_t number, const Prime *prime)
{
    Facts facts = {.prime = *prime};
    facts_need_sums(&facts, &(Job){0}, &(Error){0});
    fprintf(file,
            "\\textbf{Sheet %zu.} $p=%s$, $n=%s$, $k=%s$, $\\gamma=%s+%s=%s$, $q=%s$, "
            "\\fbox{$h=%s$}\\\\*\n",
            number, NUM(prime->p), NUM(prime->n), NUM(prime->M), NUM(facts.sums.R),
            NUM(facts.sums.Q), NUM(facts_gamma(&facts)), NUM(3 * main_term(prime, METHOD_4_2)),
            NUM(method_result(&facts, METHOD_4_2)));
    fputs("{\\small $\\lfloor R_m\\rfloor$:", file);
    for (uint64_t m = 0; m <= prime->M; m++)
        fprintf(file, " %s", NUM(floor_R(prime, m)));
    fputs("\\\\*\n$\\lfloor Q_m\\rfloor$:", file);
    for (uint64_t m = 0; m < prime->M; m++)
        fprintf(file, " %s", NUM(floor_Q(prime, m)));
    fputs("}\\medskip\n\n", file);
}

void write_worksheet(FILE *file, uint32_t count, uint64_t seed)
{
    Integers primes = choose_primes(count, seed);
    write_preamble(file);
    fputs(
        "\\newcommand{\\blank}{\\rule[-2pt]{1.8cm}{0.4pt}}\n\\renewcommand{\\arraystretch}{1.15}\n",
        file);
    for (size_t i = 0; i < 2 * primes.count; i++) {
        const Prime prime = prime_at(primes.items[i % primes.count]);
        if (i == primes.count)
            fprintf(file, "\\section*{Answer key (count %" PRIu32 ", seed %s)}\n", count,
                    NUM(seed));
        (i < primes.count ? write_sheet : write_answer)(file, i % primes.count + 1, &prime);
    }
    fputs("\\end{document}\n", file);
    ARRAY_FREE(&primes);
}
