/* A formula as one line of text, with the brackets that it then needs. */
#ifndef HFLOOR_FORMULA_ONE_LINE_H
#define HFLOOR_FORMULA_ONE_LINE_H

#include "hfloor/base/text.h"
#include "hfloor/formula/tree.h"

typedef enum {
    LINE_FOR_DATA,   /* R_m, Q_{M−1} and Σ_{k=1..n}: scripts rely on this spelling */
    LINE_FOR_SCREEN, /* Rₘ, Qᴍ₋₁ and Σ(k=1 to n); R(m) and Q(M-1) in ASCII */
} LineForm;

void math_add_line(const Math *math, LineForm form, Text *text);
/* The same without spaces round its signs, as in a script. */
void math_add_tight(const Math *math, LineForm form, Text *text);
int32_t math_line_width(const Math *math, LineForm form);

/* Adds it in small raised or lowered characters. False, with nothing added, if some have none. */
bool math_add_small(const Math *math, bool is_raised, Text *text);
/* Adds the subscript of a MATH_SCRIPTS as the screen spells it, which is always on the line. */
void math_add_subscript(const Math *scripts, Text *text);

#endif
