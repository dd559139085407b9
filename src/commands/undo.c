/* `undo`. shell/trail.c keeps the places that it returns to. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/screen.h"

#include <assert.h>
#include <unistd.h>

static bool run_footprint(const Call *call, void *context)
{
    const Footprint *footprint = context;
    return session_run_lines(call->session, &footprint->lines, "undo");
}

/* The full screen has to be shown the slide. Elsewhere the way back is not printed. */
static bool go_back(const Call *call)
{
    Session *session = call->session;
    Trail *trail = &session->trail;
    assert(trail->footprints.count > 0);
    Footprint footprint = trail->footprints.items[--trail->footprints.count];
    const Audience audience =
        session->frontend->redraws ? session->audience : muted_audience(session);
    const bool was_paused = trail->is_paused;
    trail->is_paused = true;
    const bool sound =
        (footprint.lesson_path.length == 0 || access(footprint.lesson_path.data, R_OK) == 0 ||
         FAIL(call->error,
              "That place was in the lesson %.200s, which can no longer be read. Type undo again "
              "for the place before it.",
              footprint.lesson_path.data)) &&
        session_run_for(call, audience, run_footprint, &footprint) &&
        screen_bring_page_back(call, &footprint.page);
    trail->is_paused = was_paused;
    footprint_free(&footprint);
    return sound;
}

bool run_undo(const Call *call)
{
    Session *session = call->session;
    if (nav_slide_is_running(session->nav))
        return FAIL(call->error,
                    "A lesson cannot undo anything. Set the prime or the place itself.");
    if (session->trail.footprints.count == 0) {
        NOTE(call->out, "There is nothing to undo: no change of prime or jump is left.");
        return true;
    }
    if (!go_back(call) || !call_show(call, EVENT_PRIME_FOUND))
        return false;
    call_chat(call, "You are back where you were before your last jump, at p = %s.",
              NUM(call_state(call)->p));
    return true;
}
