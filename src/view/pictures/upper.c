/* The lattice points under y = (k² − k + n)/p, counted a few rows at a click. */
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static void compose(const PictureArguments *args, Drawing *drawing)
{
    compose_lattice_rows(args, PARABOLA_Q, drawing);
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_lattice_row_data(&args->prime, PARABOLA_Q, sink);
}

const Picture UPPER_PICTURE = {
    .name = "upper",
    .title = "The points under the upper parabola, by rows",
    .compose = compose,
    .count_frames = count_row_frames,
    .largest_prime = LARGEST_LATTICE,
    .put_data = put_data,
};
