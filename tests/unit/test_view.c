/* What is drawn: that it fits, and that nothing gets lost. */
#include "oracle.h"

#include "hfloor/base/assets.h"
#include "hfloor/commands/table.h"
#include "hfloor/lab/histogram.h"
#include "hfloor/math/primality.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/view/screen_image.h"

#include <string.h>

static void assert_screen_fits(Session *session, Size size)
{
    session->screen_content.size = size;
    strings_free(&session->screen_content.message);
    session_catch_up(session, &(Job){0});
    Scene scene = session_scene(session);
    /* A proof has one pane to focus, so one prime is enough for the others. */
    const PaneId foci = scene.proof == NULL || scene.facts->prime.p == 19 ? PANE_COUNT : 1;
    for (scene.focus = 0; scene.focus < foci; scene.focus++) {
        ScreenImage image = screen_image_compose(&scene);
        for (size_t i = 0; image.overflows && i < image.rows.count; i++)
            print_error("%s\n", image.rows.items[i]);
        assert_false(image.overflows);
        strings_free(&image.rows);
    }
}

static void walk_and_look(Session *session, const char *command, uint64_t steps, Size size)
{
    assert_true(screen_run(session, command));
    for (uint64_t i = 0; i < steps; i++) {
        assert_screen_fits(session, size);
        assert_true(screen_run(session, "step"));
    }
}

static void every_step_and_line_fits(void **state)
{
    (void)state;
    static const uint64_t PRIMES[] = {7, 11, 19, 31, 43, 103, 107, 1019, 799999};
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    for (size_t i = 0; i < 4 * COUNT(PRIMES); i++) {
        const Size size = i % 2 == 0 ? (Size){80, 24} : (Size){60, 18};
        display_set_ascii(i % 4 >= 2);
        for (Method method = 0; method < METHOD_COUNT; method++)
            walk_and_look(&session,
                          label("p %s; method %s", NUM(PRIMES[i / 4]), method_id(method)).text, 20,
                          size);
        for (size_t j = 0;
             j < the_paper()->statements.count && (PRIMES[i / 4] < 799999 || i % 4 == 0); j++) {
            const Statement *statement = &the_paper()->statements.items[j];
            if (statement->lines.count == 0)
                continue;
            const Label command = label("proof %s; open %s", statement_id(statement),
                                        PRIMES[i / 4] % 100 == 3 || i % 4 == 0 ? "all" : "off");
            assert_true(screen_run(&session, command.text));
            walk_and_look(&session, command.text, state_length(nav_state(session.nav)), size);
        }
    }
    display_set_ascii(false);
    assert_true(screen_run(&session, "reset; p 9223372036854775783"));
    for (const char *const *row = (const char *const[]){"row 0", "row 12345678901", "row M", NULL};
         *row != NULL; row++) {
        assert_true(screen_run(&session, *row));
        assert_screen_fits(&session, (Size){80, 24});
    }
    session_close(&session);
}

static void boxes_tile_every_screen(void **state)
{
    (void)state;
    for (int32_t i = 0; i < 130 * 60 * 4; i++) {
        const Size size = {1 + i / 4 % 130, 1 + i / 4 / 130};
        const Layout layout = layout_screen((Wishes){size,
                                                     i % 2 == 0 ? 0 : 4,
                                                     {45, 11},
                                                     .focus = (PaneId)(i / 4 % 3),
                                                     .in_proof = i % 4 >= 2,
                                                     .aside_height = 4,
                                                     .proof_height = 9});
        assert_in_range(layout.prompt, 0, size.height - 1);
        for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
            const Rect box = layout.panes[pane];
            assert_true(box.size.height >= 0 && box.x + box.size.width <= size.width &&
                        box.y + box.size.height <= layout.prompt);
            for (PaneId other = 0; box.size.height > 0 && other < pane; other++)
                assert_false(rect_holds(layout.panes[other], box.x, box.y));
        }
    }
}

static void a_message_takes_rows_and_covers_no_picture(void **state)
{
    (void)state;
    static const char *const VIEWS[] = {"goto step 5", "picture", "proof short; goto 3; step"};
    static Session session;
    for (size_t i = 0; i < COUNT(VIEWS); i++) {
        session_open(&session, &SCREEN_FRONTEND, COMMANDS);
        session.screen_content.size = (Size){80, 24};
        assert_true(screen_run(&session, VIEWS[i]));
        strings_free(&session.screen_content.message);
        size_t shown = 0;
        for (int32_t rows = 1; rows <= 8; rows++) {
            strings_add(&session.screen_content.message, "A line of a message.");
            Scene scene = session_scene(&session);
            scene.has_pixels = true;
            ScreenImage image = screen_image_compose(&scene);
            for (size_t j = 0; j < image.pictures.count; j++) {
                const Placement *picture = &image.pictures.items[j];
                assert_true(picture->y + picture->size.height <= image.layout.prompt - rows);
            }
            shown += image.pictures.count > 0;
            placements_free(&image.pictures);
            strings_free(&image.rows);
        }
        assert_true(shown >= 2);
        session_close(&session);
    }
}

