/* Reduction, values and orders against brute force, for every prime up to 2000. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/math/group.h"
#include "hfloor/math/primality.h"
#include "hfloor/math/represent.h"

enum { LAST_PRIME = 2000 };

typedef ARRAY(Form) Forms;

static Forms reduced_forms(int64_t p)
{
    Forms forms = {0};
    for (int64_t a = 1; 3 * a * a <= p; a++)
        for (int64_t b = 1 - a; b <= a; b++)
            if ((b * b + p) % (4 * a) == 0 && (b * b + p) / (4 * a) >= a + (b < 0))
                ARRAY_PUSH(&forms, (Form){a, b, (b * b + p) / (4 * a)});
    return forms;
}

static int64_t value_at(Form f, int64_t x, int64_t y)
{
    return f.a * x * x + f.b * x * y + f.c * y * y;
}

/* f(sx + ty, ux + vy). */
static Form substituted(Form f, int64_t s, int64_t t, int64_t u, int64_t v)
{
    const int64_t a = value_at(f, s, u), c = value_at(f, t, v);
    return (Form){a, value_at(f, s + t, u + v) - a - c, c};
}

static Form reduced(const Prime *prime, Form form)
{
    for (Reduction move; form_reduce_once(prime, form, &move); form = move.form) {
        const Form wanted = move.shift != 0 ? substituted(form, 1, move.shift, 0, 1)
                                            : substituted(form, 0, -1, 1, 0);
        assert_memory_equal(&move.form, &wanted, sizeof wanted);
    }
    return form;
}

static void a_disguised_form_comes_home(void **state)
{
    (void)state;
    uint64_t seed = 13;
    for (uint64_t p = 7; p < LAST_PRIME; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        Forms forms = reduced_forms((int64_t)p);
        for (size_t i = 0; i < forms.count; i++) {
            Form form = forms.items[i];
            for (uint32_t round = 0; round < 6; round++) {
                const Form home = reduced(&prime, form);
                assert_memory_equal(&home, &forms.items[i], sizeof home);
                form = substituted(form, 0, -1, 1, (int64_t)random_below(&seed, 11) - 5);
            }
        }
        ARRAY_FREE(&forms);
    }
}

/* Dirichlet's composition, by search: with coprime first coefficients, shift both to one b. */
static Form composed(const Prime *prime, Form f, Form g)
{
    for (uint64_t seed = 1; gcd64((uint64_t)f.a, (uint64_t)g.a) != 1;) {
        g = reduced(prime, g);
        for (uint32_t round = 0; round < 4; round++)
            g = substituted(g, 0, -1, 1, (int64_t)random_below(&seed, 7) - 3);
    }
    int64_t b = g.b;
    while ((b - f.b) % (2 * f.a) != 0)
        b += 2 * g.a;
    return reduced(prime, (Form){f.a * g.a, b, (b * b + (int64_t)prime->p) / (4 * f.a * g.a)});
}

static void assert_group(uint64_t p)
{
    const Prime prime = prime_at(p);
    Forms forms = reduced_forms((int64_t)p);
    Integers cycles = {0};
    Error error;
    uint64_t size = 1, largest = 1;
    assert_true(group_structure(&prime, &cycles, &error));
    for (size_t i = 0; i < cycles.count; i++)
        size *= cycles.items[i];
    assert_int_equal(size, forms.count);
    for (size_t i = 0; i < forms.count; i++) {
        uint64_t order, counted = 1;
        for (Form power = forms.items[i]; power.a != 1; counted++)
            power = composed(&prime, power, forms.items[i]);
        assert_true(form_order(&prime, forms.items[i], size, &order, &error));
        assert_int_equal(order, counted);
        largest = MAX(largest, counted);
    }
    assert_int_equal(largest, cycles.count > 0 ? cycles.items[0] : 1);
    ARRAY_FREE(&cycles);
    ARRAY_FREE(&forms);
}

static void orders_match_repeated_composition(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < LAST_PRIME; p = usable_after(p))
        assert_group(p);
    assert_group(3299);
}

typedef struct {
    int64_t value;
    uint64_t count;
} Tally;

static bool take_way(void *context, Form form, int64_t x, int64_t y)
{
    Tally *tally = context;
    assert_int_equal(value_at(form, x, y), tally->value);
    tally->count++;
    return true;
}

static void values_match_a_search_of_the_plane(void **state)
{
    (void)state;
    enum { LARGEST = 120, REACH = 13 };
    for (uint64_t p = 7; p < LAST_PRIME; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        Forms forms = reduced_forms((int64_t)p);
        uint64_t ways[LARGEST + 2] = {0}, total = 0, points;
        for (size_t i = 0; i < forms.count; i++)
            for (int64_t x = -REACH; x <= REACH; x++)
                for (int64_t y = -REACH; y <= REACH; y++)
                    ways[MIN(value_at(forms.items[i], x, y), LARGEST + 1)]++;
        for (uint64_t value = 1; value <= LARGEST; value++) {
            Tally tally = {(int64_t)value, 0};
            total += ways[value];
            assert_true(list_ways(&prime, value, &(Job){0}, take_way, &tally, &(Error){0}));
            assert_true(count_points(&prime, value, &(Job){0}, &points, &(Error){0}));
            assert_int_equal(tally.count, ways[value]);
            assert_int_equal(points, total);
        }
        ARRAY_FREE(&forms);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disguised_form_comes_home),
        cmocka_unit_test(orders_match_repeated_composition),
        cmocka_unit_test(values_match_a_search_of_the_plane),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
