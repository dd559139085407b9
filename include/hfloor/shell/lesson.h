/* A lesson is a script cut into slides by `pause` and `walk`. Going back restores the state in
 * which the earlier slide began, and runs that slide again. */
#ifndef HFLOOR_SHELL_LESSON_H
#define HFLOOR_SHELL_LESSON_H

#include "hfloor/shell/commands.h"

/* By its name or its path. It shows the first slide. */
bool lesson_open(const Call *call, const char *name);
void lesson_close(Lesson *lesson);

/* Sets an open lesson aside for the user's own build-up. False if there is no such lesson. */
bool lesson_begin_detour(Session *session);
/* False if there was no detour. */
bool lesson_end_detour(Session *session);
/* How many of the open proofs belong to the lesson, and so stay open. */
size_t lesson_own_depth(const Session *session);

/* Whether step, back and goto mean the lesson: not within its own script, nor on a side trip. */
bool lesson_has_the_clicker(const Session *session);
/* Whether the slide's walk has another place in this direction. */
bool lesson_is_walking(Session *session, bool forwards);
bool lesson_is_over(Session *session);

bool lesson_advance(const Call *call);
bool lesson_retreat(const Call *call);
/* Slides count from 1. */
bool lesson_goto(const Call *call, uint64_t slide);
bool lesson_finish(const Call *call);

/* Lines of narration in a row are one paragraph, so they are held until something else comes. */
void lesson_end_paragraph(Session *session);
/* The narration that belongs on the screen now, or NULL. */
const Strings *lesson_narration(const Session *session);

#endif
