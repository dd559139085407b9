/* The end of the number line, to scale, in characters and as a drawing.
 *
 * Everything is measured from n, so it looks alike for every prime. The roots come in pairs that
 * almost coincide. So a Q is named to the left of its place and an R to the right, each over its
 * own band. Exact floors and comparisons decide on which side of an integer, or of its neighbour, a
 * root stands. Floating point only says how far. */
#include "hfloor/view/scaled_end.h"

#include "hfloor/base/display.h"
#include "hfloor/formula/prose.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { SHOWN_DECIMALS = 3, PLACING_DECIMALS = 6, MARGIN = 3, LEAST_UNIT = 7, USUAL_LENGTH = 8 };
enum { ROOT_NAMES, OFFSETS, STEMS, AXIS, MARKERS, INTEGER_NAMES, INTEGER_VALUES };

/* Longer integers are left out, as they would run into each other. */
static const uint64_t LARGEST_WRITTEN = 99999;

static bool is_R(EndRoot root)
{
    return root % 2 == 0;
}

static Mark end_root_mark(const Prime *prime, EndRoot root)
{
    assert(root < END_ROOTS && (prime->M > 0 || root >= R_LAST));
    return (Mark){is_R(root) ? MARK_R : MARK_Q, prime->M + root / 2 - 1};
}

/* The floor of the root, less n. */
static int32_t whole_offset(const Prime *prime, EndRoot root)
{
    const uint64_t m = end_root_mark(prime, root).index;
    return (int32_t)((i128)(is_R(root) ? floor_R(prime, m) : floor_Q(prime, m)) - prime->n);
}

/* R_0 = 0 is the only root that is rational. */
static bool is_whole(const Prime *prime, EndRoot root)
{
    return is_R(root) && end_root_mark(prime, root).index == 0;
}

/* Below n, each digit of the distance to an irrational root is 9 less the root's own digit. */
Label end_root_offset(const Prime *prime, EndRoot root, uint32_t decimals)
{
    assert(decimals > 0 && decimals <= MAX_DECIMALS);
    const int32_t whole = whole_offset(prime, root);
    if (is_whole(prime, root))
        return label("%d", whole);
    const Label value = mark_decimal(prime, end_root_mark(prime, root), decimals);
    Label digits = label("%s", value.text + strlen(value.text) - decimals);
    for (char *digit = digits.text; whole < 0 && *digit != '\0'; digit++)
        *digit = (char)('9' - *digit + '0');
    return label("%s%d.%s", whole < 0 ? "-" : "", whole < 0 ? -whole - 1 : whole, digits.text);
}

static double place_of(const Prime *prime, EndRoot root)
{
    const int32_t whole = whole_offset(prime, root);
    if (is_whole(prime, root))
        return whole;
    const Label value = mark_decimal(prime, end_root_mark(prime, root), PLACING_DECIMALS);
    const char *digits = value.text + strlen(value.text) - PLACING_DECIMALS;
    return whole + (double)strtol(digits, NULL, 10) / pow(10, PLACING_DECIMALS);
}

ScaledEnd scaled_end(const Prime *prime, EndRoot first, EndRoot last, int32_t reach)
{
    if (prime->M == 0 && first < R_LAST)
        first = R_LAST;
    return (ScaledEnd){prime, first, last, .low = MIN(-reach, whole_offset(prime, first)),
                       .high = MAX(reach, whole_offset(prime, last) + 1)};
}

static bool lights_integer(const ScaledEnd *end, i128 offset)
{
    return offset >= -2 && offset <= 2 && (end->lit & INTEGER_BIT((int32_t)offset));
}

bool scaled_end_lights(const ScaledEnd *end, Mark mark)
{
    if (mark.kind == MARK_INTEGER)
        return lights_integer(end, (i128)(int64_t)mark.index - end->prime->n);
    const i128 root = 2 * ((i128)mark.index + 1 - end->prime->M) + (mark.kind == MARK_Q);
    return root >= 0 && root < END_ROOTS && (end->lit & ROOT_BIT((uint32_t)root));
}

static LinePoint named_root(const Prime *prime, EndRoot root)
{
    static const char *const INDICES[END_ROOTS / 2] = {"M−1", "M", "M+1"};
    return (LinePoint){end_root_mark(prime, root), .name = label("%s", INDICES[root / 2])};
}

/* On a long line, which only small primes have, a band has room for one decimal less. */
static Label signed_offset(const ScaledEnd *end, EndRoot root)
{
    const bool is_long = end->high - end->low > USUAL_LENGTH;
    const Label offset = end_root_offset(end->prime, root, SHOWN_DECIMALS - is_long);
    return offset.text[0] == '-' ? label("−%s", offset.text + 1) : label("+%s", offset.text);
}

