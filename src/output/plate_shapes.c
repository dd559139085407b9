/* The lines, dots and regions of a plate. */
#include "hfloor/output/plate_private.h"

#include <math.h>

/* How many shapes of its kind come before it in the key. */
static size_t rank_in_key(const Panel *panel, const Shape *shape)
{
    size_t rank = 0;
    for (size_t i = 0; shape->text.count > 0 && panel->shapes.items[i] != shape; i++)
        rank +=
            panel->shapes.items[i]->kind == shape->kind && panel->shapes.items[i]->text.count > 0;
    return rank;
}

/* Sizes and dashes are in fonts. No two curves of a key have only their colours to differ by. */
static Ink ink_of(const Tracer *tracer, const Panel *panel, const Shape *shape)
{
    static const double SIZES[] = {
        [SHAPE_CLOUD] = 0.17, [SHAPE_LATTICE] = 0.11, [SHAPE_POINTS] = 0.29,
        [SHAPE_RINGS] = 0.29, [SHAPE_LINE] = 0.16,    [SHAPE_DASHES] = 0.13,
        [SHAPE_LEVEL] = 0.17, [SHAPE_BARS] = 0.4,     [SHAPE_LABEL] = 0};
    static const double LINES[][MOST_DASHES] = {{0}, {0.9, 0.25}, {0.9, 0.2, 0.2, 0.2}, {1.6, 0.3}},
                        DASHES[][MOST_DASHES] = {{0.4, 0.25}, {0.14, 0.2}, {0.4, 0.2, 0.14, 0.2}};
    const double font = tracer->plate.font;
    const size_t rank = rank_in_key(panel, shape);
    const double *dashes = shape->kind == SHAPE_DASHES ? DASHES[rank % COUNT(DASHES)]
                           : shape->kind == SHAPE_LINE ? LINES[rank % COUNT(LINES)]
                                                       : LINES[0];
    Ink ink = {ink_colour(shape->style, tracer->plate.theme), .size = SIZES[shape->kind] * font};
    if (shape->kind != SHAPE_LATTICE && shape->kind != SHAPE_BARS && tracer->drawing->is_diagram)
        ink.size *= 0.75;
    for (; ink.dash_count < MOST_DASHES && dashes[ink.dash_count] > 0; ink.dash_count++)
        ink.dashes[ink.dash_count] = dashes[ink.dash_count] * font;
    return ink;
}

static void put_line(Tracer *tracer, const Spots *spots, Ink ink)
{
    if (spots->count < 2)
        return;
    cover_line(tracer, spots, ink.size);
    tracer->pen->line(tracer->surface, spots, ink);
}

void trace_segment(Tracer *tracer, Spot from, Spot to, Ink ink)
{
    put_line(tracer, &(Spots){(Spot[]){from, to}, .count = 2}, ink);
}

void trace_area(const Tracer *tracer, Area area, Colour colour)
{
    Spot corners[] = {{area.left, area.top},
                      {area.right, area.top},
                      {area.right, area.bottom},
                      {area.left, area.bottom}};
    tracer->pen->region(tracer->surface, &(Spots){corners, .count = COUNT(corners)}, colour);
}

/* Spots that are too close to the last to be seen are passed over. */
static void trace_line(Tracer *tracer, const Shape *shape, Ink ink)
{
    Spots run = {0};
    for (size_t i = 1; i < shape->spots.count; i++) {
        Spot from = shape->spots.items[i - 1], to = shape->spots.items[i];
        if (!drawing_clip(tracer->drawing, &from, &to))
            continue;
        if (run.count == 0)
            ARRAY_PUSH(&run, tracer_place(tracer, from));
        const Spot at = tracer_place(tracer, to), last = run.items[run.count - 1];
        const bool ends =
            i + 1 == shape->spots.count || !drawing_holds(tracer->drawing, shape->spots.items[i]);
        if (ends || fabs(at.x - last.x) + fabs(at.y - last.y) > ink.size / 4)
            ARRAY_PUSH(&run, at);
        if (ends) {
            put_line(tracer, &run, ink);
            run.count = 0;
        }
    }
    ARRAY_FREE(&run);
}

/* Cuts a polygon down to where a·x + b·y ≥ c, by Sutherland and Hodgman's method. */
static void cut_polygon(Spots *corners, double a, double b, double c)
{
    Spots kept = {0};
    for (size_t i = 0; i < corners->count; i++) {
        const Spot from = corners->items[i], to = corners->items[(i + 1) % corners->count];
        const double here = a * from.x + b * from.y - c, there = a * to.x + b * to.y - c;
        if (here >= 0)
            ARRAY_PUSH(&kept, from);
        if ((here >= 0) != (there >= 0))
            ARRAY_PUSH(&kept, (Spot){from.x + (to.x - from.x) * here / (here - there),
                                     from.y + (to.y - from.y) * here / (here - there)});
    }
    ARRAY_FREE(corners);
    *corners = kept;
}

