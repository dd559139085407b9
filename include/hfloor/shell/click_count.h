/* The screens that the clicker meets in the open lesson, and which of them is on show. */
#ifndef HFLOOR_SHELL_CLICK_COUNT_H
#define HFLOOR_SHELL_CLICK_COUNT_H

#include "hfloor/document/sink.h"
#include "hfloor/state/navigator.h"

enum { CLICK_ORDER = 7 };

/* One screen of a slide. */
typedef struct {
    uint64_t order[CLICK_ORDER]; /* a later screen has a later one, as in a dictionary */
    uint64_t place, length;      /* in the slide's proof; both are 0 without one */
} Click;

typedef struct {
    Label conditions;    /* what it was counted for; empty until then */
    ARRAY(Click) clicks; /* none if the slide took too long to count */
} SlideClicks;

typedef struct {
    Text setting; /* the lesson and the screen */
    Text primes;  /* the user's choices */
    bool is_finished;
    ARRAY(SlideClicks) slides;
} ClickCount;

void click_count_free(ClickCount *count);

/* These three need an open lesson. A side trip does not change the click. */
Click click_on_show(const Navigator *nav);
/* Forgets what does not hold for this lesson, size and prime. True if there was any such thing. */
bool click_count_update(ClickCount *count, const Navigator *nav, Size size);
/* The click's number, from 1, and how many there are. False if that is not known. */
bool click_count_find(const ClickCount *count, const Navigator *nav, Size size, size_t *number,
                      size_t *total);

/* The clicks of a built-in lesson, at 80×24 and from the first prime. It is 0 for another name. */
size_t built_in_clicks(const char *lesson);

#endif
