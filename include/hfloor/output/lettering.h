/* Prose and formulas laid out for a pen: segments of plain text and strokes, each in its place. */
#ifndef HFLOOR_OUTPUT_LETTERING_H
#define HFLOOR_OUTPUT_LETTERING_H

#include "hfloor/document/drawing.h"
#include "hfloor/formula/prose.h"

typedef struct {
    char *text;
    double font; /* the size of its type, which is smaller in a script */
    bool is_italic, is_bold;
    bool is_math; /* it wants the mathematics font */
    Style style;
    double x, y; /* of the start of its baseline, right and down */
    double width;
    double above, below; /* how far its ink reaches from that baseline */
} TextSegment;

/* A fraction's bar, a radical or a bracket that stretches: a line through its spots. */
typedef struct {
    Spots spots;
    double thickness;
    Style style;
} MathStroke;

typedef struct {
    double left, right;
} LitStretch;

/* How far a segment advances, from its text, font and face. */
typedef double (*Measure)(void *surface, const TextSegment *segment);

/* A box. All that it holds lies between x = 0 and `width`, and between y = −`above` and `below`. */
typedef struct {
    ARRAY(TextSegment) segments;
    ARRAY(MathStroke) strokes;
    ARRAY(LitStretch) lit; /* where a whole displayed line has runs in STYLE_LIT */
    double font, width, above, below;
} Lettering;

/* The compact style, for a picture's labels: one line with no strokes, whose middle is at y = 0.
 * Without a measure, the widths are estimates that suit a wide sans-serif type. */
Lettering lettering_of(const Prose *prose, double font, Measure measure, void *surface);
/* The displayed style, in which fractions and limits are stacked. Its fractions' bars are at y = 0.
 */
Lettering lettering_displayed(const Prose *prose, double font, Measure measure, void *surface);
void lettering_free(Lettering *lettering);
/* Breaks a paragraph into compact lines, at spaces and before the signs of a formula. */
Paragraphs lettering_wrap(const Prose *paragraph, double width, double font, Measure measure,
                          void *surface);

#endif
