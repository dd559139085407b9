/* The rows of a number line are lit by their layout, which is told the pointer. The close-up at n
 * has the same points whatever is lit, so it is laid out first and marked afterwards. */
#include "hfloor/view/lit_lines.h"

enum { MOST_DRAWN_LINES = 3, SPACE_BETWEEN_LINES = 2 };

static bool is_end_of(Pointer interval, Mark root)
{
    if (interval.kind == POINTER_NONE || root.kind == MARK_INTEGER)
        return false;
    return root.index == interval.index + (interval.kind == POINTER_GAP && root.kind == MARK_R);
}

static NumberLine lit_close_up(const LineRequest *request)
{
    const Pointer lit = request->lit, holder = pointer_interval(request->prime, lit);
    NumberLine line = lay_out_close_up(request);
    for (size_t i = 0; i < line.points.count; i++) {
        LinePoint *point = &line.points.items[i];
        point->is_pointed_at = point->mark.kind == MARK_INTEGER &&
                               pointer_equals(lit, (Pointer){POINTER_K, point->mark.index});
        point->is_lit = point->is_pointed_at || is_end_of(holder, point->mark);
    }
    for (size_t i = 0; i < line.intervals.count; i++) {
        LineInterval *interval = &line.intervals.items[i];
        const PointerKind kind = interval->kind == INTERVAL_GAP ? POINTER_GAP : POINTER_BAND;
        interval->is_lit = pointer_equals(holder, (Pointer){kind, interval->m});
    }
    return line;
}

static void add_below(NumberLine line, int32_t width, Drawing *drawing)
{
    drawing->y.low -= drawing->y.low < 0 ? SPACE_BETWEEN_LINES : 0;
    prose_free(&drawing->caption);
    compose_laid_out_line(line, width, drawing);
}

/* The unlit picture gives the width, so that the lit one has the same scale. */
void compose_lit_lines(const Prime *prime, Rows rows, LineParts parts, Pointer pointer,
                       Drawing *drawing)
{
    compose_number_lines(prime, rows.first, rows.last, parts, drawing);
    if (pointer.kind == POINTER_NONE)
        return;
    const LineRequest request = {prime, true, (int32_t)drawing->x.high, rows.first, .lit = pointer};
    drawing_free(drawing);
    *drawing = (Drawing){0};
    uint64_t m = rows.first;
    for (int32_t i = 0; (parts & LINE_BANDS) && i < MOST_DRAWN_LINES && m <= rows.last; i++) {
        const NumberLine line = lay_out_rows(&request, m, rows.last);
        m = line.last_row + 1;
        add_below(line, request.width, drawing);
    }
    if (parts & LINE_END)
        add_below(lit_close_up(&request), request.width, drawing);
    if ((parts & LINE_BANDS) && rows.first > LARGEST_NAMED_ROW)
        prose_add(&drawing->caption, " Here $m = %s$.", NUM(rows.first));
    if ((parts & LINE_BANDS) && m <= rows.last)
        prose_add(&drawing->caption, " The rows after %s are left out.", NUM(m - 1));
}

void draw_lit_lines(const Prime *prime, Rows rows, Pointer pointer, int32_t width, Strings *lines)
{
    if (pointer.kind == POINTER_NONE) {
        draw_number_lines(prime, rows.first, rows.last, width, lines);
        return;
    }
    const LineRequest request = {prime, false, width, rows.first, .lit = pointer};
    for (uint64_t m = rows.first; m <= rows.last;) {
        const NumberLine line = lay_out_rows(&request, m, rows.last);
        m = line.last_row + 1;
        paint_number_line(line, width, lines);
    }
}

void draw_lit_close_up(const Prime *prime, Pointer pointer, int32_t width, Strings *lines)
{
    paint_number_line(lit_close_up(&(LineRequest){prime, false, width, .lit = pointer}), width,
                      lines);
}
