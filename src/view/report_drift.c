/* The staircase, and the kicks that predict it. Each frame adds those of the next m. */
#include "hfloor/math/drift.h"
#include "hfloor/math/kicks.h"
#include "hfloor/math/primality.h"
#include "hfloor/view/pointer_view.h"
#include "hfloor/view/reports.h"

#include <math.h>

enum { SAMPLES = 601, LABELS = 9, LARGEST_DENOMINATOR = 64, SPELLINGS = 24, EVERY_ROW = 1000000 };

/* The last m of each frame. The late ones are too small to be seen one by one. */
static const uint32_t FRAMES[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16, 32, 64, 256};

/* The curve at some evenly spread k. It has every k if they are few. */
typedef struct {
    Figure figure;
    Prime prime;
    size_t count;
    uint64_t ks[SAMPLES];
    i128 scaled[SAMPLES];
    double predicted[COUNT(FRAMES)][SAMPLES];
} Staircase;

typedef struct {
    double x, rise;
    uint32_t v, m;
} Kick;

typedef ARRAY(Kick) Kicks;

static double width_of(const Staircase *stairs)
{
    return (double)(stairs->ks[stairs->count - 1] - stairs->ks[0]);
}

static Spot spot_of(const Staircase *stairs, size_t index)
{
    return (Spot){(double)(stairs->ks[index] - stairs->ks[0]),
                  (double)stairs->scaled[index] / (2 * (double)stairs->prime.p)};
}

/* The last one, at p/2, is moved onto the last k. False if it is out of sight. */
static bool kick_at(const Staircase *stairs, uint32_t v, uint32_t m, Kick *kick)
{
    const uint64_t p = stairs->prime.p;
    const i128 offset =
        v == m ? (i128)(p / 2 - stairs->ks[0]) * 2 * m : (i128)p * v - (i128)stairs->ks[0] * 2 * m;
    *kick = (Kick){(double)offset / (2.0 * m), kick_roughly(p, m, v) * sqrt((double)p), v, m};
    return kick->x >= 0 && kick->x <= width_of(stairs);
}

static int largest_first(const void *a, const void *b)
{
    const Kick *x = a, *y = b;
    const double apart =
        fabs(x->rise) != fabs(y->rise) ? fabs(y->rise) - fabs(x->rise) : x->x - y->x;
    return (apart > 0) - (apart < 0);
}

/* The index of the first sample whose k is at or past the kick's, so that its predicted height
 * includes the kick's rise. It is never 0, as every curve starts from the true value. */
static size_t sample_after(const Staircase *stairs, Kick kick)
{
    const double share = kick.x / MAX(width_of(stairs), 1);
    return MIN(MAX((size_t)ceil(share * (double)(stairs->count - 1)), 1), stairs->count - 1);
}

/* Each curve starts from the true value at the left. */
static void predict(Staircase *stairs)
{
    double rises[SAMPLES] = {0};
    for (size_t frame = 1; frame < COUNT(FRAMES); frame++) {
        Kick kick;
        for (uint32_t m = FRAMES[frame - 1] + 1; m <= FRAMES[frame]; m++)
            for (uint32_t v = 0; v <= m; v++)
                if (kick_at(stairs, v, m, &kick))
                    rises[sample_after(stairs, kick)] += kick.rise;
        double *curve = stairs->predicted[frame];
        curve[0] = spot_of(stairs, 0).y;
        for (size_t i = 1; i < stairs->count; i++)
            curve[i] = curve[i - 1] + rises[i];
    }
}

/* It holds every frame, so that the picture stands still. */
static Scale scale_for(const Staircase *stairs)
{
    Scale scale = {.low = INFINITY, .high = -INFINITY};
    for (size_t frame = 0; frame < COUNT(FRAMES); frame++) {
        for (size_t i = 0; i < stairs->count; i++) {
            const double y = frame == 0 ? spot_of(stairs, i).y : stairs->predicted[frame][i];
            scale.low = MIN(scale.low, y);
            scale.high = MAX(scale.high, y);
        }
    }
    const double span = scale.high - scale.low;
    scale.high += span / 12;
    scale.low -= span / 40;
    return scale_spread(scale);
}

