/* The boxes from which lettering.c builds a formula. Each has its baseline at y = 0, and a function
 * that takes one by value frees it, or makes it part of its result. */
#ifndef HFLOOR_OUTPUT_LETTERING_BOXES_H
#define HFLOOR_OUTPUT_LETTERING_BOXES_H

#include "hfloor/output/lettering.h"

/* The type in which something is being set. */
typedef struct {
    TextSegment face; /* only its font, slant, weight and style count */
    bool is_displayed, is_script;
    Measure measure; /* may be NULL */
    void *surface;
} Type;

/* The height of a fraction's bar over the baseline, in fonts. */
#define AXIS 0.3

Lettering lettering_text(Type type, Span text);
/* Puts the origin of `more` at (x, y), and makes the box large enough for it. */
void lettering_put(Lettering *box, Lettering more, double x, double y);
/* The same at its right end, on the baseline. */
void lettering_add(Lettering *box, Lettering more);

Lettering lettering_bar(Type type, double width);
Lettering lettering_radical(Type type, Lettering radicand);
/* The brackets are as tall as what they hold. Either may be 0, for none. */
Lettering lettering_fenced(Type type, uint32_t open, Lettering inside, uint32_t close);

#endif
