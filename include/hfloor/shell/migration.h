/* Reading states that were saved in formats 1 and 2, as the built-in lessons have changed since.
 * Format 1 names a slide by another number, and a line by a count of steps. Format 2 is today's,
 * but the tour's build-up started at another step, and some lines of proofs had fewer moves. */
#ifndef HFLOOR_SHELL_MIGRATION_H
#define HFLOOR_SHELL_MIGRATION_H

#include "hfloor/state/state.h"

/* How far into such a file the lines have come. {0} is the start of any file. */
typedef struct {
    enum {
        MIGRATING_NOTHING,
        MIGRATING_HEADER, /* these three are in format 1 */
        MIGRATING_SLIDE,
        MIGRATING_PLACE,
        MIGRATING_FORMAT_2,
        MIGRATING_TOUR_2
    } stage;
    size_t lesson;
    bool has_old_moves;
} Migration;

/* Takes the lines of one file in order, each just before it runs, and returns what to run in its
 * place. That is empty if the line stays as it is, as all do until an old format's header. */
Label migrate_line(Migration *migration, const State *state, const char *stored);

#endif