/* Between two integers in a row, the curve is flat. */
static void add_to_curve(const Staircase *stairs, Shape *curve, Spot spot)
{
    if (width_of(stairs) < SAMPLES && curve->spots.count > 0) {
        const double before = curve->spots.items[curve->spots.count - 1].y;
        shape_add(curve, spot.x, before);
    }
    shape_add(curve, spot.x, spot.y);
}

static double top_near(const Staircase *stairs, double x)
{
    const double reach = MAX(width_of(stairs) / 30, 1);
    double top = -INFINITY;
    for (size_t i = 0; i < stairs->count; i++)
        if (fabs(spot_of(stairs, i).x - x) <= reach)
            top = MAX(top, spot_of(stairs, i).y);
    return top;
}

/* The step at a fraction adds up the kicks of all its spellings. A small prime blurs fine ones. */
static void label_steps(const Staircase *stairs, Drawing *drawing)
{
    Kicks steps = {0};
    Kick step;
    for (uint32_t m = 2; m <= LARGEST_DENOMINATOR && (uint64_t)m * m * m <= stairs->prime.p; m++) {
        for (uint32_t v = 1; v < m; v++) {
            if (gcd64(v, m) != 1 || !kick_at(stairs, v, m, &step))
                continue;
            for (uint64_t times = 2; times <= SPELLINGS; times++)
                step.rise += kick_roughly(stairs->prime.p, times * m, times * v) *
                             sqrt((double)stairs->prime.p);
            ARRAY_PUSH(&steps, step);
        }
    }
    if (steps.count > 0)
        qsort(steps.items, steps.count, sizeof(Kick), largest_first);
    for (size_t i = 0; i < MIN(steps.count, LABELS); i++)
        drawing_add_label(drawing, (Spot){steps.items[i].x, top_near(stairs, steps.items[i].x)},
                          LABEL_ABOVE, STYLE_BOLD,
                          prose_of("%u/%u", steps.items[i].v, steps.items[i].m));
    ARRAY_FREE(&steps);
}

static void add_landmarks(const Staircase *stairs, Drawing *drawing)
{
    const Prime *prime = &stairs->prime;
    const Spot end = spot_of(stairs, stairs->count - 1),
               foot = {(double)((i128)prime->n - stairs->ks[0]), drawing->y.low};
    if (drawing_holds(drawing, foot)) {
        drawing_add_segment(drawing, SHAPE_DASHES, STYLE_QUIET, foot,
                            (Spot){foot.x, top_near(stairs, foot.x)});
        drawing_add_label(drawing, (Spot){foot.x, foot.y + (drawing->y.high - foot.y) / 40},
                          LABEL_RIGHT, STYLE_BOLD, prose_of("$n$"));
    }
    if (stairs->ks[stairs->count - 1] == prime->p / 2) {
        shape_add(drawing_add(drawing, SHAPE_POINTS, STYLE_GOOD), end.x, end.y);
        drawing_add_label(drawing, end, LABEL_ABOVE, STYLE_GOOD, prose_of("$h/2$"));
    }
}

static void add_prediction(const Staircase *stairs, size_t frame, Drawing *drawing)
{
    enum { MARKED_UP_TO = 8 };
    const uint32_t m = FRAMES[frame];
    const double *predicted = stairs->predicted[frame];
    Shape *curve = drawing_add(drawing, SHAPE_DASHES, STYLE_Q);
    curve->text = prose_of("predicted by the kicks of $m %s %u$", m == 1 ? "=" : "≤", m);
    double squares = 0;
    for (size_t i = 0; i < stairs->count; i++) {
        add_to_curve(stairs, curve, (Spot){spot_of(stairs, i).x, predicted[i]});
        squares += pow(predicted[i] - spot_of(stairs, i).y, 2);
    }
    prose_add(&drawing->caption,
              "They lie $%.3f·√p$ apart (rms). The kicks are derived and measured, not proved.",
              sqrt(squares / (double)stairs->count / (double)stairs->prime.p));
    if (m > MARKED_UP_TO)
        return;
    Shape *newest = drawing_add(drawing, SHAPE_RINGS, STYLE_Q);
    newest->text = prose_of("those of $m = %u$", m);
    Kick kick;
    for (uint32_t v = 0; v <= m; v++)
        if (kick_at(stairs, v, m, &kick))
            shape_add(newest, kick.x, predicted[sample_after(stairs, kick)]);
}

