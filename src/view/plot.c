#include "hfloor/view/plot.h"

#include "hfloor/view/canvas.h"
#include "hfloor/view/reports.h"

#include <math.h>

static const Style PALETTE[] = {STYLE_R, STYLE_Q, STYLE_GOOD, STYLE_GAP};

Axis axis_over(double low, double high, int32_t ticks)
{
    const double least = MAX(MAX(fabs(low), fabs(high)) * 1e-12, 1e-280);
    const double margin = high - low > least ? (high - low) / 100 : MAX(fabs(low) / 10, 1);
    const double rough = (high - low + 2 * margin) / MAX(ticks, 1),
                 unit = pow(10, floor(log10(rough)));
    const double step = unit * (rough < 1.5 * unit   ? 1
                                : rough < 3.5 * unit ? 2
                                : rough < 7.5 * unit ? 5
                                                     : 10);
    return (Axis){low - margin, high + margin, step};
}

double axis_fraction(Axis axis, double value)
{
    return (value - axis.low) / (axis.high - axis.low);
}

bool axis_tick(Axis axis, int32_t number, double *value)
{
    *value = (ceil(axis.low / axis.step) + number) * axis.step + 0.0;
    return *value <= axis.high;
}

Label tick_label(Axis axis, double value)
{
    const int digits = (int)(log10(MAX(fabs(value), axis.step) / axis.step) + 1.5);
    return label("%.*g", fabs(value) < 1e7 ? MAX(digits, 7) : digits, value);
}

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
    const Group *group = &plot->stats.groups.items[index];
    const Style style = PALETTE[index % COUNT(PALETTE)];
    const int32_t inner = MAX(size.width - 1, 1);
    const Axis x = axis_over(plot->first_p, plot->last_p, MAX(inner / 14, 2));
    for (int32_t row = 0; row <= size.height; row++)
        canvas_text(canvas, left, row, STYLE_QUIET, row < size.height ? "│" : "└");
    for (int32_t column = 1; column <= inner; column++) {
        canvas_text(canvas, left + column, size.height, STYLE_QUIET, "─");
        if (plot->by.length > 0 && column % 2 == 1)
            canvas_text(canvas, left + column,
                        (int32_t)((1 - axis_fraction(y, group->mean)) * size.height), STYLE_BOLD,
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
    for (size_t i = 0; i < group->points.count; i++) {
        const Point point = group->points.items[i];
        canvas_dot(canvas, left + 1 + axis_fraction(x, (double)point.p) * inner,
                   (1 - axis_fraction(y, point.value)) * size.height, style, '*');
    }
}

static void add_legend(const Plot *plot, int32_t width, Strings *lines)
{
    Text legend = {0};
    if (plot->by.length == 0)
        text_addf(&legend, "%s primes, with mean %.4g.", NUM(plot->stats.tally.chosen),
                  plot->stats.groups.items[0].mean);
    else
        text_addf(&legend, BOLD "━" PLAIN " marks the mean for %s =", plot->by.data);
    for (size_t i = 0; plot->by.length > 0 && i < plot->stats.groups.count; i++) {
        const Group *group = &plot->stats.groups.items[i];
        text_addf(&legend, "%s %c%.20s" PLAIN ": %.3g", i > 0 ? "," : "",
                  PALETTE[i % COUNT(PALETTE)], group->key.exact.data, group->mean);
    }
    lines_wrap(lines, width, text_string(&legend));
    text_free(&legend);
}

static void draw(const Figure *figure, Size size, Strings *lines)
{
    const Plot *plot = (const Plot *)figure;
    const int32_t groups = (int32_t)plot->stats.groups.count, grouped = plot->by.length > 0;
    Strings title = {0}, legend = {0};
    lines_wrapf(&title, size.width, BOLD "%s" PLAIN " ↑ against p →%s", plot->value.data,
                plot->title.data + plot->value.length);
    add_legend(plot, size.width, &legend);
    const int32_t rows = MAX(size.height - (int32_t)(title.count + legend.count) - 2 - grouped -
                                 plot->stats.tally.partial,
                             3);
    const Axis y = axis_over(plot->lowest, plot->highest, MAX(rows / 3, 2));

    Canvas canvas = canvas_new((Size){size.width, rows + 2 + grouped});
    const int32_t margin = paint_scale(&canvas, y, rows),
                  each = MAX((size.width - margin) / groups, 2);
    for (int32_t i = 0; i < groups; i++) {
        const char *key = plot->stats.groups.items[i].key.exact.data;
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
    stats_free(&plot->stats);
    text_free(&plot->title);
    text_free(&plot->value);
    text_free(&plot->by);
}

static void put_points(const Figure *figure, Sink *sink)
{
    const Plot *plot = (const Plot *)figure;
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER},
                                     {"value", "value", COLUMN_NUMBER},
                                     {"group", "group", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < plot->stats.groups.count; i++) {
        const Group *group = &plot->stats.groups.items[i];
        for (size_t j = 0; j < group->points.count && !sink->full; j++)
            ROW(sink, NUM(group->points.items[j].p),
                label("%.15g", group->points.items[j].value).text, group->key.exact.data);
    }
}

void report_plot(Sink *sink, const Expr *value, const Expr *by, Selection selection, Stats *stats)
{
    Plot *plot = allocate(1, sizeof *plot);
    *plot = (Plot){{draw, plot_write_svg, put_points, .release = release},
                   *stats,
                   .first_p = INFINITY,
                   .lowest = INFINITY,
                   .highest = -INFINITY};
    *stats = (Stats){0};
    text_addf(&plot->value, "%.*s", SPAN_ARG(value->text));
    if (by != NULL)
        text_addf(&plot->by, "%.*s", SPAN_ARG(by->text));
    text_addf(&plot->title, "%s for ", plot->value.data);
    describe_selection(selection, &plot->title);
    plot->last_p = (double)plot->stats.tally.reached;
    for (size_t i = 0; i < plot->stats.groups.count; i++) {
        const Group *group = &plot->stats.groups.items[i];
        plot->first_p = MIN(plot->first_p, (double)group->points.items[0].p);
        plot->lowest = MIN(plot->lowest, group->min.rough);
        plot->highest = MAX(plot->highest, group->max.rough);
    }
    const Tally tally = plot->stats.tally;

    put_figure(sink, &plot->figure);
    report_partial(sink, tally);
}
