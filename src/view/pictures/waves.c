/* The first waves of the Fourier series of the sawtooth 1/2 − frac(x). It is the same for any
 * prime. */
#include "hfloor/view/pictures/list.h"

#include <assert.h>
#include <math.h>

enum { POINTS = 600 };

/* How many waves each frame adds up. */
static const int32_t WAVES[] = {1, 2, 3, 6, 15, 50};

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return COUNT(WAVES);
}

/* Point i of the sum of so many waves, for x from 0 to 2. */
static Spot point_of(int32_t waves, int32_t i)
{
    double y = 0;
    for (int32_t m = 1; m <= waves; m++)
        y += sin(2 * M_PI * m * 2 * i / POINTS) / (M_PI * m);
    return (Spot){2.0 * i / POINTS, y};
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    assert(args->frame < COUNT(WAVES));
    const int32_t waves = WAVES[args->frame];
    drawing->x = (Scale){.high = 2};
    drawing->x_name = prose_of("$x$");
    drawing->y = (Scale){.low = -0.62, .high = 0.62};
    prose_add(&drawing->title, "Waves up to $K = %d$, and the sawtooth 1/2 − frac($x$), dashed",
              waves);
    drawing_add_segment(drawing, SHAPE_DASHES, STYLE_Q, (Spot){0, 0.5}, (Spot){1, -0.5});
    drawing_add_segment(drawing, SHAPE_DASHES, STYLE_Q, (Spot){1, 0.5}, (Spot){2, -0.5});
    Shape *curve = drawing_add(drawing, SHAPE_LINE, STYLE_R);
    for (int32_t i = 0; i <= POINTS; i++)
        ARRAY_PUSH(&curve->spots, point_of(waves, i));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    (void)args;
    static const Column COLUMNS[] = {
        {"K", "K", COLUMN_NUMBER}, {"x", "x", COLUMN_NUMBER}, {"y", "y", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t frame = 0; frame < COUNT(WAVES); frame++)
        for (int32_t i = 0; i <= POINTS; i++) {
            const Spot point = point_of(WAVES[frame], i);
            ROW(sink, NUM(WAVES[frame]), label("%.6f", point.x).text, label("%.6f", point.y).text);
        }
}

const Picture WAVES_PICTURE = {
    .name = "waves",
    .title = "Waves that add up to a sawtooth",
    .compose = compose,
    .count_frames = count_frames,
    .put_data = put_data,
};