static void compose(const Figure *figure, size_t frame, Drawing *drawing)
{
    const Staircase *stairs = (const Staircase *)figure;
    const Prime *prime = &stairs->prime;
    Shape *truth = drawing_add(drawing, SHAPE_LINE, STYLE_R);
    truth->text = prose_of("exact");
    for (size_t i = 0; i < stairs->count; i++)
        add_to_curve(stairs, truth, spot_of(stairs, i));
    drawing->x = (Scale){0, MAX(width_of(stairs), 1), (int64_t)stairs->ks[0], true};
    drawing->x_name = prose_of("$k$");
    drawing->has_k_across = true;
    drawing->y_name = prose_of("drift($k$)");
    drawing->y = scale_for(stairs);
    prose_add(&drawing->title,
              BOLD "drift("
                   "$k$)" PLAIN " for $p = %s$",
              NUM(prime->p));
    if (stairs->ks[stairs->count - 1] == prime->p / 2)
        prose_add(&drawing->title, ". It ends at $h/2 = %s/2$.",
                  NUM(stairs->scaled[stairs->count - 1] / prime->p));
    if (frame > 0)
        add_prediction(stairs, frame, drawing);
    else
        prose_add(&drawing->caption,
                  "It moves where the slope $2k/p$ of the parabola is near a simple "
                  "fraction.");
    add_landmarks(stairs, drawing);
    light_pointer(prime, figure_pointer(figure, prime), drawing);
    label_steps(stairs, drawing);
}

static void put_drift_row(Sink *sink, const Prime *prime, uint64_t k, i128 scaled)
{
    const bool is_even = scaled % 2 == 0, cancels = scaled % prime->p == 0;
    const i128 below = (is_even ? 1 : 2) * (cancels ? 1 : (i128)prime->p),
               above = scaled / (is_even ? 2 : 1) / (cancels ? (i128)prime->p : 1);
    if (k > 0)
        ROW(sink, NUM(k), below == 1 ? NUM(above) : label("%s/%s", NUM(above), NUM(below)).text);
}

static void put_rows(const Figure *figure, Sink *sink, Job *job)
{
    static const Column COLUMNS[] = {{"k", "k", COLUMN_NUMBER}, {"drift", "drift", COLUMN_NUMBER}};
    const Staircase *stairs = (const Staircase *)figure;
    TABLE(sink, ITEM_DATA, COLUMNS);
    if (width_of(stairs) > EVERY_ROW) {
        for (size_t i = 0; i < stairs->count; i++)
            put_drift_row(sink, &stairs->prime, stairs->ks[i], stairs->scaled[i]);
        return;
    }
    i128 scaled = stairs->scaled[0];
    for (uint64_t k = stairs->ks[0]; k <= stairs->ks[stairs->count - 1] && !sink->full; k++) {
        if (job_stopped(job)) {
            put_text(sink, ITEM_PARTIAL, "stopped before k = %s.", NUM(k));
            return;
        }
        put_drift_row(sink, &stairs->prime, k, scaled);
        scaled += drift_step(&stairs->prime, k + 1);
    }
}

bool report_drift(Sink *sink, const Prime *prime, Rows ks, Job *job, Error *error)
{
    Staircase *stairs = allocate(1, sizeof *stairs);
    const uint64_t width = ks.last - ks.first;
    stairs->figure = (Figure){compose, .put_data = put_rows, .last_frame = COUNT(FRAMES) - 1,
                              .still_frame = COUNT(FRAMES) - 1};
    stairs->prime = *prime;
    stairs->count = MIN(width + 1, SAMPLES);
    for (size_t i = 0; i < stairs->count; i++)
        stairs->ks[i] = ks.first + (uint64_t)((u128)width * i / MAX(stairs->count - 1, 1));
    if (!drift_scaled(prime, stairs->ks, stairs->count, job, stairs->scaled, error)) {
        free(stairs);
        return false;
    }
    predict(stairs);
    put_figure(sink, &stairs->figure);
    return true;
}
