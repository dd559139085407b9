/* The commands for the panes and pages. Without those, most of them change only the state. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/view/screen_image.h"

bool run_row(const Call *call)
{
    const Prime *prime = &call_facts(call)->prime;
    Span text = call->arguments;
    uint64_t row = prime->M;
    span_take_prefix(&text, "=");
    if (!span_is(text, "end") &&
        !read_bounded(call, span_trim(text), "For this prime, m", 0, prime->M, &row))
        return false;
    /* A slide's page has no table to show the row in, so it stays and the row's band is lit. */
    if (nav_page(call->session->nav) == PAGE_SLIDE && call_is_typed(call))
        return call_command(call, label("band %s", NUM(row)).text);
    nav_choose_row(call->session->nav, row);
    return call_show(call, EVENT_ROW_CHOSEN);
}

static bool focus_named(const Call *call)
{
    const Span name = call->arguments;
    size_t pane = span_is(name, "table") ? PANE_FLOORS : PANE_STEPS;
    const bool alias = pane == PANE_FLOORS || span_is(name, "build-up") ||
                       span_is(name, "buildup") || span_is(name, "proof");
    if (!alias && !read_choice(name, PANE_NAMES, &pane, call->error))
        return false;
    nav_focus(call->session->nav, (PaneId)pane);
    return true;
}

bool run_focus(const Call *call)
{
    if (call->arguments.length > 0 && !span_is(call->arguments, "next"))
        return focus_named(call);
    nav_focus(call->session->nav, (call_state(call)->focus + 1) % PANE_COUNT);
    return true;
}

bool run_zoom(const Call *call)
{
    const bool off = span_is(call->arguments, "off"), toggles = call->arguments.length == 0;
    if (!off && !toggles && !focus_named(call))
        return false;
    nav_zoom(call->session->nav, toggles ? !call_state(call)->zoomed : !off);
    return true;
}

/* It is meant for the page that the commands before it have made, however short that is. */
static bool scroll_at(const Call *call, Span text)
{
    Session *session = call->session;
    uint64_t numbers[3];
    for (size_t i = 0; i < COUNT(numbers); i++)
        if (!read_bounded(call, span_take_word(&text), "Each of the three numbers", 0, INT32_MAX,
                          &numbers[i]))
            return false;
    if (!session->script.meanwhile && session->screen_content.incoming.commands.count > 0)
        screen_content_present(&session->screen_content, session->nav, 0);
    nav_set_scroll(session->nav, (Scroll){numbers[0], numbers[1], numbers[2]});
    return true;
}

static bool read_lines_to_scroll(const Call *call, int64_t *lines)
{
    static const struct {
        const char *word;
        int64_t lines;
    } WORDS[] = {{"", 1}, {"down", 1}, {"up", -1}, {"top", -INT64_MAX}, {"end", INT64_MAX}};
    for (size_t i = 0; i < COUNT(WORDS); i++) {
        *lines = WORDS[i].lines;
        if (span_is(call->arguments, WORDS[i].word))
            return true;
    }
    i128 given;
    if (!read_integer(call, call->arguments, &given))
        return false;
    *lines = (int64_t)CLAMP(given, -INT64_MAX, INT64_MAX);
    return true;
}

bool run_scroll(const Call *call)
{
    Span rest = call->arguments;
    int64_t lines;
    if (span_take_prefix(&rest, "at ") && is_digit(rest.start[0]))
        return scroll_at(call, rest);
    if (!read_lines_to_scroll(call, &lines))
        return false;
    const Scene scene = session_scene(call->session);
    Text command = {0};
    if (lines != 0)
        scene_scroll(&scene, scene.focus, lines, &command);
    const bool sound = lines == 0 || call_command(call, command.data);
    text_free(&command);
    return sound;
}

/* A page about the prime is made afresh, as the prime may have changed since. */
static bool open_own_page(const Call *call)
{
    Session *session = call->session;
    const Page *page = &session->screen_content.own;
    if (page->document.offsets.count == 0)
        return FAIL(call->error, "There is no earlier page to open.");
    if (page->p == 0 || nav_page(session->nav) == PAGE_OWN) {
        nav_show_page(session->nav, PAGE_OWN);
        return true;
    }
    Text line = {0};
    for (size_t i = 0; i < page->commands.count; i++)
        text_addf(&line, "%s; ", page->commands.items[i]);
    const Scroll scroll =
        page->p == call_state(call)->p ? call_state(call)->own_scroll : (Scroll){0};
    const bool sound = session_run(session, text_string(&line));
    text_free(&line);
    screen_content_present(&session->screen_content, session->nav, 0);
    nav_set_scroll(session->nav, scroll);
    return sound;
}

bool run_page(const Call *call)
{
    enum { SLIDE, OFF };
    Session *session = call->session;
    size_t choice = SLIDE;
    if (call->arguments.length == 0 &&
        (session->screen_content.latest != PAGE_SLIDE || !nav_lesson_leads(session->nav)))
        return open_own_page(call);
    if (call->arguments.length > 0 &&
        !read_choice(call->arguments, (const char *const[]){"slide", "off", NULL}, &choice,
                     call->error))
        return false;
    nav_show_page(session->nav, choice == OFF ? PAGE_NONE : PAGE_SLIDE);
    return true;
}

/* A slide is run again for many reasons, so it cannot blank the screen. */
bool run_blank(const Call *call)
{
    Session *session = call->session;
    if (nav_slide_is_running(session->nav))
        return FAIL(call->error,
                    "A slide cannot be blanked by its lesson. In class, press the full stop.");
    if (session->frontend->redraws)
        session->screen_content.is_blank = true;
    else
        call_chat(call, "Only the full screen can be blanked.");
    return true;
}

/* Without a page in sight, it takes the row that was lit on the last one. */
bool run_choose(const Call *call)
{
    Session *session = call->session;
    const Scene scene = session_scene(session);
    const bool in_sight = scene.page != NULL;
    const Pager pager =
        in_sight ? scene_pager(&scene) : (Pager){&session->screen_content.own.document, scene.size};
    Text command = {0};
    if (!pager_choice(pager, in_sight ? scene.scroll : call_state(call)->own_scroll, &command))
        return FAIL(call->error,
                    "There is no row to choose. On the full screen, scan makes a table of primes.");
    const bool chooses_prime = line_flags(session, command.data) & CHOOSES_PRIME;
    const bool sound = call_command(call, command.data);
    text_free(&command);
    if (sound && chooses_prime && scene.page_id == PAGE_OWN) {
        session->screen_content.latest = PAGE_OWN;
        call_chat(call, "Type page to return to the table.");
    }
    return sound;
}
