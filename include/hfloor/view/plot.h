/* A scatter plot. Each group has a panel of its own on a shared scale, with a line at its mean, so
 * that no colour is needed to compare them. */
#ifndef HFLOOR_VIEW_PLOT_H
#define HFLOOR_VIEW_PLOT_H

#include "hfloor/lab/stats.h"
#include "hfloor/view/sink.h"

typedef struct {
    double low, high, step; /* the ticks are the multiples of `step` */
} Axis;

typedef struct {
    Figure figure;
    Stats stats;
    Text title, value, by;
    double first_p, last_p, lowest, highest;
} Plot;

/* A range that holds low..high, with about this many round ticks. */
Axis axis_over(double low, double high, int32_t ticks);
double axis_fraction(Axis axis, double value);
/* The tick of this number, from 0. False past the last one. */
bool axis_tick(Axis axis, int32_t number, double *value);
Label tick_label(Axis axis, double value);

void plot_write_svg(const Figure *figure, FILE *file);

#endif
