/* Values and signs as a reader sees them in a sentence. */
#ifndef HFLOOR_EXPR_READING_H
#define HFLOOR_EXPR_READING_H

#include "hfloor/expr/expr.h"

enum { MOST_DECIMALS = 60 };

/* Enough to tell an irrational value from both neighbours. One that is absent is FAILED. */
uint32_t value_decimals(Value value, Value left, Value right);
/* With a true minus sign, and ? for a failure. If `exactly`, a rational ignores the decimals. */
void value_show(Value value, bool exactly, uint32_t decimals, Text *text);

/* The sign that was claimed if it holds for this order, and else one that does. It has its spaces.
 */
const char *true_sign(uint32_t claimed, int32_t order);

#endif
