/* The left half of the cloud, which is then folded so that k and 2n − k share a column. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

enum { MOST_STROKES = 48 };
enum { FRAME_FLAT, FRAME_FOLDED, FRAME_COUNT };

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return FRAME_COUNT;
}

static Sample sample_for(const Prime *prime)
{
    return sample_of(prime->n - 1, MOST_STROKES);
}

/* k = n is its own partner, and stays on the crease. */
static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Sample sample = sample_for(prime);
    const bool is_folded = args->frame == FRAME_FOLDED;
    const uint64_t n = prime->n;
    name_residue_axes(prime, prose_of("residue"), drawing);
    drawing->x.high = (double)(is_folded ? n : 2 * n);
    drawing->title = is_folded ? prose_of("Folded: each partner stands in line with its $k$")
                               : prose_of("The left half, with a crease at $k = n = %s$", NUM(n));
    if (sample.count < sample.last)
        prose_add(&drawing->title, ": a sample of %s pairs", NUM(sample.count));
    for (uint64_t i = 0; is_folded && i < sample.count; i++) {
        const uint64_t k = sample_k(sample, i);
        Shape *stroke = drawing_add(drawing, SHAPE_LINE, STYLE_QUIET);
        stroke->texture = TEXTURE_RULED;
        shape_add(stroke, (double)k, (double)square_residue(prime, k));
        shape_add(stroke, (double)k, (double)square_residue(prime, 2 * n - k));
    }
    Shape *own = drawing_add(drawing, SHAPE_POINTS, STYLE_R);
    Shape *partners = drawing_add(drawing, SHAPE_RINGS, STYLE_Q);
    own->text = prose_of("the residue of $k²$");
    partners->text = prose_of("that of its partner, $(2n − k)²$");
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_k(sample, i);
        shape_add(own, (double)k, (double)square_residue(prime, k));
        shape_add(partners, (double)(is_folded ? k : 2 * n - k),
                  (double)square_residue(prime, 2 * n - k));
    }
    add_upright_dashes(drawing, (double)n);
    shape_add(drawing_add(drawing, SHAPE_POINTS, STYLE_PLAIN), (double)n, (double)prime->r);
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_pair_data(&args->prime, sample_for(&args->prime), sink);
}

const Picture FOLD_PICTURE = {
    .name = "fold",
    .title = "Each k folded onto its partner",
    .compose = compose,
    .count_frames = count_frames,
    .put_data = put_data,
};