static Colour region_colour(const Tracer *tracer, const Shape *shape)
{
    return (shape->texture == TEXTURE_SOLID ? ink_colour : tint_colour)(shape->style,
                                                                        tracer->plate.theme);
}

static void trace_region(const Tracer *tracer, const Shape *shape)
{
    Spots corners = {0};
    for (size_t i = 0; i < shape->spots.count; i++)
        ARRAY_PUSH(&corners, tracer_place(tracer, shape->spots.items[i]));
    cut_polygon(&corners, 1, 0, tracer->field.left);
    cut_polygon(&corners, -1, 0, -tracer->field.right);
    cut_polygon(&corners, 0, 1, tracer->field.top);
    cut_polygon(&corners, 0, -1, -tracer->field.bottom);
    if (corners.count > 2)
        tracer->pen->region(tracer->surface, &corners, region_colour(tracer, shape));
    ARRAY_FREE(&corners);
}

/* The first spot in each square of this side on the plate, so that no outlier is lost. */
static Spots thin_out(const Tracer *tracer, const Spots *spots, double side)
{
    const Scale x = tracer->drawing->x, y = tracer->drawing->y;
    const double across = (tracer->field.right - tracer->field.left) / side,
                 up = (tracer->field.bottom - tracer->field.top) / side,
                 per_x = across / (x.high - x.low), per_y = up / (y.high - y.low);
    const int64_t columns = (int64_t)across + 2;
    bool *seen = allocate((size_t)columns * ((size_t)up + 2), sizeof *seen);
    Spots kept = {0};
    for (size_t i = 0; i < spots->count; i++) {
        const Spot spot = spots->items[i];
        if (!(spot.x >= x.low && spot.x <= x.high && spot.y >= y.low && spot.y <= y.high))
            continue;
        bool *square = &seen[(int64_t)((spot.y - y.low) * per_y) * columns +
                             (int64_t)((spot.x - x.low) * per_x)];
        if (!*square) {
            *square = true;
            ARRAY_PUSH(&kept, spot);
        }
    }
    free(seen);
    return kept;
}

static void put_dots(Tracer *tracer, const Spots *spots, ShapeKind kind, Ink ink)
{
    if (spots->count == 0)
        return;
    const bool is_large = kind == SHAPE_POINTS || kind == SHAPE_RINGS;
    for (size_t i = 0; i < spots->count; i++)
        cover_dot(tracer, spots->items[i], is_large ? ink.size : 0,
                  is_large ? COVER_LINE : COVER_SPECK);
    tracer->pen->dots(tracer->surface, spots, ink);
    if (kind == SHAPE_RINGS)
        tracer->pen->dots(tracer->surface, spots,
                          (Ink){paper_colour(tracer->plate.theme), .size = 0.58 * ink.size});
}

static void trace_dots(Tracer *tracer, const Shape *shape, Ink ink)
{
    enum { MANY = 500 };
    const Drawing *drawing = tracer->drawing;
    const double font = tracer->plate.font, width = tracer->field.right - tracer->field.left,
                 height = tracer->field.bottom - tracer->field.top,
                 unit = MIN(width / (drawing->x.high - drawing->x.low),
                            height / (drawing->y.high - drawing->y.low));
    if (shape->kind == SHAPE_LATTICE && unit < font / 5)
        return;
    const size_t most = MAX(tracer->pen->most_dots / drawing->panels.count, 4);
    /* The map of squares is no larger than so many dots need. */
    double side = MAX(font / 12, sqrt(width * height / (double)(shape->spots.count + 1)) / 100);
    if (shape->spots.count > most)
        side = MAX(side, sqrt(width * height / (double)most) / 2);
    Spots kept = thin_out(tracer, &shape->spots, side);
    while (kept.count > most) {
        side *= MAX(1.2, sqrt((double)kept.count / (double)most));
        Spots fewer = thin_out(tracer, &kept, side);
        ARRAY_FREE(&kept);
        kept = fewer;
    }
    if (shape->kind == SHAPE_CLOUD && shape->spots.count > MANY)
        ink.size = MAX(0.09 * font, 0.75 * side);
    const bool is_small = shape->kind == SHAPE_CLOUD || shape->kind == SHAPE_LATTICE;
    if (drawing->x.whole && drawing->y.whole &&
        (is_small || drawing_has(drawing, SHAPE_LATTICE) || drawing->panels.count > 1))
        ink.size = MIN(ink.size, is_small ? MAX(0.28 * unit, MAX(0.05 * font, 0.6 * side))
                                          : MAX(0.38 * unit, 0.14 * font));
    for (size_t i = 0; i < kept.count; i++)
        kept.items[i] = tracer_place(tracer, kept.items[i]);
    put_dots(tracer, &kept, shape->kind, ink);
    ARRAY_FREE(&kept);
}

