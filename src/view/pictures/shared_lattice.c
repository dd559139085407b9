/* The lattice points under a parabola, which the pictures columns, lower and upper count. Exact
 * arithmetic decides which points are counted; floating point only places the ink. */
#include "hfloor/math/floors.h"
#include "hfloor/view/pictures/shared.h"

enum { CURVE_POINTS = 160 };

void add_lattice_parabola(const Prime *prime, Parabola parabola, Drawing *drawing)
{
    const double n = (double)prime->n;
    drawing->x = (Scale){0, n, .whole = true};
    drawing->x_name = prose_of("$k$");
    drawing->has_k_across = true;
    drawing->y = (Scale){0, (double)prime->M + 1, .whole = true};
    drawing->y_name = prose_of("$y$");
    const Style style = parabola == PARABOLA_R ? STYLE_R : STYLE_Q;
    Shape *under = drawing_add(drawing, SHAPE_REGION, style);
    Shape *lattice = drawing_add(drawing, SHAPE_LATTICE, STYLE_QUIET);
    for (uint64_t m = 1; m <= prime->M + 1; m++)
        for (uint64_t k = 1; k <= prime->n; k++)
            shape_add(lattice, (double)k, (double)m);
    Shape *curve = drawing_add(drawing, SHAPE_LINE, style);
    curve->letter = '\'';
    for (int32_t i = 0; i <= CURVE_POINTS; i++) {
        const double k = n * i / CURVE_POINTS;
        shape_add(curve, k, (k * k + (parabola == PARABOLA_Q ? n - k : 0)) / (double)prime->p);
        ARRAY_PUSH(&under->spots, curve->spots.items[i]);
    }
    shape_add(under, n, 0);
    shape_add(under, 0, 0);
}

uint64_t add_lattice_points(const Prime *prime, Parabola parabola, Spot before, Spot now,
                            Drawing *drawing)
{
    Shape *old = drawing_add(drawing, SHAPE_RINGS, STYLE_GOOD),
          *fresh = drawing_add(drawing, SHAPE_POINTS, STYLE_GOOD);
    for (uint64_t k = 1; (double)k <= now.x; k++)
        for (uint64_t m = 1; m <= parabola_at(prime, parabola, k).floor && (double)m <= now.y; m++)
            shape_add((double)k <= before.x && (double)m <= before.y ? old : fresh, (double)k,
                      (double)m);
    return old->spots.count + fresh->spots.count;
}

size_t count_row_frames(const Prime *prime)
{
    return 1 + CLAMP(prime->M, 1, MOST_FILLING_CLICKS);
}

/* Row m holds the points in the columns after this one. */
static uint64_t edge_of_row(const Prime *prime, Parabola parabola, uint64_t m)
{
    return parabola == PARABOLA_R ? floor_R(prime, m) : floor_Q(prime, m - 1);
}

void compose_lattice_rows(const PictureArguments *args, Parabola parabola, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const size_t frame = args->frame, last_frame = count_row_frames(prime) - 1;
    const uint64_t last = prime->M * frame / last_frame,
                   before = prime->M * (MAX(frame, 1) - 1) / last_frame;
    const bool is_lower = parabola == PARABOLA_R;
    const double n = (double)prime->n;
    add_lattice_parabola(prime, parabola, drawing);
    const uint64_t count = add_lattice_points(prime, parabola, (Spot){n, (double)before},
                                              (Spot){n, (double)last}, drawing);
    if (last == 0) {
        prose_add(&drawing->title, "The %s parabola%s", is_lower ? "lower" : "upper",
                  prime->M == 0 ? " has no points under it" : "");
        return;
    }
    const uint64_t edge = edge_of_row(prime, parabola, last);
    prose_add(&drawing->title, "Row %s has $n − ⌊%s%s⌋ = %s − %s$; rows 1..%s hold $%s%s$",
              NUM(last), is_lower ? "R" : "Q", SUB(last - !is_lower), NUM(prime->n), NUM(edge),
              NUM(last),
              frame < last_frame ? ""
              : is_lower         ? "A = "
                                 : "B = ",
              NUM(count));
}

void put_lattice_row_data(const Prime *prime, Parabola parabola, Sink *sink)
{
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER},
                                     {"row", "row", COLUMN_NUMBER},
                                     {"points", "points", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t m = 1; m <= prime->M; m++)
        ROW(sink, NUM(prime->p), NUM(m), NUM(prime->n - edge_of_row(prime, parabola, m)));
}