static Label integer_name(int32_t offset)
{
    return offset == 0 ? label("n") : label("n%s%d", offset < 0 ? "−" : "+", abs(offset));
}

static Label integer_value(const Prime *prime, int32_t offset)
{
    return prime->n <= LARGEST_WRITTEN ? integer_label((i128)prime->n + offset, "−") : (Label){0};
}

/* While something is lit, the rest is faint. */
static Style root_style(const ScaledEnd *end, EndRoot root)
{
    if (end->lit != 0 && !(end->lit & ROOT_BIT(root)))
        return STYLE_QUIET;
    return is_R(root) ? STYLE_R : STYLE_Q;
}

static Style integer_style(const ScaledEnd *end, int32_t offset)
{
    return end->lit == 0 ? STYLE_PLAIN : lights_integer(end, offset) ? STYLE_GOOD : STYLE_QUIET;
}

/* How many columns stand for a length of 1. */
static int32_t unit_of(const ScaledEnd *end, int32_t width)
{
    return (width - 2 * MARGIN) / (end->high - end->low);
}

int32_t scaled_end_column(const ScaledEnd *end, int32_t width, double offset)
{
    const int32_t unit = unit_of(end, width), left = (width - unit * (end->high - end->low)) / 2;
    return left + (int32_t)lround((offset - end->low) * unit);
}

/* A root stays strictly between its two integers, and two that would share a column are parted. */
static void place_roots(const ScaledEnd *end, int32_t width, int32_t columns[END_ROOTS])
{
    const Prime *prime = end->prime;
    for (EndRoot root = end->first; root <= end->last; root++) {
        const int32_t left = scaled_end_column(end, width, whole_offset(prime, root));
        const int32_t column = scaled_end_column(end, width, place_of(prime, root));
        columns[root] =
            is_whole(prime, root) ? left : CLAMP(column, left + 1, left + unit_of(end, width) - 1);
        if (root == end->first || columns[root] != columns[root - 1])
            continue;
        const bool is_in_order =
            mark_compare(prime, end_root_mark(prime, root - 1), end_root_mark(prime, root)) < 0;
        if (columns[root] > left + 1)
            columns[is_in_order ? root - 1 : root]--;
        else
            columns[is_in_order ? root : root - 1]++;
    }
}

/* Each band must have room for the offsets of both of its ends. */
bool scaled_end_fits(const ScaledEnd *end, int32_t width)
{
    if (unit_of(end, width) < LEAST_UNIT)
        return false;
    int32_t columns[END_ROOTS] = {0};
    place_roots(end, width, columns);
    for (EndRoot root = end->first; root < end->last; root++)
        if (is_R(root) && columns[root + 1] - columns[root] <
                              display_width(signed_offset(end, root).text) +
                                  display_width(signed_offset(end, root + 1).text) + 2)
            return false;
    return true;
}

static void paint_stretch(Canvas *canvas, int32_t from, int32_t to, Style style, const char *sign)
{
    for (int32_t x = from; x <= to; x++)
        canvas_text(canvas, x, AXIS, style, sign);
}

static void paint_centred(Canvas *canvas, int32_t x, int32_t y, Style style, const char *text)
{
    canvas_text(canvas, x - display_width(text) / 2, y, style, text);
}

/* The words of an R start at `edge`, and those of a Q end just before it. */
static void paint_root(const ScaledEnd *end, EndRoot root, int32_t x, int32_t edge, Canvas *canvas)
{
    const LinePoint point = named_root(end->prime, root);
    const Label name = line_point_text(&point), offset = signed_offset(end, root);
    const Style style = root_style(end, root);
    canvas_text(canvas, is_R(root) ? edge : edge - display_width(name.text), ROOT_NAMES, style,
                name.text);
    canvas_text(canvas, is_R(root) ? edge : edge - display_width(offset.text), OFFSETS, style,
                offset.text);
    canvas_text(canvas, x, STEMS, style, "│");
    canvas_text(canvas, x, AXIS, style, is_R(root) ? "(" : "]");
    if (end->lit & ROOT_BIT(root))
        canvas_text(canvas, x, MARKERS, style, "▲");
}

