/* Where drawings go among rows of text, for a terminal that has pixels. */
#ifndef HFLOOR_DOCUMENT_PLACEMENT_H
#define HFLOOR_DOCUMENT_PLACEMENT_H

#include "hfloor/document/sink.h"

/* A line with a formula that is set apart. Its two sides meet at `column`, so that the signs of a
 * chain stay under one another. Most have no left side. */
typedef struct {
    Prose left, right;
    int32_t column, row; /* within the placement; the row is that of its baseline */
} SetApart;

/* A drawing or a formula. A drawing's cells are blank in the rows, and it stands for the panels and
 * the key, but no other words. A formula's cells keep its characters, in case it is not typeset. */
typedef struct {
    int32_t x, y;
    Size size;
    const Drawing *drawing;
    /* Equal serials mean the same drawing, which a figure keeps. With 0 the placement owns it. */
    uint64_t serial;
    SetApart *formula; /* owned; NULL for a drawing */
} Placement;

typedef ARRAY(Placement) Placements;

/* Each adds exactly `size.height` rows, with the drawing's words in them, and a placement that
 * counts from the first of `lines`. Each adds nothing and is false if the words leave no room. The
 * second takes the drawing over, and leaves it empty. */
bool place_figure(Figure *figure, size_t frame, Size size, Strings *lines, Placements *placements);
bool place_drawing(Drawing *drawing, Size size, Strings *lines, Placements *placements);

void placement_free(Placement *placement);
void placements_free(Placements *placements);

#endif
