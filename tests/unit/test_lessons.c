/* Random keys, clicks, commands and resizes, through each built-in lesson. */
#include "oracle.h"

#include "hfloor/base/assets.h"
#include "hfloor/base/random.h"
#include "hfloor/commands/table.h"
#include "hfloor/formula/template.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/save.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"
#include "hfloor/tui/bindings.h"
#include "hfloor/view/picture_table.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RUNS = 4, ACTIONS = 60 };

static const char *const LINES[] = {
    "p 7",
    "p 19",
    "p 59",
    "p 163",
    "p 1019",
    "p next",
    "h(-43)",
    "row 1",
    "row M",
    "k 2",
    "k n+1",
    "k next",
    "k off",
    "band M",
    "gap 0",
    "zoom floors",
    "zoom intervals",
    "table",
    "pairs",
    "picture",
    "drift",
    "slides",
    "help keys",
    "page",
    "proof 2.4",
    "enter 2.6",
    "leave",
    "example 5.2",
    "method 4.1",
    "open 2",
    "open",
    "open",
    "open all",
    "open off",
    "define",
    "goto move 2",
    "quiz",
    "answer 0",
    "quiz off",
    "step 3",
    "back 2",
    "set decimals 5",
    "let own = n",
    "scan h for 7..400",
    "lesson reload",
    "nonsense",
    "p 91",
    "p prev",
    "compare 127",
    "compare 19, 59 picture waves",
    "undo",
    "undo",
};
static const Size SIZES[] = {{80, 24}, {80, 24}, {60, 18}, {120, 40}, {160, 48}, {40, 14}};

typedef struct {
    Session session;
    uint64_t seed;
    Text story; /* what has been done, to say how a failure came about */
} Trial;

/* A message lasts only until the next command, so it is left out. So is the count of clicks, which
 * comes in idle time and has its own test. */
