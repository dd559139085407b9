/* The pointer in every picture, and clicks on the dots of a plot. */
#include "oracle.h"

#include "hfloor/commands/table.h"
#include "hfloor/output/shown_pictures.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/save.h"
#include "hfloor/tui/bindings.h"
#include "hfloor/view/dot_click.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/screen_image.h"

#include <string.h>

static Session session;

static void run(const char *line)
{
    assert_true(screen_run(&session, line));
}

static size_t count_green_uprights(const Drawing *drawing, double x)
{
    size_t count = 0;
    const Panel *panel = &drawing->panels.items[drawing->panels.count - 1];
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        count += shape->style == STYLE_GOOD && shape->texture == TEXTURE_RULED &&
                 shape->spots.items[0].x == x && shape->spots.items[1].x == x;
    }
    return count;
}

static size_t uprights_at(const char *name, uint64_t p, Pointer pointer, double x)
{
    Drawing drawing = {0};
    compose_picture(picture_find(span_of(name)),
                    (PictureArguments){prime_at(p), .rows = {0, 2}, .pointer = pointer}, &drawing);
    const size_t count = count_green_uprights(&drawing, x);
    drawing_free(&drawing);
    return count;
}

/* For 103, band 2 holds 15, 16 and 17. */
static void a_picture_with_k_across_is_lit_at_its_place(void **state)
{
    (void)state;
    const char *const names[] = {"cloud", "half",  "fold",    "pairs", "staircase",
                                 "drops", "lower", "columns", "upper", "parabolas"};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_int_equal(uprights_at(names[i], 103, (Pointer){POINTER_K, 17}, 17), 1);
        assert_int_equal(uprights_at(names[i], 103, (Pointer){POINTER_BAND, 2}, 14.5), 1);
        assert_int_equal(uprights_at(names[i], 103, (Pointer){POINTER_BAND, 2}, 17.5), 1);
        assert_int_equal(uprights_at(names[i], 103, (Pointer){0}, 17), 0);
    }
    assert_int_equal(uprights_at("waves", 103, (Pointer){POINTER_K, 1}, 1), 0);
    assert_int_equal(uprights_at("lower", 1000000007, (Pointer){POINTER_K, 17}, 17), 0);
}

static bool screen_has(const char *text)
{
    const Scene scene = session_scene(&session);
    ScreenImage image = screen_image_compose(&scene);
    bool has = false;
    for (size_t i = 0; i < image.rows.count; i++)
        has |= strstr(image.rows.items[i], text) != NULL;
    strings_free(&image.rows);
    return has;
}

static void every_picture_stays_over_the_arithmetic(void **state)
{
    (void)state;
    const char *const primes[] = {"p 7", "p 103", "p prev 2^63"};
    for (size_t i = 0; i < COUNT(primes); i++) {
        session_open(&session, &SCREEN_FRONTEND, COMMANDS);
        run(primes[i]);
        screen_stop_background(&session);
        for (size_t j = 0; PICTURES[j] != NULL; j++) {
            run(label("picture %s", PICTURES[j]->name).text);
            run("k n");
            assert_int_equal(nav_page(session.nav), PAGE_OWN);
            assert_true(screen_has("lies in"));
            run("gap M");
            assert_true(screen_has("Gap "));
            run("close");
            assert_int_equal(nav_page(session.nav), PAGE_OWN);
            assert_false(screen_has("Gap "));
        }
        session_close(&session);
    }
}

/* A message lasts only until the next command, so it is left out. */
static Text screen_of(Session *shown)
{
    strings_free(&shown->screen_content.message);
    session_catch_up(shown, &(Job){0});
    const Scene scene = session_scene(shown);
    ScreenImage image = screen_image_compose(&scene);
    Text screen = {0};
    for (size_t i = 0; i < image.rows.count; i++)
        text_addf(&screen, "%s\n", image.rows.items[i]);
    strings_free(&image.rows);
    return screen;
}

static void assert_screen_is(Session *shown, const Text *expected)
{
    Text screen = screen_of(shown);
    assert_string_equal(screen.data, expected->data);
    text_free(&screen);
}

static void assert_save_keeps_the_screen(void)
{
    static Session other;
    Strings lines = {0};
    Text screen = screen_of(&session);
    save_state(session.nav, &session.screen_content.own.commands, &lines);
    session_open(&other, &SCREEN_FRONTEND, COMMANDS);
    assert_true(session_run_lines(&other, &lines, "saved"));
    screen_present(&other);
    assert_screen_is(&other, &screen);
    session_close(&other);
    strings_free(&lines);
    text_free(&screen);
}

static void each_slide_is_saved_while_pointing_and_comes_back(void **state)
{
    (void)state;
    const char *const trips[] = {"k 2", "row 0", "gap 0; zoom floors"};
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    run("lesson talk");
    for (size_t i = 0; i < nav_lesson(session.nav)->slides.count; i++) {
        run(label("goto slide %zu", i + 1).text);
        Text slide = screen_of(&session);
        run(trips[i % COUNT(trips)]);
        assert_save_keeps_the_screen();
        if (session_scene(&session).is_off_slide)
            run("close");
        assert_screen_is(&session, &slide);
        text_free(&slide);
    }
    run("lesson close");
    const char *const lines[] = {"k 17",  "p 163",     "picture fold", "next",
                                 "gap 1", "proof 2.4", "k 3"};
    for (size_t i = 0; i < COUNT(lines); i++) {
        run(lines[i]);
        assert_save_keeps_the_screen();
    }
    session_close(&session);
}

static const char *const PLOTS[] = {"plot h for 100..170",
                                    "plot floor(p/135) by p % 8 for 100..170",
                                    "plot h against -p for 100..170"};
