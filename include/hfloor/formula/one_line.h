/* A formula as one line of text, with the brackets that it then needs. */
#ifndef HFLOOR_FORMULA_ONE_LINE_H
#define HFLOOR_FORMULA_ONE_LINE_H

#include "hfloor/base/text.h"
#include "hfloor/formula/tree.h"

typedef enum {
    LINE_FOR_DATA,   /* R_m, Q_{M−1} and Σ_{k=1..n}: scripts rely on this spelling */
    LINE_FOR_SCREEN, /* Rₘ and Σₖ₌₁ⁿ, as far as Unicode has them */
} LineForm;

void math_add_line(const Math *math, LineForm form, Text *text);
/* The same without spaces round its signs, as in a script. */
void math_add_tight(const Math *math, LineForm form, Text *text);
int32_t math_line_width(const Math *math, LineForm form);

/* Adds it in small raised or lowered characters. False, with nothing added, if some have none. */
bool math_add_small(const Math *math, bool is_raised, Text *text);

/* How many spaces stand between two neighbours in a row. */
int32_t math_spacing(const Math *left, const Math *right);
/* Whether it is a factor, so that a neighbour of the same sort multiplies it. */
bool math_is_factor(const Math *math);
/* Whether it is one factor with no slash in it, so that a power can follow it without brackets. */
bool math_is_single(const Math *math);

/* Whether this part of a fraction, root, power or call needs brackets when the whole is set on one
 * line. The index is into the parts that tree.h lists. */
bool math_needs_brackets(const Math *whole, size_t index);
/* Whether this item of a row is a fraction whose slash would run into a neighbour. */
bool math_slash_needs_brackets(const Math *row, size_t index);
/* Whether a dot must stand before this item of a row, in a layout that really raises and lowers its
 * scripts. Ask it only where math_spacing gives no space. */
bool math_needs_dot(const Math *row, size_t index);

#endif
