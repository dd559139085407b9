#include "samples.h"

#include "../unit/paper_free.h"

#include "prover.h"

#include <string.h>

#define QUOTED "statement a\nkind: Quoted\n\npart\ntext: $h >= 1$\n\n"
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
};

size_t sample_count(void)
{
    return COUNT(SAMPLES);
}

bool sample_is_judged_rightly(size_t index, Error *error)
{
    Paper paper = {0};
    if (!paper_read(&paper, SAMPLES[index].text, error))
        return false;
    const Statement *last = &paper.statements.items[paper.statements.count - 1];
    const char *refusal = SAMPLES[index].refusal;
    Error reason = {0};
    const bool proved =
        prove_claim((Target){&paper, last, last->lines.items[last->lines.count - 1]}, &reason);
    paper_free(&paper);
    const bool is_right = refusal == NULL
                              ? proved
                              : !proved && strncmp(reason.message, refusal, strlen(refusal)) == 0;
    return is_right || FAIL(error, "the verdict on this sample is \"%s\":\n%s",
                            proved ? "proved" : reason.message, SAMPLES[index].text);
}
