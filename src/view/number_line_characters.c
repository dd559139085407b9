/* Paints a laid-out number line in characters, and writes the words that go with it.
 *
 * The intervals are filled in first, and the points are written over them. A line of rows has its
 * integers in the line itself, and the roots' names above. The close-up has a dot for each integer,
 * names above and values below. A band is a heavy stroke and a gap is dashed, as in a drawing. */
#include "hfloor/document/canvas.h"
#include "hfloor/view/number_line.h"

enum { LONGEST_SUBSCRIPT = 999999 };

static void paint_centred(Canvas *canvas, double x, int32_t y, Style style, const char *text)
{
    canvas_text(canvas, (int32_t)(x + 1 - display_width(text) / 2.0), y, style, text);
}

static void paint_fill(Canvas *canvas, double left, double right, int32_t y, Style style,
                       const char *sign)
{
    for (int32_t x = (int32_t)left + 1; x < right; x++)
        canvas_text(canvas, x, y, style, sign);
}

static Style style_of(Mark mark)
{
    return mark.kind == MARK_R ? STYLE_R : mark.kind == MARK_Q ? STYLE_Q : STYLE_BOLD;
}

/* An integer without a name stands as its value. In a band, spaces around it keep the line from
 * reading as minus signs. */
static void paint_axis(Canvas *canvas, const NumberLine *line, int32_t y)
{
    static const char *const SIGNS[] = {[MARK_INTEGER] = "●", [MARK_R] = "(", [MARK_Q] = "]"};
    for (size_t i = 0; i < line->intervals.count; i++) {
        const LineInterval *interval = &line->intervals.items[i];
        const bool is_gap = interval->kind == INTERVAL_GAP, is_lit = interval->is_lit;
        paint_fill(canvas, interval->left, interval->right, y,
                   is_lit   ? STYLE_LIT
                   : is_gap ? STYLE_GAP
                            : STYLE_PLAIN,
                   is_gap ? "╌" : "━");
    }
    for (size_t i = 0; i < line->points.count; i++) {
        const LinePoint *point = &line->points.items[i];
        if (point->name.text[0] != '\0')
            paint_centred(canvas, point->x, y, point->is_lit ? STYLE_LIT : style_of(point->mark),
                          SIGNS[point->mark.kind]);
        else if (point->is_in_gap)
            paint_centred(canvas, point->x, y, point->is_lit ? STYLE_LIT : STYLE_GAP,
                          point->value.text);
        else
            paint_centred(canvas, point->x, y, point->is_lit ? STYLE_LIT : STYLE_PLAIN,
                          label(" %s ", point->value.text).text);
    }
}

/* The names stand over the two ends of a band, and are left out where they would touch. */
static void paint_root_names(Canvas *canvas, const LineInterval *band)
{
    if (band->m > LONGEST_SUBSCRIPT && !band->is_lit)
        return;
    const Label index = band->m <= LONGEST_SUBSCRIPT ? subscript(band->m) : label("ₘ"),
                Q = label("Q%s", index.text);
    const int32_t right = (int32_t)band->right;
    canvas_label(canvas, (int32_t)band->left, 0, STYLE_R, label("R%s", index.text).text);
    if (!canvas_label(canvas, right + 1 - display_width(Q.text), 0, STYLE_Q, Q.text) &&
        band->is_lit)
        canvas_label(canvas, right, 0, STYLE_Q, Q.text);
}

/* The root that closes the last gap is left to the next line. A third row marks a k that is pointed
 * at. */
static void paint_rows(NumberLine line, int32_t width, Strings *lines)
{
    enum { AXIS = 1, MARKER };
    const int32_t end = MIN((int32_t)line.points.items[line.points.count - 1].x, width - 1);
    line.points.count -= line.points.items[line.points.count - 1].mark.kind == MARK_R;
    const LinePoint *pointed = NULL;
    for (size_t i = 0; i < line.points.count; i++)
        pointed = line.points.items[i].is_pointed_at ? &line.points.items[i] : pointed;
    Canvas canvas = canvas_new((Size){width, MARKER + (pointed != NULL)});
    paint_axis(&canvas, &line, AXIS);
    for (size_t i = 0; i < line.intervals.count; i++)
        if (line.intervals.items[i].kind == INTERVAL_BAND)
            paint_root_names(&canvas, &line.intervals.items[i]);
    if (line.is_cut_left)
        canvas_text(&canvas, 0, AXIS, STYLE_PLAIN, display_is_ascii() ? "<" : "⋯");
    if (line.is_cut_right)
        canvas_text(&canvas, end, AXIS, STYLE_PLAIN, display_is_ascii() ? ">" : "⋯");
    if (pointed != NULL)
        paint_centred(&canvas, pointed->x, MARKER, STYLE_GOOD, "▲");
    canvas_finish(&canvas, lines);
}

