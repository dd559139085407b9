/* The navigator's fields. Only src/state may include this, which a test checks. */
#ifndef HFLOOR_STATE_NAVIGATOR_PRIVATE_H
#define HFLOOR_STATE_NAVIGATOR_PRIVATE_H

#include "hfloor/state/settings.h"

typedef struct {
    bool is_set[SETTING_COUNT];
    int32_t values[SETTING_COUNT];
} SettingValues;

/* A slide that has been reached. To show it again, its commands are run again from `entry`. */
typedef struct {
    State entry;
    Strings names;          /* the lesson's definitions at that time */
    SettingValues settings; /* and its settings */
    uint64_t chosen;        /* a prime that the user has put in place of the slide's, or 0 */
    bool sets_prime;        /* its commands choose a prime */
    bool class_prime;       /* its prime goes back to a choice of the user's */
    size_t stage;           /* the last of its stages that is shown */
    bool was_left;
    State left; /* as it stood when the user stepped on */
} Visit;

/* Where the user is put once a slide's commands have run. */
typedef enum {
    ARRIVE_AT_START,
    ARRIVE_AT_NEXT_STAGE,
    ARRIVE_AS_LEFT,
    ARRIVE_WITH_PRIME,
    ARRIVE_AS_BEFORE
} Arrival;

/* Each slide is due, then running, then shown. It falls due again whenever it must be run again. */
typedef enum { PHASE_NO_LESSON, PHASE_DUE, PHASE_RUNNING, PHASE_SHOWN } Phase;

/* The open lesson, and how far the user has come in it. */
typedef struct {
    Phase phase;
    Lesson lesson;
    ARRAY(Visit) visits; /* one for each slide up to the current one */
    bool stepped;        /* the user has stepped or jumped since it was opened */
    Arrival arrival;
    State before; /* what was on show when the slide fell due */

    State start;        /* as the slide's commands left it */
    bool has_page;      /* they put out a result */
    bool walks;         /* the clicker goes through the slide's proof or build-up */
    uint64_t walk_from; /* going back from here leads to the slide before */

    SettingValues settings;  /* as the slides so far have made them */
    SettingValues overruled; /* what the user has set since the lesson was opened */
    bool settings_suspended;

    bool on_detour; /* the user has set the lesson aside for a build-up or quiz of their own */
    State before_detour;
} Course;

/* These invariants hold between any two calls from another layer, and nav_check asserts them.
 *
 * 1. `facts` belongs to the state's prime, and the state's decimals are the setting in force.
 * 2. The step is one of the plan's, a chosen row is at most M, and what is pointed at exists.
 * 3. At most PROOF_DEPTH proofs are open, and each is at one of its lines.
 * 4. A line has a frame lit, or a move, or neither. A lit move exists, and its line is open.
 * 5. There are visits exactly while a lesson is open, and no more of them than it has slides.
 * 6. Without a lesson there is no detour, walk or slide's page, and no setting is a lesson's.
 * 7. During a detour, a slide is run again only to refresh it, which leaves the user in place.
 * 8. Once a slide has begun at a prime that the user chose, that prime counts as the class's.
 * 9. The states that the user can return to, `start` and `before_detour`, satisfy 2 to 4.
 * 10. The stage is one of its slide's, and every earlier slide was left at its last. */
struct Navigator {
    State state;
    Facts facts;
    uint64_t changes, lessons_opened;
    Course course;
    Definitions own_names, lesson_names;
    SettingValues own_settings;
    FrameCounter *count_frames;
};

/* Asserts the invariants. It does nothing if NDEBUG is defined. */
void nav_check(const Navigator *nav);
/* Every change of the prime goes through here, so that the facts stay those of the prime. */
void nav_put(Navigator *nav, State state);
/* The visit to the current slide. A lesson must be open. */
Visit *nav_visit(const Navigator *nav);
void nav_close_pages(Navigator *nav);

#endif
