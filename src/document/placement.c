/* A picture's words stay text, and its body gets blank rows and a placement. A figure keeps its
 * latest drawing and numbers it, so that the terminal can tell an unchanged picture without
 * drawing it again. */
#include "hfloor/document/placement.h"

#include "hfloor/document/picture_rows.h"

static bool place(const Drawing *drawing, uint64_t serial, Size size, Strings *lines,
                  Placements *placements)
{
    const int32_t above = (int32_t)lines->count;
    const BodyRoom room = draw_picture_words(drawing, size, lines);
    if (room.size.height > 0)
        ARRAY_PUSH(placements,
                   (Placement){room.x, above + room.y, room.size, drawing, serial, NULL});
    return room.size.height > 0;
}

/* A diagram that stands for rows of characters has two units to a row. With fewer rows its labels
 * would leave their places. */
static bool is_squeezed(const Figure *figure, Size size)
{
    const Drawing *drawing = &figure->composed;
    if (figure->draw == NULL || !drawing->is_diagram)
        return false;
    Strings words = {0};
    const BodyRoom room = draw_picture_words(drawing, size, &words);
    strings_free(&words);
    return 2 * room.size.height < drawing->y.high - drawing->y.low;
}

bool place_figure(Figure *figure, size_t frame, Size size, Strings *lines, Placements *placements)
{
    static uint64_t serials;
    if (figure->compose == NULL)
        return false;
    if (figure->serial == 0 || figure->composed_frame != frame) {
        drawing_free(&figure->composed);
        figure->composed = (Drawing){0};
        figure->compose(figure, frame, &figure->composed);
        figure->composed_frame = frame;
        figure->serial = ++serials;
    }
    return !is_squeezed(figure, size) &&
           place(&figure->composed, figure->serial, size, lines, placements);
}

bool place_drawing(Drawing *drawing, Size size, Strings *lines, Placements *placements)
{
    Drawing *kept = copy_bytes(drawing, sizeof *drawing);
    *drawing = (Drawing){0};
    if (place(kept, 0, size, lines, placements))
        return true;
    drawing_free(kept);
    free(kept);
    return false;
}

void placement_free(Placement *placement)
{
    if (placement->formula != NULL) {
        prose_free(&placement->formula->left);
        prose_free(&placement->formula->right);
        free(placement->formula);
    } else if (placement->serial == 0) {
        drawing_free((Drawing *)placement->drawing);
        free((Drawing *)placement->drawing);
    }
}

void placements_free(Placements *placements)
{
    for (size_t i = 0; i < placements->count; i++)
        placement_free(&placements->items[i]);
    ARRAY_FREE(placements);
}
