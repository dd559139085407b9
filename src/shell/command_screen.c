/* The commands behind the keys. Without the panes most of them change only the state. */
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/lesson.h"

bool run_row(const Call *call)
{
    Session *session = call->session;
    const Prime *prime = &session->facts.prime;
    Span text = call->arguments;
    uint64_t row = prime->M;
    span_take_prefix(&text, "=");
    if (!span_is(text, "end") &&
        !read_bounded(call, span_trim(text), "For this prime, m", 0, prime->M, &row))
        return false;
    session_choose_row(session, row);
    session->page_open = false;
    if (session->mode != MODE_SCREEN && session->writer.format->shows_notes) {
        put_floor_columns(call->out);
        put_floor_row(call->out, prime, row,
                      session->state.decimals == AUTOMATIC ? 2 : (uint32_t)session->state.decimals);
    }
    return true;
}

static bool focus_named(const Call *call)
{
    const Span name = call->arguments;
    size_t pane = span_is(name, "table") ? PANE_FLOORS : PANE_STEPS;
    const bool alias = pane == PANE_FLOORS || span_is(name, "build-up") ||
                       span_is(name, "buildup") || span_is(name, "proof");
    if (!alias && !read_choice(name, PANE_NAMES, &pane, call->error))
        return false;
    call->session->state.focus = (PaneId)pane;
    return true;
}

bool run_focus(const Call *call)
{
    State *state = &call->session->state;
    if (call->arguments.length == 0 || span_is(call->arguments, "next"))
        state->focus = (state->focus + 1) % PANE_COUNT;
    else if (!focus_named(call))
        return false;
    call->session->page_open = false;
    return true;
}

bool run_zoom(const Call *call)
{
    State *state = &call->session->state;
    if (call->arguments.length == 0 || span_is(call->arguments, "off"))
        state->zoomed = call->arguments.length == 0 && !state->zoomed;
    else if (focus_named(call))
        state->zoomed = true;
    else
        return false;
    call->session->page_open = false;
    call->session->intervals_top = 0;
    return true;
}

bool run_scroll(const Call *call)
{
    const Span text = call->arguments;
    i128 lines = span_is(text, "up")                         ? -1
                 : span_is(text, "down") || text.length == 0 ? 1
                 : span_is(text, "top")                      ? -INT64_MAX
                 : span_is(text, "end")                      ? INT64_MAX
                                                             : 0;
    if (lines == 0 && !read_integer(call, text, &lines))
        return false;
    lines = CLAMP(lines, -INT64_MAX, INT64_MAX);
    if (!call->session->page_open && call->session->state.focus == PANE_STEPS && lines != 0)
        return (lines > 0 ? run_step : run_back)(&(Call){
            call->session, span_of(NUM(lines > 0 ? lines : -lines)), call->out, call->error});
    session_scroll(call->session, call->session->state.focus, (int64_t)lines);
    return true;
}

bool run_close(const Call *call)
{
    session_close_top(call->session);
    return true;
}

bool run_page(const Call *call)
{
    call->session->page_open = call->session->pager.document.offsets.count > 0;
    return call->session->page_open || FAIL(call->error, "There is no earlier page to open.");
}

bool run_choose(const Call *call)
{
    const char *p = pager_prime(&call->session->pager);
    if (p == NULL)
        return FAIL(call->error,
                    "There is no row to choose. On the full screen, scan makes a table of primes.");
    if (!run_p(&(Call){call->session, span_of(p), call->out, call->error}))
        return false;
    CHAT(call, "Type page to return to the table.");
    return true;
}

/* In a lesson, the end of a page leads on to the next slide, so that the clicker is enough. */
static bool turn(const Call *call, int32_t direction, CommandFunction *otherwise)
{
    Session *session = call->session;
    if (session->page_open) {
        const bool moved =
            pager_scroll(&session->pager, direction * pager_page_length(&session->pager));
        if (moved || !lesson_has_the_clicker(session))
            return true;
    }
    return otherwise(call);
}

bool run_next(const Call *call)
{
    return turn(call, 1, run_step);
}
bool run_previous(const Call *call)
{
    return turn(call, -1, run_back);
}
