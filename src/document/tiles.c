#include "hfloor/document/tiles.h"

#include "hfloor/base/display.h"

bool shape_is_tiled(const Shape *shape)
{
    return shape->kind == SHAPE_BARS &&
           (shape->texture == TEXTURE_SOLID || shape->texture == TEXTURE_SHADED);
}

bool drawing_is_tiled(const Drawing *drawing)
{
    for (size_t i = 0; i < drawing->panels.count; i++)
        for (size_t j = 0; j < drawing->panels.items[i].shapes.count; j++)
            if (shape_is_tiled(drawing->panels.items[i].shapes.items[j]))
                return true;
    return false;
}

/* Columns that are one unit wide leave their last cell free, if they have two or more. */
static bool covers(const Shape *bars, Spot spot, double cell_width)
{
    for (size_t i = 1; i < bars->spots.count; i++) {
        const Spot from = bars->spots.items[i - 1], to = bars->spots.items[i];
        const bool stands_apart = bars->spots.count > 2 && to.x - from.x <= 1 && cell_width <= 0.5;
        if (spot.x >= from.x && spot.x < to.x)
            return spot.y < from.y && !(stands_apart && spot.x + cell_width >= to.x);
    }
    return false;
}

static const Shape *topmost(const Panel *panel, Spot spot, double cell_width)
{
    for (size_t i = panel->shapes.count; i-- > 0;)
        if (shape_is_tiled(panel->shapes.items[i]) &&
            covers(panel->shapes.items[i], spot, cell_width))
            return panel->shapes.items[i];
    return NULL;
}

static bool is_solid(const Shape *bars)
{
    return bars != NULL && bars->texture == TEXTURE_SOLID;
}

/* A cell has one style, so a solid half wins over a shaded one. */
Tile tile_at(const Panel *panel, Spot middle, Spot extent)
{
    const Shape *lower = topmost(panel, (Spot){middle.x, middle.y - extent.y / 4}, extent.x),
                *upper = topmost(panel, (Spot){middle.x, middle.y + extent.y / 4}, extent.x);
    const bool ascii = display_is_ascii();
    if (is_solid(lower))
        return (Tile){is_solid(upper) ? "█" : ascii ? "=" : "▄", lower->style};
    if (is_solid(upper))
        return (Tile){ascii ? "\"" : "▀", upper->style};
    if (lower != NULL)
        return (Tile){upper != NULL ? "░" : ascii ? "." : "⣤", lower->style};
    return (Tile){0};
}
