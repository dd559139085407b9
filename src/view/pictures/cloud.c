/* The residue of k² for every k, with the level p/2. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

enum { MOST_COUNTED = 20000000 };

static Prose prose_of_counts(const Prime *prime)
{
    if (prime->p > MOST_COUNTED)
        return prose_of("The dashed level is $p/2$. There are too many residues to count here.");
    const uint64_t low = count_low_residues(prime);
    return prose_of("Of all %s, " BOLD "%s lie below" PLAIN " the dashed level $p/2$, and " BOLD
                    "%s above" PLAIN ".",
                    NUM(prime->p - 1), NUM(low), NUM(prime->p - 1 - low));
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const double p = (double)prime->p;
    start_cloud(prime, drawing);
    add_ruled_dashes(drawing, (Spot){0, p / 2}, (Spot){p, p / 2});
    drawing->caption = prose_of_counts(prime);
    Shape *dots = add_sampled_dots(drawing, cloud_sample(prime), SHAPE_POINTS, STYLE_R);
    fill_cloud(prime, dots, dots);
}

const Picture CLOUD_PICTURE = {
    .name = "cloud",
    .title = "The residues of the squares",
    .compose = compose,
    .put_data = put_cloud_data,
};
