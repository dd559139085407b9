/* Where the parts of a plate go: its words, its panels, their axes and the key. */
#include "hfloor/output/plate_private.h"

#include <math.h>

/* In fonts. ROW is from one line of text to the next, and INSET from an axis to its scale. */
static const double ROW = 1.3, EDGE = 0.3, INSET = 0.4, GUTTER = 0.9, TICK = 0.25, SAMPLE = 2;

typedef struct {
    Paragraphs above, below; /* lines of words */
    Ticks levels;
    size_t columns, rows;
    double margin;        /* left of the first panel, for the vertical axis */
    double head, foot;    /* over each panel, and under the last row of them */
    double left, top;     /* of the first panel */
    double width, height; /* of a panel, with its insets */
    double room;          /* the height that the panels and their titles may take */
    double key_top, total;
} Layout;

static bool is_in_key(const Shape *shape)
{
    return shape->kind != SHAPE_LABEL && shape->text.count > 0;
}

static double entry_width(const Tracer *tracer, const Shape *shape)
{
    return (SAMPLE + 0.6) * tracer->plate.font + text_width(tracer, &shape->text);
}

/* Each row of the key is centred. It is only measured if `top` is NULL. Returns its height. */
static double trace_key(Tracer *tracer, const double *top)
{
    if (tracer->drawing->panels.count == 0)
        return 0;
    const Panel *panel = &tracer->drawing->panels.items[0];
    const double font = tracer->plate.font, room = tracer->plate.width - 2 * EDGE * font;
    double height = 0;
    for (size_t first = 0, end = 0; first < panel->shapes.count; first = end) {
        double used = 0;
        for (; end < panel->shapes.count; end++) {
            if (!is_in_key(panel->shapes.items[end]))
                continue;
            const double more = entry_width(tracer, panel->shapes.items[end]);
            if (used > 0 && used + font + more > room)
                break;
            used += (used > 0 ? font : 0) + more;
        }
        double x = (tracer->plate.width - MIN(used, room)) / 2;
        for (size_t i = first; top != NULL && i < end; i++) {
            const Shape *shape = panel->shapes.items[i];
            const double y = *top + height + ROW * font / 2, start = x + (SAMPLE + 0.6) * font;
            if (!is_in_key(shape))
                continue;
            trace_sample(tracer, panel, shape, (Spot){x, y}, SAMPLE * font);
            trace_text(tracer, (Spot){start, y}, ALIGN_START, STYLE_PLAIN, &shape->text,
                       tracer->plate.width - EDGE * font - start);
            x += entry_width(tracer, shape) + font;
        }
        height += used > 0 ? ROW * font : 0;
    }
    return height;
}

static void add_lines(const Tracer *tracer, Paragraphs *lines, const Prose *paragraph)
{
    const Plate *plate = &tracer->plate;
    Paragraphs more = lettering_wrap(paragraph, plate->width - 2 * plate->font, plate->font,
                                     tracer->pen->measure, tracer->surface);
    for (size_t i = 0; i < more.count; i++)
        ARRAY_PUSH(lines, more.items[i]);
    ARRAY_FREE(&more);
}

static Prose tick_prose(const Ticks *ticks, size_t index)
{
    const char *text = ticks->text[index].text;
    return text[0] == '-' ? prose_of("−%s", text + 1) : prose_of("%s", text);
}

static double widest_tick(const Tracer *tracer, const Ticks *ticks)
{
    double widest = 0;
    for (size_t i = 0; i < ticks->count; i++) {
        Prose text = tick_prose(ticks, i);
        const double width = text_width(tracer, &text);
        widest = MAX(widest, width);
        prose_free(&text);
    }
    return widest;
}

/* Of all grids it takes the one with the largest panels. Those whose axes need not be equal stay in
 * one row, where their heights can be compared, until they get too narrow. */
static void choose_grid(const Tracer *tracer, Layout *layout)
{
    const Drawing *drawing = tracer->drawing;
    const size_t count = MAX(drawing->panels.count, 1);
    const double font = tracer->plate.font, insets = 2 * INSET * font, gutter = GUTTER * font,
                 across = tracer->plate.width - layout->margin - (EDGE + INSET) * font,
                 wide = drawing->x.high - drawing->x.low, high = drawing->y.high - drawing->y.low;
    double best = -1;
    layout->columns = 1;
    for (size_t columns = count; columns > 0; columns--) {
        const size_t rows = (count + columns - 1) / columns;
        double width = MAX((across + gutter) / (double)columns - gutter - insets, font / 8),
               height = MAX(layout->room / (double)rows - layout->head - insets, font / 8);
        if (drawing->keeps_angles) {
            const double unit = MIN(width / wide, height / high);
            width = unit * wide;
            height = unit * high;
        }
        const double merit = drawing->keeps_angles ? width : MIN(MIN(width, height), 3 * font);
        if (merit <= best)
            continue;
        best = merit;
        layout->columns = columns;
        layout->rows = rows;
        layout->width = width + insets;
        layout->height = height + insets;
    }
    const double used = (double)layout->columns * (layout->width + gutter) - gutter;
    layout->left = layout->margin + MAX(across - used, 0) / 2;
}