void draw_number_line(const Prime *prime, uint64_t m, int32_t width, Strings *lines)
{
    const LineRequest request = {prime, false, width, m, .lit = {POINTER_BAND, m}};
    paint_number_line(lay_out_around(&request), width, lines);
}

void draw_number_lines(const Prime *prime, Rows rows, Pointer lit, int32_t width, Strings *lines)
{
    const LineRequest request = {prime, false, width, rows.first, .lit = lit};
    for (uint64_t m = rows.first; m <= rows.last;) {
        const NumberLine line = lay_out_rows(&request, m, rows.last);
        m = line.last_row + 1;
        paint_number_line(line, width, lines);
    }
}

static void paint_close_up(const NumberLine *line, int32_t width, Strings *lines)
{
    enum { NAMES, AXIS, VALUES, HEIGHT };
    Canvas canvas = canvas_new((Size){width, HEIGHT});
    paint_fill(&canvas, 0, width - 1, AXIS, STYLE_QUIET, "─");
    paint_axis(&canvas, line, AXIS);
    for (size_t i = 0; i < line->points.count; i++) {
        const LinePoint *point = &line->points.items[i];
        paint_centred(&canvas, point->x, NAMES, point->is_lit ? STYLE_LIT : style_of(point->mark),
                      line_point_text(point).text);
        paint_centred(&canvas, point->value_x, VALUES, STYLE_PLAIN, point->value.text);
    }
    canvas_finish(&canvas, lines);
}

static void write_order(const NumberLine *line, int32_t width, Strings *lines)
{
    Prose order = {0};
    for (size_t i = 0; i < line->points.count; i++) {
        prose_separate(&order, line->points.items[i].equals_previous ? " = " : " < ");
        prose_add(&order, "$%s$", line_point_name(&line->points.items[i]).text);
    }
    lines_take(lines, width, SET_IN_TEXT, order);
}

void paint_number_line(NumberLine line, int32_t width, Strings *lines)
{
    if (!line.is_close_up)
        paint_rows(line, width, lines);
    else if (line.is_too_wide)
        write_order(&line, width, lines);
    else
        paint_close_up(&line, width, lines);
    number_line_free(&line);
}

void draw_close_up(const Prime *prime, Pointer lit, int32_t width, Strings *lines)
{
    paint_number_line(lay_out_close_up(&(LineRequest){prime, false, width, .lit = lit}), width,
                      lines);
}

/* Brevity 1 counts the k in place of naming them, and 2 also leaves out c. */
static void describe_interval(Text *text, Interval interval, uint32_t brevity)
{
    if (interval.count == 0)
        text_add(text, "no k");
    else if (brevity > 0)
        text_addf(text, "%s k", NUM(interval.count));
    else if (interval.count == 1)
        text_addf(text, "k = %s", NUM(interval.first));
    else
        text_addf(text, "k = %s..%s", NUM(interval.first),
                  NUM(interval.first + interval.count - 1));
    if (interval.count > 0 && brevity < 2)
        text_addf(text, interval.multiple == 0 ? ", c = %s" : ", c = −%sp",
                  interval.multiple == 1 ? "" : NUM(interval.multiple));
}

void draw_interval_legend(const Prime *prime, uint64_t m, int32_t width, Strings *lines)
{
    Text line = {0};
    for (uint32_t omitted = 0; omitted == 0 || (omitted < 4 && display_width(line.data) > width);
         omitted++) {
        const uint32_t brevity = omitted > 0 ? omitted - 1 : 0;
        text_clear(&line);
        text_add(&line, omitted == 0 ? " band (Rₘ, Qₘ]: " : " band: ");
        describe_interval(&line, interval_at(prime, INTERVAL_BAND, m), brevity);
        text_add(&line, omitted == 0 ? "   " IN_GAP "╌╌" PLAIN " gap (Qₘ, Rₘ₊₁): "
                                     : "   " IN_GAP "╌╌" PLAIN " gap: ");
        describe_interval(&line, interval_at(prime, INTERVAL_GAP, m), brevity);
    }
    strings_add(lines, line.data);
    text_free(&line);
}

void describe_figure(const Prime *prime, bool with_numbers, Prose *text)
{
    const uint32_t figure = prime_figure(prime);
    const char sign = figure == 1 ? '<' : '>';
    prose_add(text, BOLD "Figure %u" PLAIN "%s, as ", figure,
              prime->M == 0 ? " without its first gap" : "");
    if (with_numbers)
        prose_add(text, "$r = %s %c 2n−3 = %s$.", NUM(prime->r), sign, NUM(2 * prime->n - 3));
    else
        prose_add(text, "$r %c 2n−3$.", sign);
}
