/* The places that the user has jumped away from, for `undo`. */
#ifndef HFLOOR_SHELL_TRAIL_H
#define HFLOOR_SHELL_TRAIL_H

#include "hfloor/shell/kept_page.h"

enum { TRAIL_LIMIT = 1000 };

typedef struct {
    Strings lines;    /* of a saved state, without its names and its page */
    Text lesson_path; /* empty unless a lesson from a file was open */
    KeptPage page;
} Footprint;

typedef struct {
    ARRAY(Footprint) footprints; /* the oldest comes first */
    bool is_paused;              /* a jump or an undo is under way */
} Trail;

/* Runs a command, and notes where the user was if it takes them elsewhere. */
bool trail_run_jump(const Call *call, CommandFunction *run);
void footprint_free(Footprint *footprint);
void trail_free(Trail *trail);

#endif
