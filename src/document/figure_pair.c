/* Each figure of a pair is drawn in half of the width, on its own scales. Where half is too narrow
 * for a picture, the second stands under the first. */
#include "hfloor/document/figure_pair.h"

#include <assert.h>

enum { RULE_WIDTH = 2, LEAST_SIDE_WIDTH = 28 };

typedef struct {
    Figure figure;
    Figure *sides[SIDES];
} FigurePair;

int32_t side_width(int32_t width)
{
    return MAX((width - RULE_WIDTH) / SIDES, 1);
}

void lines_join_sides(Strings *lines, int32_t width, Strings sides[SIDES])
{
    for (size_t y = 0; y < MAX(sides[0].count, sides[1].count); y++) {
        Text left = {0};
        add_padded(&left, y < sides[0].count ? sides[0].items[y] : "", -side_width(width));
        strings_addf(lines, "%s" PLAIN QUIET "│" PLAIN "%s%s", text_string(&left),
                     y < sides[1].count ? " " : "", y < sides[1].count ? sides[1].items[y] : "");
        text_free(&left);
    }
    strings_free(&sides[0]);
    strings_free(&sides[1]);
}

static void place_sides(const FigurePair *pair, size_t frame, Size size, Strings *lines,
                        Placements *placements)
{
    const bool is_stacked = side_width(size.width) < LEAST_SIDE_WIDTH;
    const Size room = is_stacked ? (Size){size.width, MAX(size.height / SIDES, 1)}
                                 : (Size){side_width(size.width), size.height};
    Strings sides[SIDES] = {0};
    for (size_t i = 0; i < SIDES; i++) {
        Figure *side = pair->sides[i];
        const size_t own_frame = MIN(frame, side->last_frame);
        if (placements == NULL || !place_figure(side, own_frame, room, &sides[i], placements)) {
            figure_draw(side, own_frame, room, &sides[i]);
        } else {
            Placement *placed = &placements->items[placements->count - 1];
            placed->x += is_stacked || i == 0 ? 0 : room.width + RULE_WIDTH;
            placed->y += (int32_t)lines->count;
        }
        if (is_stacked)
            lines_move(lines, &sides[i]);
    }
    lines_join_sides(lines, size.width, sides);
}

static void draw(const Figure *figure, Size size, Strings *lines)
{
    place_sides((const FigurePair *)figure, figure->still_frame, size, lines, NULL);
}

static void release(Figure *figure)
{
    for (size_t i = 0; i < SIDES; i++)
        figure_drop(((FigurePair *)figure)->sides[i]);
}

void put_figure_pair(Sink *sink, Figure *left, Figure *right)
{
    left->keepers = right->keepers = 1;
    const FigurePair pair = {{.draw = draw,
                              .release = release,
                              .last_frame = MAX(left->last_frame, right->last_frame),
                              .still_frame = MAX(left->still_frame, right->still_frame)},
                             {left, right}};
    put_figure(sink, copy_bytes(&pair, sizeof pair));
}

bool figure_is_pair(const Figure *figure)
{
    return figure->release == release;
}

void place_figure_pair(Figure *figure, size_t frame, Size size, Strings *lines,
                       Placements *placements)
{
    assert(figure_is_pair(figure));
    place_sides((const FigurePair *)figure, frame, size, lines, placements);
}
