/* Paints a laid-out number line as a `Drawing`, for pixels and for print.
 *
 * Across, a unit is a column of the layout. A row of text is two units high, and each line takes
 * three rows: names, the line itself, and values. The lines follow each other downwards from 0. */
#include "hfloor/view/number_line.h"

#include <assert.h>

enum { ROW_HEIGHT = 2, PART_HEIGHT = LINE_PART_ROWS * ROW_HEIGHT };
enum { PRINTED_WIDTH = 72, LEAST_WIDTH = 7, MOST_LINES = 3 };

static void add_box(Drawing *drawing, ShapeKind kind, Style style, Spot from, Spot to)
{
    Shape *box = drawing_add(drawing, kind, style);
    shape_add(box, from.x, from.y);
    shape_add(box, to.x, from.y);
    shape_add(box, to.x, to.y);
    shape_add(box, from.x, to.y);
    shape_add(box, from.x, from.y);
}

/* A band is a grey bar, and a gap a dashed stretch of the line. A lit one has a green box. Blue and
 * orange are kept for the roots. */
static void add_interval(Drawing *drawing, const LineInterval *interval, double y)
{
    const bool is_gap = interval->kind == INTERVAL_GAP;
    const Spot from = {interval->left, y}, to = {interval->right, y};
    const Spot low = {from.x, y - 0.75}, high = {to.x, y + 0.75};
    if (interval->is_lit || !is_gap)
        add_box(drawing, SHAPE_REGION, interval->is_lit ? STYLE_GOOD : STYLE_QUIET, low, high);
    if (interval->is_lit)
        add_box(drawing, SHAPE_LINE, STYLE_GOOD, low, high);
    drawing_add_segment(drawing, is_gap ? SHAPE_DASHES : SHAPE_LINE,
                        is_gap ? STYLE_GAP : STYLE_PLAIN, from, to);
}

/* A band is open at R and closed at Q. An integer is a tick, and a run of them has no sign. */
static void add_point(Drawing *drawing, const LinePoint *point, double y)
{
    const MarkKind kind = point->mark.kind;
    const double x = point->x;
    const Style ink = point->is_pointed_at ? STYLE_GOOD
                      : point->is_in_gap   ? STYLE_GAP
                                           : STYLE_PLAIN;
    const Style style = kind == MARK_R ? STYLE_R : kind == MARK_Q ? STYLE_Q : ink;
    if (kind != MARK_INTEGER || point->is_pointed_at)
        shape_add(drawing_add(drawing, kind == MARK_R ? SHAPE_RINGS : SHAPE_POINTS, style), x, y);
    else if (point->count == 1)
        drawing_add_segment(drawing, SHAPE_LINE, style, (Spot){x, y - 0.5}, (Spot){x, y + 0.5});
    if (point->name.text[0] != '\0')
        drawing_add_label(drawing, (Spot){x, y + ROW_HEIGHT}, LABEL_ON, style,
                          point->equals_previous
                              ? prose_of("$%s = %s$", line_point_name(point - 1).text,
                                         line_point_name(point).text)
                              : prose_of("$%s$", line_point_name(point).text));
    if (point->value.text[0] != '\0')
        drawing_add_label(drawing, (Spot){point->value_x, y - ROW_HEIGHT}, LABEL_ON, ink,
                          prose_of("%s%s", point->is_pointed_at ? BOLD : "", point->value.text));
}

/* Adds the line `space` below the one before it, and frees it. A close-up runs on to both edges.
 * Two equal points are drawn as one, with both names. */
