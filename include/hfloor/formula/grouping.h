/* The brackets, dots and spaces that keep a formula's meaning when it is set on one line. */
#ifndef HFLOOR_FORMULA_GROUPING_H
#define HFLOOR_FORMULA_GROUPING_H

#include "hfloor/formula/tree.h"

/* How a layout writes scripts, which decides whether a reader can see where one ends. */
typedef enum {
    SCRIPTS_MARKED,  /* after _ or ^, unless they are digits */
    SCRIPTS_SMALL,   /* in small characters as far as Unicode has them, and else marked */
    SCRIPTS_SHIFTED, /* really raised and lowered */
} ScriptStyle;

/* What is added round one item of a row. A bracket may open at one item and close at the next. */
typedef struct {
    const char *gap; /* "", " " or "·", which stands first */
    bool opens, closes;
} Grouping;

/* A tight row, such as a script, has no spaces round its signs. */
Grouping math_grouping(const Math *row, size_t index, ScriptStyle style, bool is_tight);
/* Whether this part of a fraction, root, power or call needs brackets when the whole is set on one
 * line. The index is into the parts that tree.h lists. */
bool math_needs_brackets(const Math *whole, size_t index);
/* The bracket that ends a fence on one line, or 0 for none. */
uint32_t math_closing_bracket(const Math *fence);

/* How many spaces stand between two neighbours in a row. */
int32_t math_spacing(const Math *left, const Math *right);
/* Whether it is a factor, so that a neighbour of the same sort multiplies it. */
bool math_is_factor(const Math *math);
/* Whether it is one factor with no slash in it, so that a power can follow it without brackets. */
bool math_is_single(const Math *math);
/* Whether it is a sign such as Σ with something below or above it. */
bool math_has_limits(const Math *math);
/* Whether it is written with digits alone. */
bool math_is_digits(const Math *math);
/* Whether it is one ASCII character, which needs no brackets after _ or ^. */
bool math_is_character(const Math *math);

#endif
