/* The lattice points under y = k²/p, counted a few rows at a click. */
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static void compose(const PictureArguments *args, Drawing *drawing)
{
    compose_lattice_rows(args, PARABOLA_R, drawing);
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_lattice_row_data(&args->prime, PARABOLA_R, sink);
}

const Picture LOWER_PICTURE = {
    .name = "lower",
    .title = "The points under the lower parabola, by rows",
    .compose = compose,
    .count_frames = count_row_frames,
    .largest_prime = LARGEST_LATTICE,
    .put_data = put_data,
};
