/* Pictures as characters: what is filled, and that labels keep clear. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/base/unicode.h"
#include "hfloor/commands/table.h"
#include "hfloor/document/braille.h"
#include "hfloor/document/document.h"
#include "hfloor/math/primality.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/reports.h"

#include <string.h>

enum { WIDEST = 160, TALLEST = 50 };

typedef struct {
    uint32_t codes[TALLEST][WIDEST + 1];
    int32_t rows;
} Grid;

static Grid grid_of(const Drawing *drawing, Size size)
{
    Grid grid = {0};
    Strings lines = {0};
    draw_in_braille(drawing, size, &lines);
    assert_true(lines.count <= (size_t)size.height);
    for (; (size_t)grid.rows < lines.count; grid.rows++) {
        const char *line = lines.items[grid.rows];
        int32_t x = 0;
        for (Span rest = {line, strlen(line)}; rest.length > 0;) {
            const uint32_t code = utf8_take(&rest);
            assert_true(code < ' ' || x < size.width);
            if (code >= ' ')
                grid.codes[grid.rows][x++] = code == ' ' ? 0 : code;
        }
    }
    strings_free(&lines);
    return grid;
}

static int32_t count_of(const Grid *grid, uint32_t code)
{
    int32_t count = 0;
    for (int32_t y = 0; y < grid->rows; y++)
        for (int32_t x = 0; x < WIDEST; x++)
            count += grid->codes[y][x] == code;
    return count;
}

/* Each label becomes [WWW] of the same width, so that its ends can be found. Returns how many were
 * drawn. Without them, the cells that they take hold nothing but shading and lattice. */
static int32_t assert_labels_keep_clear(Drawing *drawing, Size size)
{
    const Panel *panel = &drawing->panels.items[0];
    for (size_t i = 0; i < panel->shapes.count; i++) {
        Shape *shape = panel->shapes.items[i];
        const int32_t width = prose_width(&shape->text);
        prose_free(&shape->text);
        if (shape->kind == SHAPE_LABEL)
            shape->text = prose_of("[%.*s]", MAX(width - 2, 0), "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW");
    }
    const Grid with = grid_of(drawing, size);
    for (size_t i = 0; i < panel->shapes.count; i++)
        if (panel->shapes.items[i]->kind == SHAPE_LABEL)
            panel->shapes.items[i]->spots.count = 0;
    const Grid without = grid_of(drawing, size);
    for (int32_t y = 0; y < with.rows; y++) {
        for (int32_t x = 0; x < size.width; x++) {
            const uint32_t *cell = &with.codes[y][x], under = without.codes[y][x];
            if (*cell != under)
                assert_true(under == 0 || under == U'░' || under == U'·');
            if (*cell == '[')
                assert_true(x > 0 && cell[-1] == 0);
            if (*cell == '[' || *cell == 'W')
                assert_true(cell[1] == 'W' || cell[1] == ']');
            if (*cell == ']')
                assert_true(x + 1 < size.width && cell[1] == 0);
        }
    }
    drawing_free(drawing);
    return count_of(&with, '[');
}

static void labels_touch_nothing(void **state)
{
    (void)state;
    int32_t drawn = 0, turn = 0;
    for (uint64_t p = 7; p < 200000; p += 4 * (p / 16 + 1), turn++) {
        while (!is_prime(p))
            p += 4;
        const Prime prime = prime_at(p);
        const Size size = {40 + turn * 37 % (WIDEST - 40), 8 + turn * 13 % (TALLEST - 8)};
        Document page = document_new(KEEP_IN_MEMORY);
        Error error = {0};
        put_picture(&page.sink, &PARABOLAS_PICTURE,
                    (PictureArguments){prime, .rows = {0, MIN(prime.M, (uint64_t)turn % 7)}});
        assert_true(report_roots(&page.sink, &prime, &(Job){0}, &error));
        assert_true(report_drift(&page.sink, &prime, (Rows){0, p / 2}, &(Job){0}, &error));
        put_number_line(&page.sink, &prime, prime.M / 2, true, LINE_BOTH);
        put_picture(&page.sink, &ELLIPSES_PICTURE, (PictureArguments){.prime = prime});
        for (size_t i = 0; i < page.figures.count; i++) {
            const Figure *figure = page.figures.items[i];
            for (size_t frame = 0; frame <= MIN(figure->last_frame, 2); frame++) {
                Drawing drawing = {0};
                figure->compose(figure, frame, &drawing);
                drawn += assert_labels_keep_clear(&drawing, size);
            }
        }
        document_clear(&page);
    }
    assert_true(drawn > 40 * turn);
}

static void regions_and_bars_are_filled(void **state)
{
    (void)state;
    Drawing drawing = {.x = {.high = 20}, .y = {.high = 10}, .is_diagram = true};
    Shape *shape = drawing_add(&drawing, SHAPE_REGION, STYLE_R);
    shape_add(shape, 1.5, 0.5);
    shape_add(shape, 6.5, 0.5);
    shape_add(shape, 6.5, 4.5);
    shape_add(shape, 1.5, 4.5);
    drawing_add_segment(&drawing, SHAPE_BARS, STYLE_Q, (Spot){10, 10}, (Spot){14, 0});
    const Grid grid = grid_of(&drawing, (Size){21, 11});
    assert_int_equal(count_of(&grid, U'░'), 5 * 4);
    assert_int_equal(count_of(&grid, U'█'), 3 * 11);
    assert_int_equal(count_of(&grid, U'│'), 0);
    drawing_free(&drawing);
}

/* For p = 103 the seven bands hold 24 of the integers 1..26, and the gaps hold 10 and 14. */
static void the_number_line_names_each_integer_in_order(void **state)
{
    (void)state;
    const Prime prime = prime_at(103);
    Drawing drawing = {0};
    Text words = {0};
    compose_number_line(&prime, 1, LINE_BANDS, WIDEST, &drawing);
    const Panel *panel = &drawing.panels.items[0];
    double before = 0;
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        if (shape->kind != SHAPE_LABEL || !is_digit(prose_label(&shape->text).text[0]))
            continue;
        assert_true(shape->spots.items[0].x > before);
        before = shape->spots.items[0].x;
        text_addf(&words, shape->style == STYLE_GAP ? "(%s) " : "%s ",
                  prose_label(&shape->text).text);
    }
    assert_string_equal(
        text_string(&words),
        "1 2 3 4 5 6 7 8 9 (10) 11 12 13 (14) 15 16 17 18 19 20 21 22 23 24 25 26 ");
    text_free(&words);
    drawing_free(&drawing);
}

static void every_result_has_a_title(void **state)
{
    (void)state;
    for (const Command *command = COMMANDS; command->name != NULL; command++)
        if (command->flags & IS_RESULT)
            assert_string_not_equal(command_title(COMMANDS, command->name), command->name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(labels_touch_nothing),
        cmocka_unit_test(regions_and_bars_are_filled),
        cmocka_unit_test(the_number_line_names_each_integer_in_order),
        cmocka_unit_test(every_result_has_a_title),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
