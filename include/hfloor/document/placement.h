/* Where drawings go among rows of text, for a terminal that has pixels. */
#ifndef HFLOOR_DOCUMENT_PLACEMENT_H
#define HFLOOR_DOCUMENT_PLACEMENT_H

#include "hfloor/document/sink.h"

/* Its cells are blank in the rows. It stands for the panels and the key, but no other words. */
typedef struct {
    int32_t x, y;
    Size size;
    const Drawing *drawing;
    /* Equal serials mean the same drawing, which a figure keeps. With 0 the placement owns it. */
    uint64_t serial;
} Placement;

typedef ARRAY(Placement) Placements;

/* Each adds exactly `size.height` rows, with the drawing's words in them, and a placement that
 * counts from the first of `lines`. Each adds nothing and is false if the words leave no room. The
 * second uses the drawing up. */
bool place_figure(Figure *figure, size_t frame, Size size, Strings *lines, Placements *placements);
bool place_drawing(Drawing *drawing, Size size, Strings *lines, Placements *placements);

void placements_free(Placements *placements);

#endif
