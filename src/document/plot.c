#include "hfloor/document/plot.h"

#include "hfloor/document/canvas.h"

#include <math.h>

/* This many points are written even after Ctrl-C, as that takes no time. */
enum { POINTS_AT_ONCE = 100000 };

static const Style PALETTE[] = {STYLE_R, STYLE_Q, STYLE_GOOD, STYLE_GAP};

static int32_t paint_scale(Canvas *canvas, Axis y, int32_t rows)
{
    int32_t margin = 0;
    double tick;
    for (int32_t i = 0; axis_tick(y, i, &tick); i++)
        margin = MAX(margin, display_width(tick_label(y, tick).text));
    for (int32_t i = 0; axis_tick(y, i, &tick); i++) {
        const Label text = tick_label(y, tick);
        const int32_t row = MIN((int32_t)((1 - axis_fraction(y, tick)) * rows), rows - 1);
        canvas_label(canvas, margin - display_width(text.text), row, STYLE_PLAIN, text.text);
    }
    return margin + 1;
}

static void paint_panel(Canvas *canvas, const Plot *plot, size_t index, Axis y, int32_t left,
                        Size size)
{
    const Series *series = &plot->series.items[index];
    const Style style = PALETTE[index % COUNT(PALETTE)];
    const int32_t inner = MAX(size.width - 1, 1);
    const Axis x = axis_over(plot->first_p, plot->last_p, MAX(inner / 14, 2));
    for (int32_t row = 0; row <= size.height; row++)
        canvas_text(canvas, left, row, STYLE_QUIET, row < size.height ? "│" : "└");
    for (int32_t column = 1; column <= inner; column++) {
        canvas_text(canvas, left + column, size.height, STYLE_QUIET, "─");
        if (plot->by.length > 0 && column % 2 == 1)
            canvas_text(canvas, left + column,
                        (int32_t)((1 - axis_fraction(y, series->mean)) * size.height), STYLE_BOLD,
                        "━");
    }
    double tick;
    for (int32_t i = 0; axis_tick(x, i, &tick); i++) {
        const Label text = tick_label(x, tick);
        const int32_t width = display_width(text.text),
                      at = 1 + (int32_t)(axis_fraction(x, tick) * inner);
        if (width < inner && canvas_label(canvas, left + CLAMP(at - width / 2, 1, inner - width),
                                          size.height + 1, STYLE_PLAIN, text.text))
            canvas_text(canvas, left + at, size.height, STYLE_QUIET, "┬");
    }
    for (size_t i = 0; i < series->points.count; i++) {
        const PlotPoint point = series->points.items[i];
        canvas_dot(canvas, left + 1 + axis_fraction(x, (double)point.p) * inner,
                   (1 - axis_fraction(y, point.value)) * size.height, style, '*');
    }
}

static void add_legend(const Plot *plot, int32_t width, Strings *lines)
{
    Text legend = {0};
    if (plot->by.length == 0)
        text_addf(&legend, "%s primes, with mean %.4g.", NUM(plot->count),
                  plot->series.items[0].mean);
    else
        text_addf(&legend, BOLD "━" PLAIN " marks the mean for %s =", plot->by.data);
    for (size_t i = 0; plot->by.length > 0 && i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        text_addf(&legend, "%s %c%.20s" PLAIN ": %.3g", i > 0 ? "," : "",
                  PALETTE[i % COUNT(PALETTE)], series->name.data, series->mean);
    }
    lines_wrap(lines, width, text_string(&legend));
    text_free(&legend);
}

static void draw(const Figure *figure, Size size, Strings *lines)
{
    const Plot *plot = (const Plot *)figure;
    const int32_t groups = (int32_t)plot->series.count, grouped = plot->by.length > 0;
    Strings title = {0}, legend = {0};
    lines_wrapf(&title, size.width, BOLD "%s" PLAIN " ↑ against p → for %s", plot->value.data,
                plot->range.data);
    add_legend(plot, size.width, &legend);
    const int32_t rows =
        MAX(size.height - (int32_t)(title.count + legend.count) - 2 - grouped - plot->partial, 3);
    const Axis y = axis_over(plot->lowest, plot->highest, MAX(rows / 3, 2));

    Canvas canvas = canvas_new((Size){size.width, rows + 2 + grouped});
    const int32_t margin = paint_scale(&canvas, y, rows),
                  each = MAX((size.width - margin) / groups, 2);
    for (int32_t i = 0; i < groups; i++) {
        const char *key = plot->series.items[i].name.data;
        const Label named = label("%.40s = %.20s", text_string(&plot->by), key);
        paint_panel(&canvas, plot, (size_t)i, y, margin + i * each, (Size){each, rows});
        if (grouped)
            canvas_label(&canvas, margin + i * each + 1, rows + 2,
                         PALETTE[(size_t)i % COUNT(PALETTE)],
                         display_width(named.text) < each ? named.text : key);
    }
    lines_move(lines, &title);
    canvas_finish(&canvas, lines);
    lines_move(lines, &legend);
}

static void release(Figure *figure)
{
    Plot *plot = (Plot *)figure;
    for (size_t i = 0; i < plot->series.count; i++) {
        text_free(&plot->series.items[i].name);
        ARRAY_FREE(&plot->series.items[i].points);
    }
    ARRAY_FREE(&plot->series);
    text_free(&plot->range);
    text_free(&plot->value);
    text_free(&plot->by);
}

static void put_points(const Figure *figure, Sink *sink, Job *job)
{
    const Plot *plot = (const Plot *)figure;
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER},
                                     {"value", "value", COLUMN_NUMBER},
                                     {"group", "group", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    uint64_t written = 0;
    for (size_t i = 0; i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        for (size_t j = 0; j < series->points.count && !sink->full; j++) {
            if (++written > POINTS_AT_ONCE && job_stopped(job)) {
                put_text(sink, ITEM_PARTIAL, "stopped after %s points.", NUM(written - 1));
                return;
            }
            ROW(sink, NUM(series->points.items[j].p),
                label("%.15g", series->points.items[j].value).text, series->name.data);
        }
    }
}

void put_plot(Sink *sink, const Plot *given)
{
    Plot *plot = copy_bytes(given, sizeof *given);
    plot->figure = (Figure){.draw = draw, .put_data = put_points, .release = release, .plot = plot};
    plot->first_p = plot->lowest = INFINITY;
    plot->last_p = plot->highest = -INFINITY;
    for (size_t i = 0; i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        plot->count += series->points.count;
        for (size_t j = 0; j < series->points.count; j++) {
            const PlotPoint point = series->points.items[j];
            plot->first_p = MIN(plot->first_p, (double)point.p);
            plot->last_p = MAX(plot->last_p, (double)point.p);
            plot->lowest = MIN(plot->lowest, point.value);
            plot->highest = MAX(plot->highest, point.value);
        }
    }
    put_figure(sink, &plot->figure);
}
