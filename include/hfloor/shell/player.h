/* The lesson player: it runs the open lesson's slides, and hands each screen to a visitor. */
#ifndef HFLOOR_SHELL_PLAYER_H
#define HFLOOR_SHELL_PLAYER_H

#include "hfloor/shell/session.h"
#include "hfloor/state/transitions.h"

/* How far the player goes from one screen to the next. */
typedef enum {
    STRIDE_STAGE, /* to the next stage or slide, past any proof or build-up */
    STRIDE_PLACE, /* through those too, as `step` goes */
    STRIDE_CLICK, /* and through the screens of a long page, as the clicker goes */
} Stride;

#define LAST_SLIDE SIZE_MAX
#define LAST_STAGE SIZE_MAX

typedef struct {
    Audience audience;
    Stride stride;
    size_t last_slide, last_stage; /* where to stop, if the lesson and the slide go so far */
    bool ignores_mistakes;         /* a slide that fails is visited, and does not end the play */
    Task visit;                    /* called at each screen, unless it is NULL */
    void *context;                 /* for `visit` */
} Visitor;

/* Plays from the current screen. False if a slide or a visit fails, or the job is stopped. */
bool play_lesson(const Call *call, Visitor visitor);

/* After a transition: runs the slide that has fallen due, if one has. */
bool play_due_slide(const Call *call);
/* Makes a transition, in a lesson or outside one, and shows where it leads. If the transition
 * fails, the user stays where they are. */
bool play_transition(const Call *call, Transition transition);

/* A session in which a lesson can be played without disturbing `session`. It has the names that
 * `session` knows, and no lesson yet. */
Session *stand_in_new(const Session *session, const Frontend *frontend, Role role);
void stand_in_free(Session *stand_in);

#endif
