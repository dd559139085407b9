/* A terminal reports only the cell of a click. So the renderer that drew the plot is asked where
 * each panel lies, every dot is projected onto the cells, and the nearest one is taken. */
#include "hfloor/view/dot_click.h"

#include "hfloor/document/picture_rows.h"
#include "hfloor/output/shown_pictures.h"
#include "hfloor/view/screen_image.h"

#include <math.h>

/* In widths of a cell, which is about twice as high as it is wide. */
static const double REACH = 2.5;

typedef struct {
    Spot click; /* in cells, from the top left of the picture */
    double distance;
    uint64_t p;
} Nearest;

static void offer_dots(const Panel *panel, Projection onto, Nearest *nearest)
{
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        for (size_t j = 0; shape->primes != NULL && j < shape->spots.count; j++) {
            const Spot spot = shape->spots.items[j];
            const double distance =
                hypot(onto.zero.x + spot.x * onto.unit.x - nearest->click.x,
                      2 * (onto.zero.y + spot.y * onto.unit.y - nearest->click.y));
            if (distance < nearest->distance)
                *nearest = (Nearest){nearest->click, distance, shape->primes[j]};
        }
    }
}

static uint64_t prime_in_pixels(const Placement *place, Size cell, int32_t x, int32_t y)
{
    Nearest nearest = {{x - place->x + 0.5, y - place->y + 0.5}, .distance = REACH};
    for (size_t i = 0; i < place->drawing->panels.count; i++)
        offer_dots(&place->drawing->panels.items[i], placement_projection(place, cell, i),
                   &nearest);
    return nearest.p;
}

static uint64_t prime_in_characters(const Scene *scene, Rect page, int32_t x, int32_t y)
{
    int32_t row;
    const Figure *figure =
        pager_figure_at((Pager){scene->page, page.size}, scene->scroll, y - page.y, &row);
    if (figure == NULL || figure->compose == NULL || figure->draw != NULL)
        return 0;
    Drawing drawing = {0};
    figure->compose(figure, figure->still_frame, &drawing);
    Nearest nearest = {{x - page.x + 0.5, row + 0.5}, .distance = REACH};
    for (size_t i = 0; i < drawing.panels.count; i++)
        offer_dots(&drawing.panels.items[i], picture_projection(&drawing, page.size, i), &nearest);
    drawing_free(&drawing);
    return nearest.p;
}

uint64_t prime_at_cell(const Scene *scene, Size cell, int32_t x, int32_t y)
{
    if (scene->page == NULL || scene->page->figures.count == 0)
        return 0;
    ScreenImage image = screen_image_compose(scene);
    const Rect page = rect_inside(image.layout.page);
    uint64_t p = 0;
    bool has_drawing = false;
    for (size_t i = 0; i < image.pictures.count; i++) {
        const Placement *place = &image.pictures.items[i];
        has_drawing |= place->drawing != NULL;
        if (place->drawing != NULL && rect_holds((Rect){place->x, place->y, place->size}, x, y))
            p = prime_in_pixels(place, cell, x, y);
    }
    if (!has_drawing && rect_holds(page, x, y))
        p = prime_in_characters(scene, page, x, y);
    strings_free(&image.rows);
    placements_free(&image.pictures);
    return p;
}
