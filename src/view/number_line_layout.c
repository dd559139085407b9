/* Decides what a number line shows and where; the two painters only put ink there.
 *
 * The line shows order and not scale, so a thing gets the room that its text needs. Exact
 * comparisons give the order. A line of rows holds only whole rows, so no number is ever cut. An
 * interval lists its integers if they are few, and otherwise gives the first and last; if its row
 * is still wider than the line, it only counts them. The close-up at n shares the spare room
 * equally among its points. It gives their values if those fit, or else offsets from n. */
#include "hfloor/view/number_line_layout.h"

#include "hfloor/base/display.h"
#include "hfloor/formula/prose.h"

#include <math.h>

enum {
    DRAWN_MARGIN = 3,
    LISTED_WHEN_LIT = 12,
    LISTED = 4,
    WIDE_LINE = 140,
    MOST_SLACK = 4,
    FEWEST_DECIMALS = 2
};
static const double MOST_STRETCH = 2.5;

Label line_point_name(const LinePoint *point)
{
    if (point->mark.kind == MARK_INTEGER)
        return point->name;
    return label("%c_{%s}", point->mark.kind == MARK_R ? 'R' : 'Q', point->name.text);
}

Label line_point_text(const LinePoint *point)
{
    if (point->mark.kind == MARK_INTEGER)
        return point->name;
    Prose name = prose_of("$%s$", line_point_name(point).text);
    Text row = {0}, shown = {0};
    prose_add_line(&name, LINE_FOR_SCREEN, &row);
    display_add(&shown, text_string(&row));
    const Label text = label("%s", text_string(&shown));
    text_free(&row);
    text_free(&shown);
    prose_free(&name);
    return text;
}

void number_line_free(NumberLine *line)
{
    free(line->points.items);
    free(line->intervals.items);
}

/* Moves every x to `margin + stretch·x`, and adds an interval from each root to the one that closes
 * it, if that comes later on the line. At the last row Q_M may lie past R_{M+1}, with no gap. */
static void scale_and_add_intervals(NumberLine *line, double margin, double stretch)
{
    for (size_t i = 0; i < line->points.count; i++)
        line->points.items[i].x = line->points.items[i].value_x =
            margin + stretch * line->points.items[i].x;
    const LinePoint *end = line->points.items + line->points.count;
    for (const LinePoint *from = line->points.items; from < end; from++) {
        const bool is_band = from->mark.kind == MARK_R;
        for (const LinePoint *to = from + 1; from->mark.kind != MARK_INTEGER && to < end; to++)
            if (to->mark.kind == (is_band ? MARK_Q : MARK_R) &&
                to->mark.index == from->mark.index + !is_band)
                ARRAY_PUSH(&line->intervals,
                           ((LineInterval){is_band ? INTERVAL_BAND : INTERVAL_GAP, from->mark.index,
                                           from->x, to->x, from->is_lit && to->is_lit}));
    }
}

static bool has_gap(const Prime *prime, uint64_t m)
{
    return mark_compare(prime, (Mark){MARK_Q, m}, (Mark){MARK_R, m + 1}) < 0;
}

static int32_t room_for_rows(const LineRequest *request)
{
    return MAX(request->width - (request->is_drawn ? 2 * DRAWN_MARGIN : 1), 1);
}

static Label index_name(uint64_t m, uint64_t base)
{
    if (base <= LARGEST_NAMED_ROW)
        return label("%s", NUM(m));
    return m == base ? label("m")
                     : label("m%s%s", m < base ? "−" : "+", NUM(m < base ? base - m : m - base));
}

static bool is_lit(const LineRequest *request, IntervalKind kind, uint64_t m)
{
    const Pointer lit = pointer_interval(request->prime, request->lit);
    return lit.kind == (kind == INTERVAL_GAP ? POINTER_GAP : POINTER_BAND) && lit.index == m;
}

/* A root is lit with either of the two intervals that it ends. */
static bool is_root_lit(const LineRequest *request, Mark root)
{
    const uint64_t m = root.index;
    return is_lit(request, INTERVAL_BAND, m) ||
           (root.kind == MARK_Q ? is_lit(request, INTERVAL_GAP, m)
                                : m > 0 && is_lit(request, INTERVAL_GAP, m - 1));
}

