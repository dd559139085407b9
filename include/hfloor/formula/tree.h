/* Mathematics as it is written down: a tree of notation. It says how a formula looks, and not what
 * it is worth. The terminal, LaTeX and MathML all lay out this same tree. */
#ifndef HFLOOR_FORMULA_TREE_H
#define HFLOOR_FORMULA_TREE_H

#include "hfloor/base/memory.h"
#include "hfloor/base/span.h"

typedef enum {
    MATH_ROW, /* its parts side by side; none of them is a row */

    /* These have a text, and no parts. */
    MATH_NUMBER,
    MATH_LETTER,   /* one letter: Latin, Greek or as in ℚ */
    MATH_NAME,     /* an upright word, such as sin */
    MATH_TEXT,     /* words of prose */
    MATH_SIGN,     /* it takes no space on either side: ! / · ∞, or the − of −1 */
    MATH_OPERATOR, /* between two terms */
    MATH_RELATION,
    MATH_COMMA,
    MATH_SPACE, /* its text is the spaces that a terminal shows */

    MATH_FRACTION, /* above, below */
    MATH_BINOMIAL, /* above, below */
    MATH_JACOBI,   /* above, below: the symbol (a/p), which is no fraction */
    MATH_ROOT,     /* radicand, degree */
    MATH_SCRIPTS,  /* base, low, high */
    MATH_LARGE,    /* low, high; its text is Σ, Π, ∫, or a word such as lim */
    MATH_FENCE,    /* inside; it has `open` and `close` */
    MATH_CALL,     /* function, arguments */
    MATH_MODULUS,  /* the p of (mod p) */
    MATH_ACCENT,   /* base; its text is a combining mark */
    MATH_GRID,     /* cells, row by row; it has `columns`, and they start on the left */
    MATH_ALIGNED,  /* the same, but each pair of columns meets at a sign */
    MATH_PADDED,   /* the part that shows, set to the right in the room of the widest of all */
} MathKind;

/* It owns its text and its parts. {0} is the empty row, which also stands for a part that is left
 * out, such as a missing script. */
typedef struct Math {
    MathKind kind;
    char *text;
    uint32_t open, close; /* characters, or 0 for none */
    uint32_t columns;
    ARRAY(struct Math) parts;
} Math;

/* A function that takes a Math by value takes over its memory, so the caller must not free it. */
Math math_leaf(MathKind kind, const char *text);
Math math_leaf_of(MathKind kind, Span text);
Math math_pair(MathKind kind, Math first, Math second);
Math math_fence(uint32_t open, Math inside, uint32_t close);
Math math_scripts(Math base, Math low, Math high);
Math math_large(const char *sign, Math low, Math high);
Math math_modulus(Math modulus);
/* Puts `more` at the end of `row`, which becomes a row if it is none. */
void math_append(Math *row, Math more);
Math math_copy(const Math *math);
void math_free(Math *math);

bool math_is_empty(const Math *math);
bool math_equals(const Math *a, const Math *b);
/* What stands side by side in it: the parts of a row, or else itself. */
size_t math_length(const Math *math);
const Math *math_at(const Math *math, size_t index);
/* Whether it is, or has anywhere in it, a part of this kind. */
bool math_has(const Math *math, MathKind kind);
uint32_t math_depth(const Math *math);
/* Whether a line may end just before it. */
bool math_is_infix(const Math *math);

#endif
