/* Plates traced by Cairo: as pixels for a terminal, as PNG and as PDF. */
#ifndef HFLOOR_OUTPUT_CAIRO_PEN_H
#define HFLOOR_OUTPUT_CAIRO_PEN_H

#include "hfloor/base/error.h"
#include "hfloor/document/placement.h"
#include "hfloor/output/bitmap.h"

/* Loads Cairo and its fonts, once. False, with what to do, if it is not in this build or not on
 * this machine. The others need it to have succeeded. */
bool pen_load(Error *error);

typedef struct {
    Theme theme;
    Colour paper; /* in the place of the theme's own */
    bool is_grey;
    size_t most_colours;
} Colouring;

/* Its panels and its key. The size and the font are in pixels. */
Bitmap pen_bitmap(const Drawing *drawing, Size size, double font, Colouring colouring);

/* The largest font, in pixels, in which a formula fits these cells. It is 0 if that would be
 * smaller than `text_font`. */
double pen_formula_font(const SetApart *formula, Size cells, Size cell, double text_font);
Bitmap pen_formula_bitmap(const SetApart *formula, Size cells, Size cell, double font,
                          Colouring colouring);
/* Where that bitmap has this panel, in pixels. */
Projection pen_projection(const Drawing *drawing, Size size, double font, size_t panel);

/* Each adds a whole file, with the drawing's words. False if Cairo fails. */
bool pen_add_png(Text *out, const Drawing *drawing);
bool pen_add_pdf(Text *out, const Drawing *drawing);

#endif
