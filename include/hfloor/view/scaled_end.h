/* The end of the number line, to scale: the integers around n, and the roots among them. */
#ifndef HFLOOR_VIEW_SCALED_END_H
#define HFLOOR_VIEW_SCALED_END_H

#include "hfloor/document/canvas.h"
#include "hfloor/document/drawing.h"
#include "hfloor/view/number_line_layout.h"

/* The roots that Lemma 2.8 speaks of: R_{M−1}, Q_{M−1}, R_M, Q_M, R_{M+1} and Q_{M+1}. */
typedef enum { R_BEFORE, Q_BEFORE, R_LAST, Q_LAST, R_AFTER, Q_AFTER, END_ROOTS } EndRoot;

/* Sets of those roots, and of the integers n + offset for offsets from −2 to 2. */
#define ROOT_BIT(root) (1U << (root))
#define INTEGER_BIT(offset) (1U << (END_ROOTS + 2 + (offset)))

typedef struct {
    const Prime *prime;
    EndRoot first, last; /* the roots that it shows */
    int32_t low, high;   /* it runs from n + low to n + high */
    uint32_t lit;        /* a set of roots and integers */
} ScaledEnd;

/* It reaches at least `reach` to either side of n. If M = 0 it starts at R_M. */
ScaledEnd scaled_end(const Prime *prime, EndRoot first, EndRoot last, int32_t reach);
bool scaled_end_lights(const ScaledEnd *end, Mark mark);

/* The root less n, with a plain minus. Its digits are exact, and are cut off and not rounded. */
Label end_root_offset(const Prime *prime, EndRoot root, uint32_t decimals);

enum { SCALED_END_ROWS = 7 };

/* In characters. It fills the top SCALED_END_ROWS rows of a canvas of that width, if it fits. */
bool scaled_end_fits(const ScaledEnd *end, int32_t width);
void paint_scaled_end(const ScaledEnd *end, int32_t width, Canvas *canvas);
int32_t scaled_end_column(const ScaledEnd *end, int32_t width, double offset);

/* Fills an empty drawing. Its x is the offset from n, and its y runs from 0 to SCALED_END_ROWS. */
void compose_scaled_end(const ScaledEnd *end, Drawing *drawing);

#endif
