/* Bars that are made of unit squares, as characters. Each level gets whole rows, or half a row, so
 * that the squares can be counted. */
#ifndef HFLOOR_DOCUMENT_TILES_H
#define HFLOOR_DOCUMENT_TILES_H

#include "hfloor/document/drawing.h"

/* Bars are tiles if their texture is solid or shaded. */
bool shape_is_tiled(const Shape *shape);
bool drawing_is_tiled(const Drawing *drawing);

typedef struct {
    const char *sign; /* NULL where there is no tile */
    Style style;
} Tile;

/* What to show in the cell that has this middle, and this width and height in units. */
Tile tile_at(const Panel *panel, Spot middle, Spot extent);

#endif
