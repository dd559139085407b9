/* The staircase against its definition, and every frame of every picture on a small screen. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/document/document.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/pairs.h"
#include "hfloor/math/primality.h"
#include "hfloor/math/shifts.h"
#include "hfloor/paper/statements.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/strip.h"

#include <math.h>
#include <string.h>

static void the_staircase_rises_at_its_edges(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 2000; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        uint64_t area = 0, gamma = 0;
        const uint64_t width = floor_R(&prime, prime.M);
        for (uint64_t k = 1; k < prime.n; k++) {
            const uint64_t partner = 2 * prime.n - k, sum = k * k % p + partner * partner % p,
                           height = stair_height(&prime, k);
            assert_int_equal(pair_sum(&prime, k), sum);
            assert_int_equal(sum + height * p, 2 * k * k - k + prime.n);
            assert_true(stair_edge(&prime, height) < k && k <= stair_edge(&prime, height + 1));
            area += k <= width ? height : 0;
        }
        for (uint64_t level = 1; level <= 2 * prime.M; level++)
            gamma += stair_edge(&prime, level);
        assert_int_equal(area, 2 * prime.M * width - gamma);
    }
}

static void check_frames(Figure *figure, Size size)
{
    if (figure->draw != NULL) /* A number line takes as many rows as its numbers need. */
        return;
    assert_true(figure->last_frame <= 6);
    for (size_t frame = 0; frame <= figure->last_frame; frame++) {
        Strings lines = {0};
        figure_draw(figure, frame, size, &lines);
        assert_in_range(lines.count, 5, (size_t)size.height);
        for (size_t i = 0; i < lines.count; i++)
            assert_true(display_width(lines.items[i]) <= size.width);
        strings_free(&lines);
    }
}

static void every_frame_fits(void **state)
{
    (void)state;
    static const uint64_t PRIMES[] = {7,   11,  19,   23,     47,           103,          163,
                                      191, 199, 1019, 799999, 100000000003, LARGEST_PRIME};
    for (size_t i = 0; i < COUNT(PRIMES); i++)
        for (const Picture *const *picture = PICTURES; *picture != NULL; picture++) {
            Document document = document_new(KEEP_IN_MEMORY);
            put_picture(&document.sink, *picture, (PictureArguments){.prime = prime_at(PRIMES[i])});
            check_frames(document.figures.items[0], (Size){80, 16});
            check_frames(document.figures.items[0], (Size){40, 20});
            document_clear(&document);
        }
}

static Strings rows_of_frame(const Picture *picture, uint64_t p, size_t frame)
{
    Document document = document_new(KEEP_IN_MEMORY);
    Strings rows = {0};
    put_picture(&document.sink, picture, (PictureArguments){.prime = prime_at(p)});
    figure_draw(document.figures.items[0], frame, (Size){80, 22}, &rows);
    document_clear(&document);
    return rows;
}

static bool frames_are_alike(const Picture *picture, uint64_t p, size_t one, size_t other)
{
    Strings first = rows_of_frame(picture, p, one), second = rows_of_frame(picture, p, other);
    bool alike = first.count == second.count;
    for (size_t i = 0; alike && i < first.count; i++)
        alike = strcmp(first.items[i], second.items[i]) == 0;
    strings_free(&first);
    strings_free(&second);
    return alike;
}

/* A count that is too high would show a frame twice. */
static void each_frame_is_new_and_none_follows_the_last(void **state)
{
    (void)state;
    const Prime prime = prime_at(839);
    for (const Picture *const *picture = PICTURES; *picture != NULL; picture++) {
        const size_t frames = picture_frames(*picture, &prime);
        for (size_t frame = 1; frame < frames; frame++)
            if (frames_are_alike(*picture, prime.p, frame - 1, frame))
                fail_msg("Frame %zu of %s shows nothing new", frame, (*picture)->name);
        assert_true(frames_are_alike(*picture, prime.p, frames - 1, SIZE_MAX));
    }
}

static void each_name_means_one_thing(void **state)
{
    (void)state;
    for (const Picture *const *picture = PICTURES; *picture != NULL; picture++) {
        const Span name = span_of((*picture)->name);
        assert_ptr_equal(picture_find(name), *picture);
        assert_null(line_strip(&(Claim){.aside = name}));
        for (const Picture *const *other = PICTURES; other < picture; other++)
            assert_string_not_equal((*other)->title, (*picture)->title);
    }
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Claims *lines = &the_paper()->statements.items[i].lines;
        for (size_t j = 0; j < lines->count; j++) {
            const Claim *line = lines->items[j];
            if (line->aside.length > 0 && line_strip(line) == NULL && !line_has_picture(line))
                fail_msg("No strip or picture is called %.*s", SPAN_ARG(line->aside));
        }
    }
}

