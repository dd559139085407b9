/* A plot as a stand-alone SVG file, in ASCII. */
#include "hfloor/document/plot.h"
#include "hfloor/output/writers.h"

enum { WIDTH = 960, HEIGHT = 600, LEFT = 90, RIGHT = 30, TOP = 70, BOTTOM = 70, GUTTER = 16 };

/* The Okabe–Ito colours, which colour-blind readers can tell apart. */
static const char *const COLOURS[] = {"#0072b2", "#d55e00", "#009e73",
                                      "#cc79a7", "#e69f00", "#56b4e9"};

static void write_escaped(FILE *file, const char *string)
{
    for (Span rest = span_of(string); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        if (code > '~' || code == '<' || code == '>' || code == '&' || code == '"')
            fprintf(file, "&#%" PRIu32 ";", code < 0xfffe ? code : REPLACEMENT);
        else if (code >= ' ')
            fputc((int)code, file);
    }
}

static void write_label(FILE *file, double x, double y, const char *attributes, const char *string)
{
    fprintf(file, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, attributes);
    write_escaped(file, string);
    fputs("</text>\n", file);
}

static void write_rule(FILE *file, double left, double right, double y, const char *stroke)
{
    fprintf(file, "<path d=\"M%.1f %.1fH%.1f\" stroke=\"%s\"/>\n", left, y, right, stroke);
}

static double height_of(Axis y, double value)
{
    return HEIGHT - BOTTOM - axis_fraction(y, value) * (HEIGHT - TOP - BOTTOM);
}

static void write_panel(FILE *file, const Plot *plot, size_t index, Axis y, Job *job)
{
    const Series *series = &plot->series.items[index];
    const double each = (double)(WIDTH - LEFT - RIGHT + GUTTER) / (double)plot->series.count;
    const double left = LEFT + each * (double)index, width = each - GUTTER;
    const Axis x = axis_over(plot->first_p, plot->last_p, (int32_t)(width / 110) + 1);
    double tick;
    for (int32_t i = 0; axis_tick(y, i, &tick); i++)
        write_rule(file, left, left + width, height_of(y, tick), "#ddd");
    fprintf(
        file,
        "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n",
        left, TOP, width, HEIGHT - TOP - BOTTOM);
    for (int32_t i = 0; axis_tick(x, i, &tick); i++)
        if (plot->by.length == 0 || axis_fraction(x, tick) < 0.95)
            write_label(file, left + axis_fraction(x, tick) * width, HEIGHT - BOTTOM + 20,
                        "text-anchor=\"middle\"", tick_label(x, tick).text);

    fprintf(file, "<g fill=\"%s\" fill-opacity=\"0.7\">\n", COLOURS[index % COUNT(COLOURS)]);
    for (size_t i = 0; i < series->points.count && !job_stopped(job); i++)
        fprintf(file, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%s\"/>\n",
                left + axis_fraction(x, (double)series->points.items[i].p) * width,
                height_of(y, series->points.items[i].value), plot->count > 500 ? "1.5" : "3");
    fputs("</g>\n", file);
    if (plot->by.length == 0)
        return;
    const char *key = series->name.data;
    write_rule(file, left, left + width, height_of(y, series->mean), "black");
    write_label(file, left + width / 2, TOP - 8, "text-anchor=\"middle\"",
                width > 180 ? label("%.20s: mean %.3g", key, series->mean).text
                            : label("%.20s", key).text);
}

static void write_plot(FILE *file, const Plot *plot, Job *job)
{
    const Axis y = axis_over(plot->lowest, plot->highest, 8);
    fprintf(file,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
            "%d\" font-family=\"sans-serif\" font-size=\"14\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
            WIDTH, HEIGHT, WIDTH, HEIGHT);
    Text title = {0};
    text_addf(&title, "%s for %s%s%s%s", plot->value.data, plot->range.data,
              plot->by.length > 0 ? ", by " : "", text_string(&plot->by),
              plot->partial ? " (partial)" : "");
    write_label(file, WIDTH / 2.0, 28, "text-anchor=\"middle\" font-size=\"18\"", title.data);
    text_free(&title);
    write_label(file, WIDTH / 2.0, HEIGHT - 20, "text-anchor=\"middle\"", "p");
    write_label(file, -HEIGHT / 2.0, 20, "text-anchor=\"middle\" transform=\"rotate(-90)\"",
                plot->value.data);
    double tick;
    for (int32_t i = 0; axis_tick(y, i, &tick); i++)
        write_label(file, LEFT - 8, height_of(y, tick) + 5, "text-anchor=\"end\"",
                    tick_label(y, tick).text);
    for (size_t i = 0; i < plot->series.count; i++)
        write_panel(file, plot, i, y, job);
    fputs("</svg>\n", file);
}

void write_svg(Writer *writer, const Item *item)
{
    if (item->kind == ITEM_FIGURE && item->figure->plot != NULL)
        write_plot(writer->file, item->figure->plot, writer->job);
}

bool suits_svg(Document *document, Job *job, Error *error)
{
    (void)job;
    return (document->figures.count == 1 && document->figures.items[0]->plot != NULL) ||
           FAIL(error, "Only a plot can be exported as SVG, and this result is none.");
}