static void add_root(const LineRequest *request, Mark root, int32_t x, NumberLine *line)
{
    ARRAY_PUSH(&line->points,
               ((LinePoint){root, 1, x, .name = index_name(root.index, request->base),
                            .is_lit = is_root_lit(request, root)}));
}

/* `is_whole` says that the run is all of its interval. */
static Label run_label(uint64_t first, uint64_t count, uint64_t listed, bool is_whole)
{
    if (listed == 0)
        return is_whole ? label("%s integer%s", NUM(count), PLURAL(count)) : label("…");
    return count == 1 ? label("%s", NUM(first))
                      : label("%s…%s", NUM(first), NUM(first + count - 1));
}

/* Adds the integers of an interval that starts at `left`, and returns where it ends. It lists them
 * if there are at most `listed`, and only counts them if that is 0. A k that is pointed at always
 * stands alone. */
static int32_t add_integers(const LineRequest *request, IntervalKind kind, uint64_t m,
                            uint64_t listed, int32_t left, NumberLine *line)
{
    const Interval held = interval_at(request->prime, kind, m);
    const bool is_gap = kind == INTERVAL_GAP, is_run = held.count > listed;
    const uint64_t end = held.first + held.count,
                   pointed = request->lit.kind == POINTER_K ? request->lit.index : 0;
    LinePoint point = {.is_in_gap = is_gap, .is_lit = is_lit(request, kind, m)};
    const size_t first = line->points.count;
    int32_t used = 0; /* by the integers, with one column after each */
    for (uint64_t k = held.first; k < end; k += point.count) {
        point.mark = (Mark){MARK_INTEGER, k};
        point.is_pointed_at = k == pointed;
        point.count = !is_run || k == pointed ? 1 : (k < pointed ? MIN(pointed, end) : end) - k;
        point.value = k == pointed ? label("%s", NUM(k))
                                   : run_label(k, point.count, listed, point.count == held.count);
        point.x = used + (display_width(point.value.text) + 1) / 2.0;
        used += display_width(point.value.text) + 1;
        ARRAY_PUSH(&line->points, point);
    }
    /* Characters have "(━ 1 2 ━]" and "]╌3╌(". A drawing has a name centred over each end, and its
     * digits are wider than a column, which adds up in a run. */
    const int32_t for_names = display_width(index_name(m + 1, request->base).text) + 3;
    const int32_t length = request->is_drawn
                               ? MAX(used + 1 + (is_run ? used / 7 : 0), for_names)
                               : used + (used > 0 && !is_gap ? 4 : 2) + request->slack;
    for (size_t i = first; i < line->points.count; i++)
        line->points.items[i].x += left + (length - used) / 2.0;
    return left + length;
}

/* Adds row m from `left` on, in as much detail as a line has room for. Returns where it ends. */
static int32_t add_row(const LineRequest *request, uint64_t m, int32_t left, NumberLine *line)
{
    const size_t points = line->points.count;
    const bool lists_more =
        (request->lit.kind != POINTER_NONE && m == request->base) || request->width >= WIDE_LINE;
    for (uint64_t listed = lists_more ? LISTED_WHEN_LIT : LISTED;;
         listed = listed > 2 ? MAX(listed / 3, 2) : 0) {
        line->points.count = points;
        add_root(request, (Mark){MARK_R, m}, left, line);
        const int32_t Q = add_integers(request, INTERVAL_BAND, m, listed, left, line);
        add_root(request, (Mark){MARK_Q, m}, Q, line);
        const int32_t right = has_gap(request->prime, m)
                                  ? add_integers(request, INTERVAL_GAP, m, listed, Q, line)
                                  : Q + !request->is_drawn;
        if (right - left <= room_for_rows(request) || listed == 0)
            return right;
    }
}

static int32_t row_width(const LineRequest *request, uint64_t m)
{
    NumberLine alone = {0};
    const int32_t width = add_row(request, m, 0, &alone);
    number_line_free(&alone);
    return width;
}

