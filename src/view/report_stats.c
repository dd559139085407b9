/* The summary table with its histogram, and the scatter plot. */
#include "hfloor/document/plot.h"
#include "hfloor/formula/names.h"
#include "hfloor/view/reports.h"

#include <math.h>
#include <string.h>

typedef struct {
    Figure figure;
    Bars bars;
} Chart;

static void draw_histogram(const Figure *figure, Size size, Strings *lines)
{
    const Bars *bars = &((const Chart *)figure)->bars;
    Label edges[MOST_BARS];
    int32_t label_width = 0;
    uint64_t tallest = 1;
    for (size_t i = 0; i < bars->count; i++) {
        const double edge = (round(bars->start / bars->width) + (double)i) * bars->width;
        edges[i] = label("%.12g", edge + 0.0);
        label_width = MAX(label_width, display_width(edges[i].text));
        tallest = MAX(tallest, bars->heights[i]);
    }
    const int32_t room = MAX(size.width - label_width - display_width(NUM(tallest)) - 6, 1);
    lines_wrapf(lines, size.width,
                QUIET "Each bar counts the values from its label up to the next, %.12g higher.",
                bars->width);
    for (size_t i = 0; i < bars->count; i++) {
        Text line = {0};
        add_padded(&line, edges[i].text, label_width + 1);
        text_add(&line, " │" IN_R);
        text_repeat(&line, "█", (int64_t)ceil((double)bars->heights[i] * room / (double)tallest));
        strings_addf(lines, "%s" PLAIN " %s", line.data, NUM(bars->heights[i]));
        text_free(&line);
    }
}

static void compose_histogram(const Figure *figure, size_t frame, Drawing *drawing)
{
    (void)frame;
    const Bars *bars = &((const Chart *)figure)->bars;
    Shape *shape = drawing_add(drawing, SHAPE_BARS, STYLE_R);
    drawing->y = (Scale){.high = 1, .whole = true};
    drawing->x_name = prose_of("value");
    drawing->y_name = prose_of("count");
    for (size_t i = 0; i <= bars->count; i++) {
        const double height = i < bars->count ? (double)bars->heights[i] : 0;
        shape_add(shape, bars->start + (double)i * bars->width, height);
        drawing->y.high = MAX(drawing->y.high, height);
    }
    drawing->y.high *= 1.05;
    drawing->x = scale_spread(
        (Scale){.low = bars->start, .high = bars->start + (double)bars->count * bars->width});
}

static bool has_twins(const Strings *names)
{
    for (size_t i = 1; i < names->count; i++)
        if (strcmp(names->items[i - 1], names->items[i]) == 0)
            return true;
    return false;
}

/* With 0 decimals, as any value is shown. */
static Strings name_groups(const Stats *stats, uint32_t decimals)
{
    Strings names = {0};
    for (size_t i = 0; i < stats->groups.count; i++) {
        const Value key = stats->groups.items[i].key.value;
        Text name = {0};
        if (decimals == 0 || value_is_rational(key))
            value_format(key, &name);
        else
            value_format_decimals(key, decimals, &name);
        ARRAY_PUSH(&names, name.data);
    }
    return names;
}

/* Keys that would read the same get more decimals. */
static Strings group_names(const Stats *stats, const Expr *by)
{
    enum { FEWEST_DECIMALS = 24 };
    Strings names = {0};
    if (by == NULL) {
        strings_add(&names, "all");
        return names;
    }
    names = name_groups(stats, 0);
    for (uint32_t decimals = FEWEST_DECIMALS; has_twins(&names) && decimals < DIGIT_LIMIT;
         decimals += decimals / 2) {
        strings_free(&names);
        names = name_groups(stats, decimals);
    }
    return names;
}

/* An integer that is short is left whole. So are both, if they would read the same. */
static void shorten_extremes(const Group *group, Text *min, Text *max)
{
    enum { SHORT = 15 };
    const Label low = label("%.8g", group->min.rough), high = label("%.8g", group->max.rough);
    if (strcmp(low.text, high.text) == 0 && strcmp(text_string(min), text_string(max)) != 0)
        return;
    if (!value_is_integer(group->min.value) || min->length > SHORT) {
        text_clear(min);
        text_add(min, low.text);
    }
    if (!value_is_integer(group->max.value) || max->length > SHORT) {
        text_clear(max);
        text_add(max, high.text);
    }
}

