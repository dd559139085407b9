/* The staircase by bands and gaps, with the name of each place where it rises. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static Sample sample_for(const Prime *prime)
{
    return sample_of(stretch_end(prime, FEW_BANDS), MOST_STAIR_COLUMNS);
}

static Prose edge_name(uint64_t level)
{
    return prose_of("$%c_{%s}$", level % 2 == 1 ? 'Q' : 'R', NUM(level / 2));
}

static void add_steps(const Prime *prime, uint64_t last, Drawing *drawing)
{
    const uint64_t top = stair_height(prime, last);
    for (uint64_t level = 0; level <= MAX(top, 1); level++) {
        const bool is_gap = level % 2 == 1;
        const uint64_t after = MIN(stair_edge(prime, level), last),
                       end = level >= top ? last : stair_edge(prime, level + 1);
        Shape *step = add_stair_block(drawing, is_gap ? TEXTURE_SHADED : TEXTURE_SOLID,
                                      is_gap ? STYLE_GAP : STYLE_R, after, end, level);
        if (level < 2)
            step->text =
                prose_of(is_gap ? "a gap: the height is odd" : "a band: the height is even");
        if (level > 0 && level <= top)
            drawing_add_label(drawing, (Spot){(double)after + 0.5, (double)level - 0.5}, LABEL_LEFT,
                              is_gap ? STYLE_Q : STYLE_R, edge_name(level));
    }
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Sample sample = sample_for(prime);
    name_stair_axes(prime, sample, drawing);
    add_steps(prime, sample.last, drawing);
    drawing->title = prose_of("Where the staircase rises");
    drawing->title_repeats_heading = true;
    describe_stretch(prime, sample, drawing);
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_stair_data(&args->prime, sample_for(&args->prime), sink);
}

const Picture DROPS_PICTURE = {
    .name = "drops",
    .title = "The square roots at which the staircase rises",
    .compose = compose,
    .put_data = put_data,
};
