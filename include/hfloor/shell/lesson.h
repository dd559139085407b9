/* Opening a lesson, and going to a place in it. */
#ifndef HFLOOR_SHELL_LESSON_H
#define HFLOOR_SHELL_LESSON_H

#include "hfloor/shell/player.h"

/* Like play_due_slide, but it prints nothing where the output is data. */
bool lesson_catch_up_unasked(const Call *call);

/* By its name or its path. It shows the first slide. */
bool lesson_open(const Call *call, const char *name);
/* Shows that slide alone, and none of those on the way. */
bool lesson_jump(const Call *call, size_t slide);
/* Within the slide, as far as it has so many stages. It shows each that it goes forwards to. */
bool lesson_go_to_stage(const Call *call, size_t stage);
/* Goes forwards to that stage of that slide, and runs it and all before it only for the state that
 * they leave. */
bool lesson_pass_over(const Call *call, size_t slide, size_t stage);
/* Reads the file again, and comes back to the same slide, prime and place. */
bool lesson_reload(const Call *call);

#endif