void paint_scaled_end(const ScaledEnd *end, int32_t width, Canvas *canvas)
{
    assert(scaled_end_fits(end, width));
    int32_t columns[END_ROOTS] = {0};
    place_roots(end, width, columns);
    paint_stretch(canvas, 1, width - 2, STYLE_QUIET, "─");
    for (EndRoot root = end->first; root < end->last; root++)
        paint_stretch(canvas, columns[root], columns[root + 1],
                      is_R(root) ? STYLE_PLAIN : STYLE_GAP, is_R(root) ? "━" : "╌");
    for (int32_t offset = end->low; offset <= end->high; offset++) {
        const int32_t x = scaled_end_column(end, width, offset);
        const Style style = integer_style(end, offset);
        canvas_text(canvas, x, AXIS, style, "●");
        if (lights_integer(end, offset))
            canvas_text(canvas, x, MARKERS, style, "▲");
        paint_centred(canvas, x, INTEGER_NAMES, style, integer_name(offset).text);
        paint_centred(canvas, x, INTEGER_VALUES, style, integer_value(end->prime, offset).text);
    }
    for (EndRoot root = end->first; root <= end->last; root++) {
        int32_t edge = columns[root];
        if (is_R(root) && root > end->first)
            edge = MAX(edge + 1, columns[root - 1]);
        if (!is_R(root) && root < end->last)
            edge = MIN(edge, columns[root + 1]);
        paint_root(end, root, columns[root], edge, canvas);
    }
}

/* The middle of that row of characters. */
static double height_of(int32_t row)
{
    return SCALED_END_ROWS - row - 0.5;
}

static void add_box(Drawing *drawing, Style style, Spot low, Spot high)
{
    Shape *box = drawing_add(drawing, SHAPE_REGION, style);
    shape_add(box, low.x, low.y);
    shape_add(box, high.x, low.y);
    shape_add(box, high.x, high.y);
    shape_add(box, low.x, high.y);
}

static void add_root(const ScaledEnd *end, EndRoot root, Drawing *drawing)
{
    const LinePoint point = named_root(end->prime, root);
    const Style style = root_style(end, root);
    const double words_width = (is_R(root) ? 1 : -1) * (drawing->x.high - drawing->x.low) / 11;
    const double x = place_of(end->prime, root), y = height_of(AXIS);
    /* The two signs of a pair stand at different heights, so that neither hides the other. */
    const double sign = y + (is_R(root) ? 0.7 : 1.15);
    drawing_add_segment(drawing, SHAPE_LINE, style, (Spot){x, y - 0.4}, (Spot){x, sign});
    shape_add(drawing_add(drawing, is_R(root) ? SHAPE_RINGS : SHAPE_POINTS, style), x, sign);
    if (end->lit & ROOT_BIT(root))
        add_box(drawing, style, (Spot){x, height_of(OFFSETS) - 0.45},
                (Spot){x + words_width, height_of(ROOT_NAMES) + 0.4});
    drawing_add_label(drawing, (Spot){x + words_width / 2, height_of(ROOT_NAMES) - 0.05}, LABEL_ON,
                      style, prose_of("$%s$", line_point_name(&point).text));
    drawing_add_label(drawing, (Spot){x + words_width / 2, height_of(OFFSETS)}, LABEL_ON, style,
                      prose_of("%s", signed_offset(end, root).text));
}

static void add_integer(const ScaledEnd *end, int32_t offset, Drawing *drawing)
{
    const Style style = integer_style(end, offset);
    const Label value = integer_value(end->prime, offset);
    const double x = offset, top = height_of(MARKERS) - 0.2;
    if (lights_integer(end, offset))
        add_box(drawing, style, (Spot){x - 0.35, 0.2}, (Spot){x + 0.35, top});
    drawing_add_segment(drawing, SHAPE_LINE, style, (Spot){x, height_of(AXIS) + 0.4},
                        (Spot){x, top});
    drawing_add_label(drawing, (Spot){x, top - 0.6}, LABEL_ON, style,
                      prose_of("$%s$", integer_name(offset).text));
    if (value.text[0] != '\0')
        drawing_add_label(drawing, (Spot){x, top - 1.5}, LABEL_ON, style,
                          prose_of("%s", value.text));
}

void compose_scaled_end(const ScaledEnd *end, Drawing *drawing)
{
    const double y = height_of(AXIS), margin = (end->high - end->low) / 14.0;
    drawing->is_diagram = true;
    drawing->x = (Scale){.low = end->low - margin, .high = end->high + margin};
    drawing->y = (Scale){.high = SCALED_END_ROWS};
    drawing_add_segment(drawing, SHAPE_LINE, STYLE_QUIET, (Spot){drawing->x.low, y},
                        (Spot){drawing->x.high, y});
    for (EndRoot root = end->first; root < end->last; root++)
        if (is_R(root))
            add_box(drawing, STYLE_QUIET, (Spot){place_of(end->prime, root), y - 0.4},
                    (Spot){place_of(end->prime, root + 1), y + 0.4});
    for (int32_t offset = end->low; offset <= end->high; offset++)
        add_integer(end, offset, drawing);
    for (EndRoot root = end->first; root <= end->last; root++)
        add_root(end, root, drawing);
}
