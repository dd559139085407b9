/* One line of prose as segments of plain text, each with its place and its face. */
#ifndef HFLOOR_OUTPUT_LETTERING_H
#define HFLOOR_OUTPUT_LETTERING_H

#include "hfloor/formula/prose.h"

typedef struct {
    char *text;
    double font; /* the size of its type, which is smaller in a script */
    bool is_italic, is_bold;
    double x, y; /* of the start of its baseline: right and down from the middle of the left end */
    double width;
} TextSegment;

/* How far a segment advances, from its text, font and face. */
typedef double (*Measure)(void *surface, const TextSegment *segment);

typedef struct {
    ARRAY(TextSegment) segments;
    double font, width;
} Lettering;

/* Without a measure, the widths are estimates that suit a wide sans-serif type. */
Lettering lettering_of(const Prose *prose, double font, Measure measure, void *surface);
void lettering_free(Lettering *lettering);
/* Breaks a paragraph into lines, at spaces and before the signs of a formula. */
Paragraphs lettering_wrap(const Prose *paragraph, double width, double font, Measure measure,
                          void *surface);

#endif
