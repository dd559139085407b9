/* The staircase (b_k − a_k)/p, with a column for each k. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static Sample sample_for(const Prime *prime)
{
    return sample_of(stretch_end(prime, MOST_BANDS), MOST_STAIR_COLUMNS);
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Sample sample = sample_for(prime);
    name_stair_axes(prime, sample, drawing);
    add_stair_columns(prime, sample, drawing);
    drawing->title = prose_of("The staircase $(b_k − a_k)/p$");
    drawing->title_repeats_heading = true;
    describe_stretch(prime, sample, drawing);
    if (stair_height(prime, sample.last) > 0)
        drawing->caption = prose_of("Each height is a whole number, and it never goes down.");
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_stair_data(&args->prime, sample_for(&args->prime), sink);
}

const Picture STAIRCASE_PICTURE = {
    .name = "staircase",
    .title = "The staircase (bₖ − aₖ)/p of the pairs",
    .compose = compose,
    .put_data = put_data,
};
