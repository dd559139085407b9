/* The two parabolas and the lattice points between them. Exact arithmetic decides which points
 * those are; floating point only places the ink. */
#include "hfloor/math/floors.h"
#include "hfloor/view/pictures/list.h"

#include <math.h>
#include <string.h>

enum { CURVE_POINTS = 200, MOST_LEVELS = 16, MOST_COLUMNS = 160 };

/* How far a mark is from the left edge of the drawing. */
static double offset_of(const Prime *prime, const Drawing *drawing, Mark mark)
{
    const uint64_t whole = (mark.kind == MARK_R ? floor_R : floor_Q)(prime, mark.index);
    return (double)((int64_t)whole - drawing->x.origin) +
           strtod(strchr(mark_decimal(prime, mark, 4).text, '.'), NULL);
}

/* The clicker goes from the whole picture to two in which the parabolas are well apart. */
typedef enum { VIEW_WHOLE, VIEW_CLOSE_UP, VIEW_DIFFERENCE } View;

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return VIEW_DIFFERENCE + 1;
}

/* How far the lower parabola is above y = level at k = corner, times p. */
static double base_of(const Prime *prime, int64_t corner, int64_t level)
{
    return (double)((i128)corner * corner - (i128)level * prime->p);
}

static double lower_at(const Prime *prime, const Drawing *drawing, double k)
{
    const int64_t corner = drawing->x.origin;
    return (base_of(prime, corner, drawing->y.origin) + k * (2 * (double)corner + k)) /
           (double)prime->p;
}

static double difference_at(const Prime *prime, const Drawing *drawing, double k)
{
    return ((double)((int64_t)prime->n - drawing->x.origin) - k) / (double)prime->p;
}

static void add_curves(const Prime *prime, View view, Drawing *drawing)
{
    Shape *between = drawing_add(drawing, SHAPE_REGION, STYLE_GAP);
    Shape *upper = drawing_add(drawing, SHAPE_DASHES, STYLE_Q);
    Shape *lower = drawing_add(drawing, SHAPE_LINE, STYLE_R);
    lower->text = prose_of("lower, $y = k²/p$");
    upper->text = prose_of("upper, $y = (k² − k + n)/p$");
    lower->letter = '_';
    upper->letter = '\'';
    for (int32_t i = 0; i <= CURVE_POINTS; i++) {
        const double k = drawing->x.high * i / CURVE_POINTS,
                     y = view == VIEW_DIFFERENCE ? 0 : lower_at(prime, drawing, k);
        shape_add(lower, k, y);
        shape_add(upper, k, y + difference_at(prime, drawing, k));
    }
    for (size_t i = 0; i <= CURVE_POINTS; i++)
        shape_add(between, lower->spots.items[i].x, MIN(lower->spots.items[i].y, drawing->y.high));
    for (size_t i = CURVE_POINTS + 1; i-- > 0;)
        shape_add(between, upper->spots.items[i].x, MIN(upper->spots.items[i].y, drawing->y.high));
}

/* Where the lattice point (k, m) is drawn. */
static Spot point_at(const Prime *prime, View view, uint64_t k, uint64_t m, const Drawing *drawing)
{
    return (Spot){(double)((int64_t)k - drawing->x.origin),
                  view == VIEW_DIFFERENCE
                      ? -base_of(prime, (int64_t)k, (int64_t)m) / (double)prime->p
                      : (double)((int64_t)m - drawing->y.origin)};
}

/* Seen from the lower parabola, the line y = m falls as m − k²/p. */
static void add_level(const Prime *prime, uint64_t m, Drawing *drawing)
{
    enum { POINTS = 24 };
    const double corner = (double)drawing->x.origin,
                 start = -base_of(prime, drawing->x.origin, (int64_t)m),
                 top = difference_at(prime, drawing,
                                     offset_of(prime, drawing, (Mark){MARK_Q, m - 1}));
    Shape *level = drawing_add(drawing, SHAPE_LINE, STYLE_QUIET);
    level->letter = '\\';
    for (int32_t i = 0; i <= POINTS; i++) {
        const double height = top * i / POINTS, growth = start - height * (double)prime->p;
        shape_add(level, growth / (sqrt(corner * corner + growth) + corner), height);
    }
}

