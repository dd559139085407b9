/* How far something long is scrolled. {0} is its top. */
#ifndef HFLOOR_BASE_SCROLL_H
#define HFLOOR_BASE_SCROLL_H

#include "hfloor/base/types.h"

typedef struct {
    size_t item, line; /* the first item in sight, and how many of its lines are above the top */
    size_t cursor;     /* the lit item, where one can be chosen */
} Scroll;

#endif