/* A shaded bar is pale inside its outline, so that it differs from a solid one in grey too. */
static void trace_bar(const Tracer *tracer, const Shape *shape, Area bar, Ink ink)
{
    const double edge = tracer->plate.font / 10;
    const Area inside = {bar.left + edge, bar.top + edge, bar.right - edge, bar.bottom - edge};
    trace_area(tracer, bar, ink.colour);
    if (shape->texture == TEXTURE_SHADED && inside.left < inside.right &&
        inside.top < inside.bottom)
        trace_area(tracer, inside, tint_colour(shape->style, tracer->plate.theme));
}

static void trace_bars(Tracer *tracer, const Shape *shape, Ink ink)
{
    const Area field = tracer->field;
    for (size_t i = 1; i < shape->spots.count; i++) {
        const Spot head = tracer_place(tracer, shape->spots.items[i - 1]),
                   foot = tracer_place(tracer, (Spot){shape->spots.items[i].x, 0});
        const double gap = MIN(tracer->plate.font / 12, (foot.x - head.x) / 4);
        const Area bar = {MAX(head.x, field.left), MAX(MIN(head.y, foot.y), field.top),
                          MIN(foot.x - gap, field.right), MIN(MAX(head.y, foot.y), field.bottom)};
        if (bar.left >= bar.right || bar.top >= bar.bottom)
            continue;
        cover_area(tracer, bar, COVER_LINE);
        trace_bar(tracer, shape, bar, ink);
    }
}

static void trace_level(Tracer *tracer, const Shape *shape, Ink ink)
{
    const Spot start = {tracer->drawing->x.low, shape->spots.items[0].y};
    const Spot at = tracer_place(tracer, start);
    if (drawing_holds(tracer->drawing, start))
        trace_segment(tracer, at, (Spot){tracer->field.right, at.y}, ink);
}

void trace_shapes(Tracer *tracer, const Panel *panel)
{
    for (size_t i = 0; i < panel->shapes.count; i++)
        if (panel->shapes.items[i]->kind == SHAPE_REGION)
            trace_region(tracer, panel->shapes.items[i]);
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        if (shape->spots.count == 0)
            continue;
        const Ink ink = ink_of(tracer, panel, shape);
        switch (shape->kind) {
        case SHAPE_CLOUD:
        case SHAPE_LATTICE:
        case SHAPE_POINTS:
        case SHAPE_RINGS: trace_dots(tracer, shape, ink); break;
        case SHAPE_LINE:
        case SHAPE_DASHES: trace_line(tracer, shape, ink); break;
        case SHAPE_LEVEL: trace_level(tracer, shape, ink); break;
        case SHAPE_BARS: (tracer->is_flat ? trace_line : trace_bars)(tracer, shape, ink); break;
        case SHAPE_REGION:
        case SHAPE_LABEL: break;
        }
    }
}

void trace_sample(Tracer *tracer, const Panel *panel, const Shape *shape, Spot at, double width)
{
    const Ink ink = ink_of(tracer, panel, shape);
    const double half = 0.4 * tracer->plate.font;
    const Area patch = {at.x + width - 3 * half, at.y - half, at.x + width, at.y + half};
    switch (shape->kind) {
    case SHAPE_CLOUD:
    case SHAPE_LATTICE:
    case SHAPE_POINTS:
    case SHAPE_RINGS:
        put_dots(tracer, &(Spots){&(Spot){at.x + width - half, at.y}, .count = 1}, shape->kind,
                 ink);
        break;
    case SHAPE_LINE:
    case SHAPE_DASHES:
    case SHAPE_LEVEL: trace_segment(tracer, at, (Spot){at.x + width, at.y}, ink); break;
    case SHAPE_REGION: trace_area(tracer, patch, region_colour(tracer, shape)); break;
    case SHAPE_BARS: trace_bar(tracer, shape, patch, ink); break;
    case SHAPE_LABEL: break;
    }
}
