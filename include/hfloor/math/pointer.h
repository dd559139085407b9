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
/* Whether it points at something that this prime has. */
bool pointer_exists(const Prime *prime, Pointer pointer);
bool pointer_equals(Pointer a, Pointer b);
/* The integers that it stands for: one k, or those of the band or gap. It must exist. */
Interval pointer_integers(const Prime *prime, Pointer pointer);
/* The command that points at it: k, band or gap. */
const char *pointer_word(PointerKind kind);

#endif
