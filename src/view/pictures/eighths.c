/* The four roots at the end of the line, to scale, over the places that they tend to.
 *
 * With j = n mod 4 we have 16r = (4j + 1)p + 1, and n − R_M = r/(n + R_M). So R_M tends to
 * n − (4j + 1)/8. Q_{M−1} is next to it, and Q_M and R_{M+1} are 2 further on. */
#include "hfloor/base/display.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/scaled_end.h"

/* So many decimals tell the two roots of a pair apart at every prime. */
enum { CASES = 4, REACH = 2, DATA_DECIMALS = 24 };

static ScaledEnd end_of(const Prime *prime)
{
    return scaled_end(prime, Q_BEFORE, R_AFTER, REACH);
}

/* The limit of the root less n, in eighths. */
static int32_t limit_of(EndRoot root, uint32_t j)
{
    return (root >= Q_LAST ? 16 : 0) - (4 * (int32_t)j + 1);
}

static Label limit_name(EndRoot root, uint32_t j)
{
    return label("%s%d/8", limit_of(root, j) < 0 ? "−" : "+", abs(limit_of(root, j)));
}

static Label case_name(const Prime *prime, uint32_t j)
{
    return label("%sFigure %u", j == prime->n % CASES ? "this prime, " : "", j / 2 + 1);
}

static Prose title_of(const Prime *prime)
{
    return prose_of("The last roots for $p = %s$, to scale and measured from $n$", NUM(prime->p));
}

static Prose caption(void)
{
    return prose_of("As $p$ grows, band $M$ tends to one of these four, by $j = n$ mod 4. "
                    "Their ends keep 1/8 away from every integer.");
}

static void add_limit(const Prime *prime, uint32_t j, Drawing *drawing)
{
    const Style style = j == prime->n % CASES ? STYLE_GOOD : STYLE_PLAIN;
    const double y = -0.9 - 1.3 * j;
    const Spot left = {limit_of(R_LAST, j) / 8.0, y}, right = {limit_of(Q_LAST, j) / 8.0, y};
    Shape *band = drawing_add(drawing, SHAPE_REGION, style == STYLE_GOOD ? style : STYLE_QUIET);
    shape_add(band, left.x, y - 0.55);
    shape_add(band, right.x, y - 0.55);
    shape_add(band, right.x, y + 0.55);
    shape_add(band, left.x, y + 0.55);
    drawing_add_label(drawing, (Spot){left.x - 0.22, y}, LABEL_ON, style,
                      prose_of("%s", limit_name(R_LAST, j).text));
    drawing_add_label(drawing, (Spot){right.x + 0.22, y}, LABEL_ON, style,
                      prose_of("%s", limit_name(Q_LAST, j).text));
    drawing_add_label(drawing, (Spot){left.x + 1, y}, LABEL_ON, style,
                      prose_of("$j = %u$: %s", j, case_name(prime, j).text));
    drawing->y.low = y - 0.7;
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const ScaledEnd end = end_of(&args->prime);
    compose_scaled_end(&end, drawing);
    for (uint32_t j = 0; j < CASES; j++)
        add_limit(&args->prime, j, drawing);
    drawing->title = title_of(&args->prime);
    drawing->caption = caption();
}

static void paint_limit(const ScaledEnd *end, uint32_t j, int32_t width, Canvas *canvas)
{
    const Style style = j == end->prime->n % CASES ? STYLE_GOOD : STYLE_PLAIN;
    const int32_t left = scaled_end_column(end, width, limit_of(R_LAST, j) / 8.0),
                  right = scaled_end_column(end, width, limit_of(Q_LAST, j) / 8.0),
                  y = SCALED_END_ROWS + (int32_t)j;
    for (int32_t x = left; x <= right; x++)
        canvas_text(canvas, x, y, style, x == left ? "(" : x == right ? "]" : "━");
    const Label from = limit_name(R_LAST, j), to = limit_name(Q_LAST, j);
    canvas_text(canvas, left - 1 - display_width(from.text), y, style, from.text);
    canvas_text(canvas, MIN(right + 2, width - display_width(to.text)), y, style, to.text);
    Label name = label(" j = %u: %s ", j, case_name(end->prime, j).text);
    if (display_width(name.text) >= right - left - 1)
        name = label(" j = %u%s ", j, style == STYLE_GOOD ? " here" : "");
    canvas_text(canvas, (left + right + 1 - display_width(name.text)) / 2, y, style, name.text);
}

static void draw(const PictureArguments *args, int32_t width, Strings *lines)
{
    const ScaledEnd end = end_of(&args->prime);
    if (!scaled_end_fits(&end, width * 2 / 3)) { /* the limits need room for their names */
        lines_wrapf(lines, width, "There is room only for the order of the last roots:");
        draw_close_up(&args->prime, (Pointer){0}, width, lines);
        return;
    }
    lines_take(lines, width, SET_IN_TEXT, JOINED(prose_of(BOLD), title_of(&args->prime)));
    Canvas canvas = canvas_new((Size){width, SCALED_END_ROWS + CASES});
    paint_scaled_end(&end, width, &canvas);
    for (uint32_t j = 0; j < CASES; j++)
        paint_limit(&end, j, width, &canvas);
    canvas_finish(&canvas, lines);
    lines_take(lines, width, SET_IN_TEXT, caption());
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    static const Column COLUMNS[] = {{"root", "root", COLUMN_TEXT},
                                     {"offset", "offset", COLUMN_NUMBER},
                                     {"limit", "limit", COLUMN_NUMBER}};
    static const char *const NAMES[END_ROOTS] = {
        [Q_BEFORE] = "Q(M-1)", [R_LAST] = "R(M)", [Q_LAST] = "Q(M)", [R_AFTER] = "R(M+1)"};
    const Prime *prime = &args->prime;
    const ScaledEnd end = end_of(prime);
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (EndRoot root = end.first; root <= end.last; root++) {
        const int32_t limit = limit_of(root, (uint32_t)(prime->n % CASES));
        ROW(sink, NAMES[root], end_root_offset(prime, root, DATA_DECIMALS).text,
            label("%s%d.%d", limit < 0 ? "-" : "", abs(limit) / 8, abs(limit) % 8 * 125).text);
    }
}

const Picture EIGHTHS_PICTURE = {
    .name = "eighths",
    .title = "The end of the line, to scale",
    .compose = compose,
    .put_data = put_data,
    .draw = draw,
};