static void put_groups(Sink *sink, const Stats *stats, const Strings *names, bool for_readers)
{
    static const Column COLUMNS[] = {
        {"group", "group", COLUMN_NUMBER}, {"count", "count", COLUMN_NUMBER},
        {"mean", "mean", COLUMN_NUMBER},   {"sd", "sd", COLUMN_NUMBER},
        {"min", "min", COLUMN_NUMBER},     {"max", "max", COLUMN_NUMBER},
    };
    TABLE(sink, for_readers ? ITEM_DISPLAY : ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < stats->groups.count; i++) {
        const Group *group = &stats->groups.items[i];
        Text min = {0}, max = {0};
        value_format(group->min.value, &min);
        value_format(group->max.value, &max);
        if (for_readers)
            shorten_extremes(group, &min, &max);
        ROW(sink, names->items[i], NUM(group->count), label("%.8g", group_mean(group)).text,
            group->count > 1 ? label("%.8g", group_deviation(group)).text : "", min.data, max.data);
        text_free(&min);
        text_free(&max);
    }
}

void report_stats(Sink *sink, Measurement asked, Selection selection, const Stats *stats)
{
    Prose title = prose_of_expr(asked.value);
    if (asked.by != NULL)
        title = JOINED(title, prose_of(" by "), prose_of_expr(asked.by));
    put_prose(sink, ITEM_HEADING, JOINED(title, prose_of(" for "), prose_of_selection(selection)));
    Strings names = group_names(stats, asked.by);
    put_groups(sink, stats, &names, true);
    put_groups(sink, stats, &names, false);
    strings_free(&names);
    const Variance variance = stats_variance(stats);
    if (asked.by != NULL && variance.total > 0 && variance.count > variance.classes)
        PROSE(sink,
              "Allowing for their number, the groups explain " BOLD "%.3f" PLAIN
              " of the variance.",
              variance_share(variance));
    if (stats->has_tie)
        PROSE(sink, QUIET "Reals that agree to 300 digits are counted as one group.");
    report_partial(sink, selection, stats->tally);
    put_figure(sink, copy_bytes(&(Chart){{compose_histogram, .draw = draw_histogram},
                                         histogram_bars(&stats->histogram)},
                                sizeof(Chart)));
}

void report_plot(Sink *sink, Measurement asked, Selection selection, const Stats *stats)
{
    const Label variable = selection_name(selection);
    Plot plot = {
        .x = {.origin = asked.against != NULL ? 0 : selection.low, .whole = asked.against == NULL},
        .x_name =
            asked.against != NULL ? prose_of_expr(asked.against) : prose_of_name(variable.text),
        .y_name = prose_of_expr(asked.value),
        .x_field = asked.against != NULL ? label("x") : variable,
        .noun = selection_noun(selection, stats->tally.chosen),
        .spare_rows = stats->tally.partial};
    plot.title =
        JOINED(prose_of(BOLD), prose_copy(&plot.y_name), prose_of(PLAIN " ↑ against "),
               prose_copy(&plot.x_name), prose_of(" → for "), prose_of_selection(selection),
               prose_of("%s", stats->tally.partial ? " (partial)" : ""));
    if (asked.by != NULL)
        plot.by = prose_of_node(asked.by->root);
    Strings names = group_names(stats, asked.by);
    for (size_t i = 0; i < stats->groups.count; i++) {
        const Group *group = &stats->groups.items[i];
        Series series = {.mean = group_mean(group)};
        text_add(&series.name, names.items[i]);
        for (size_t j = 0; j < group->points.count; j++)
            ARRAY_PUSH(&series.points,
                       (Spot){group->points.items[j].x, group->points.items[j].value});
        for (size_t j = 0; selection.kind != OVER_INTEGERS && j < group->points.count; j++) {
            const int64_t row = asked.against != NULL
                                    ? group->rows.items[j]
                                    : selection.low + (int64_t)group->points.items[j].x;
            ARRAY_PUSH(&series.primes, selection_prime(selection, row));
        }
        ARRAY_PUSH(&plot.series, series);
    }
    strings_free(&names);
    put_plot(sink, &plot);
    report_partial(sink, selection, stats->tally);
}