static void every_picture_of_a_line_fits(void **state)
{
    (void)state;
    static const uint64_t PRIMES[] = {7, 11, 103, 839, 9967, 799999, LARGEST_PRIME};
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Claims *lines = &the_paper()->statements.items[i].lines;
        for (size_t j = 0; j < lines->count * COUNT(PRIMES); j++) {
            const Claim *line = lines->items[j / COUNT(PRIMES)];
            const Prime prime = prime_at(PRIMES[j % COUNT(PRIMES)]);
            for (size_t frame = 1; frame <= line_frames(line, &prime); frame++) {
                Document document = document_new(KEEP_IN_MEMORY);
                Strings rows = {0};
                put_line_picture(&document.sink, line, &prime, frame);
                figure_draw(document.figures.items[0], frame, (Size){80, 22}, &rows);
                assert_in_range(rows.count, 3, 22);
                for (size_t row = 0; row < rows.count; row++)
                    assert_true(display_width(rows.items[row]) <= 80);
                strings_free(&rows);
                document_clear(&document);
            }
        }
    }
}

static int64_t shifted_by_definition(uint64_t p, uint64_t u, uint64_t v)
{
    const uint64_t n = (p + 1) / 4;
    int64_t sum = 0;
    for (uint64_t k = u + 1; k < u + n; k++)
        sum += (int64_t)((k * k + v) % p) - (int64_t)(((n + k) * (n + k) + v) % p);
    return sum;
}

static bool is_marked(const Panel *panel, Style style, Spot spot)
{
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *box = panel->shapes.items[i];
        const Spot *corners = box->spots.items;
        if (box->style == style && box->spots.count > 2 && corners[0].x < spot.x &&
            spot.x < corners[2].x && corners[0].y < spot.y && spot.y < corners[2].y)
            return true;
    }
    return false;
}

static void assert_as_the_key_says(const Panel *panel, const Shape *entry, uint64_t p)
{
    const Label key = prose_label(&entry->text);
    const int64_t tenths = lround(10 * strtod(key.text + strcspn(key.text, "0123456789"), NULL));
    uint64_t count = 0;
    for (uint64_t u = 0; u < p; u++)
        for (uint64_t v = 0; v < p; v++) {
            const bool is_large = 10 * llabs(shifted_by_definition(p, u, v)) >= tenths * (int64_t)p;
            assert_int_equal(is_marked(panel, entry->style, (Spot){(double)u, (double)v}),
                             is_large);
            count += is_large;
        }
    assert_non_null(
        strstr(key.text, label(": %.0f%%", 100 * (double)count / (double)(p * p)).text));
}

static void the_marked_shifts_are_the_large_ones(void **state)
{
    (void)state;
    for (uint64_t p = 7; p <= 103; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        Drawing drawing = {0};
        size_t levels = 0;
        compose_picture(&SHIFTS_PICTURE, (PictureArguments){prime, .frame = 1}, &drawing);
        const Panel *panel = &drawing.panels.items[0];
        for (size_t i = 0; i < panel->shapes.count; i++) {
            const Shape *shape = panel->shapes.items[i];
            if (shape->kind == SHAPE_REGION && shape->text.count > 0) {
                assert_as_the_key_says(panel, shape, p);
                levels++;
            }
        }
        assert_int_equal(levels, 2);
        drawing_free(&drawing);
    }
}

static void shifted_sums_agree_with_their_definition(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 500; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        for (uint64_t v = 0; v < p; v += MAX(p / 3, 1)) {
            int64_t *sums = shifted_sums(&prime, v);
            for (uint64_t u = 0; u < p; u++)
                assert_int_equal(sums[u], shifted_by_definition(p, u, v));
            free(sums);
        }
    }
}

/* The two sums are PARI/GP's. */
static void a_path_ends_at_its_sum(void **state)
{
    (void)state;
    static const Spot SUMS[] = {{2.501156, 2.723214}, {-2.078742, 2.737435}};
    const Prime prime = prime_at(103);
    Drawing drawing = {0};
    compose_picture(&PATHS_PICTURE, (PictureArguments){.prime = prime}, &drawing);
    for (size_t i = 0; i < COUNT(SUMS); i++) {
        const Spots *path = &drawing.panels.items[i].shapes.items[0]->spots;
        const Spot start = path->items[0], end = path->items[path->count - 1];
        assert_int_equal(path->count, prime.n);
        assert_true(hypot(end.x - start.x - SUMS[i].x, end.y - start.y - SUMS[i].y) < 1e-6);
        for (size_t j = 0; j < path->count; j++)
            assert_true(drawing_holds(&drawing, path->items[j]));
    }
    drawing_free(&drawing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_staircase_rises_at_its_edges),
        cmocka_unit_test(every_frame_fits),
        cmocka_unit_test(each_frame_is_new_and_none_follows_the_last),
        cmocka_unit_test(each_name_means_one_thing),
        cmocka_unit_test(every_picture_of_a_line_fits),
        cmocka_unit_test(the_marked_shifts_are_the_large_ones),
        cmocka_unit_test(shifted_sums_agree_with_their_definition),
        cmocka_unit_test(a_path_ends_at_its_sum),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