static void wrapping_loses_nothing(void **state)
{
    (void)state;
    static const char PARAGRAPH[] =
        "(i) \tA café, 類数 and h = (2M + 1)(2n − 1) − 2γ, with 12345678901234567890 in it.";
    for (int32_t width = 3; width < 90; width++) {
        Strings lines = {0};
        Text kept = {0}, wanted = {0};
        lines_wrap(&lines, width, PARAGRAPH);
        for (size_t i = 0; i < lines.count; i++) {
            assert_in_range(display_width(lines.items[i]), 1, width);
            for (Span rest = span_of(lines.items[i]); rest.length > 0;)
                text_add_span(&kept, span_take_word(&rest));
        }
        for (Span rest = span_of(PARAGRAPH); rest.length > 0;)
            text_add_span(&wanted, span_take_word(&rest));
        assert_string_equal(kept.data, wanted.data);
        strings_free(&lines);
        text_free(&kept);
        text_free(&wanted);
    }
}

static void assert_lit(Session *session, uint64_t p)
{
    const Scene scene = session_scene(session);
    Text command = {0};
    assert_true(pager_choice(scene_pager(&scene), scene.scroll, &command));
    assert_string_equal(command.data, label("p %s", NUM(p)).text);
    text_free(&command);
}

static void the_pager_reaches_every_row(void **state)
{
    (void)state;
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(screen_run(&session, "scan h for 7..1000"));
    for (uint64_t p = 7; p <= 991; p = usable_after(p)) {
        assert_lit(&session, p);
        assert_true(screen_run(&session, "scroll down"));
    }
    assert_lit(&session, 991);
    assert_true(screen_run(&session, "scroll top"));
    assert_lit(&session, 7);
    session_close(&session);
}

static Text drawing_of(Pager pager, Scroll scroll)
{
    Strings lines = {0};
    Text drawing = {0};
    pager_draw(pager, scroll, &lines);
    for (size_t i = 0; i < lines.count; i++)
        text_addf(&drawing, "%s\n", lines.items[i]);
    strings_free(&lines);
    return drawing;
}

static Scroll moved_to_an_end(Pager pager, Scroll scroll, int32_t direction, bool by_screens)
{
    while (!(direction > 0 ? pager_at_end : pager_at_top)(pager, scroll)) {
        Text before = drawing_of(pager, scroll);
        scroll = by_screens ? pager_turned(pager, scroll, direction)
                            : pager_scrolled(pager, scroll, direction);
        Text after = drawing_of(pager, scroll);
        assert_string_not_equal(text_string(&before), text_string(&after));
        text_free(&before);
        text_free(&after);
    }
    return scroll;
}

static void every_move_of_a_page_shows(void **state)
{
    (void)state;
    static const char *const PAGES[] = {"represent 6", "forms", "group", "scan h for 7..60"};
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(screen_run(&session, "p 23"));
    for (size_t i = 0; i < COUNT(PAGES); i++) {
        assert_true(screen_run(&session, PAGES[i]));
        const Document *page = session_scene(&session).page;
        assert_non_null(page);
        for (int32_t height = 3; height < 12; height++) {
            const Pager pager = {page, {60, height}};
            moved_to_an_end(pager, moved_to_an_end(pager, (Scroll){0}, 1, true), -1, true);
            moved_to_an_end(pager, moved_to_an_end(pager, (Scroll){0}, 1, false), -1, false);
        }
    }
    session_close(&session);
}

static void the_histogram_counts_each_value_in_its_bar(void **state)
{
    (void)state;
    static Histogram histogram;
    for (int32_t value = 0; value < 1000; value++)
        histogram_add(&histogram, value % 2 == 0 ? value : -value, true);
    const Bars bars = histogram_bars(&histogram);
    assert_true(bars.start == -1000 && bars.width == 200 && bars.count == 10);
    for (size_t i = 0; i < bars.count; i++)
        assert_int_equal(bars.heights[i], 100);
}

static void the_manual_lists_the_command_table(void **state)
{
    (void)state;
    Text page = {0}, names = {0}, row = {0};
    for (const Asset *asset = NULL; (asset = asset_next("help", asset)) != NULL;) {
        text_addf(&names, " %s ", asset->name);
        for (const char *at = asset->text; strcmp(asset->name, "commands") == 0 && *at != '\0';
             at++)
            text_add_span(&page, (Span){at, *at != '\\'});
    }
    for (const Command *command = COMMANDS; command->name != NULL; command++) {
        text_clear(&row);
        text_addf(&row, "| `%s%s%s` | %s |", command->name,
                  command->arguments[0] != '\0' ? " " : "", command->arguments, command->summary);
        if (strstr(text_string(&page), row.data) == NULL ||
            strstr(text_string(&names), label(" %s ", command->page).text) == NULL)
            fail_msg("help/commands.md needs the row %s, and help/%s.md must exist", row.data,
                     command->page);
    }
    text_free(&page);
    text_free(&names);
    text_free(&row);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_and_line_fits),
        cmocka_unit_test(boxes_tile_every_screen),
        cmocka_unit_test(a_message_takes_rows_and_covers_no_picture),
        cmocka_unit_test(wrapping_loses_nothing),
        cmocka_unit_test(the_pager_reaches_every_row),
        cmocka_unit_test(every_move_of_a_page_shows),
        cmocka_unit_test(the_histogram_counts_each_value_in_its_bar),
        cmocka_unit_test(the_manual_lists_the_command_table),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
