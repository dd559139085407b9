#include "samples.h"

#include "../unit/paper_free.h"

#include "prover.h"

#include <string.h>

#define QUOTED "statement a\nkind: Quoted\n\npart\ntext: $h >= 1$\n\n"
#define LINE "statement a\n\nline\n"
#define OVER_K "every: k = 0, n\n"
#define NO_VALUE "z3 does not prove that each root and division in its formulas"
#define NO_CONDITION "z3 does not prove that each root and division in its conditions"
#define SUM "text: $sum(k=1, n, 2*k) == n^2 + n$\n"

/* `refusal` starts the error, and is NULL for a proof that is sound. */
static const struct {
    const char *text, *refusal;
} SAMPLES[] = {
    {QUOTED "statement b\nuses: a\n\nline\ntext: $h > 0$\nuses: a\n", NULL},
    {QUOTED "statement b\nuses: a\n\nline\ntext: $h > 0$\n", "z3 does not prove h > 0"},
    {QUOTED "statement b\n\nline\ntext: $h > 0$\nuses: a\n", "it cites a, to which the map"},
    {"statement a\nuses: b\n\nstatement b\nuses: a\n\nline\ntext: $n > 0$\n",
     "the statement rests on"},

    {"statement a\n\nline\ntext: $h >= 1$\ngrounds: quoted\n\nline\ntext: $h > 0$\n", NULL},
    {"statement a\n\nline\ntext: $h >= 1$\n\nline\ntext: $h > 0$\n", "z3 does not prove h > 0"},
    {"statement a\n\npart\ntext: $h >= 1$\n\nline\ntext: $h >= 1$\n\n"
     "statement b\nuses: a\n\nline\ntext: $h > 0$\nuses: a\n",
     "z3 does not prove h > 0"},
    {"statement a\n\nline\ntext: $h >= 1$\ngiven: M >= 1\ngrounds: quoted\n\nline\ntext: $h > 0$\n",
     "z3 does not prove h > 0"},

    {"statement a\n\nline\ntext: $p != 27$\nby: prime 3, 9\n", NULL},
    {"statement a\n\nline\ntext: $p != 27$\n", "z3 does not prove p != 27"},

    {"statement a\n\nline\n" SUM "by: induction i = 0, n: sum(k=1, i, 2*k) == i^2 + i\n", NULL},
    {"statement a\n\nline\n" SUM, "z3 does not prove sum"},
    {"statement a\n\nline\n" SUM "by: induction i = 0, n: sum(k=1, i, 2*k) == i^2 + i + 1\n",
     "z3 does not prove the base"},
    {"statement a\n\nline\n" SUM "by: induction i = 0, n: sum(k=1, i, 2*k) == 2*i^2\n",
     "z3 does not prove the step"},
    {"statement a\n\nline\n" SUM "by: split sum(k=1, n, 2*k) == n^2 + n\n",
     "z3 does not prove sum"},
    {"statement a\n\nline\ntext: $sum(k=3, 1, k) == 0$\n", NULL},

    {"statement a\n\nline\nif: n < 0\ntext: $n == 5$\n", "no prime below"},
    {"statement a\n\nline\ntext: $r < 0$\ngrounds: quoted\n\nline\ntext: $n == 5$\n",
     "z3 does not find its assumptions true"},
    {"statement a\n\nline\ntext: $sin(n) < 2$\n", "sin(n) has no translation"},
    {"statement a\n\nline\ntext: $n ~= n$\n", "≈ has no translation"},

    /* Each of these would pass if its relation were never looked at. */
    {LINE "text: $(h == 0)$\n", "This relation would not be checked"},
    {LINE "text: $n > 0$\nmove: (h == 0) | why not\n", "This relation would not be checked"},
    {LINE "text: $n > 0$\ntitle: $h == 0$\n", "A title is not checked"},
    {LINE "text: $n > 0$\nbrief: $h == 0$\n", "z3 does not prove h == 0"},
    {LINE "text: $h$ is 0.\n", "its text has no formula"},

    /* The name in `as:` is any real number, but no other name may be taken for it. */
    {"statement a\nlet x = k + 1/2\n\nline\n" OVER_K "as: x\ntext: $x^2 >= 0$\n", NULL},
    {"let x = n + 1\nlet y = x + 0\nstatement a\nlet x = k + 1\n\nline\n" OVER_K
     "as: x\ntext: $y == x$\n",
     "x in as: is also a global"},
    {"statement a\nlet expected = k + 1\n\nline\n" OVER_K
     "as: expected\ntext: $mystery == gaps - expected$\n",
     "expected in as: is also a global or built-in"},
    {"statement a\nlet x = k + 1\nlet y = x\n\nline\n" OVER_K "as: x\ntext: $y > 0$\n",
     "x in as: is also called y"},
    {"statement a\nlet x = sqrt(k)\n\nline\n" OVER_K "as: x\ntext: $floor(x) >= 0$\n",
     "x in as: must not be"},
    {"statement a\nlet x = 2\n\nline\nas: x\ntext: $3^x == 9$\n", "3^x has no translation"},

    /* Only the i of an induction is that i. */
    {"statement a\nlet i = k\n\nline\n" OVER_K "text: $i == k$\n", NULL},
    {"statement a\nlet i = k\n\nline\n" OVER_K "text: $i == m$\n", "z3 does not prove i == m"},
    {"statement a\nlet i = k\nlet z = i + 0\n\nline\n" OVER_K
     "text: $k >= 0$\nby: induction i = 0, n: z == i\n",
     "z3 does not prove the base"},

    {LINE "text: $sqrt(1000000 - p) >= 0$\n", NO_VALUE},
    {LINE "text: $floor(sqrt(1000000 - p)) >= 0$\n", NO_VALUE},
    {LINE "text: $1/0 == 1/0$\n", NO_VALUE},
    {LINE "text: $0*(1/(p - 1019)) == 0$\n", NO_VALUE},
    {LINE "text: $n % (p - 1019) == n % (p - 1019)$\n", NO_VALUE},
    {LINE "text: $n \\ 0 == n \\ 0$\n", NO_VALUE},
    {LINE "text: $Q(M - 1) > 0$\n", NO_VALUE},
    {LINE "text: $0*drift(1000 - n) == 0$\n", NO_VALUE},
    {LINE "text: $0*sum(k=1, n, 1/(k - 1000)) == 0$\n", NO_VALUE},
    {"let f(x) = sqrt(x)\n" LINE "text: $f(1000 - n) >= 0$\n", NO_VALUE},
    {LINE "text: $0*sum(k=1, n, 1/k) == 0$\n", NULL},
    {LINE "text: $M >= 1 => Q(M - 1) > 0$ and $M == 0 || Q(M - 1) > 0$\n", NULL},
    {LINE "text: $if(n < 1000, sqrt(1000 - n), 0) >= 0$\n", NULL},
    {LINE "if: sqrt(1000 - n) >= 0\ntext: $n > 0$\n", NO_CONDITION},
    {LINE "given: sqrt(1000 - n) >= 0\ntext: $n > 0$\n", NO_CONDITION},
    {LINE "every: k = 0, 5000 \\ (1000 - n)\ntext: $k >= 0$\n", NO_CONDITION},
    {LINE "if: n < 1000 && sqrt(1000 - n) >= 0\ntext: $n > 0$\n", NULL},

    /* The proof must cover each k and m that the check with numbers goes through. */
    {LINE OVER_K "rows: 0, 3\ntext: $m >= 0$\n", NULL},
    {LINE OVER_K "rows: -3, 3\ntext: $m >= 0$\n", "z3 does not prove that its rows start"},
    {LINE OVER_K "rows: m - 1, 3\nif: m != 0\ntext: $m > 0$\n",
     "z3 does not prove that its rows start"},
    {LINE "every: m = 0, 1\nrows: 0, 3\ntext: $m <= 1$\n", "rows: needs every: k"},
    {LINE "every: k = 0, 2*n - k\ntext: $k <= n$\n", "Unknown name k"},
    {LINE OVER_K "given: k == 0\ntext: $k < 1$\n", "Unknown name k"},
};

size_t sample_count(void)
{
    return COUNT(SAMPLES);
}

static bool prove_last_line(const Paper *paper, Error *error)
{
    const Statement *last = &paper->statements.items[paper->statements.count - 1];
    return prove_claim((Target){paper, last, last->lines.items[last->lines.count - 1]}, error);
}

bool sample_is_judged_rightly(size_t index, Error *error)
{
    Paper paper = {0};
    const char *refusal = SAMPLES[index].refusal;
    Error reason = {0};
    const bool proved =
        paper_read(&paper, SAMPLES[index].text, &reason) && prove_last_line(&paper, &reason);
    paper_free(&paper);
    const bool is_right = refusal == NULL
                              ? proved
                              : !proved && strncmp(reason.message, refusal, strlen(refusal)) == 0;
    return is_right || FAIL(error, "the verdict on this sample is \"%s\":\n%s",
                            proved ? "proved" : reason.message, SAMPLES[index].text);
}