static Text picture_of(Session *session)
{
    click_count_free(&session->click_count);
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
static void expect(const Trial *trial, bool same, Text a, Text b, const char *property)
{
    if ((strcmp(text_string(&a), text_string(&b)) == 0) != same) {
        fprintf(stderr, "%s\n%s\n%s\n", text_string(&trial->story), text_string(&a),
                text_string(&b));
        fail_msg("%s", property);
    }
    text_free(&a);
    text_free(&b);
}

static void run(Trial *trial, const char *line)
{
    text_addf(&trial->story, "%s\n", line);
    screen_run(&trial->session, line);
}

static void act(Trial *trial)
{
    Session *session = &trial->session;
    const Scene scene = session_scene(session);
    const int32_t x = (int32_t)random_below(&trial->seed, (uint64_t)scene.size.width);
    const int32_t y = (int32_t)random_below(&trial->seed, (uint64_t)scene.size.height);
    Text command = {0};
    switch (random_below(&trial->seed, 12)) {
    case 0:
        session->screen_content.size = SIZES[random_below(&trial->seed, COUNT(SIZES))];
        text_addf(&command, "# %dx%d", session->screen_content.size.width,
                  session->screen_content.size.height);
        break;
    case 1: click_command(&scene, x, y, &command); break;
    case 2: wheel_command(&scene, x, y, x % 2 == 0 ? 1 : -1, &command); break;
    case 3:
        text_addf(&command, "goto slide %s",
                  NUM(1 + random_below(&trial->seed, scene.lesson->slides.count)));
        break;
    case 4:
    case 5:
    case 6: text_add(&command, LINES[random_below(&trial->seed, COUNT(LINES))]); break;
    case 7:
    case 8: press_command(&scene, x % 3 == 0 ? PRESS_BACK : PRESS_FORWARD, &command); break;
    default: press_command(&scene, (Press)random_below(&trial->seed, PRESS_COUNT), &command);
    }
    run(trial, text_string(&command));
    text_free(&command);
}

static bool is_at_an_end(Session *session, bool forwards)
{
    const Navigator *nav = session->nav;
    const Scene scene = session_scene(session);
    if (scene.page_id == PAGE_OWN ||
        (scene.page != NULL &&
         !(forwards ? pager_at_end : pager_at_top)(scene_pager(&scene), scene.scroll)))
        return false;
    return (forwards ? nav_forward(nav, 1) : nav_backward(nav, 1)).kind == TRANSITION_NONE;
}

/* With another pane in front, a step may not show, so the place counts too. */
static Text picture_and_place(Session *session)
{
    Text picture = picture_of(session);
    const State *state = nav_state(session->nav);
    const uint32_t answered = state->depth > 0 ? state_proof(state)->answered : state->answered;
    if (state->focus != PANE_STEPS)
        text_addf(&picture, "%zu %s %u", state->depth, NUM(state_place(state)), answered);
    return picture;
}

static void no_key_sticks(Trial *trial)
{
    const bool forwards = random_below(&trial->seed, 2);
    const bool at_an_end = is_at_an_end(&trial->session, forwards);
    const Text before = picture_and_place(&trial->session);
    run(trial, forwards ? "next" : "previous");
    expect(trial, at_an_end, before, picture_and_place(&trial->session),
           "Only an end stops the clicker");
}

/* A step gives up the pointer and a chosen row, so this starts from a screen that a step led to.
 * A transition that closes something is no step forwards. */
static void back_undoes_forward(Trial *trial)
{
    Session *session = &trial->session;
    const Navigator *nav = session->nav;
    run(trial, "next");
    const TransitionKind kind = nav_forward(nav, 1).kind;
    if (nav_page(nav) == PAGE_OWN || nav_state(nav)->quiz != QUIZ_OFF ||
        (kind != TRANSITION_TO_PLACE && kind != TRANSITION_NEXT_SLIDE) ||
        (kind == TRANSITION_TO_PLACE &&
         (nav_state(nav)->row != AUTOMATIC || nav_state(nav)->pointer.kind != POINTER_NONE)))
        return;
    const Text before = picture_of(session);
    run(trial, "next");
    run(trial, "previous");
    expect(trial, true, before, picture_of(session), "Back undoes forward");
}

static void save_then_source_gives_the_same_screen(Trial *trial)
{
    static Session other;
    Session *session = &trial->session;
    Strings lines = {0};
    save_state(session->nav, &session->screen_content.own.commands, &lines);
    session_open(&other, &SCREEN_FRONTEND, COMMANDS);
    other.screen_content.size = session->screen_content.size;
    const size_t told = trial->story.length;
    for (size_t i = 0; i < lines.count; i++)
        text_addf(&trial->story, "    %s\n", lines.items[i]);
    if (!session_run_lines(&other, &lines, "saved"))
        fail_msg("%s", other.outcome.complaint.error.message);
    screen_present(&other);
    expect(trial, true, picture_of(session), picture_of(&other), "Save and source");
    text_truncate(&trial->story, told);
    strings_free(&lines);
    session_close(&other);
}

/* The slide's own lines are filled in again here, at the prime that the header names. */
static void the_narration_is_for_the_headers_prime(Trial *trial)
{
    Session *session = &trial->session;
    Text picture = picture_of(session), said = {0};
    Facts facts = {.prime =
                       prime_at(strtoull(strstr(text_string(&picture), "p = ") + 4, NULL, 10))};
    const Scene scene = session_scene(session);
    const bool is_of_another_case =
        scene.worked_line != NULL && scene.worked_line->finding.p == facts.prime.p;
    assert_true(is_of_another_case || facts.prime.p == nav_facts(session->nav)->prime.p);
    assert_int_equal(scene.page_prime, 0);
    Strings rows = {0};
    document_lay_out(&session->screen_content.narration, INT16_MAX, &rows);
    for (size_t i = 0; i < rows.count; i++)
        add_unstyled(&said, rows.items[i]);
    strings_free(&rows);
    const Lesson *lesson = nav_lesson(session->nav);
    const Slide *slide = &lesson->slides.items[nav_slide(session->nav)];
    for (size_t i = slide->first_line; nav_lesson_leads(session->nav) && i < slide->end_line; i++) {
        Span line = span_of(lesson->script.items[i]);
        Text wanted = {0}, bare = {0};
        Math math = {0};
        Scope scope = {.facts = &facts, .job = &(Job){0}, .error = &(Error){0}};
        if (span_take_prefix(&line, "> ") && strpbrk(line.start, "*`$") == NULL &&
            !slide->is_text && line.start[0] != '-' &&
            template_fill(line, nav_vocabulary(session->nav), &scope, &wanted, &math, NULL))
            add_unstyled(&bare, wanted.data);
        if (strstr(text_string(&said), text_string(&bare)) == NULL)
            fail_msg("%s\nNot in the narration: %s", trial->story.data, bare.data);
        math_free(&math);
        text_free(&wanted);
        text_free(&bare);
    }
    text_free(&picture);
    text_free(&said);
}

static void a_page_is_for_the_headers_prime(Trial *trial)
{
    const Scene scene = session_scene(&trial->session);
    for (size_t i = 0; scene.page != NULL && i < scene.page->offsets.count; i++) {
        Entry entry;
        document_read(scene.page, i, &entry);
        const Label heading =
            entry.item.kind == ITEM_HEADING ? prose_label(entry.item.prose) : label("%s", "");
        const char *named = strstr(heading.text, "p = ");
        entry_free(&entry);
        if (named != NULL && strtoull(named + 4, NULL, 10) != scene.facts->prime.p)
            fail_msg("%s\nAnother prime's page: %s", trial->story.data, heading.text);
    }
}

static void try_lesson(const char *name, uint64_t seed)
{
    static Trial trial;
    trial = (Trial){.seed = seed};
    session_open(&trial.session, &SCREEN_FRONTEND, COMMANDS);
    run(&trial, label("lesson %s", name).text);
    trail_free(&trial.session.trail); /* so that undo does not leave the lesson */
    for (uint32_t i = 0; i < ACTIONS; i++) {
        act(&trial);
        the_narration_is_for_the_headers_prime(&trial);
        a_page_is_for_the_headers_prime(&trial);
        switch (random_below(&trial.seed, 6)) {
        case 0: no_key_sticks(&trial); break;
        case 1: back_undoes_forward(&trial); break;
        case 2: save_then_source_gives_the_same_screen(&trial); break;
        default: break;
        }
    }
    session_close(&trial.session);
    text_free(&trial.story);
}

/* HFLOOR_RUNS asks for a longer search, and HFLOOR_SEED starts it further on. */
static void a_lesson_never_loses_its_place(void **state)
{
    (void)state;
    const char *wanted = getenv("HFLOOR_RUNS"), *first = getenv("HFLOOR_SEED");
    const uint64_t runs = wanted != NULL ? strtoull(wanted, NULL, 10) : RUNS;
    uint64_t seed = first != NULL ? strtoull(first, NULL, 10) : 0;
    for (uint64_t i = 0; i < runs; i++)
        for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;)
            try_lesson(asset->name, ++seed);
}

/* The eighth slide tests a claim over integers, which ties its result to the prime. */
static void a_slide_leaves_no_mark_on_the_next_page(void **state)
{
    (void)state;
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(
        screen_run(&session, "lesson composite; goto slide 8; method 4.3; p 19; help keys"));
    assert_int_equal(session_scene(&session).page_id, PAGE_OWN);
    assert_int_equal(session_scene(&session).page_prime, 0);
    session_close(&session);
}

/* The random runs rely on the navigator's assertions, so they must be on in this build. */
static void a_broken_invariant_is_noticed(void **unused)
{
    (void)unused;
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        close(STDERR_FILENO);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0});
        Navigator *nav = nav_new(line_frames);
        nav_go_to_step(nav, state_length(nav_state(nav)));
        _exit(0);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_broken_invariant_is_noticed),
                                       cmocka_unit_test(a_lesson_never_loses_its_place),
                                       cmocka_unit_test(a_slide_leaves_no_mark_on_the_next_page)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
