/* From random places, the next prime keeps the view and can be saved, and undo brings back the
 * screen that was there before. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/commands/table.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/save.h"
#include "hfloor/view/screen_image.h"

enum { ROUNDS = 15 };

static const char *const LINES[] = {
    "p 7",         "p 19",
    "p 163",       "p 1019",
    "row 1",       "row M",
    "next",        "step 3",
    "goto end",    "open 2",
    "zoom floors", "table",
    "picture",     "proof 2.4",
    "close",       "k n",
    "gap 0",       "method 4.1",
    "goto 3",      "compare 127",
    "example 5.2", "compare 19, 59 picture waves",
};
static const char *const JUMPS_TO_UNDO[] = {"p next", "p next", "p 43", "reset", "example 5.1"};

static Text picture_of(Session *session)
{
    strings_free(&session->screen_content.message);
    session_catch_up(session, &(Job){0});
    const Scene scene = session_scene(session);
    ScreenImage image = screen_image_compose(&scene);
    Text picture = {0};
    for (size_t i = 0; i < image.rows.count; i++)
        text_addf(&picture, "%s\n", image.rows.items[i]);
    strings_free(&image.rows);
    return picture;
}

/* It frees both pictures. */
static void expect_same(Text a, Text b)
{
    assert_string_equal(a.data, b.data);
    text_free(&a);
    text_free(&b);
}

static void can_be_saved(Session *session)
{
    static Session other;
    Strings lines = {0};
    save_state(session->nav, &session->screen_content.own.commands, &lines);
    session_open(&other, &SCREEN_FRONTEND, COMMANDS);
    assert_true(session_run_lines(&other, &lines, "saved"));
    screen_present(&other);
    expect_same(picture_of(session), picture_of(&other));
    strings_free(&lines);
    session_close(&other);
}

static void the_next_prime_keeps_the_view(Session *session)
{
    const State *state = nav_state(session->nav), before = *state;
    const PageId page = nav_page(session->nav);
    assert_true(screen_run(session, "p next"));
    assert_true(state->p > before.p);
    assert_int_equal(nav_page(session->nav), page);
    assert_int_equal(state->zoomed, before.zoomed);
    assert_int_equal(state->focus, before.focus);
    assert_int_equal(state->depth, before.depth);
    assert_int_equal(state->pointer.kind, before.pointer.kind);
    if (before.row == (int64_t)prime_at(before.p).M && nav_lesson(session->nav) == NULL)
        assert_int_equal(state->row, prime_at(state->p).M);
}

static void wander_from(const char *start, uint64_t seed)
{
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(screen_run(&session, start));
    for (uint32_t i = 0; i < ROUNDS; i++) {
        screen_run(&session, LINES[random_below(&seed, COUNT(LINES))]);
        the_next_prime_keeps_the_view(&session);
        can_be_saved(&session);
        const Text before = picture_of(&session);
        const size_t noted = session.trail.footprints.count;
        assert_true(screen_run(&session, JUMPS_TO_UNDO[random_below(&seed, COUNT(JUMPS_TO_UNDO))]));
        if (session.trail.footprints.count > noted)
            assert_true(screen_run(&session, "undo"));
        expect_same(before, picture_of(&session));
    }
    session_close(&session);
}

static void in_the_explorer(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 3; seed++)
        wander_from("p 103", seed);
}

static void in_a_lesson(void **state)
{
    (void)state;
    wander_from("lesson screens/plan.hf", 4);
}

static void the_oldest_places_are_forgotten(void **state)
{
    (void)state;
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    for (uint32_t i = 0; i <= TRAIL_LIMIT; i++)
        assert_true(screen_run(&session, "p next"));
    for (uint32_t i = 0; i <= TRAIL_LIMIT; i++)
        assert_true(screen_run(&session, "undo"));
    assert_int_equal(nav_state(session.nav)->p, 107);
    session_close(&session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(in_the_explorer),
                                       cmocka_unit_test(in_a_lesson),
                                       cmocka_unit_test(the_oldest_places_are_forgotten)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
