/* What the pictures of the two bounds have in common: shifts, corner and paths. */
#include "hfloor/math/shifts.h"
#include "hfloor/view/pictures/shared.h"

#include <math.h>

Corner corner_of(const Prime *prime)
{
    int64_t *sums = shifted_sums(prime, 0);
    const uint64_t size = (uint64_t)llabs(sums[0]);
    const double mystery = (double)sums[0] / (double)prime->p;
    free(sums);
    return (Corner){size / (8 * prime->p), size / (4 * prime->p), mystery};
}

void add_box(Shape *shape, Spot low, Spot high)
{
    shape_add(shape, low.x, low.y);
    shape_add(shape, high.x, low.y);
    shape_add(shape, high.x, high.y);
    shape_add(shape, low.x, high.y);
    shape_add(shape, low.x, low.y);
}

/* The small amount that is added keeps 0.999… from being cut to 0.99. */
double cut_to_hundredths(double x)
{
    return trunc(100 * x + copysign(1e-9, x)) / 100 + 0.0;
}

void name_shift_axes(Drawing *drawing)
{
    drawing->x_name = prose_of("$u$");
    drawing->y_name = prose_of("$v$");
}

void start_shift_data(Sink *sink)
{
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER},
                                     {"u", "u", COLUMN_NUMBER},
                                     {"v", "v", COLUMN_NUMBER},
                                     {"p_times_D", "$p·D(u, v)$", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
}
