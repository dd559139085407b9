/* What the pictures of the staircase (b_k − a_k)/p have in common: staircase, drops, area and
 * telescope. The column of k reaches from k − 1/2 to k + 1/2. */
#include "hfloor/math/floors.h"
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/shared.h"

static Shape *add_tiles(Drawing *drawing, Texture texture, Style style)
{
    Shape *bars = drawing_add(drawing, SHAPE_BARS, style);
    bars->texture = texture;
    return bars;
}

Shape *add_stair_block(Drawing *drawing, Texture texture, Style style, uint64_t after,
                       uint64_t last, uint64_t height)
{
    Shape *bar = add_tiles(drawing, texture, style);
    shape_add(bar, (double)after + 0.5, (double)height);
    shape_add(bar, (double)last + 0.5, 0);
    return bar;
}

void add_stair_columns(const Prime *prime, Sample sample, Drawing *drawing)
{
    enum { FEW_COLUMNS = 80 };
    Shape *bars = add_tiles(drawing, TEXTURE_SOLID, STYLE_R);
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_start(sample, i);
        const double height = (double)stair_height(prime, k);
        if (i == 0 || sample.count <= FEW_COLUMNS ||
            height > bars->spots.items[bars->spots.count - 1].y)
            shape_add(bars, (double)k - 0.5, height);
    }
    shape_add(bars, drawing->x.high, 0);
}

void name_stair_axes(const Prime *prime, Sample sample, Drawing *drawing)
{
    drawing->x = (Scale){0.5, (double)sample.last + 0.5, .whole = true};
    drawing->y = (Scale){0, (double)MAX(stair_height(prime, sample.last), 2), .whole = true};
    drawing->x_name = prose_of("$k$");
    drawing->has_k_across = true;
    drawing->y_name = prose_of("height");
}

void describe_stretch(const Prime *prime, Sample sample, Drawing *drawing)
{
    prose_add(&drawing->title, ", for $k = 1$ to $%s$", NUM(sample.last));
    if (sample.last < prime->n - 1) {
        prose_add(&drawing->title, " (its first stretch)");
        drawing->title_repeats_heading = false;
    }
    if (stair_height(prime, sample.last) == 0)
        drawing->caption = prose_of("For so small a prime it stays at the height 0.");
}

void put_stair_data(const Prime *prime, Sample sample, Sink *sink)
{
    static const Column COLUMNS[] = {{"k", "k", COLUMN_NUMBER},
                                     {"height", "height", COLUMN_NUMBER}};
    note_sample(sink, sample);
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_start(sample, i);
        ROW(sink, NUM(k), NUM(stair_height(prime, k)));
    }
}

Prose prose_of_total(const PictureArguments *args)
{
    const uint64_t rows = 2 * args->prime.M, width = floor_R(&args->prime, args->prime.M);
    if (!args->has_gamma)
        return prose_of(BOLD "$T = 2M⌊R_M⌋ − γ = %s·%s − γ$", NUM(rows), NUM(width));
    return prose_of(BOLD "$T = 2M⌊R_M⌋ − γ = %s·%s − %s = %s$", NUM(rows), NUM(width),
                    NUM(args->gamma), NUM((u128)rows * width - args->gamma));
}
