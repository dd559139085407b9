/* The lattice points under y = k²/p, counted a few columns at a click. */
#include "hfloor/math/floors.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

#include <math.h>

/* The columns up to ⌊R_1⌋ are empty, and with M = 0 so is the whole picture. */
static size_t count_frames(const Prime *prime)
{
    return 1 + (prime->M == 0 ? 1 : MIN(prime->n - floor_R(prime, 1), MOST_FILLING_CLICKS));
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const size_t frame = args->frame, last_frame = count_frames(prime) - 1;
    const uint64_t empty = MIN(floor_R(prime, 1), prime->n), rest = prime->n - empty;
    const uint64_t last = empty + rest * frame / last_frame,
                   before = empty + rest * (MAX(frame, 1) - 1) / last_frame;
    add_lattice_parabola(prime, PARABOLA_R, drawing);
    const uint64_t count = add_lattice_points(prime, PARABOLA_R, (Spot){(double)before, INFINITY},
                                              (Spot){(double)last, INFINITY}, drawing);
    prose_add(&drawing->title, "Under $y = k²/p$, columns 1..%s hold $%s%s$ point%s", NUM(last),
              frame == last_frame ? "A = " : "", NUM(count), PLURAL(count));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    const Prime *prime = &args->prime;
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER}, {"k", "k", COLUMN_NUMBER}, {"points", "points", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t k = 1; k <= prime->n; k++)
        ROW(sink, NUM(prime->p), NUM(k), NUM(parabola_at(prime, PARABOLA_R, k).floor));
}

const Picture COLUMNS_PICTURE = {
    .name = "columns",
    .title = "The points under the lower parabola, by columns",
    .compose = compose,
    .count_frames = count_frames,
    .largest_prime = LARGEST_LATTICE,
    .put_data = put_data,
};
