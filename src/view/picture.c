/* The two parabolas and the lattice points between them. Exact arithmetic decides which points
 * those are; floating point only places the ink. */
#include "hfloor/document/canvas.h"
#include "hfloor/math/floors.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/reports.h"

#include <math.h>
#include <string.h>

enum { DOTS_PER_CELL = 8 };

typedef struct {
    Figure figure;
    Prime prime;
    Rows rows;
} Picture;

/* Coordinates count from the corner (k, m), so that they stay small for any prime. */
typedef struct {
    const Prime *prime;
    Canvas canvas;
    uint64_t k, m, columns, levels;
    int32_t left, rows;
    double across, up; /* cells for one step of k, and of m */
} Frame;

static double x_of(const Frame *frame, double k)
{
    return frame->left + 0.5 + k * frame->across;
}
static double y_of(const Frame *frame, double level)
{
    return frame->rows - 0.5 - level * frame->up;
}

static double offset_of(const Frame *frame, Mark mark)
{
    const uint64_t whole = (mark.kind == MARK_R ? floor_R : floor_Q)(frame->prime, mark.index);
    return (double)(whole - frame->k) +
           strtod(strchr(mark_decimal(frame->prime, mark, 4).text, '.'), NULL);
}

static void paint_curves(Frame *frame)
{
    const double p = (double)frame->prime->p, corner = (double)frame->k;
    const double base = (double)((i128)frame->k * frame->k - (i128)frame->m * frame->prime->p);
    const double lift = (double)((i128)frame->prime->n - frame->k);
    for (int32_t i = 0; i <= (frame->canvas.size.width - frame->left) * DOTS_PER_CELL; i++) {
        const double k = i / (DOTS_PER_CELL * frame->across),
                     lower = (base + k * (2 * corner + k)) / p;
        const double x = x_of(frame, k), below = y_of(frame, lower),
                     above = y_of(frame, lower + (lift - k) / p);
        if (below < frame->rows)
            canvas_dot(&frame->canvas, x, below, STYLE_R, '_');
        if (above < frame->rows)
            canvas_dot(&frame->canvas, x, above, STYLE_Q, '\'');
    }
}

static void paint_level(Frame *frame, uint64_t level)
{
    Canvas *canvas = &frame->canvas;
    const uint64_t m = frame->m + level;
    const int32_t y = (int32_t)y_of(frame, (double)level);
    canvas_text(canvas, frame->left - 2 - display_width(NUM(m)), y, STYLE_PLAIN, NUM(m));
    for (uint64_t k = 0; frame->across >= 2 && k <= frame->columns; k++)
        canvas_text(canvas, (int32_t)x_of(frame, (double)k), y, STYLE_QUIET,
                    display_is_ascii() ? "." : "·");
    if (level == 0)
        return;

    const int32_t at_Q = (int32_t)x_of(frame, offset_of(frame, (Mark){MARK_Q, m - 1}));
    const int32_t at_R = (int32_t)x_of(frame, offset_of(frame, (Mark){MARK_R, m}));
    const Label Q = m < 1000000 ? label("Q%s]", SUB(m - 1)) : label("Q]"),
                R = m < 1000000 ? label("(R%s", SUB(m)) : label("(R");
    const Interval gap = interval_at(frame->prime, INTERVAL_GAP, m - 1);
    const int32_t first =
        gap.count > 0 ? (int32_t)x_of(frame, (double)(gap.first - frame->k)) : at_Q + 1;
    const int32_t last =
        gap.count > 0 ? (int32_t)x_of(frame, (double)(gap.first + gap.count - 1 - frame->k)) : at_Q;
    canvas_text(canvas, MIN(at_Q, first - 1) - display_width(Q.text) + 1, y, STYLE_Q, Q.text);
    canvas_text(canvas, MAX(at_R, last + 1), y, STYLE_R, R.text);
    const uint64_t stride = gap.count / (uint64_t)canvas->size.width + 1;
    for (uint64_t i = 0; i < gap.count; i += stride)
        canvas_text(canvas, (int32_t)x_of(frame, (double)(gap.first + i - frame->k)), y, STYLE_GAP,
                    "●");
}

static void paint_axes(Frame *frame)
{
    Canvas *canvas = &frame->canvas;
    for (int32_t y = 0; y <= frame->rows; y++)
        canvas_text(canvas, frame->left - 1, y, STYLE_QUIET, y < frame->rows ? "│" : "└");
    for (int32_t x = frame->left; x < canvas->size.width; x++)
        canvas_text(canvas, x, frame->rows, STYLE_QUIET, "─");
    canvas_text(canvas, 0, frame->rows + 1, STYLE_BOLD, "k");
    const uint64_t step =
        label_step(frame->across, display_width(NUM(frame->k + frame->columns)) + 1);
    for (uint64_t k = (frame->k + step - 1) / step * step; k <= frame->k + frame->columns;
         k += step) {
        const int32_t x = (int32_t)x_of(frame, (double)(k - frame->k));
        if (canvas_label(canvas, x - (display_width(NUM(k)) - 1) / 2, frame->rows + 1, STYLE_PLAIN,
                         NUM(k)))
            canvas_text(canvas, x, frame->rows, STYLE_QUIET, "┬");
    }
}

static void draw(const Figure *figure, Size size, Strings *lines)
{
    const Picture *picture = (const Picture *)figure;
    const Prime *prime = &picture->prime;
    Strings legend = {0};
    lines_wrapf(&legend, size.width,
                IN_R MATH("y = k²/p") PLAIN " meets " MATH("y = m") " at " MATH(
                    "R_m") ". Above it, " IN_Q MATH("y = (k² − k + n)/p") PLAIN
                " meets " MATH("y = m + 1") " just after " MATH(
                    "Q_m") ". A lattice point " IN_GAP "●" PLAIN " between them is a k in a gap.");
    Frame frame = {prime, .k = floor_R(prime, picture->rows.first), .m = picture->rows.first,
                   .levels = picture->rows.last - picture->rows.first + 1};
    frame.columns = floor_R(prime, picture->rows.last + 1) + 1 - frame.k;
    frame.left = display_width(NUM(picture->rows.last + 1)) + 2;
    frame.rows = MAX(size.height - (int32_t)legend.count - 2, 4);
    frame.canvas = canvas_new((Size){size.width, frame.rows + 2});
    /* Whole numbers of cells keep the lattice even. */
    frame.across = MAX(size.width - frame.left - 4, 4) / (double)frame.columns;
    frame.across = frame.across >= 2 ? floor(frame.across) : frame.across;
    frame.up = (frame.rows - 1) / (double)frame.levels;
    frame.up = frame.up >= 2 ? floor(frame.up) : frame.up;

    paint_axes(&frame);
    paint_curves(&frame);
    for (uint64_t level = 0; level <= frame.levels;
         level += frame.levels / (uint64_t)frame.rows + 1)
        paint_level(&frame, level);
    canvas_finish(&frame.canvas, lines);
    lines_move(lines, &legend);
}

void report_picture(Sink *sink, const Prime *prime, Rows rows)
{
    put_figure(sink, copy_bytes(&(Picture){{.draw = draw}, *prime, rows}, sizeof(Picture)));
}
