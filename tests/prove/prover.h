/* Proves a claim for every prime, one formula at a time. */
#ifndef HFLOOR_PROVE_PROVER_H
#define HFLOOR_PROVE_PROVER_H

#include "question.h"

typedef struct {
    const Paper *paper;
    const Statement *statement;
    const Claim *claim; /* a line, a part or the head */
} Target;

/* True if all its formulas follow and have values, and each set of assumptions that served is true
 * at some prime. Otherwise the error names the first formula that does not. */
bool prove_claim(Target target, Error *error);

typedef enum {
    RESULT_PROVED,
    RESULT_OPEN,  /* z3 finds it false, or gives up */
    RESULT_FAULT, /* z3 could not be asked, or the assumptions cannot all hold */
} Result;

/* The same for one formula of the claim. Those before it are taken as proved. */
Result prove_formula(Target target, Sides formula, Error *error);

/* As it is written. */
Span formula_text(Sides formula);

/* The formulas of its moves, its reasons and its text, in the order in which they are proved. */
void claim_add_goals(const Claim *claim, Goals *goals);

/* Such as "2.8 line 3" or "2.8 part iv". */
Label target_name(Target target);

#endif
