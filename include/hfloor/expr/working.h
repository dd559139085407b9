/* A formula with the numbers put in, joined by the signs that really hold. */
#ifndef HFLOOR_EXPR_WORKING_H
#define HFLOOR_EXPR_WORKING_H

#include "hfloor/expr/typeset.h"

/* As much of a side's working as fits in `width`, or else its value. */
void working_add_side(Typesetter *setter, const Side *side, int32_t width, Text *text);
/* An equation shows the working of each side, and an inequality the values. It has the marks. */
void working_add(Typesetter *setter, Sides sides, int32_t width, Text *text);
/* Whether it has a letter, for which a number could be put in. */
bool sides_have_letters(Sides sides);

#endif
