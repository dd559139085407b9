/* The neighbourhood of n: the paper's Figures 1 and 2, for one prime. */
#include "hfloor/document/canvas.h"
#include "hfloor/view/number_line.h"

#include <string.h>

enum { FEWEST_DECIMALS = 2 };

static uint32_t decimals_apart(const Prime *prime, Mark a, Mark b)
{
    const Label x = mark_decimal(prime, a, MAX_DECIMALS), y = mark_decimal(prime, b, MAX_DECIMALS);
    return decimals_to_differ(x.text, y.text);
}

size_t close_up_marks(const Prime *prime, Landmark marks[CLOSE_UP_MARKS])
{
    const uint64_t n = prime->n, M = prime->M;
    const Landmark all[CLOSE_UP_MARKS] = {
        {{MARK_INTEGER, n - 2}, .name = "n−2"}, {{MARK_INTEGER, n - 1}, .name = "n−1"},
        {{MARK_INTEGER, n}, .name = "n"},       {{MARK_INTEGER, n + 1}, .name = "n+1"},
        {{MARK_INTEGER, n + 2}, .name = "n+2"}, {{MARK_R, M}, .name = "R_M"},
        {{MARK_Q, M}, .name = "Q_M"},           {{MARK_R, M + 1}, .name = "R_{M+1}"},
        {{MARK_Q, M - 1}, .name = "Q_{M−1}"},
    };
    const size_t count = CLOSE_UP_MARKS - (M == 0);
    for (size_t i = 0; i < count; i++) {
        size_t at = i;
        for (; at > 0 && mark_compare(prime, marks[at - 1].mark, all[i].mark) > 0; at--)
            marks[at] = marks[at - 1];
        marks[at] = all[i];
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t left = i > 0 ? decimals_apart(prime, marks[i].mark, marks[i - 1].mark) : 0;
        const uint32_t right =
            i + 1 < count ? decimals_apart(prime, marks[i].mark, marks[i + 1].mark) : 0;
        const uint32_t decimals = MAX(FEWEST_DECIMALS, MAX(left, right));
        marks[i].value =
            mark_decimal(prime, marks[i].mark, marks[i].mark.kind == MARK_INTEGER ? 0 : decimals);
    }
    return count;
}

/* Brevity 1 drops the leading digits, which all marks share; 2 drops the middle decimals too. */
static Label shortened(const Landmark *mark, uint32_t brevity)
{
    const char *text = mark->value.text, *point = text + strcspn(text, ".");
    const size_t decimals = strlen(point);
    if (brevity == 0 || brevity > 2)
        return label("%s", brevity == 0 ? text : "");
    const bool cut = point - text > 2;
    const char *start = cut ? point - (brevity == 1 ? 2 : 1) : text;
    if (brevity == 1 || decimals <= 6)
        return label("%s%s", cut ? "…" : "", start);
    return label("%s%.*s…%s", cut ? "…" : "", (int)(point + 3 - start), start,
                 point + decimals - 2);
}

static Style style_of(Mark mark)
{
    return mark.kind == MARK_R ? STYLE_R : mark.kind == MARK_Q ? STYLE_Q : STYLE_BOLD;
}

static void paint(const Landmark *marks, size_t count, uint32_t brevity, const int32_t *widths,
                  int32_t spare, Canvas *canvas)
{
    canvas_text(canvas, 0, 1, STYLE_PLAIN, " ");
    for (int32_t x = 1; x < canvas->size.width - 1; x++)
        canvas_text(canvas, x, 1, STYLE_PLAIN, "─");
    int32_t left = 0, previous = 0;
    for (size_t i = 0; i < count; i++) {
        const int32_t room = widths[i] + spare / (int32_t)count, centre = left + room / 2;
        const Mark mark = marks[i].mark;
        const Label value = shortened(&marks[i], brevity);
        if (i > 0 && mark.kind == MARK_R && marks[i - 1].mark.kind == MARK_Q)
            for (int32_t x = previous + 1; x < centre; x++)
                canvas_text(canvas, x, 1, STYLE_GAP, "░");
        canvas_text(canvas, centre - (display_width(marks[i].name) - 1) / 2, 0, style_of(mark),
                    marks[i].name);
        canvas_text(canvas, centre, 1, style_of(mark),
                    mark.kind == MARK_R   ? "("
                    : mark.kind == MARK_Q ? "]"
                                          : "●");
        canvas_text(canvas, centre - (display_width(value.text) - 1) / 2, 2, STYLE_PLAIN,
                    value.text);
        left += room;
        previous = centre;
    }
}

void draw_close_up(const Prime *prime, int32_t width, Strings *lines)
{
    Landmark marks[CLOSE_UP_MARKS];
    const size_t count = close_up_marks(prime, marks);
    for (uint32_t brevity = 0; brevity <= 3; brevity++) {
        int32_t widths[CLOSE_UP_MARKS], spare = width - 1;
        for (size_t i = 0; i < count; i++) {
            const int32_t name = display_width(marks[i].name),
                          value = display_width(shortened(&marks[i], brevity).text);
            widths[i] = (MAX(name, value) | 1) + 1;
            spare -= widths[i];
        }
        if (spare >= 0) {
            Canvas canvas = canvas_new((Size){width, 3});
            paint(marks, count, brevity, widths, spare, &canvas);
            canvas_finish(&canvas, lines);
            return;
        }
    }
    Text order = {0};
    for (size_t i = 0; i < count; i++) {
        text_separate(&order, i > 0 && mark_compare(prime, marks[i - 1].mark, marks[i].mark) == 0
                                  ? " = "
                                  : " < ");
        text_add(&order, marks[i].name);
    }
    lines_wrap(lines, width, text_string(&order));
    text_free(&order);
}

void describe_figure(const Prime *prime, bool with_numbers, Text *text)
{
    const uint32_t figure = prime_figure(prime);
    const char sign = figure == 1 ? '<' : '>';
    text_addf(text, BOLD "Figure %u" PLAIN "%s, as ", figure,
              prime->M == 0 ? " without Q_{M−1}" : "");
    if (with_numbers)
        text_addf(text, "r = %s %c 2n−3 = %s.", NUM(prime->r), sign, NUM(2 * prime->n - 3));
    else
        text_addf(text, "r %c 2n−3.", sign);
}
