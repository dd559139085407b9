#include "hfloor/paper/lemma.h"

void lemma_examine(Lemma *lemma, Facts *facts)
{
    if (lemma->p == facts->prime.p)
        return;
    lemma_free(lemma);
    Reference reference;
    Error error;
    if (!reference_parse(the_outline(), span_of("2.8"), &reference, &error))
        abort();
    lemma->p = facts->prime.p;
    lemma->statement = reference.statement;
    for (size_t i = 0; i < LEMMA_PARTS; i++)
        claim_examine(reference.statement->parts.items[i], 0,
                      (Examiner){facts, &(Job){0}, EFFORT_GLANCE, &error}, &lemma->parts[i]);
}

void lemma_free(Lemma *lemma)
{
    for (size_t i = 0; i < LEMMA_PARTS; i++)
        finding_free(&lemma->parts[i]);
    lemma->p = 0;
}
