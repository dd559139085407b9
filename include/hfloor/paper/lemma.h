/* The eleven parts of Lemma 2.8, which the Intervals pane shows all at once. */
#ifndef HFLOOR_PAPER_LEMMA_H
#define HFLOOR_PAPER_LEMMA_H

#include "hfloor/paper/finding.h"

enum { LEMMA_PARTS = 11 };

typedef struct {
    uint64_t p;
    const Statement *statement;
    Finding parts[LEMMA_PARTS];
} Lemma;

/* Does nothing if it is for this prime already. */
void lemma_examine(Lemma *lemma, Facts *facts);
void lemma_free(Lemma *lemma);

#endif
