/* An expression as a tree of notation. A call of one letter gets a subscript, so a(k) is a_k, and
 * x % p is r_p(x). Two functions that do nothing ask for numbers: val(x) is shown as its value, and
 * put(x) as its working. */
#ifndef HFLOOR_FORMULA_TYPESET_H
#define HFLOOR_FORMULA_TYPESET_H

#include "hfloor/formula/formula.h"
#include "hfloor/formula/prose.h"

/* From the most to the least, for k² + 4n(n − k) at k = 11 and n = 26. */
typedef enum {
    DETAIL_LETTERS, /* k² + 4n(n − k) */
    DETAIL_FACTORS, /* 121 + 4·26·15 */
    DETAIL_TERMS,   /* 121 + 1560 */
    DETAIL_VALUE,   /* 1681 */
} Detail;

/* Each value is worked out once, however often it is shown. One that cannot be had is shown as ?.
 */
typedef struct {
    Scope *scope; /* with NULL, val and put show letters */
    ARRAY(struct Known) known;
    bool failed;
} Typesetter;

void typesetter_free(Typesetter *setter);
/* It stays the typesetter's. */
Value typeset_value(Typesetter *setter, const Node *node);

/* For letters alone, the setter may be NULL. */
Math typeset_node(Typesetter *setter, const Node *node, Detail detail);
/* In letters, as one term of a sum, with the sign in front of it. */
Math typeset_term(const Node *node, bool is_negative, bool is_first);
/* An expression, or a part of one, in letters as the user typed it. A part that is a condition
 * stands in square brackets. */
Prose prose_of_expr(const Expr *expr);
Prose prose_of_node(const Node *node);
/* In letters. With `goes_on`, it starts with the link that leads to them from the side before. */
Math typeset_sides(Typesetter *setter, Sides sides, bool goes_on);
/* The same as prose, in which "and" and "or" are words. */
void typeset_add_sides(Typesetter *setter, Sides sides, Prose *prose);

#endif