static double suitable_room(const Tracer *tracer)
{
    const Drawing *drawing = tracer->drawing;
    const double font = tracer->plate.font, width = tracer->plate.width,
                 lines = (drawing->y.high - drawing->y.low) * ROW * font + 2 * INSET * font;
    if (drawing->keeps_angles)
        return 0.56 * width;
    if (drawing->is_diagram)
        return tracer->is_flat ? lines : CLAMP(lines, MIN(8 * font, 0.45 * width), 0.45 * width);
    return 0.45 * width;
}

static Layout lay_out(Tracer *tracer)
{
    const Drawing *drawing = tracer->drawing;
    const double font = tracer->plate.font, row = ROW * font, edge = EDGE * font;
    Layout layout = {.margin = edge + INSET * font};
    if (tracer->plate.has_words) {
        add_lines(tracer, &layout.above, &drawing->title);
        for (size_t i = 0; i < drawing->notes.count; i++)
            add_lines(tracer, &layout.below, &drawing->notes.items[i]);
        add_lines(tracer, &layout.below, &drawing->caption);
    }
    for (size_t i = 0; i < drawing->panels.count; i++)
        layout.head = drawing->panels.items[i].title.count > 0 ? row + edge : layout.head;
    if (!drawing->is_diagram)
        layout.foot = (TICK + 0.15) * font + (drawing->x_name.count > 0 ? 2 : 1) * row;
    const double over = edge + (double)layout.above.count * row + (layout.above.count > 0) * edge,
                 key = trace_key(tracer, NULL),
                 under = layout.foot + key + (double)layout.below.count * row + edge;
    const bool is_given = tracer->plate.height > 0;
    layout.room = is_given ? tracer->plate.height - over - under : suitable_room(tracer);
    choose_grid(tracer, &layout);
    if (!drawing->is_diagram) {
        scale_ticks(&drawing->y, (int32_t)CLAMP(layout.height / (2.4 * font), 2, 7),
                    &layout.levels);
        layout.margin = edge + (drawing->y_name.count > 0 ? row + edge : 0) +
                        widest_tick(tracer, &layout.levels) + (TICK + 0.45) * font;
        choose_grid(tracer, &layout);
    }
    const double used = (double)layout.rows * (layout.height + layout.head);
    layout.total = is_given ? tracer->plate.height : ceil(over + used + under);
    layout.top = over + layout.head + (is_given ? MAX(layout.room - used, 0) / 2 : 0);
    layout.key_top = layout.top - layout.head + used + layout.foot;
    return layout;
}

static void layout_free(Layout *layout)
{
    paragraphs_free(&layout->above);
    paragraphs_free(&layout->below);
}

/* Whether text leaves the panels too little room, or they leave their titles too little. */
static bool is_cramped(const Tracer *tracer, const Layout *layout)
{
    const Plate *plate = &tracer->plate;
    const double panels = layout->room - (double)layout->rows * layout->head;
    const Drawing *drawing = tracer->drawing;
    const double wide = drawing->x.high - drawing->x.low;
    /* A number line's unit is the width of a character. */
    if (plate->height > 0 && drawing->is_diagram && drawing->keeps_angles &&
        wide > 2 * (drawing->y.high - drawing->y.low))
        return layout->width < 0.55 * plate->font * wide;
    const double fewest_fonts = tracer->drawing->is_diagram ? 32 : 20;
    return plate->width < fewest_fonts * plate->font || layout->margin > 0.4 * plate->width ||
           (plate->height > 0 && panels < (plate->has_words ? 0.35 : 0.55) * plate->height) ||
           (plate->height > 0 && tracer->drawing->is_diagram &&
            panels < MIN(0.9 * suitable_room(tracer), 8 * plate->font)) ||
           (tracer->drawing->panels.count > 1 && layout->width < 2.5 * plate->font);
}

static Layout fit_layout(Tracer *tracer)
{
    enum { MOST_TRIES = 12 };
    Layout layout = lay_out(tracer);
    for (int32_t i = 0; i < MOST_TRIES && is_cramped(tracer, &layout); i++) {
        layout_free(&layout);
        tracer->plate.font *= 0.9;
        layout = lay_out(tracer);
    }
    return layout;
}

