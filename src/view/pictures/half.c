/* The cloud of residues with its mirror line. The right half is drawn faintly. */
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    start_cloud(prime, drawing);
    add_upright_dashes(drawing, (double)prime->p / 2);
    drawing->caption = prose_of("The right half is the left half in a mirror at $k = p/2$.");
    Shape *right = add_sampled_dots(drawing, cloud_sample(prime), SHAPE_RINGS, STYLE_QUIET);
    Shape *left = add_sampled_dots(drawing, cloud_sample(prime), SHAPE_POINTS, STYLE_R);
    fill_cloud(prime, left, right);
}

const Picture HALF_PICTURE = {
    .name = "half",
    .title = "The residues and their mirror line",
    .compose = compose,
    .put_data = put_cloud_data,
};
