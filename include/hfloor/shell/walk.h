/* Moving through the open proof or, without one, the build-up. Places count from 0. */
#ifndef HFLOOR_SHELL_WALK_H
#define HFLOOR_SHELL_WALK_H

#include "hfloor/shell/commands.h"

uint64_t walk_place(const Session *session);
uint64_t walk_length(const Session *session);

/* Fails, and stays, if the step needs sums that cannot be had. */
bool walk_move(const Call *call, uint64_t place);

/* Puts out the current place, unless the panes show it. */
bool walk_show(const Call *call);

/* Moves to the end, and shows each place on the way. */
bool walk_through(const Call *call);

#endif
