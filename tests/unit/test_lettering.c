/* The layout of formulas for pens, on seeded random formulas, and the cells that they are given. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/base/random.h"
#include "hfloor/document/set_apart.h"
#include "hfloor/output/lettering.h"

#include <math.h>
#include <string.h>

static const double FONT = 100, HAIR = 1e-6;

/* Each digit in it is counted in `digits`. It has no 1, as a root on one line may be a power 1/n.
 */
static Math random_math(uint64_t *seed, int32_t depth, size_t digits[10])
{
    static const uint32_t FENCES[][2] = {{'(', ')'}, {U'⌊', U'⌋'}, {'{', 0}, {'|', '|'}};
    const uint64_t choice = random_next(seed) % 10, detail = random_next(seed);
    if (depth == 0 || choice == 0) {
        digits[2 + detail % 8]++;
        return math_leaf(MATH_NUMBER, NUM(2 + detail % 8));
    }
    Math a = random_math(seed, depth - 1, digits);
    if (choice == 1)
        return math_fence(FENCES[detail % 4][0], a, FENCES[detail % 4][1]);
    if (choice == 2)
        return math_pair(MATH_ROOT, a, (Math){0});
    const Math b = random_math(seed, depth - 1, digits);
    if (choice == 3)
        return math_pair(detail % 3 == 0 ? MATH_BINOMIAL : MATH_FRACTION, a, b);
    if (choice == 4)
        return math_scripts(a, b, random_math(seed, depth - 1, digits));
    if (choice == 5)
        return math_large("Σ", a, b);
    if (choice == 6)
        return math_pair(MATH_ROOT, a, b);
    if (choice == 7) {
        Math grid = math_pair(detail % 2 == 0 ? MATH_GRID : MATH_ALIGNED, a, b);
        grid.columns = (uint32_t)(1 + detail / 2 % 2);
        return grid;
    }
    math_append(&a, choice == 8 ? math_leaf(MATH_OPERATOR, "+") : math_leaf(MATH_LETTER, "p"));
    math_append(&a, b);
    return a;
}

typedef struct {
    double left, right, top, foot;
} Bounds;

static Bounds bounds_of(const TextSegment *text)
{
    return (Bounds){text->x, text->x + text->width, text->y - text->above, text->y + text->below};
}

static bool overlap(Bounds a, Bounds b)
{
    return a.left + HAIR < b.right && b.left + HAIR < a.right && a.top + HAIR < b.foot &&
           b.top + HAIR < a.foot;
}

static void check_bounds(const Lettering *box, Bounds own, size_t first_rival)
{
    assert_true(own.left > -HAIR && own.right < box->width + HAIR);
    assert_true(own.top > -box->above - HAIR && own.foot < box->below + HAIR);
    for (size_t i = first_rival; i < box->segments.count; i++)
        assert_false(overlap(own, bounds_of(&box->segments.items[i])));
}

static void check_layout(Lettering box, const size_t digits[10])
{
    size_t found[10] = {0};
    for (size_t i = 0; i < box.segments.count; i++) {
        check_bounds(&box, bounds_of(&box.segments.items[i]), i + 1);
        for (const char *at = box.segments.items[i].text; *at != '\0'; at++)
            if (is_digit(*at) && *at != '1')
                found[*at - '0']++;
    }
    for (size_t i = 0; i < box.strokes.count; i++) {
        const Spots *spots = &box.strokes.items[i].spots;
        for (size_t j = 1; j < spots->count; j++) {
            const Spot a = spots->items[j - 1], b = spots->items[j];
            check_bounds(&box, (Bounds){MIN(a.x, b.x), MAX(a.x, b.x), MIN(a.y, b.y), MAX(a.y, b.y)},
                         0);
        }
    }
    assert_memory_equal(found, digits, sizeof found);
    lettering_free(&box);
}

static void nothing_overlaps_or_strays_or_is_lost(void **state)
{
    (void)state;
    uint64_t seed = 27;
    for (int32_t i = 0; i < 2000; i++) {
        size_t digits[10] = {0};
        Prose prose = prose_of_formula(random_math(&seed, 1 + i % 4, digits));
        const Lettering compact = lettering_of(&prose, FONT, NULL, NULL);
        assert_int_equal(compact.strokes.count, 0);
        check_layout(compact, digits);
        check_layout(lettering_displayed(&prose, FONT, NULL, NULL), digits);
        prose_free(&prose);
    }
}

static void a_floor_stretches_round_its_fraction(void **state)
{
    (void)state;
    Prose prose = prose_of("$\\lfloor\\frac{1}{2}\\rfloor$");
    Lettering box = lettering_displayed(&prose, FONT, NULL, NULL);
    assert_int_equal(box.segments.count, 2);
    assert_int_equal(box.strokes.count, 3);
    const Bounds one = bounds_of(&box.segments.items[0]), two = bounds_of(&box.segments.items[1]);
    const Spot *side = box.strokes.items[0].spots.items, *bar = box.strokes.items[1].spots.items;
    assert_true(fabs(bar[0].y) < HAIR && one.foot < 0 && two.top > 0);
    assert_true(bar[0].x < one.left && bar[1].x > one.right);
    assert_true(side[0].y < one.top + HAIR && side[1].y > two.foot);
    lettering_free(&box);
    prose_free(&prose);
}

static size_t count_placed(const Strings *lines, int32_t height)
{
    Placements placed = {0};
    set_apart_place(lines, 0, 0, (Size){40, height}, &placed);
    const size_t count = placed.count;
    placements_free(&placed);
    return count;
}

static void a_formula_takes_its_own_rows_or_none(void **state)
{
    (void)state;
    Strings lines = {0};
    set_apart_begin();
    lines_take(&lines, 40, SET_DISPLAYED, prose_of("Words with $a = b$ in them."));
    lines_take(&lines, 40, SET_DISPLAYED, prose_of("12  \t" BOLD "$h = \\frac{n}{3} + 1$"));
    lines_wrapf(&lines, 40, "$c = d$");
    Placements placed = {0};
    set_apart_place(&lines, 5, 2, (Size){40, 9}, &placed);
    assert_int_equal(placed.count, 1);
    const Placement *place = &placed.items[0];
    assert_true(place->x == 9 && place->y == 3 && place->formula->row == 1);
    assert_true(place->size.width == 36 && place->size.height == 3);
    assert_int_equal(place->formula->right.count, 1);
    assert_int_equal(place->formula->right.items[0].style, STYLE_BOLD);
    assert_int_equal(math_length(&place->formula->right.items[0].formula), 5);
    placements_free(&placed);

    assert_int_equal(count_placed(&lines, 4), 1);
    assert_int_equal(count_placed(&lines, 3), 0);
    assert_int_equal(count_placed(&(Strings){lines.items + 2, 3, 0}, 9), 0);
    set_apart_end();
    assert_int_equal(count_placed(&lines, 9), 0);
    strings_free(&lines);
}

int main(void)
{
    display_start();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_overlaps_or_strays_or_is_lost),
        cmocka_unit_test(a_floor_stretches_round_its_fraction),
        cmocka_unit_test(a_formula_takes_its_own_rows_or_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
