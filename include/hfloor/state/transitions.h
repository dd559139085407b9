/* Stepping, and every other change of place within a slide or without a lesson. What a click would
 * do is returned as a value, so that the caller can prepare for it, or refuse it, before nav_make
 * does it. */
#ifndef HFLOOR_STATE_TRANSITIONS_H
#define HFLOOR_STATE_TRANSITIONS_H

#include "hfloor/state/navigator.h"

typedef enum {
    TRANSITION_NONE,     /* there is nothing further that way */
    TRANSITION_REVEAL,   /* the answer that the quiz is waiting for */
    TRANSITION_TO_PLACE, /* in the open proof, or else in the build-up */
    TRANSITION_LEAVE,
    TRANSITION_END_DETOUR,
    TRANSITION_NEXT_STAGE,
    TRANSITION_PREVIOUS_STAGE,
    TRANSITION_NEXT_SLIDE,
    TRANSITION_PREVIOUS_SLIDE,
} TransitionKind;

typedef struct {
    TransitionKind kind;
    uint64_t place;
} Transition;

/* Where the lesson leads, `count` must be 1. */
Transition nav_forward(const Navigator *nav, uint64_t count);
Transition nav_backward(const Navigator *nav, uint64_t count);
/* Out of the user's own proof or build-up, if they are in one. */
Transition nav_way_out(const Navigator *nav);
void nav_make(Navigator *nav, Transition transition);

typedef enum { OPEN_LINE, OPEN_ALL, OPEN_NONE } Opening;
/* In the open proof. OPEN_LINE goes to the first move, so the line must have one. */
void nav_open_algebra(Navigator *nav, Opening opening);
/* Whether the lit line was opened on its own. */
bool nav_can_fold(const Navigator *nav);

/* Whether the lesson leads, but the user has changed the view that the slide gave. */
bool nav_is_off_slide(const Navigator *nav);
/* Closes the user's page or, without one, brings the slide's view back. Failing that, it lets the
 * pointer go, or closes the slide's page, the zoom or such a line. False if none is there. */
bool nav_close_view(Navigator *nav);

/* The build-up's step, under any open proof. A quiz asks its questions afresh. */
void nav_go_to_step(Navigator *nav, uint64_t step);
/* Opens a proof on top of the first `depth` of the open ones. */
void nav_open_proof(Navigator *nav, size_t depth, ProofPlace place);
void nav_close_proofs(Navigator *nav);

void nav_choose_prime(Navigator *nav, uint64_t p);
/* These two set an open lesson aside, and return true if they did. A `p` of 0 keeps the prime. */
bool nav_start_over(Navigator *nav, Method method, uint64_t p);
bool nav_set_quiz(Navigator *nav, Quiz quiz);
void nav_ask_again(Navigator *nav);
/* Counts the waiting question as answered. */
void nav_accept_answer(Navigator *nav);
/* Takes this many rows out of the build-up's fold. */
void nav_unfold(Navigator *nav, uint64_t rows);
void nav_set_decimals(Navigator *nav, int32_t decimals);
/* Back to the first step of the same prime. The lesson closes, unless this is its own command. */
void nav_reset(Navigator *nav);

#endif
