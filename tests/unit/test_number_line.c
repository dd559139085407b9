/* The layout of the number line, and that its characters stand where the layout says. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/base/random.h"
#include "hfloor/math/primality.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/number_line_layout.h"

enum { RUNS = 600, WIDE = 400 };

static Prime random_prime(uint64_t *seed, uint32_t run)
{
    return prime_at(usable_after(18 + (random_next(seed) >> (2 + run % 60))));
}

static void close_up_is_in_order_and_tells_neighbours_apart(void **state)
{
    (void)state;
    uint64_t seed = 8;
    for (uint32_t i = 0; i < RUNS; i++) {
        const Prime prime = random_prime(&seed, i);
        NumberLine line = lay_out_close_up(&(LineRequest){&prime, i % 2 == 0, .width = WIDE});
        const LinePoint *points = line.points.items;
        Text order = {0};
        for (size_t j = 0; j < line.points.count; j++) {
            text_addf(&order, "%s ", line_point_name(&points[j]).text);
            if (j > 0) {
                assert_string_not_equal(points[j - 1].value.text, points[j].value.text);
                assert_true(points[j - 1].x < points[j].x);
            }
        }
        const bool is_figure_1 = prime.n % 4 < 2;
        assert_string_equal(text_string(&order),
                            is_figure_1 ? "n−2 n−1 Q_{M−1} R_{M} n n+1 R_{M+1} Q_{M} n+2 "
                                        : "n−2 Q_{M−1} R_{M} n−1 n Q_{M} R_{M+1} n+1 n+2 ");
        assert_int_equal(line.intervals.count, is_figure_1 ? 2 : 3);
        text_free(&order);
        number_line_free(&line);
    }
}

/* From the definitions: k is past R_m if k² > mp, and past Q_m if (2k − 1)² > 4mp + 3p − 4. */
static void assert_lies_in(const Prime *prime, uint64_t k, const LineInterval *interval)
{
    const u128 p = prime->p, m = interval->m, odd = 2 * (u128)k - 1, square = (u128)k * k;
    const bool is_gap = interval->kind == INTERVAL_GAP;
    assert_true(square > m * p);
    assert_int_equal(odd * odd > 4 * m * p + 3 * p - 4, is_gap);
    assert_true(!is_gap || square < (m + 1) * p);
}

static void assert_placed_once(const Prime *prime, const NumberLine *line, const LinePoint *point)
{
    size_t holders = 0;
    for (size_t i = 0; i < line->intervals.count; i++) {
        const LineInterval *interval = &line->intervals.items[i];
        if (point->x <= interval->left || point->x >= interval->right)
            continue;
        holders++;
        assert_lies_in(prime, point->mark.index, interval);
        assert_lies_in(prime, point->mark.index + point->count - 1, interval);
        assert_int_equal(point->is_lit, interval->is_lit);
    }
    assert_int_equal(holders, 1);
}

static void each_integer_stands_once_and_inside_its_interval(void **state)
{
    (void)state;
    uint64_t seed = 9;
    for (uint32_t i = 0; i < RUNS; i++) {
        const Prime prime = random_prime(&seed, i);
        const uint64_t m = i % 7 == 0 ? prime.M : random_next(&seed) % MIN(prime.M + 1, i + 1);
        const int32_t width = 60 + (int32_t)(random_next(&seed) % 101);
        NumberLine line =
            lay_out_around(&(LineRequest){&prime, i % 2 == 0, width, m, .lit = {POINTER_BAND, m}});
        uint64_t next = 0, lit = 0;
        for (size_t j = 0; j < line.points.count; j++) {
            const LinePoint *point = &line.points.items[j];
            assert_true(point->x > (j > 0 ? point[-1].x : 0) && point->x <= width);
            if (point->mark.kind != MARK_INTEGER)
                continue;
            assert_true(next == 0 || point->mark.index == next);
            next = point->mark.index + point->count;
            lit += point->is_lit ? point->count : 0;
            assert_placed_once(&prime, &line, point);
        }
        assert_int_equal(lit, floor_Q(&prime, m) - floor_R(&prime, m));
        number_line_free(&line);
    }
}

/* The interval is found here from the floors, and the height from the two quotients. */
static void a_k_that_is_pointed_at_stands_alone_in_its_interval(void **state)
{
    (void)state;
    uint64_t seed = 10;
    for (uint32_t i = 0; i < RUNS; i++) {
        const Prime prime = random_prime(&seed, i);
        const uint64_t k = 1 + random_next(&seed) % (i % 3 == 0 ? MIN(prime.n, i + 1) : prime.n);
        const Pointer pointer = {POINTER_K, k}, interval = pointer_interval(&prime, pointer);
        assert_int_equal(2 * interval.index + (interval.kind == POINTER_GAP),
                         (uint64_t)((u128)k * k / prime.p + ((u128)k * k - k + prime.n) / prime.p));
        NumberLine line =
            lay_out_around(&(LineRequest){&prime, i % 2 == 0, 80, interval.index, .lit = pointer});
        size_t found = 0;
        for (size_t j = 0; j < line.points.count; j++) {
            const LinePoint *point = &line.points.items[j];
            if (!point->is_pointed_at)
                continue;
            found++;
            assert_string_equal(point->value.text, NUM(k));
            assert_true(point->is_lit && point->x <= 80);
            assert_placed_once(&prime, &line, point);
        }
        assert_int_equal(found, 1);
        number_line_free(&line);
    }
}

/* In ASCII a column is a byte, once the styles are taken out. */
static void characters_stand_in_the_columns_of_the_layout(void **state)
{
    (void)state;
    const Prime prime = prime_at(103);
    display_set_ascii(true);
    NumberLine line =
        lay_out_around(&(LineRequest){&prime, false, 80, 2, .lit = {POINTER_BAND, 2}});
    Strings rows = {0};
    Text plain = {0};
    draw_number_line(&prime, 2, 80, &rows);
    for (const char *byte = rows.items[1]; *byte != '\0'; byte++)
        if (!is_style(*byte))
            text_addf(&plain, "%c", *byte);
    assert_int_equal(line.last_row, 4);
    for (size_t i = 0; i + 1 < line.points.count; i++) { /* R₅ is left to the next line */
        const LinePoint *point = &line.points.items[i];
        Text wanted = {0};
        display_add(&wanted, point->mark.kind == MARK_R   ? "("
                             : point->mark.kind == MARK_Q ? "]"
                                                          : point->value.text);
        const size_t left = (size_t)(point->x - ((double)wanted.length - 1) / 2);
        assert_memory_equal(text_string(&plain) + left, wanted.data, wanted.length);
        text_free(&wanted);
    }
    display_set_ascii(false);
    text_free(&plain);
    strings_free(&rows);
    number_line_free(&line);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(close_up_is_in_order_and_tells_neighbours_apart),
        cmocka_unit_test(each_integer_stands_once_and_inside_its_interval),
        cmocka_unit_test(a_k_that_is_pointed_at_stands_alone_in_its_interval),
        cmocka_unit_test(characters_stand_in_the_columns_of_the_layout),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
