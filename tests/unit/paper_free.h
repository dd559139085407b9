/* The program keeps its one paper until it ends. Only the tests read others, and free them. */
#ifndef HFLOOR_TESTS_UNIT_PAPER_FREE_H
#define HFLOOR_TESTS_UNIT_PAPER_FREE_H

#include "hfloor/paper/statements.h"

static inline void claims_free(Claims *claims)
{
    for (size_t i = 0; i < claims->count; i++)
        claim_free(claims->items[i]);
    ARRAY_FREE(claims);
}

static inline void paper_free(Paper *paper)
{
    for (size_t i = 0; i < paper->statements.count; i++) {
        Statement *statement = &paper->statements.items[i];
        claim_free(statement->head);
        claims_free(&statement->parts);
        claims_free(&statement->cases);
        claims_free(&statement->lines);
        claims_free(&statement->symbols);
        definitions_free(&statement->definitions);
    }
    ARRAY_FREE(&paper->statements);
    claims_free(&paper->symbols);
    claims_free(&paper->steps);
    claims_free(&paper->errata);
    definitions_free(&paper->definitions);
}

#endif