NumberLine lay_out_rows(const LineRequest *request, uint64_t first, uint64_t last)
{
    const int32_t room = room_for_rows(request);
    NumberLine line = {.last_row = first};
    int32_t used = add_row(request, first, 0, &line);
    while (line.last_row < last && used + row_width(request, line.last_row + 1) <= room)
        used = add_row(request, ++line.last_row, used, &line);
    if (has_gap(request->prime, line.last_row))
        add_root(request, (Mark){MARK_R, line.last_row + 1}, used, &line);
    scale_and_add_intervals(&line, request->is_drawn ? DRAWN_MARGIN : 1,
                            request->is_drawn ? MIN((double)room / used, MOST_STRETCH) : 1);
    return line;
}

/* The shorter side grows first, which keeps the base row near the middle. A line that has all the
 * rows shares out what is left, in pairs of columns so that the integers stay centred. */
NumberLine lay_out_around(const LineRequest *request)
{
    uint64_t first = request->base, last = request->base;
    const int32_t room = room_for_rows(request) - row_width(request, request->base);
    for (int32_t before = 0, after = 0;;) {
        const int32_t spare = room - before - after;
        const int32_t left = first > 0 ? row_width(request, first - 1) : INT32_MAX;
        const int32_t right = last < request->prime->M ? row_width(request, last + 1) : INT32_MAX;
        if (left <= spare && (before < after || right > spare)) {
            before += left;
            first--;
        } else if (right <= spare) {
            after += right;
            last++;
        } else {
            LineRequest roomy = *request;
            if (first == 0 && last == request->prime->M)
                roomy.slack = MIN(spare / (4 * (int32_t)(last + 1)) * 2, MOST_SLACK);
            NumberLine line = lay_out_rows(&roomy, first, last);
            line.is_cut_left = first > 0;
            line.is_cut_right = last < request->prime->M;
            return line;
        }
    }
}

/* Puts the points in order, each root with enough decimals to tell it from its neighbours. */
static void add_close_up_points(const Prime *prime, NumberLine *line)
{
    const uint64_t n = prime->n, M = prime->M;
    const Mark marks[] = {{MARK_INTEGER, n - 2}, {MARK_INTEGER, n - 1}, {MARK_INTEGER, n},
                          {MARK_INTEGER, n + 1}, {MARK_INTEGER, n + 2}, {MARK_R, M},
                          {MARK_Q, M},           {MARK_R, M + 1},       {MARK_Q, M - 1}};
    static const char *const NAMES[] = {"n−2", "n−1", "n", "n+1", "n+2", "M", "M", "M+1", "M−1"};
    const size_t count = COUNT(marks) - (M == 0);
    for (size_t i = 0; i < count; i++) {
        const LinePoint point = {marks[i], 1, .name = label("%s", NAMES[i]),
                                 .value = mark_decimal(prime, marks[i], MAX_DECIMALS)};
        ARRAY_PUSH(&line->points, point);
        LinePoint *at = &line->points.items[i];
        for (; at > line->points.items && mark_compare(prime, at[-1].mark, point.mark) > 0; at--)
            *at = at[-1];
        *at = point;
    }
    uint32_t left = 0;
    for (size_t i = 0; i < count; i++) {
        LinePoint *point = &line->points.items[i];
        const uint32_t right =
            i + 1 < count ? decimals_to_differ(point->value.text, point[1].value.text) : 0;
        const uint32_t decimals = MAX(FEWEST_DECIMALS, MAX(left, right));
        point->value =
            mark_decimal(prime, point->mark, point->mark.kind == MARK_INTEGER ? 0 : decimals);
        point->equals_previous = i > 0 && mark_compare(prime, point[-1].mark, point->mark) == 0;
        left = right;
    }
}

/* An odd width for its name or value, so that those can be centred, and a free column. A drawing's
 * digits are a little wider than a column, so it has one more. */