static const uint64_t PLOTTED[] = {103, 107, 127, 131, 139, 151, 163, 167};

static void assert_all_were_found(const uint64_t *found, size_t count)
{
    for (size_t i = 0; i < COUNT(PLOTTED); i++) {
        size_t times = 0;
        for (size_t j = 0; j < count; j++)
            times += found[j] == PLOTTED[i];
        assert_true(times > 0);
    }
}

/* The dots are found by reading the screen, where each is a quarter of a block. */
static void a_click_on_a_dot_of_characters_finds_its_prime(void **state)
{
    (void)state;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    for (size_t i = 0; i < COUNT(PLOTS); i++) {
        run(PLOTS[i]);
        const Scene scene = session_scene(&session);
        ScreenImage image = screen_image_compose(&scene);
        ARRAY(uint64_t) found = {0};
        for (int32_t y = 0; y < scene.size.height; y++) {
            int32_t x = 0;
            for (Span rest = span_of(image.rows.items[y]); rest.length > 0;) {
                const uint32_t code = utf8_take(&rest);
                if (code >= 0x2596 && code <= 0x259F)
                    ARRAY_PUSH(&found, prime_at_cell(&scene, (Size){0}, x, y));
                x += code >= ' ';
            }
        }
        assert_all_were_found(found.items, found.count);
        assert_int_equal(prime_at_cell(&scene, (Size){0}, 0, 0), 0);
        ARRAY_FREE(&found);
        strings_free(&image.rows);
    }
    run("plot i^2 for i = 1..9");
    const Scene scene = session_scene(&session);
    for (int32_t x = 0; x < scene.size.width; x++)
        assert_int_equal(prime_at_cell(&scene, (Size){0}, x, 3), 0);
    session_close(&session);
}

/* The dots are found by their ink in the bitmap. */
static void a_click_on_a_dot_of_pixels_finds_its_prime(void **state)
{
    (void)state;
    if (!pen_load(&(Error){0}))
        return;
    const Size cell = {10, 24};
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    run(PLOTS[0]);
    Scene scene = session_scene(&session);
    scene.has_pixels = true;
    ScreenImage image = screen_image_compose(&scene);
    const Placement *place = &image.pictures.items[0];
    const Bitmap bitmap = pen_bitmap(
        place->drawing, (Size){place->size.width * cell.width, place->size.height * cell.height},
        20, (Colouring){THEME_DARK, paper_colour(THEME_DARK), false, MOST_COLOURS});
    ARRAY(uint64_t) found = {0};
    for (int32_t y = 0; y < bitmap.size.height; y += 2)
        for (int32_t x = 0; x < bitmap.size.width; x += 2) {
            const uint8_t pixel = bitmap.pixels[y * bitmap.size.width + x];
            if (bitmap.palette.colours[pixel] != ink_colour(STYLE_R, THEME_DARK))
                continue;
            ARRAY_PUSH(&found, prime_at_cell(&scene, cell, place->x + x / cell.width,
                                             place->y + y / cell.height));
            assert_int_not_equal(found.items[found.count - 1], 0);
        }
    assert_all_were_found(found.items, found.count);
    ARRAY_FREE(&found);
    free(bitmap.pixels);
    strings_free(&image.rows);
    placements_free(&image.pictures);
    session_close(&session);
}

/* The label of the k that is pointed at is found by its ink in the bitmap, and clicked. */
static void a_click_on_a_drawn_line_finds_the_k_that_is_there(void **state)
{
    (void)state;
    if (!pen_load(&(Error){0}))
        return;
    const Size cell = {13, 25};
    for (const char *const *k = (const char *const[]){"k 10", "k 12", "k 22", NULL}; *k; k++) {
        session_open(&session, &SCREEN_FRONTEND, COMMANDS);
        run(*k);
        Scene scene = session_scene(&session);
        scene.has_pixels = true;
        scene.cell = cell;
        ScreenImage image = screen_image_compose(&scene);
        const Placement *place = &image.pictures.items[0];
        const Size size = {place->size.width * cell.width, place->size.height * cell.height};
        const Bitmap bitmap =
            pen_bitmap(place->drawing, size, cell.height / 1.2,
                       (Colouring){THEME_DARK, paper_colour(THEME_DARK), false, MOST_COLOURS});
        int64_t total = 0, count = 0;
        for (int32_t i = size.width * (size.height * 2 / 3); i < size.width * size.height; i++) {
            const bool is_green =
                bitmap.palette.colours[bitmap.pixels[i]] == ink_colour(STYLE_GOOD, THEME_DARK);
            total += is_green ? i % size.width : 0;
            count += is_green;
        }
        assert_true(count > 0);
        Text command = {0};
        click_command(&scene, (int32_t)(total / MAX(count, 1)) / cell.width, place->y + 2,
                      &command);
        assert_string_equal(text_string(&command), label("focus intervals; %s", *k).text);
        text_free(&command);
        free(bitmap.pixels);
        strings_free(&image.rows);
        placements_free(&image.pictures);
        session_close(&session);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_picture_with_k_across_is_lit_at_its_place),
        cmocka_unit_test(every_picture_stays_over_the_arithmetic),
        cmocka_unit_test(each_slide_is_saved_while_pointing_and_comes_back),
        cmocka_unit_test(a_click_on_a_dot_of_characters_finds_its_prime),
        cmocka_unit_test(a_click_on_a_drawn_line_finds_the_k_that_is_there),
        cmocka_unit_test(a_click_on_a_dot_of_pixels_finds_its_prime)};
    setenv("LC_ALL", "C.UTF-8", 1);
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
