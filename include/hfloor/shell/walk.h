/* Changing the user's place and showing the new one. */
#ifndef HFLOOR_SHELL_WALK_H
#define HFLOOR_SHELL_WALK_H

#include "hfloor/shell/session.h"
#include "hfloor/state/transitions.h"

/* Fails if this step of the build-up needs sums that cannot be had. */
bool walk_await_step(const Call *call, uint64_t step);
/* The part of play_transition that needs no slide to run. A slide that falls due is left due. */
bool walk_transition(const Call *call, Transition transition);
/* Goes to the end of the open proof or the build-up, and shows each place on the way. */
bool walk_through(const Call *call);
/* Shows the place after a command that asked only for a change of state. */
bool walk_show_unasked(const Call *call);

/* A file's answers bring back someone's place. They get no verdict and no score. */
bool walk_is_restoring(const Call *call);
/* Counts the waiting question, if there is one. */
void walk_score(const Call *call, bool is_right);
/* Counts it as missed. */
void walk_give_up(const Call *call);
/* Tells the score if the quiz has reached its end, or `anyway`. */
void walk_tell_score(const Call *call, bool anyway);

#endif
