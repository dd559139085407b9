/* The lattice points at which each reduced form is at most X. As X grows, their number divided by
 * the area of one ellipse comes close to h. Integers decide which points are counted. */
#include "hfloor/math/represent.h"
#include "hfloor/view/pictures/list.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { CURVE_POINTS = 160, MOST_ELLIPSES = 3, FEW_DOTS = 24, MOST_DOTS = 700 };

/* X in each frame, as a multiple of n. */
static const uint64_t TIMES_N[] = {1, 2, 4, 16, 100, 2500};

static size_t count_frames(const Prime *prime)
{
    (void)prime;
    return COUNT(TIMES_N);
}

/* The forms come in order of a, so the last ones have the roundest ellipses. A form with b < 0 is
 * not drawn, as it is the mirror image of another. */
typedef struct {
    const Prime *prime;
    uint64_t limit, forms, points, shapes;
    Form drawn[MOST_ELLIPSES];
} Ellipses;

static bool count_ellipse(void *context, Form form)
{
    Ellipses *all = context;
    all->points += form_points(all->prime, form, all->limit, &(Job){0});
    all->forms++;
    if (form.b < 0)
        return true;
    if (all->shapes >= MOST_ELLIPSES)
        memmove(all->drawn, all->drawn + 1, sizeof all->drawn - sizeof(Form));
    all->drawn[MIN(all->shapes, MOST_ELLIPSES - 1)] = form;
    all->shapes++;
    return true;
}

/* How far an ellipse reaches from its centre. */
static Spot reach_of(const Ellipses *all, Form form)
{
    const double share = 4 * (double)all->limit / (double)all->prime->p;
    return (Spot){sqrt(share * (double)form.c), sqrt(share * (double)form.a)};
}

static void add_ellipse(const Ellipses *all, Form form, double centre, Drawing *drawing)
{
    const double a = (double)form.a, b = (double)form.b;
    const Spot reach = reach_of(all, form);
    const uint64_t points = form_points(all->prime, form, all->limit, &(Job){0});
    Shape *area = drawing_add(drawing, SHAPE_REGION, STYLE_R),
          *outline = drawing_add(drawing, SHAPE_LINE, STYLE_R),
          *inside =
              drawing_add(drawing, points <= FEW_DOTS ? SHAPE_POINTS : SHAPE_CLOUD, STYLE_GOOD);
    outline->letter = '.';
    for (int32_t i = 0; i <= CURVE_POINTS; i++) {
        const double angle = 2 * M_PI * i / CURVE_POINTS, y = reach.y * sin(angle),
                     x = sqrt((double)all->limit / a) * cos(angle) - b * y / (2 * a);
        shape_add(area, centre + x, y);
        shape_add(outline, centre + x, y);
    }
    for (int64_t y = -(int64_t)reach.y - 1; points <= MOST_DOTS && (double)y <= reach.y + 1; y++)
        for (int64_t x = -(int64_t)reach.x - 1; (double)x <= reach.x + 1; x++)
            if ((x != 0 || y != 0) &&
                form.a * x * x + form.b * x * y + form.c * y * y <= (int64_t)all->limit)
                shape_add(inside, centre + (double)x, (double)y);
}

/* The ellipses stand in a row on one scale, each with its form written under it. */
static void add_ellipses(const Ellipses *all, Drawing *drawing)
{
    const size_t count = MIN(all->shapes, MOST_ELLIPSES);
    double width = 0, height = 0;
    for (size_t i = 0; i < count; i++) {
        width += 2 * reach_of(all, all->drawn[i]).x;
        height = MAX(height, reach_of(all, all->drawn[i]).y);
    }
    const double space = MAX(width / 30, height / 3), foot = -height - 1.5 * space;
    double x = space / 2;
    for (size_t i = 0; i < count; i++) {
        const Form form = all->drawn[i];
        const double half = MAX(reach_of(all, form).x, 2.5 * space);
        const bool has_mirror = form.b != form.a && form.a != form.c;
        add_ellipse(all, form, x + half, drawing);
        drawing_add_label(drawing, (Spot){x + half, foot}, LABEL_ON, STYLE_PLAIN,
                          prose_of("$(%s, %s%s, %s)$", NUM(form.a), has_mirror ? "±" : "",
                                   NUM(form.b), NUM(form.c)));
        x += 2 * half + space;
    }
    drawing->is_diagram = drawing->keeps_angles = true;
    drawing->x = (Scale){0, x - space / 2, .whole = true};
    drawing->y = (Scale){foot - space / 3, height + space / 6, .whole = true};
}

static Ellipses count_ellipses(const Prime *prime, size_t frame)
{
    assert(frame < COUNT(TIMES_N));
    Ellipses all = {prime, .limit = prime->n * TIMES_N[frame]};
    forms_list(prime, &(Job){0}, count_ellipse, &all);
    return all;
}

/* Every one of the ellipses has this area. */
static double area_of(const Ellipses *all)
{
    return 2 * M_PI * (double)all->limit / sqrt((double)all->prime->p);
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Ellipses all = count_ellipses(&args->prime, args->frame);
    const double area = area_of(&all);
    add_ellipses(&all, drawing);
    prose_add(&drawing->title, "$X = %s$: points/area $= %s/%.1f ≈ %.3f$, and $h = %s$",
              NUM(all.limit), NUM(all.points), area, (double)all.points / area, NUM(all.forms));
    if (all.shapes > MOST_ELLIPSES)
        prose_add(&drawing->caption, "The roundest ellipses are drawn, and all %s are counted.",
                  NUM(all.forms));
    else if (all.forms > all.shapes)
        prose_add(&drawing->caption, "With $−b$ the ellipse is mirrored. All %s are counted.",
                  NUM(all.forms));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    static const Column COLUMNS[] = {{"p", "p", COLUMN_NUMBER},
                                     {"X", "X", COLUMN_NUMBER},
                                     {"points", "points", COLUMN_NUMBER},
                                     {"area", "area", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t frame = 0; frame < COUNT(TIMES_N); frame++) {
        const Ellipses all = count_ellipses(&args->prime, frame);
        ROW(sink, NUM(args->prime.p), NUM(all.limit), NUM(all.points),
            label("%.6f", area_of(&all)).text);
    }
}

const Picture ELLIPSES_PICTURE = {
    .name = "ellipses",
    .title = "The lattice points in the ellipses of the forms",
    .compose = compose,
    .count_frames = count_frames,
    .largest_prime = 200000,
    .put_data = put_data,
};
