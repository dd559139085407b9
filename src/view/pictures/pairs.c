/* The sum a_k of the residues of k and of its partner 2n − k. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static Sample sample_for(const Prime *prime)
{
    return sample_of(stretch_end(prime, MOST_BANDS), MOST_SAMPLED_DOTS);
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Sample sample = sample_for(prime);
    name_residue_axes(prime, prose_of("$a_k$"), drawing);
    drawing->x.high = (double)(sample.last + 1);
    drawing->y.high = 2 * (double)prime->p;
    drawing->title = prose_of("The sum $a_k$ of each pair, for $k = 1$ to $%s$", NUM(sample.last));
    drawing->title_repeats_heading = sample.count == sample.last;
    if (sample.last < prime->n - 1)
        drawing->caption =
            prose_of("This is %sthe first stretch of %s pairs.",
                     sample.count < sample.last ? "a sample from " : "", NUM(prime->n - 1));
    /* Neighbours that lie on the same parabola are joined. */
    for (uint64_t k = 1; sample.last <= LARGE_DOTS && k < sample.last; k++)
        if (stair_height(prime, k) == stair_height(prime, k + 1))
            drawing_add_segment(drawing, SHAPE_LINE, STYLE_QUIET,
                                (Spot){(double)k, (double)pair_sum(prime, k)},
                                (Spot){(double)(k + 1), (double)pair_sum(prime, k + 1)});
    Shape *sums = add_sampled_dots(drawing, sample, SHAPE_POINTS, STYLE_R);
    for (uint64_t i = 0; i < sample.count; i++)
        shape_add(sums, (double)sample_k(sample, i), (double)pair_sum(prime, sample_k(sample, i)));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_pair_data(&args->prime, sample_for(&args->prime), sink);
}

const Picture PAIRS_PICTURE = {
    .name = "pairs",
    .title = "The sum aₖ of each pair",
    .compose = compose,
    .put_data = put_data,
};
