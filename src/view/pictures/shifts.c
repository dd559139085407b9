/* Where D(u, v) is large, over all shifts of the parabola. Integers decide which shifts are marked
 * and counted; floating point only places the ink. */
#include "hfloor/math/shifts.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

#include <math.h>

enum { MOST_CELLS = 131 };
enum { FRAME_VERY_LARGE, FRAME_LARGE, FRAME_CORNER, FRAME_COUNT };

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return FRAME_COUNT;
}

/* Covers the cells of a row whose |D| is at least so many tenths, and returns how many there are.
 * The boxes reach a little into the next row, so that no seams show. */
static uint64_t add_row(const Prime *prime, uint64_t row, int64_t tenths, const Shape *kind,
                        Drawing *drawing)
{
    const uint64_t p = prime->p, cells = MIN(p, MOST_CELLS);
    const double side = (double)p / (double)cells, foot = (double)row * side - 0.5;
    int64_t *sums = shifted_sums(prime, row * p / cells);
    uint64_t count = 0;
    for (uint64_t i = 0, start = 0; i <= cells; i++) {
        if (i < cells && 10 * llabs(sums[i * p / cells]) >= tenths * (int64_t)p)
            continue;
        if (start < i) {
            Shape *box = drawing_add(drawing, SHAPE_REGION, kind->style);
            box->texture = kind->texture;
            add_box(box, (Spot){(double)start * side - 0.5, foot},
                    (Spot){(double)i * side - 0.5, foot + side + (double)p / 500});
        }
        count += i - start;
        start = i + 1;
    }
    free(sums);
    return count;
}

/* The shifts whose |D| is at least so many tenths. An empty region comes first, for the key. */
static void add_level(const Prime *prime, int64_t tenths, bool is_solid, Drawing *drawing)
{
    const uint64_t cells = MIN(prime->p, MOST_CELLS);
    Shape *key = drawing_add(drawing, SHAPE_REGION, is_solid ? STYLE_Q : STYLE_R);
    key->texture = is_solid ? TEXTURE_SOLID : TEXTURE_SHADED;
    uint64_t count = 0;
    for (uint64_t row = 0; row < cells; row++)
        count += add_row(prime, row, tenths, key, drawing);
    key->text = prose_of("$|D| ≥ %.1f$: %.0f%%", (double)tenths / 10,
                         100 * (double)count / (double)(cells * cells));
}

/* By line 6 of the proof, the mean of D² is about (n − 1)/6. The levels are its root, and twice
 * that. */
static void compose(const PictureArguments *args, Drawing *drawing)
{
    if (args->frame == FRAME_CORNER) {
        compose_picture(&CORNER_PICTURE, (PictureArguments){.prime = args->prime}, drawing);
        return;
    }
    const Prime *prime = &args->prime;
    const uint64_t p = prime->p;
    const int64_t usual = lround(10 * sqrt((double)(prime->n - 1) / 6));
    if (args->frame == FRAME_LARGE)
        add_level(prime, usual, false, drawing);
    add_level(prime, 2 * usual, true, drawing);
    Shape *corner = drawing_add(drawing, SHAPE_POINTS, STYLE_GOOD);
    shape_add(corner, 0, 0);
    corner->text = prose_of("$D(0, 0) = %.2f$", cut_to_hundredths(corner_of(prime).mystery));
    drawing_add_label(drawing, (Spot){0, 0}, LABEL_RIGHT, STYLE_GOOD, prose_of("← the corner"));
    drawing->x = drawing->y = (Scale){-0.5, (double)p - 0.5, .whole = true};
    name_shift_axes(drawing);
    prose_add(&drawing->title, "Where $D(u, v)$ is large, among %s %s shifts",
              p > MOST_CELLS ? "a sample of the" : "all", NUM(p * p));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    const uint64_t p = args->prime.p, cells = MIN(p, MOST_CELLS);
    start_shift_data(sink);
    for (uint64_t row = 0; row < cells; row++) {
        const uint64_t v = row * p / cells;
        int64_t *sums = shifted_sums(&args->prime, v);
        for (uint64_t i = 0; i < cells; i++)
            ROW(sink, NUM(p), NUM(i * p / cells), NUM(v), NUM(sums[i * p / cells]));
        free(sums);
    }
}

const Picture SHIFTS_PICTURE = {
    .name = "shifts",
    .title = "Where the shifted mystery term is large",
    .compose = compose,
    .count_frames = count_frames,
    .close_ups = 1,
    .largest_prime = LARGEST_SHIFTED,
    .put_data = put_data,
};
