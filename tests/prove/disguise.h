/* Hides from z3 which terms are products. */
#ifndef HFLOOR_PROVE_DISGUISE_H
#define HFLOOR_PROVE_DISGUISE_H

#include "problem.h"

/* `answer` is what z3 printed for `apply`. This asserts its formulas, with each product of unknowns
 * disguised. False if the answer is not a single goal, as when z3 ran out of steps. */
bool disguise_add_assertions(Text *script, const Problem *problem, Span answer);

#endif
