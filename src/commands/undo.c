/* `undo`. shell/trail.c keeps the places that it returns to. */
#include "hfloor/commands/handlers.h"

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
    return trail_go_back(call) && call_show(call, EVENT_PRIME_FOUND);
}
