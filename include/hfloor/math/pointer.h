/* The one thing on the number line that the user is pointing at. Every view lights it. */
#ifndef HFLOOR_MATH_POINTER_H
#define HFLOOR_MATH_POINTER_H

#include "hfloor/math/floors.h"

typedef enum { POINTER_NONE, POINTER_K, POINTER_BAND, POINTER_GAP } PointerKind;

/* {0} points at nothing. */
typedef struct {
    PointerKind kind;
    uint64_t index; /* k, from 1 to n; or m, from 0 to M */
} Pointer;

/* For a k, the band or the gap that holds it. Any other pointer comes back as it is. */
Pointer pointer_interval(const Prime *prime, Pointer pointer);

#endif
