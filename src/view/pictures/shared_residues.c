/* What the pictures of residues have in common: cloud, half, fold and pairs. */
#include "hfloor/math/pairs.h"
#include "hfloor/view/pictures/shared.h"

void name_residue_axes(const Prime *prime, Prose y_name, Drawing *drawing)
{
    drawing->x = drawing->y = (Scale){0, (double)prime->p, .whole = true};
    drawing->x_name = prose_of("$k$");
    drawing->has_k_across = true;
    drawing->y_name = y_name;
}

Shape *add_sampled_dots(Drawing *drawing, Sample sample, ShapeKind large, Style style)
{
    Shape *dots = drawing_add(drawing, sample.count <= LARGE_DOTS ? large : SHAPE_CLOUD, style);
    dots->letter = large == SHAPE_RINGS ? '.' : '*';
    return dots;
}

void add_ruled_dashes(Drawing *drawing, Spot from, Spot to)
{
    Shape *dashes = drawing_add(drawing, SHAPE_DASHES, STYLE_BOLD);
    dashes->texture = TEXTURE_RULED;
    shape_add(dashes, from.x, from.y);
    shape_add(dashes, to.x, to.y);
}

void add_upright_dashes(Drawing *drawing, double k)
{
    add_ruled_dashes(drawing, (Spot){k, 0}, (Spot){k, drawing->y.high});
}

Sample cloud_sample(const Prime *prime)
{
    return sample_of(2 * prime->n - 1, MOST_SAMPLED_DOTS);
}

void start_cloud(const Prime *prime, Drawing *drawing)
{
    const Sample sample = cloud_sample(prime);
    name_residue_axes(prime, prose_of("residue"), drawing);
    drawing->title = prose_of("The residue of $k²$, for $k = 1$ to $%s$", NUM(prime->p - 1));
    drawing->title_repeats_heading = sample.count == sample.last;
    if (sample.count < sample.last)
        prose_add(&drawing->title, ": a sample of %s", NUM(2 * sample.count));
}

void fill_cloud(const Prime *prime, Shape *left, Shape *right)
{
    const Sample sample = cloud_sample(prime);
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_k(sample, i);
        const double residue = (double)square_residue(prime, k);
        shape_add(left, (double)k, residue);
        shape_add(right, (double)(prime->p - k), residue);
    }
}

void put_cloud_data(const PictureArguments *args, Sink *sink)
{
    static const Column COLUMNS[] = {{"k", "k", COLUMN_NUMBER},
                                     {"residue", "residue", COLUMN_NUMBER}};
    const Sample sample = cloud_sample(&args->prime);
    note_sample(sink, sample);
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t i = 0; i < 2 * sample.count; i++) {
        const uint64_t k = i < sample.count
                               ? sample_k(sample, i)
                               : args->prime.p - sample_k(sample, 2 * sample.count - 1 - i);
        ROW(sink, NUM(k), NUM(square_residue(&args->prime, k)));
    }
}

void put_pair_data(const Prime *prime, Sample sample, Sink *sink)
{
    static const Column COLUMNS[] = {{"k", "k", COLUMN_NUMBER},
                                     {"residue", "residue", COLUMN_NUMBER},
                                     {"partner", "partner", COLUMN_NUMBER},
                                     {"partner_residue", "its residue", COLUMN_NUMBER},
                                     {"sum", "sum", COLUMN_NUMBER}};
    note_sample(sink, sample);
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t i = 0; i < sample.count; i++) {
        const uint64_t k = sample_k(sample, i), partner = 2 * prime->n - k;
        ROW(sink, NUM(k), NUM(square_residue(prime, k)), NUM(partner),
            NUM(square_residue(prime, partner)), NUM(pair_sum(prime, k)));
    }
}
