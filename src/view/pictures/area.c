/* The area T of the staircase: by columns, then by rows, and then as a rectangle less γ. */
#include "hfloor/math/floors.h"
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

enum { MOST_ROWS = 2 * MOST_BANDS, STRIPES = 6, THICKNESS_PARTS = 11 };

typedef enum { AREA_COLUMNS, AREA_FIRST_ROW, AREA_SECOND_ROW, AREA_ROWS, AREA_RECTANGLE } AreaFrame;

static size_t count_frames(const Prime *prime)
{
    return prime->M > 0 ? AREA_RECTANGLE + 1 : 1;
}

static Sample sample_for(const Prime *prime)
{
    return sample_of(prime->M > 0 ? floor_R(prime, prime->M) : prime->n - 1, MOST_STAIR_COLUMNS);
}

/* The staircase with no lines between its columns. */
static void add_slabs(const Prime *prime, Sample sample, Texture texture, Drawing *drawing)
{
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_start(sample, i), height = stair_height(prime, k);
        if (i == 0 || height > stair_height(prime, sample_start(sample, i - 1)))
            add_stair_block(drawing, texture, STYLE_R, k - 1, sample.last, height);
    }
}

/* The levels 1 to 2M, in one stripe each or in STRIPES stripes of several. */
static Sample stripes_of(const Prime *prime)
{
    return sample_of(2 * prime->M, 2 * prime->M <= MOST_ROWS ? MOST_ROWS : STRIPES);
}

/* A bar stands on the level 0, so the stripes are laid from the top down, each over the last. Bit i
 * of `lit` is for stripe i. */
static void add_rows(const Prime *prime, uint64_t last, uint32_t lit, Drawing *drawing)
{
    const Sample stripes = stripes_of(prime);
    for (uint64_t i = stripes.count; i-- > 0;) {
        const bool is_lit = (lit >> i & 1) != 0;
        add_stair_block(drawing, is_lit ? TEXTURE_SOLID : TEXTURE_SHADED,
                        is_lit ? STYLE_Q : STYLE_R, stair_edge(prime, sample_start(stripes, i)),
                        last, sample_start(stripes, i + 1) - 1);
    }
}

static void compose_row(const Prime *prime, uint64_t last, uint64_t level, Drawing *drawing)
{
    const uint64_t edge = stair_edge(prime, level);
    drawing->title = prose_of("Row %s has the length " BOLD "$⌊R_M⌋ − ⌊%c_{%s}⌋ = %s − %s = %s$",
                              NUM(level), level % 2 == 1 ? 'Q' : 'R', NUM(level / 2), NUM(last),
                              NUM(edge), NUM(last - edge));
    if (2 * prime->M <= MOST_ROWS) {
        add_rows(prime, last, 1U << (level - 1), drawing);
    } else {
        const uint64_t thickness = 2 * prime->M / THICKNESS_PARTS;
        drawing->caption = prose_of("The row is drawn far too thick, so that it can be seen.");
        add_slabs(prime, sample_of(last, MOST_STAIR_COLUMNS), TEXTURE_SHADED, drawing);
        add_stair_block(drawing, TEXTURE_SOLID, STYLE_Q, edge, last, level * thickness);
        if (level > 1)
            add_stair_block(drawing, TEXTURE_SHADED, STYLE_R, edge, last, thickness);
    }
}

static void compose_rows(const Prime *prime, uint64_t last, Drawing *drawing)
{
    const uint64_t rows = 2 * prime->M;
    drawing->title =
        prose_of("All $2M = %s$ rows end at $⌊R_M⌋$: " BOLD "$T = (%s − %s) + (%s − %s)%s$",
                 NUM(rows), NUM(last), NUM(stair_edge(prime, 1)), NUM(last),
                 NUM(stair_edge(prime, 2)), rows > 2 ? " + …" : "");
    if (rows > MOST_ROWS)
        drawing->caption =
            prose_of("Each stripe stands for many rows, and is as long as the lowest.");
    add_rows(prime, last, UINT32_C(0x55555555), drawing);
}

/* The staircase covers a part of the rectangle, and what is left of that is γ. */
static void compose_rectangle(const PictureArguments *args, Sample sample, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Scale x = drawing->x, y = drawing->y;
    drawing->title = JOINED(prose_of("A rectangle, less the floors: "), prose_of_total(args));
    Shape *rectangle = drawing_add(drawing, SHAPE_REGION, STYLE_Q);
    shape_add(rectangle, x.low, y.low);
    shape_add(rectangle, x.high, y.low);
    shape_add(rectangle, x.high, y.high);
    shape_add(rectangle, x.low, y.high);
    add_slabs(prime, sample, TEXTURE_SOLID, drawing);
    drawing_add_label(drawing, (Spot){x.low + 0.3 * (x.high - x.low), 0.65 * y.high}, LABEL_ON,
                      STYLE_BOLD,
                      args->has_gamma ? prose_of("$γ = %s$", NUM(args->gamma)) : prose_of("$γ$"));
    if (sample.count < sample.last)
        drawing->caption = prose_of("The staircase is drawn from a sample of its columns.");
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const Sample sample = sample_for(prime);
    name_stair_axes(prime, sample, drawing);
    if (prime->M == 0) {
        drawing->title = prose_of("Here $M = 0$, so the staircase has no rows and no area");
        drawing->caption = prose_of_total(args);
        add_stair_columns(prime, sample, drawing);
        return;
    }
    drawing->y.high = 2 * (double)prime->M;
    switch ((AreaFrame)args->frame) {
    case AREA_COLUMNS:
        drawing->title =
            prose_of("The columns up to $k = ⌊R_M⌋ = %s$ have the area ", NUM(sample.last));
        prose_join(&drawing->title,
                   args->has_gamma ? prose_of(BOLD "$T = %s$",
                                              NUM(2 * (u128)prime->M * sample.last - args->gamma))
                                   : prose_of(BOLD "$T$"));
        if (sample.count < sample.last)
            drawing->caption = prose_of("Only a sample of the columns is drawn.");
        add_stair_columns(prime, sample, drawing);
        break;
    case AREA_FIRST_ROW: compose_row(prime, sample.last, 1, drawing); break;
    case AREA_SECOND_ROW: compose_row(prime, sample.last, 2, drawing); break;
    case AREA_ROWS: compose_rows(prime, sample.last, drawing); break;
    case AREA_RECTANGLE: compose_rectangle(args, sample, drawing); break;
    }
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    put_stair_data(&args->prime, sample_for(&args->prime), sink);
}

const Picture AREA_PICTURE = {
    .name = "area",
    .title = "The area under the staircase",
    .compose = compose,
    .count_frames = count_frames,
    .needs_gamma = true,
    .put_data = put_data,
};