static int32_t point_room(const LineRequest *request, const LinePoint *point, bool with_value)
{
    const int32_t name = request->is_drawn
                             ? display_width(point->name.text) + (point->mark.kind != MARK_INTEGER)
                             : display_width(line_point_text(point).text);
    return (MAX(name, with_value ? display_width(point->value.text) : 0) | 1) + 1 +
           request->is_drawn;
}

static int32_t spare_room(const LineRequest *request, const NumberLine *line, bool with_values)
{
    int32_t spare = request->width - 1;
    for (size_t i = 0; i < line->points.count; i++)
        spare -= point_room(request, &line->points.items[i], with_values);
    return spare;
}

/* Such as n−0.874 for 249.125… at n = 250. The root is irrational, so below n each digit of the
 * offset is 9 less the root's own. */
static Label offset_from(const LineRequest *request, const LinePoint *root, int32_t most_decimals)
{
    char *point;
    const uint64_t n = request->prime->n, whole = strtoull(root->value.text, &point, 10);
    Label decimals = label("%.*s", most_decimals, point + (*point == '.'));
    for (char *digit = decimals.text; whole < n && *digit != '\0'; digit++)
        *digit = (char)('9' - *digit + '0');
    return label("%s%s%s.%s", request->is_drawn ? ITALIC "n" PLAIN : "n", whole < n ? "−" : "+",
                 NUM(whole < n ? n - whole - 1 : whole - n), decimals.text);
}

/* Long values all start alike, so they go. The second of two neighbouring roots gets the offsets of
 * both, or one offset and the number of places that they share, within its half of the line. */
static void replace_values_by_offsets(const LineRequest *request, NumberLine *line)
{
    enum { ROUGH_DECIMALS = 3 };
    const int32_t half = request->width / 2;
    for (size_t i = line->points.count - 1; i > 0; i--) {
        LinePoint *a = &line->points.items[i - 1], *b = a + 1;
        Label both = {0};
        if (a->mark.kind != MARK_INTEGER && b->mark.kind != MARK_INTEGER)
            both = label("%s  %s", offset_from(request, a, MAX_DECIMALS).text,
                         offset_from(request, b, MAX_DECIMALS).text);
        if (both.text[0] != '\0' && display_width(both.text) > half - 4)
            both = label("%s, alike to %u places", offset_from(request, a, ROUGH_DECIMALS).text,
                         decimals_to_differ(a->value.text, b->value.text) - 1);
        const int32_t reach = display_width(both.text) / 2 + 1, middle = (int32_t)(a->x + b->x) / 2;
        b->value = 2 * reach <= half ? both : (Label){0};
        b->value_x = i < line->points.count / 2
                         ? CLAMP(middle, reach, half - reach)
                         : CLAMP(middle, half + reach, request->width - reach);
    }
    line->points.items[0].value = (Label){0};
}

NumberLine lay_out_close_up(const LineRequest *request)
{
    NumberLine line = {.last_row = request->prime->M, .is_close_up = true};
    add_close_up_points(request->prime, &line);
    const bool with_values = spare_room(request, &line, true) >= 0;
    const int32_t spare = spare_room(request, &line, with_values);
    const int32_t count = (int32_t)line.points.count;
    int32_t used = 0;
    for (LinePoint *point = line.points.items; point < line.points.items + count; point++) {
        const bool is_integer = point->mark.kind == MARK_INTEGER;
        point->is_pointed_at =
            is_integer && pointer_equals(request->lit, (Pointer){POINTER_K, point->mark.index});
        point->is_lit = is_integer ? point->is_pointed_at : is_root_lit(request, point->mark);
        const int32_t room = point_room(request, point, with_values) + MAX(spare, 0) / count;
        point->x = used + (request->is_drawn ? room / 2.0 : floor(room / 2.0));
        if (request->is_drawn && point->equals_previous)
            point->x = used; /* it stands for both, between their two rooms */
        used += room;
    }
    scale_and_add_intervals(&line, request->is_drawn ? 1 : 0,
                            request->is_drawn ? (request->width - 2.0) / used : 1);
    if (!with_values)
        replace_values_by_offsets(request, &line);
    line.is_too_wide = spare < 0;
    return line;
}
