/* The counter in a lesson's top line, against the clicker itself. */
#include "oracle.h"

#include "hfloor/base/assets.h"
#include "hfloor/commands/table.h"
#include "hfloor/shell/click_counter.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/transitions.h"
#include "hfloor/view/lesson_header.h"
#include "hfloor/view/screen_image.h"

#include <string.h>

static Session session;

static Scene counted_scene(void)
{
    count_clicks(&session, &(Job){0});
    return session_scene(&session);
}

static void begin(const char *line, Size size)
{
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    session.screen_content.size = size;
    assert_true(screen_run(&session, line));
}

static bool is_at_the_end(const Scene *scene)
{
    return nav_forward(session.nav, 1).kind == TRANSITION_NONE &&
           (scene->page == NULL || pager_at_end(scene_pager(scene), scene->scroll));
}

/* Returns the total. */
static size_t click_to_the_end(void)
{
    Scene scene = counted_scene();
    const size_t total = scene.clicks;
    assert_true(total > 0);
    for (size_t click = scene.click; !is_at_the_end(&scene);) {
        screen_run(&session, "next");
        scene = counted_scene();
        if (scene.click != ++click || scene.clicks != total)
            fail_msg("%s, slide %zu: %zu of %zu, not %zu of %zu", scene.lesson->name,
                     scene.slide + 1, scene.click, scene.clicks, click, total);
    }
    assert_int_equal(scene.click, total);
    return total;
}

static void every_click_of_every_lesson_counts_one(void **state)
{
    (void)state;
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        begin(label("lesson %s", asset->name).text, (Size){80, 24});
        assert_int_equal(counted_scene().click, 1);
        const size_t total = click_to_the_end();
        if (built_in_clicks(asset->name) != total)
            fail_msg("BUILT_IN_CLICKS in src/shell/click_count.c must have {\"%s\", %zu}, not %zu",
                     asset->name, total, built_in_clicks(asset->name));
        if (strcmp(asset->name, "tour") == 0)
            assert_in_range(total, 1, 20);
        session_close(&session);
    }
}

static void going_back_counts_down(void **state)
{
    (void)state;
    static const Size SIZES[] = {{80, 24}, {50, 16}};
    for (size_t i = 0; i < COUNT(SIZES); i++) {
        begin("lesson screens/plan.hf", SIZES[i]);
        for (size_t click = click_to_the_end(); click > 1;) {
            screen_run(&session, "previous");
            assert_int_equal(counted_scene().click, --click);
        }
        session_close(&session);
    }
}

static void the_count_follows_the_prime_and_the_algebra(void **state)
{
    (void)state;
    static const char *const LINES[] = {"goto 2; p 7", "goto 2; next; p 1019", "goto 4; next; p 59",
                                        "goto 5; next; open all"};
    begin("lesson screens/plan.hf", (Size){80, 24});
    const size_t usual = counted_scene().clicks;
    for (size_t i = 0; i < COUNT(LINES); i++) {
        assert_true(screen_run(&session, "reset; p 103; lesson screens/plan.hf"));
        assert_int_equal(counted_scene().clicks, usual);
        assert_true(screen_run(&session, LINES[i]));
        assert_int_not_equal(click_to_the_end(), usual);
    }
    session_close(&session);
}

static void a_stopped_count_goes_on_later(void **state)
{
    (void)state;
    begin("lesson screens/plan.hf", (Size){80, 24});
    count_clicks(&session, &(Job){.cancelled = true});
    assert_int_equal(session_scene(&session).clicks, 0);
    click_to_the_end();
    assert_false(count_clicks(&session, &(Job){0}));
    session_close(&session);
}

/* --check counts a page's screens without turning it. */
static void a_page_has_as_many_screens_as_are_counted(void **state)
{
    (void)state;
    static const char *const PAGES[] = {"represent 6", "forms", "scan h for 7..200", "show 2.8",
                                        "help keys"};
    begin("p 23", (Size){80, 24});
    for (size_t i = 0; i < COUNT(PAGES); i++) {
        assert_true(screen_run(&session, PAGES[i]));
        const Document *page = session_scene(&session).page;
        assert_non_null(page);
        for (int32_t height = 1; height < 24; height += 1 + height / 6) {
            const Pager pager = {page, {height % 2 == 0 ? 78 : 30, height}};
            uint32_t screens = 1;
            for (Scroll at = {0}; screens < 20 && !pager_at_end(pager, at); screens++)
                at = pager_turned(pager, at, 1);
            assert_int_equal(pager_count_screens(pager, 20), screens);
        }
    }
    session_close(&session);
}

static void the_top_line_fits_any_width(void **state)
{
    (void)state;
    begin("lesson screens/plan.hf; goto 4", (Size){80, 24});
    const Scene scene = counted_scene();
    const Label counter = label("%zu of %zu", scene.click, scene.clicks);
    for (int32_t width = 20; width <= 120; width++) {
        Text line = {0};
        draw_lesson_header(&scene, width, &line);
        assert_int_equal(display_width(line.data), width - 1);
        assert_non_null(strstr(line.data, counter.text));
        assert_true(width < 34 || strstr(line.data, "▸ The sum") != NULL);
        assert_true(width < 80 || strstr(line.data, "The claim") != NULL);
        text_free(&line);
    }
    session_close(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_click_of_every_lesson_counts_one),
        cmocka_unit_test(going_back_counts_down),
        cmocka_unit_test(the_count_follows_the_prime_and_the_algebra),
        cmocka_unit_test(a_stopped_count_goes_on_later),
        cmocka_unit_test(a_page_has_as_many_screens_as_are_counted),
        cmocka_unit_test(the_top_line_fits_any_width)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
