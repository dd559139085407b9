/* A formula laid out in the cells of a terminal. */
#ifndef HFLOOR_DOCUMENT_MATH_BOX_H
#define HFLOOR_DOCUMENT_MATH_BOX_H

#include "hfloor/document/box.h"
#include "hfloor/formula/tree.h"

/* How much height a formula may take, from the least to the most. */
typedef enum {
    SET_AS_DATA,   /* one line, spelt as in CSV: for a pipe or a file */
    SET_ONE_LINE,  /* one line */
    SET_IN_TEXT,   /* a power that has no small letters takes the row above */
    SET_DISPLAYED, /* fractions and limits are stacked, brackets are tall, and a root has its bar */
} MathLevel;

Box math_box(const Math *math, MathLevel level);

#endif
