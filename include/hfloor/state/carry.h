/* Keeping the user's view across a change of prime. */
#ifndef HFLOOR_STATE_CARRY_H
#define HFLOOR_STATE_CARRY_H

#include "hfloor/state/navigator.h"

typedef struct {
    State shown;
    bool is_on_slide;
    State slide_start; /* as the slide's commands left it, at the same prime */
} KeptView;

/* Call this before the prime is changed. */
KeptView nav_keep_view(const Navigator *nav);
/* Call this after it, once any slide has run again. It puts the user at the step, the row and the
 * pointer that play the same part for the new prime. The user's own page stays closed. */
void nav_carry_view(Navigator *nav, const KeptView *view);

#endif
