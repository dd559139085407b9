/* Before a command that may jump, the user's place is written down as the lines that `save` would
 * write. They are kept if the command has changed them. To undo the jump is to run those lines.
 * Names are left out, so that `undo` never takes back a `let`. Steps and a slide's own commands
 * write nothing down, and so cost nothing. */
#include "hfloor/shell/trail.h"

#include "hfloor/shell/session.h"
#include "hfloor/state/save.h"

#include <string.h>

static Footprint footprint_here(const Session *session)
{
    Footprint footprint = {.page = page_keep(session)};
    Strings saved = {0};
    save_state(session->nav, &(Strings){0}, &saved);
    for (size_t i = 0; i < saved.count; i++)
        if (strncmp(saved.items[i], "let ", strlen("let ")) != 0)
            strings_add(&footprint.lines, saved.items[i]);
    strings_free(&saved);
    const Lesson *lesson = nav_lesson(session->nav);
    if (lesson != NULL && lesson->path != NULL)
        text_add(&footprint.lesson_path, lesson->path);
    return footprint;
}

void footprint_free(Footprint *footprint)
{
    strings_free(&footprint->lines);
    text_free(&footprint->lesson_path);
    text_free(&footprint->page.line);
}

/* A jump that only closes the user's page has changed what they see, too. */
static bool has_moved(const Footprint *before, const Footprint *after)
{
    bool differs = before->lines.count != after->lines.count ||
                   (before->page.line.length > 0 && after->page.line.length == 0);
    for (size_t i = 0; !differs && i < before->lines.count; i++)
        differs = strcmp(before->lines.items[i], after->lines.items[i]) != 0;
    return differs;
}

static void add_footprint(Trail *trail, Footprint footprint)
{
    if (trail->footprints.count == TRAIL_LIMIT) {
        footprint_free(&trail->footprints.items[0]);
        memmove(trail->footprints.items, trail->footprints.items + 1,
                --trail->footprints.count * sizeof footprint);
    }
    ARRAY_PUSH(&trail->footprints, footprint);
}

bool trail_run_jump(const Call *call, CommandFunction *run)
{
    Session *session = call->session;
    Trail *trail = &session->trail;
    if (trail->is_paused || session->role != ROLE_USER || nav_slide_is_running(session->nav))
        return run(call);
    Footprint before = footprint_here(session);
    trail->is_paused = true;
    const bool sound = run(call);
    trail->is_paused = false;
    Footprint after = footprint_here(session);
    if (has_moved(&before, &after))
        add_footprint(trail, before);
    else
        footprint_free(&before);
    footprint_free(&after);
    return sound;
}

void trail_free(Trail *trail)
{
    for (size_t i = 0; i < trail->footprints.count; i++)
        footprint_free(&trail->footprints.items[i]);
    ARRAY_FREE(&trail->footprints);
}
