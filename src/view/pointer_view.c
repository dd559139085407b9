/* A picture knows nothing of the pointer. It says that it has k across, and once it is composed,
 * light_pointer adds green upright lines at the k, or on both sides of the band or gap, and a name.
 * So the light has a shape as well as a colour, in characters and in pixels. */
#include "hfloor/view/pointer_view.h"

#include "hfloor/document/tiles.h"
#include "hfloor/math/pairs.h"
#include "hfloor/view/pointing.h"

bool scene_shows_pointer(const Scene *scene)
{
    return scene->pointer.kind != POINTER_NONE &&
           (scene->page_id != PAGE_OWN || scene->page->figures.count > 0);
}

static void put_k_data(Sink *sink, const Prime *prime, uint64_t k)
{
    static const Column COLUMNS[] = {
        {"k", "k", COLUMN_NUMBER},
        {"partner", "partner", COLUMN_NUMBER},
        {"residue", "residue", COLUMN_NUMBER},
        {"partner_residue", "its residue", COLUMN_NUMBER},
        {"m", "m", COLUMN_NUMBER},
        {"kind", "kind", COLUMN_TEXT},
        {"height", "height", COLUMN_NUMBER},
        {"c", "c", COLUMN_NUMBER},
    };
    const Pointer holder = pointer_interval(prime, (Pointer){POINTER_K, k});
    const uint64_t partner = 2 * prime->n - k, height = stair_height(prime, k);
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(k), NUM(partner), NUM(square_residue(prime, k)),
        NUM(square_residue(prime, partner)), NUM(holder.index), pointer_word(holder.kind),
        NUM(height), NUM(-(i128)height * prime->p));
}

static void put_interval_data(Sink *sink, const Prime *prime, Pointer pointer)
{
    static const Column COLUMNS[] = {
        {"m", "m", COLUMN_NUMBER},         {"kind", "kind", COLUMN_TEXT},
        {"first", "first", COLUMN_NUMBER}, {"last", "last", COLUMN_NUMBER},
        {"count", "count", COLUMN_NUMBER}, {"c", "c", COLUMN_NUMBER},
    };
    const Interval held = pointer_integers(prime, pointer);
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(pointer.index), pointer_word(pointer.kind),
        held.count == 0 ? "" : NUM(held.first),
        held.count == 0 ? "" : NUM(held.first + held.count - 1), NUM(held.count),
        NUM(-(i128)held.multiple * prime->p));
}

void report_pointer(Sink *sink, const Prime *prime, Pointer pointer)
{
    Paragraphs paragraphs = {0};
    describe_pointer(prime, pointer, &paragraphs);
    for (size_t i = 0; i < paragraphs.count; i++)
        put_prose(sink, ITEM_PROSE, prose_copy(&paragraphs.items[i]));
    paragraphs_free(&paragraphs);
    if (pointer.kind == POINTER_K)
        put_k_data(sink, prime, pointer.index);
    else
        put_interval_data(sink, prime, pointer);
}

static bool would_hide_light(const Shape *shape)
{
    return shape->kind == SHAPE_REGION || shape->kind == SHAPE_BARS ||
           (shape->kind == SHAPE_LINE && shape->texture == TEXTURE_RULED);
}

/* The line goes under the picture's dots and curves, as far as it can without being hidden. */
static void add_upright(Drawing *drawing, double x)
{
    Shape *line = drawing_add(drawing, SHAPE_LINE, STYLE_GOOD);
    line->texture = TEXTURE_RULED;
    shape_add(line, x, drawing->y.low);
    shape_add(line, x, drawing->y.high);
    const Panel *panel = &drawing->panels.items[drawing->panels.count - 1];
    Shape **shapes = panel->shapes.items;
    size_t at = panel->shapes.count - 1;
    for (; at > 0 && !would_hide_light(shapes[at - 1]); at--)
        shapes[at] = shapes[at - 1];
    shapes[at] = line;
}

/* In characters a staircase that lacks one row drops to half its height. So its key gives way to
 * the arithmetic, which names the band or the gap anyway. */
static void drop_key_of_stairs(Drawing *drawing)
{
    const Panel *panel = &drawing->panels.items[0];
    for (size_t i = 0; i < panel->shapes.count; i++)
        if (shape_is_tiled(panel->shapes.items[i]))
            prose_free(&panel->shapes.items[i]->text);
}

void light_pointer(const Prime *prime, Pointer pointer, Drawing *drawing)
{
    if (!drawing->has_k_across || !pointer_exists(prime, pointer))
        return;
    const Interval held = pointer_integers(prime, pointer);
    const Scale *across = &drawing->x;
    /* An interval reaches half a unit beyond its outer integers. One without any is a single line.
     */
    const double first = (double)((i128)held.first - across->origin);
    const double left = pointer.kind == POINTER_K ? first : first - 0.5,
                 right = pointer.kind == POINTER_K ? first : left + (double)held.count;
    if (right < across->low || left > across->high)
        return;
    const double from = MAX(left, across->low), to = MIN(right, across->high);
    add_upright(drawing, from);
    if (to > from)
        add_upright(drawing, to);
    drop_key_of_stairs(drawing);
    const bool is_on_right = from + to > across->low + across->high;
    const double top = drawing->y.high - (drawing->y.high - drawing->y.low) / 20;
    drawing_add_label(drawing, (Spot){is_on_right ? from : to, top},
                      is_on_right ? LABEL_LEFT : LABEL_RIGHT, STYLE_GOOD,
                      pointer.kind == POINTER_K
                          ? prose_of("$k = %s$", NUM(pointer.index))
                          : prose_of("%s %s", pointer_word(pointer.kind), NUM(pointer.index)));
}