/* Makes it the present panel, and returns its frame. */
static Area enter_panel(Tracer *tracer, const Layout *layout, size_t index)
{
    const size_t row = index / layout->columns, column = index % layout->columns;
    const double font = tracer->plate.font, inset = INSET * font,
                 left = layout->left + (double)column * (layout->width + GUTTER * font),
                 top = layout->top + (double)row * (layout->height + layout->head);
    const Area frame = {left, top, left + layout->width, top + layout->height};
    tracer->field = (Area){left + inset, top + inset, frame.right - inset, frame.bottom - inset};
    return frame;
}

static Ink axis_ink(const Tracer *tracer)
{
    return (Ink){ink_colour(STYLE_QUIET, tracer->plate.theme), .size = 0.08 * tracer->plate.font};
}

static void trace_axes(Tracer *tracer, const Layout *layout, Area frame)
{
    const double half = 0.03 * tracer->plate.font;
    for (size_t i = 0; i < layout->levels.count; i++) {
        const double y = tracer_place(tracer, (Spot){0, layout->levels.at[i]}).y;
        trace_area(tracer, (Area){frame.left, y - half, frame.right, y + half},
                   tint_colour(STYLE_QUIET, tracer->plate.theme));
    }
    const Spot corner = {frame.left, frame.bottom};
    trace_segment(tracer, (Spot){frame.left, frame.top}, corner, axis_ink(tracer));
    trace_segment(tracer, corner, (Spot){frame.right, frame.bottom}, axis_ink(tracer));
}

static void trace_levels(Tracer *tracer, const Ticks *levels, Area frame)
{
    const double font = tracer->plate.font;
    for (size_t i = 0; i < levels->count; i++) {
        const double y = tracer_place(tracer, (Spot){0, levels->at[i]}).y;
        Prose text = tick_prose(levels, i);
        trace_segment(tracer, (Spot){frame.left - TICK * font, y}, (Spot){frame.left, y},
                      axis_ink(tracer));
        trace_text(tracer, (Spot){frame.left - (TICK + 0.35) * font, y}, ALIGN_END, STYLE_PLAIN,
                   &text, INFINITY);
        prose_free(&text);
    }
}

static void trace_ticks(Tracer *tracer, Area frame)
{
    const double font = tracer->plate.font, foot = frame.bottom + TICK * font;
    const Scale *scale = &tracer->drawing->x;
    Ticks ticks;
    scale_ticks(scale, 4, &ticks);
    const double fitting =
        (frame.right - frame.left) / (1.5 * widest_tick(tracer, &ticks) + 1.5 * font);
    scale_ticks(scale, (int32_t)CLAMP(fitting, 2, 10), &ticks);
    for (size_t i = 0; i < ticks.count; i++) {
        const double x = tracer_place(tracer, (Spot){ticks.at[i], 0}).x;
        Prose text = tick_prose(&ticks, i);
        const double least = text_width(tracer, &text) / 2 + EDGE * font,
                     middle = MIN(x, tracer->plate.width - least);
        trace_segment(tracer, (Spot){x, frame.bottom}, (Spot){x, foot}, axis_ink(tracer));
        if (x - middle < least / 2)
            trace_text(tracer, (Spot){middle, foot + 0.75 * font}, ALIGN_MIDDLE, STYLE_PLAIN, &text,
                       INFINITY);
        prose_free(&text);
    }
}

static void trace_axis_names(Tracer *tracer, const Layout *layout)
{
    const Plate *plate = &tracer->plate;
    const double font = plate->font, row = ROW * font,
                 x = layout->left +
                     ((double)layout->columns * (layout->width + GUTTER * font) - GUTTER * font) /
                         2,
                 y = (layout->top + layout->key_top - layout->foot) / 2;
    trace_text(tracer, (Spot){x, layout->key_top - row / 2}, ALIGN_MIDDLE, STYLE_PLAIN,
               &tracer->drawing->x_name, 2 * MIN(x, plate->width - x) - font);
    trace_text(tracer, (Spot){layout->left - layout->margin + EDGE * font + row / 2, y},
               ALIGN_UPRIGHT, STYLE_PLAIN, &tracer->drawing->y_name,
               2 * (y - layout->top) + font / 2);
}

static void trace_words(Tracer *tracer, const Paragraphs *lines, double top)
{
    const double font = tracer->plate.font;
    for (size_t i = 0; i < lines->count; i++)
        trace_text(tracer, (Spot){font, top + ((double)i + 0.5) * ROW * font}, ALIGN_START,
                   STYLE_PLAIN, &lines->items[i], tracer->plate.width - 1.5 * font);
}

