/* A scatter plot. Each series has a panel of its own on a shared scale, with a line at its mean,
 * so that no colour is needed to compare them. */
#ifndef HFLOOR_DOCUMENT_PLOT_H
#define HFLOOR_DOCUMENT_PLOT_H

#include "hfloor/document/axis.h"
#include "hfloor/document/sink.h"

typedef struct {
    uint64_t p;
    double value;
} PlotPoint;

typedef struct {
    Text name;
    double mean;
    ARRAY(PlotPoint) points;
} Series;

typedef struct Plot {
    Figure figure;
    ARRAY(Series) series;
    Text value, by, range; /* as they were typed; `by` is empty if there is one series */
    bool partial;

    /* put_plot fills these in. */
    uint64_t count;
    double first_p, last_p, lowest, highest;
} Plot;

/* Takes over what the plot holds. It needs one point at least. */
void put_plot(Sink *sink, const Plot *given);

#endif
