/* The arithmetic of a k, a band or a gap, in words. */
#ifndef HFLOOR_VIEW_POINTING_H
#define HFLOOR_VIEW_POINTING_H

#include "hfloor/document/wrap.h"
#include "hfloor/math/pointer.h"

/* Adds two paragraphs, or one for an empty interval. They take three rows of 80 columns for a prime
 * of a few digits. The pointer must point at something. */
void describe_pointer(const Prime *prime, Pointer pointer, Paragraphs *paragraphs);
/* The same as rows of a terminal, one column in from the left. */
void draw_pointer_words(const Prime *prime, Pointer pointer, int32_t width, Strings *lines);

#endif
