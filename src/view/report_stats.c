/* The summary table with its histogram, and the scatter plot. */
#include "hfloor/document/plot.h"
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

static void put_group(Sink *sink, const char *name, const Group *group)
{
    Text min = {0}, max = {0};
    value_format(group->min.value, &min);
    value_format(group->max.value, &max);
    ROW(sink, name, NUM(group->count), label("%.8g", group_mean(group)).text,
        group->count > 1 ? label("%.8g", group_deviation(group)).text : "", min.data, max.data);
    text_free(&min);
    text_free(&max);
}

void report_stats(Sink *sink, const Expr *value, const Expr *by, Selection selection,
                  const Stats *stats)
{
    static const Column COLUMNS[] = {
        {"group", "group", COLUMN_NUMBER}, {"count", "count", COLUMN_NUMBER},
        {"mean", "mean", COLUMN_NUMBER},   {"sd", "sd", COLUMN_NUMBER},
        {"min", "min", COLUMN_NUMBER},     {"max", "max", COLUMN_NUMBER},
    };
    Text title = {0};
    text_addf(&title, "%.*s", SPAN_ARG(value->text));
    if (by != NULL)
        text_addf(&title, " by %.*s", SPAN_ARG(by->text));
    text_add(&title, " for ");
    describe_selection(selection, &title);
    HEADING(sink, "%s", title.data);
    text_free(&title);
    TABLE(sink, ITEM_TABLE, COLUMNS);
    Strings names = group_names(stats, by);
    for (size_t i = 0; i < stats->groups.count; i++)
        put_group(sink, names.items[i], &stats->groups.items[i]);
    strings_free(&names);
    if (stats->has_tie)
        PROSE(sink, QUIET "Reals that agree to 300 digits are counted as one group.");
    report_partial(sink, stats->tally);
    put_figure(sink,
               copy_bytes(&(Chart){{.draw = draw_histogram}, histogram_bars(&stats->histogram)},
                          sizeof(Chart)));
}

void report_plot(Sink *sink, const Expr *value, const Expr *by, Selection selection,
                 const Stats *stats)
{
    Plot plot = {.partial = stats->tally.partial};
    text_addf(&plot.value, "%.*s", SPAN_ARG(value->text));
    if (by != NULL)
        text_addf(&plot.by, "%.*s", SPAN_ARG(by->text));
    describe_selection(selection, &plot.range);
    Strings names = group_names(stats, by);
    for (size_t i = 0; i < stats->groups.count; i++) {
        const Group *group = &stats->groups.items[i];
        Series series = {.mean = group_mean(group)};
        text_add(&series.name, names.items[i]);
        for (size_t j = 0; j < group->points.count; j++)
            ARRAY_PUSH(&series.points,
                       (PlotPoint){group->points.items[j].p, group->points.items[j].value});
        ARRAY_PUSH(&plot.series, series);
    }
    strings_free(&names);
    put_plot(sink, &plot);
    report_partial(sink, stats->tally);
}
