/* The partial sums of W(m, 0) and W(m, n) in proof weyl, as two paths in the plane. Frame m shows
 * wave m. Frame 0 shows wave 1 too, but without the chord from the start to the end. */
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

#include <math.h>

enum { LAST_WAVE = 3 };

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return 1 + LAST_WAVE;
}

/* The partial sums of W(m, a), beginning with the empty one. The caller frees them. */
static Spots partial_sums(const Prime *prime, uint64_t m, uint64_t a)
{
    Spots sums = {0};
    Spot at = {0};
    ARRAY_PUSH(&sums, at);
    for (uint64_t k = a + 1; k < a + prime->n; k++) {
        const double angle = 2 * M_PI * (double)(m * k * k % prime->p) / (double)prime->p;
        at = (Spot){at.x + cos(angle), at.y + sin(angle)};
        ARRAY_PUSH(&sums, at);
    }
    return sums;
}

/* Returns the width and height of the path. Each path is centred, so the two can share scales. */
static Spot add_path(const Prime *prime, uint64_t m, uint64_t a, bool with_chord, Drawing *drawing)
{
    Spots steps = partial_sums(prime, m, a);
    Spot at = {0}, low = {0}, high = {0};
    for (size_t i = 0; i < steps.count; i++) {
        at = steps.items[i];
        low = (Spot){MIN(low.x, at.x), MIN(low.y, at.y)};
        high = (Spot){MAX(high.x, at.x), MAX(high.y, at.y)};
    }
    const Spot start = {-(low.x + high.x) / 2, -(low.y + high.y) / 2},
               end = {start.x + at.x, start.y + at.y};
    drawing_add_panel(drawing,
                      prose_of("$|W(%s, %s)| = %.2f$", NUM(m), a == 0 ? "0" : "n",
                               cut_to_hundredths(hypot(at.x, at.y))),
                      STYLE_PLAIN);
    if (with_chord)
        drawing_add_segment(drawing, SHAPE_DASHES, STYLE_Q, start, end);
    Shape *path = drawing_add(drawing, SHAPE_LINE, STYLE_R);
    path->letter = '*';
    for (size_t i = 0; i < steps.count; i++)
        shape_add(path, start.x + steps.items[i].x, start.y + steps.items[i].y);
    shape_add(drawing_add(drawing, SHAPE_RINGS, STYLE_GOOD), start.x, start.y);
    shape_add(drawing_add(drawing, SHAPE_POINTS, STYLE_GOOD), end.x, end.y);
    ARRAY_FREE(&steps);
    return (Spot){high.x - low.x, high.y - low.y};
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const size_t frame = args->frame;
    const uint64_t m = MAX(frame, 1);
    const Spot first = add_path(prime, m, 0, frame > 0, drawing),
               second = add_path(prime, m, prime->n, frame > 0, drawing);
    const double up = 0.52 * MAX(first.y, second.y),
                 across = MAX(0.52 * MAX(first.x, second.x), 1.5 * up);
    drawing->is_diagram = drawing->keeps_angles = true;
    drawing->x = (Scale){.low = -across, .high = across};
    drawing->y = (Scale){.low = -up, .high = up};
    prose_add(&drawing->title, "Wave $m = %s$: each path has %s arrow%s, from ring to dot", NUM(m),
              NUM(prime->n - 1), PLURAL(prime->n - 1));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    const Prime *prime = &args->prime;
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER}, {"m", "m", COLUMN_NUMBER},
                                     {"a", "a", COLUMN_NUMBER}, {"terms", "terms", COLUMN_NUMBER},
                                     {"x", "x", COLUMN_NUMBER}, {"y", "y", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t m = 1; m <= LAST_WAVE; m++)
        for (uint64_t a = 0; a <= prime->n; a += prime->n) {
            Spots sums = partial_sums(prime, m, a);
            for (size_t i = 0; i < sums.count; i++)
                ROW(sink, NUM(prime->p), NUM(m), NUM(a), NUM(i),
                    label("%.6f", sums.items[i].x).text, label("%.6f", sums.items[i].y).text);
            ARRAY_FREE(&sums);
        }
}

const Picture PATHS_PICTURE = {
    .name = "paths",
    .title = "The paths of the partial sums of a wave",
    .compose = compose,
    .count_frames = count_frames,
    .largest_prime = 200000,
    .put_data = put_data,
};