/* The gap that ends at R_m lies on the line y = m. */
static void add_gap(const Prime *prime, View view, uint64_t m, bool is_first, Drawing *drawing)
{
    enum { LONG_SUBSCRIPT = 1000000 };
    const double y = view == VIEW_DIFFERENCE ? 0 : (double)((int64_t)m - drawing->y.origin);
    Spot Q = {offset_of(prime, drawing, (Mark){MARK_Q, m - 1}), y};
    const Spot R = {offset_of(prime, drawing, (Mark){MARK_R, m}), y};
    if (view == VIEW_DIFFERENCE) {
        Q.y = difference_at(prime, drawing, Q.x);
        add_level(prime, m, drawing);
    }
    drawing_add_label(drawing, Q, view == VIEW_DIFFERENCE ? LABEL_ABOVE : LABEL_LEFT, STYLE_Q,
                      prose_of("$Q%s$", m < LONG_SUBSCRIPT ? SUB(m - 1) : ""));
    drawing_add_label(drawing, R, view == VIEW_DIFFERENCE ? LABEL_BELOW : LABEL_RIGHT, STYLE_R,
                      prose_of("$R%s$", m < LONG_SUBSCRIPT ? SUB(m) : ""));
    const Interval gap = interval_at(prime, INTERVAL_GAP, m - 1);
    Shape *points = drawing_add(drawing, SHAPE_POINTS, STYLE_GAP);
    if (is_first)
        points->text = prose_of("a $k$ in a gap");
    for (uint64_t i = 0; i < gap.count; i += gap.count / MOST_COLUMNS + 1)
        ARRAY_PUSH(&points->spots, point_at(prime, view, gap.first + i, m, drawing));
}

static void add_lattice(Drawing *drawing)
{
    Shape *lattice = drawing_add(drawing, SHAPE_LATTICE, STYLE_QUIET);
    for (int64_t level = (int64_t)ceil(drawing->y.low); (double)level <= drawing->y.high; level++)
        for (int64_t k = 0; (double)k <= drawing->x.high; k++)
            shape_add(lattice, (double)k, (double)level);
}

/* The window is about twice as wide as the gap. */
static void compose_close_up(const Prime *prime, uint64_t m, Drawing *drawing)
{
    const uint64_t Q = floor_Q(prime, m - 1), R = floor_R(prime, m),
                   margin = (MAX(Q, R) - MIN(Q, R)) / 2 + 1;
    const uint64_t first = MIN(Q, R) - MIN(margin, MIN(Q, R));
    drawing->x = (Scale){0, (double)(MAX(Q, R) + 1 + margin - first), (int64_t)first, true};
    drawing->y = (Scale){.origin = (int64_t)m, .whole = true};
    drawing->y.low = lower_at(prime, drawing, 0) + MIN(difference_at(prime, drawing, 0), 0);
    drawing->y.high = lower_at(prime, drawing, drawing->x.high) +
                      MAX(difference_at(prime, drawing, drawing->x.high), 0);
    prose_add(&drawing->caption, "A close-up of the place where they cross $y = %s$.", NUM(m));
    add_curves(prime, VIEW_CLOSE_UP, drawing);
    if (drawing->x.high <= MOST_COLUMNS)
        add_lattice(drawing);
    add_gap(prime, VIEW_CLOSE_UP, m, true, drawing);
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Rows rows = args->rows;
    const View view = (View)args->frame;
    drawing->title = prose_of("The two parabolas");
    drawing->title_repeats_heading = true;
    drawing->x_name = prose_of("$k$");
    drawing->has_k_across = true;
    drawing->y_name = prose_of(view == VIEW_DIFFERENCE ? "$y − k²/p$" : "$y$");
    if (view == VIEW_CLOSE_UP) {
        compose_close_up(prime, rows.first + 1, drawing);
        return;
    }
    const uint64_t first = floor_R(prime, rows.first),
                   width = floor_R(prime, rows.last + 1) + 1 - first;
    const uint64_t columns = width + 1 + width / 10; /* with room for the last label */
    const uint64_t levels = rows.last - rows.first + 1, stride = (levels - 1) / MOST_LEVELS + 1;
    drawing->x = (Scale){0, (double)columns, (int64_t)first, true};
    if (view == VIEW_DIFFERENCE) {
        const double high = MAX(difference_at(prime, drawing, 0), 0),
                     low = MIN(difference_at(prime, drawing, drawing->x.high), 0);
        drawing->y = (Scale){.low = low - (high - low) / 7, .high = high + (high - low) / 7};
        prose_add(&drawing->caption,
                  "Heights count from the lower parabola. Each slanted line is a level $y = m$.");
    } else {
        drawing->y = (Scale){0, (double)levels, (int64_t)rows.first, true};
        prose_add(
            &drawing->caption,
            "The lower meets $y = m$ at $R_m$; the upper meets $y = m + 1$ just after $Q_m$.");
    }
    add_curves(prime, view, drawing);
    if (view == VIEW_WHOLE && stride == 1 && columns <= MOST_COLUMNS)
        add_lattice(drawing);
    for (uint64_t level = stride; level <= levels; level += stride)
        add_gap(prime, view, rows.first + level, level == stride, drawing);
}

const Picture PARABOLAS_PICTURE = {
    .name = "parabolas",
    .title = "The two parabolas and the gaps between them",
    .compose = compose,
    .count_frames = count_frames,
    .close_ups = VIEW_DIFFERENCE - VIEW_WHOLE,
};