static void add_line(Drawing *drawing, NumberLine line, double space)
{
    drawing->y.low -= PART_HEIGHT + (drawing->y.low < 0 ? space : 0);
    const double y = drawing->y.low + PART_HEIGHT / 2.0;
    assert(line.intervals.count > 0);
    const Spot start = {line.intervals.items[0].left, y};
    const Spot end = {line.intervals.items[line.intervals.count - 1].right, y};
    if (line.is_close_up) {
        drawing_add_segment(drawing, SHAPE_LINE, STYLE_QUIET, (Spot){1, y}, start);
        drawing_add_segment(drawing, SHAPE_LINE, STYLE_QUIET, end, (Spot){drawing->x.high - 1, y});
    }
    if (line.is_cut_left)
        drawing_add_label(drawing, (Spot){start.x - 2, y}, LABEL_ON, STYLE_PLAIN, prose_of("⋯"));
    if (line.is_cut_right)
        drawing_add_label(drawing, (Spot){end.x + 2, y}, LABEL_ON, STYLE_PLAIN, prose_of("⋯"));
    for (size_t i = 0; i < line.intervals.count; i++)
        add_interval(drawing, &line.intervals.items[i], y);
    for (size_t i = 0; i < line.points.count; i++)
        if (i + 1 == line.points.count || !line.points.items[i + 1].equals_previous)
            add_point(drawing, &line.points.items[i], y);
    number_line_free(&line);
}

static void start_diagram(const LineRequest *request, LineParts parts, Drawing *drawing)
{
    drawing->is_diagram = drawing->keeps_angles = true;
    drawing->x = (Scale){.high = request->width};
    prose_add(&drawing->caption,
              "It shows order, not scale. A band is shaded and a gap is dashed.");
    if ((parts & LINE_BANDS) && request->base > LARGEST_NAMED_ROW)
        prose_add(&drawing->caption, " Here $m = %s$.", NUM(request->base));
}

void compose_laid_out_line(NumberLine line, int32_t width, Drawing *drawing)
{
    start_diagram(&(LineRequest){.width = MAX(width, LEAST_WIDTH)}, LINE_END, drawing);
    add_line(drawing, line, 0);
}

void compose_number_line(const Prime *prime, uint64_t m, LineParts parts, int32_t width,
                         Drawing *drawing)
{
    const LineRequest request = {prime, true, MAX(width, LEAST_WIDTH), m, .lit = {POINTER_BAND, m}};
    start_diagram(&request, parts, drawing);
    if (parts & LINE_BANDS)
        add_line(drawing, lay_out_around(&request), 0);
    if (parts & LINE_END)
        add_line(drawing, lay_out_close_up(&(LineRequest){prime, true, .width = request.width}), 0);
}

void compose_number_lines(const Prime *prime, Rows rows, LineParts parts, Pointer lit,
                          Drawing *drawing)
{
    const LineRequest request = {prime, true, PRINTED_WIDTH, rows.first, .lit = lit};
    start_diagram(&request, parts, drawing);
    uint64_t m = rows.first;
    for (int32_t i = 0; (parts & LINE_BANDS) && i < MOST_LINES && m <= rows.last; i++) {
        const NumberLine line = lay_out_rows(&request, m, rows.last);
        m = line.last_row + 1;
        add_line(drawing, line, ROW_HEIGHT);
    }
    if ((parts & LINE_BANDS) && m <= rows.last)
        prose_add(&drawing->caption, " The rows after %s are left out.", NUM(m - 1));
    if (parts & LINE_END)
        add_line(drawing, lay_out_close_up(&request), ROW_HEIGHT);
    if (parts == LINE_BOTH)
        prose_add(&drawing->caption, " The last line is the close-up at $n$.");
}

typedef struct {
    Figure figure;
    Prime prime;
    uint64_t m;
    bool is_lit;
    LineParts parts;
} LineFigure;

static void compose(const Figure *figure, size_t frame, Drawing *drawing)
{
    (void)frame;
    const LineFigure *line = (const LineFigure *)figure;
    if (line->is_lit)
        compose_number_line(&line->prime, line->m, line->parts, PRINTED_WIDTH, drawing);
    else
        compose_number_lines(&line->prime, (Rows){line->m, line->prime.M}, line->parts,
                             (Pointer){0}, drawing);
}

void put_number_line(Sink *sink, const Prime *prime, uint64_t m, bool is_lit, LineParts parts)
{
    put_figure(sink, copy_bytes(&(LineFigure){{.compose = compose}, *prime, m, is_lit, parts},
                                sizeof(LineFigure)));
}
