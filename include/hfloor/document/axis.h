/* The scale along one side of a plot. */
#ifndef HFLOOR_DOCUMENT_AXIS_H
#define HFLOOR_DOCUMENT_AXIS_H

#include "hfloor/base/text.h"

typedef struct {
    double low, high, step; /* the ticks are the multiples of `step` */
} Axis;

/* A range that holds low..high, with about this many round ticks. */
Axis axis_over(double low, double high, int32_t ticks);
double axis_fraction(Axis axis, double value);
/* The tick of this number, from 0. False past the last one. */
bool axis_tick(Axis axis, int32_t number, double *value);
Label tick_label(Axis axis, double value);

#endif
