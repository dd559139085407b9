/* The values of D(u, v) in and around the corner of shifts that proof bound uses. */
#include "hfloor/math/shifts.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

#include <assert.h>

enum { CLOSE_UP_COLUMNS = 7, CLOSE_UP_ROWS = 4 };

/* How far apart the shifts that are shown lie. In a large corner, some are passed over. */
typedef struct {
    uint64_t across, up;
} Strides;

static Strides strides_of(const Prime *prime, Corner corner)
{
    const Strides strides = {corner.u / (CLOSE_UP_COLUMNS - 1) + 1,
                             corner.v / (CLOSE_UP_ROWS - 1) + 1};
    assert(CLOSE_UP_COLUMNS * strides.across <= prime->p && CLOSE_UP_ROWS * strides.up <= prime->p);
    (void)prime;
    return strides;
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Corner corner = corner_of(prime);
    const Strides strides = strides_of(prime, corner);
    const uint64_t across = strides.across, up = strides.up,
                   count = (corner.u + 1) * (corner.v + 1);
    const Spot low = {-0.49 * (double)across, -0.49 * (double)up};
    Shape *box = drawing_add(drawing, SHAPE_REGION, STYLE_GOOD);
    add_box(box, low, (Spot){(double)corner.u + 0.5, (double)corner.v + 0.5});
    for (uint64_t v = 0; v < CLOSE_UP_ROWS * up; v += up) {
        int64_t *sums = shifted_sums(prime, v);
        for (uint64_t u = 0; u < CLOSE_UP_COLUMNS * across; u += across) {
            const bool is_inside = u <= corner.u && v <= corner.v;
            drawing_add_label(drawing, (Spot){(double)u, (double)v}, LABEL_ON,
                              is_inside ? STYLE_BOLD : STYLE_PLAIN,
                              prose_of(is_inside ? "$[%.2f]$" : "$%.2f$",
                                       cut_to_hundredths((double)sums[u] / (double)prime->p)));
        }
        free(sums);
    }
    drawing->x = (Scale){low.x, low.x + (double)(CLOSE_UP_COLUMNS * across), .whole = true};
    drawing->y = (Scale){low.y, low.y + (double)(CLOSE_UP_ROWS * up), .whole = true};
    name_shift_axes(drawing);
    prose_add(&drawing->title, "$D(u, v)$ close up: the corner has %s shift%s, in [ ]", NUM(count),
              PLURAL(count));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    const Prime *prime = &args->prime;
    const Strides strides = strides_of(prime, corner_of(prime));
    start_shift_data(sink);
    for (uint64_t v = 0; v < CLOSE_UP_ROWS * strides.up; v += strides.up) {
        int64_t *sums = shifted_sums(prime, v);
        for (uint64_t u = 0; u < CLOSE_UP_COLUMNS * strides.across; u += strides.across)
            ROW(sink, NUM(prime->p), NUM(u), NUM(v), NUM(sums[u]));
        free(sums);
    }
}

const Picture CORNER_PICTURE = {
    .name = "corner",
    .title = "The shifted mystery term near the corner",
    .compose = compose,
    .largest_prime = LARGEST_SHIFTED,
    .put_data = put_data,
};
