#include "hfloor/document/plot.h"

#include "hfloor/base/display.h"

#include <math.h>

/* This many points are written even after Ctrl-C, as that takes no time. */
enum { POINTS_AT_ONCE = 100000 };

/* A title up to this width fits in the rule of an 80-column screen. */
enum { HEADING_WIDTH = 72 };

static const Style PALETTE[] = {STYLE_R, STYLE_Q, STYLE_GOOD, STYLE_GAP};

static void add_series(const Plot *plot, size_t index, Drawing *drawing)
{
    enum { FEW_PANELS = 5, SHORT_NAME = 8 };
    const Series *series = &plot->series.items[index];
    const Style style = PALETTE[index % COUNT(PALETTE)];
    if (plot->by.count > 0) {
        const bool has_room = plot->series.count <= FEW_PANELS &&
                              (size_t)prose_width(&plot->by) + series->name.length <= SHORT_NAME;
        drawing_add_panel(drawing,
                          has_room
                              ? JOINED(prose_copy(&plot->by), prose_of(" = %s", series->name.data))
                              : prose_of("%.20s", series->name.data),
                          style);
        prose_add(&drawing->caption, "%s %c%.20s" PLAIN ": %.3g", index > 0 ? "," : "", style,
                  series->name.data, series->mean);
    }
    Shape *cloud = drawing_add(drawing, SHAPE_CLOUD, style);
    cloud->spots = series->points;
    cloud->borrows_spots = true;
    cloud->primes = series->primes.items;
    if (plot->by.count > 0)
        shape_add(drawing_add(drawing, SHAPE_LEVEL, STYLE_BOLD), plot->x.low, series->mean);
}

static bool title_fits_in_rule(const Plot *plot)
{
    Text line = {0};
    prose_add_line(&plot->title, LINE_FOR_SCREEN, &line);
    const bool fits = line.length + sizeof "…" <= sizeof(Label) &&
                      display_width(text_string(&line)) <= HEADING_WIDTH;
    text_free(&line);
    return fits;
}

static void compose(const Figure *figure, size_t frame, Drawing *drawing)
{
    (void)frame;
    const Plot *plot = (const Plot *)figure;
    const Series *first = &plot->series.items[0];
    *drawing = (Drawing){.x = plot->x, .y = plot->y, .spare_rows = plot->spare_rows};
    drawing->title = prose_copy(&plot->title);
    drawing->title_repeats_heading = title_fits_in_rule(plot);
    drawing->title_is_in_rule = figure->heads_page && drawing->title_repeats_heading;
    drawing->x_name = prose_copy(&plot->x_name);
    drawing->y_name = prose_copy(&plot->y_name);
    if (plot->by.count > 0)
        drawing->caption =
            JOINED(prose_of("A bar marks the mean for "), prose_copy(&plot->by), prose_of(" ="));
    else if (plot->noun != NULL)
        prose_add(&drawing->caption, "%zu %s, with mean %.4g.", first->points.count, plot->noun,
                  first->mean);
    for (size_t i = 0; i < plot->series.count; i++)
        add_series(plot, i, drawing);
}

static void release(Figure *figure)
{
    Plot *plot = (Plot *)figure;
    for (size_t i = 0; i < plot->series.count; i++) {
        text_free(&plot->series.items[i].name);
        ARRAY_FREE(&plot->series.items[i].points);
        ARRAY_FREE(&plot->series.items[i].primes);
    }
    ARRAY_FREE(&plot->series);
    prose_free(&plot->title);
    prose_free(&plot->x_name);
    prose_free(&plot->y_name);
    prose_free(&plot->by);
}

static void put_points(const Figure *figure, Sink *sink, Job *job)
{
    const Plot *plot = (const Plot *)figure;
    const Column columns[] = {{plot->x_field.text, NULL, COLUMN_NUMBER},
                              {"value", "value", COLUMN_NUMBER},
                              {"group", "group", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, columns);
    uint64_t written = 0;
    for (size_t i = 0; i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        for (size_t j = 0; j < series->points.count && !sink->full; j++) {
            const Spot point = series->points.items[j];
            if (++written > POINTS_AT_ONCE && job_stopped(job)) {
                put_text(sink, ITEM_PARTIAL, "stopped after %s points.", NUM(written - 1));
                return;
            }
            ROW(sink,
                plot->x.whole ? NUM(plot->x.origin + (i128)point.x) : label("%.15g", point.x).text,
                label("%.15g", point.y).text, series->name.data);
        }
    }
}

/* The whole title, or else the names of the axes, as far as they fit. */
static Label heading_of(const Plot *plot)
{
    Text line = {0};
    if (title_fits_in_rule(plot)) {
        prose_add_line(&plot->title, LINE_FOR_SCREEN, &line);
    } else {
        prose_add_line(&plot->y_name, LINE_FOR_SCREEN, &line);
        text_add(&line, " against ");
        prose_add_line(&plot->x_name, LINE_FOR_SCREEN, &line);
    }
    Span front = display_front(text_span(&line), HEADING_WIDTH);
    for (int32_t width = HEADING_WIDTH; front.length + sizeof "…" > sizeof(Label);)
        front = display_front(front, --width);
    const Label heading = label("%.*s%s", SPAN_ARG(front), front.length < line.length ? "…" : "");
    text_free(&line);
    return heading;
}

void put_plot(Sink *sink, const Plot *given)
{
    Plot *plot = copy_bytes(given, sizeof *given);
    plot->figure = (Figure){compose, .put_data = plot->x_field.text[0] != '\0' ? put_points : NULL,
                            .release = release, .heading = heading_of(given)};
    plot->x.low = plot->y.low = INFINITY;
    plot->x.high = plot->y.high = -INFINITY;
    for (size_t i = 0; i < plot->series.count; i++) {
        const Spots *points = &plot->series.items[i].points;
        for (size_t j = 0; j < points->count; j++) {
            plot->x.low = MIN(plot->x.low, points->items[j].x);
            plot->x.high = MAX(plot->x.high, points->items[j].x);
            plot->y.low = MIN(plot->y.low, points->items[j].y);
            plot->y.high = MAX(plot->y.high, points->items[j].y);
        }
    }
    plot->x = scale_spread(plot->x);
    plot->y = scale_spread(plot->y);
    put_figure(sink, &plot->figure);
}