static void trace_panel_text(Tracer *tracer, const Layout *layout, size_t index)
{
    const Drawing *drawing = tracer->drawing;
    const Panel *panel = &drawing->panels.items[index];
    const Area frame = enter_panel(tracer, layout, index);
    const double font = tracer->plate.font, middle = (frame.left + frame.right) / 2,
                 room = layout->columns > 1 ? layout->width + GUTTER * font / 3 : INFINITY;
    trace_text(tracer, (Spot){middle, frame.top - (ROW / 2 + 0.1) * font}, ALIGN_MIDDLE,
               panel->style, &panel->title,
               MIN(room, 2 * MIN(middle, tracer->plate.width - middle) - font / 2));
    if (!drawing->is_diagram && index % layout->columns == 0)
        trace_levels(tracer, &layout->levels, frame);
    if (!drawing->is_diagram && index + layout->columns >= drawing->panels.count)
        trace_ticks(tracer, frame);
}

/* Labels that must be on their spots choose first. */
static void trace_labels(Tracer *tracer, const Panel *panel, bool on_spots)
{
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        if (shape->kind == SHAPE_LABEL && (shape->placing == LABEL_ON) == on_spots &&
            drawing_holds(tracer->drawing, shape->spots.items[0]))
            trace_label(tracer, shape);
    }
}

/* From the lowest spot to the highest, with half a line of text beyond each. */
static Scale heights_of(const Drawing *drawing)
{
    Scale scale = {.low = -0.5, .high = 0.5};
    for (size_t i = 0; i < drawing->panels.count; i++) {
        const Panel *panel = &drawing->panels.items[i];
        for (size_t j = 0; j < panel->shapes.count; j++) {
            const Spots *spots = &panel->shapes.items[j]->spots;
            for (size_t k = 0; k < spots->count; k++) {
                scale.low = MIN(scale.low, spots->items[k].y - 0.5);
                scale.high = MAX(scale.high, spots->items[k].y + 0.5);
            }
        }
    }
    return scale;
}

/* `view` shares all that the drawing owns, and has scales that can be drawn. */
static Tracer tracer_of(const Drawing *drawing, Drawing *view, Plate plate, const Pen *pen,
                        void *surface)
{
    const bool is_flat =
        drawing->y.high <= drawing->y.low &&
        (drawing->is_diagram || drawing->x_name.count + drawing->y_name.count == 0);
    *view = *drawing;
    view->is_diagram |= is_flat;
    view->x = scale_spread(drawing->x);
    view->y = is_flat ? heights_of(drawing) : scale_spread(drawing->y);
    plate.width = MAX(plate.width, 1);
    plate.font = MAX(plate.font, 1);
    return (Tracer){view, is_flat, plate, pen, .surface = surface};
}

double plate_height(const Drawing *drawing, Plate plate, const Pen *pen, void *surface)
{
    Drawing view;
    Tracer tracer = tracer_of(drawing, &view, plate, pen, surface);
    Layout layout = fit_layout(&tracer);
    layout_free(&layout);
    return layout.total;
}

Projection plate_projection(const Drawing *drawing, Plate plate, const Pen *pen, void *surface,
                            size_t panel)
{
    Drawing view;
    Tracer tracer = tracer_of(drawing, &view, plate, pen, surface);
    Layout layout = fit_layout(&tracer);
    enter_panel(&tracer, &layout, panel);
    layout_free(&layout);
    const Area field = tracer.field;
    return (Projection){tracer_place(&tracer, (Spot){0, 0}),
                        {(field.right - field.left) / (view.x.high - view.x.low),
                         (field.top - field.bottom) / (view.y.high - view.y.low)}};
}

double plate_trace(const Drawing *drawing, Plate plate, const Pen *pen, void *surface)
{
    Drawing view;
    Tracer tracer = tracer_of(drawing, &view, plate, pen, surface);
    Layout layout = fit_layout(&tracer);
    tracer.plate.height = layout.total;
    covers_open(&tracer);
    for (size_t i = 0; i < view.panels.count; i++) {
        const Area frame = enter_panel(&tracer, &layout, i);
        if (!view.is_diagram)
            trace_axes(&tracer, &layout, frame);
        trace_shapes(&tracer, &view.panels.items[i]);
    }
    trace_words(&tracer, &layout.above, EDGE * tracer.plate.font);
    trace_words(&tracer, &layout.below, layout.key_top + trace_key(&tracer, &layout.key_top));
    if (!view.is_diagram)
        trace_axis_names(&tracer, &layout);
    for (size_t i = 0; i < view.panels.count; i++)
        trace_panel_text(&tracer, &layout, i);
    for (size_t i = 0; i < view.panels.count; i++) {
        enter_panel(&tracer, &layout, i);
        trace_labels(&tracer, &view.panels.items[i], true);
        trace_labels(&tracer, &view.panels.items[i], false);
    }
    free(tracer.covers);
    layout_free(&layout);
    return layout.total;
}
