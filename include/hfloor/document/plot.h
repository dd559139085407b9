/* A scatter plot. Each series has a panel of its own on a shared scale, with a line at its mean,
 * so that no colour is needed to compare them. */
#ifndef HFLOOR_DOCUMENT_PLOT_H
#define HFLOOR_DOCUMENT_PLOT_H

#include "hfloor/document/sink.h"

typedef struct {
    Text name;
    double mean;
    Spots points;
    ARRAY(uint64_t)
    primes; /* one for each point, or none if the rows have no primes of their own */
} Series;

typedef struct {
    Figure figure;
    ARRAY(Series) series;
    Prose title, x_name, y_name;
    Prose by;         /* empty if there is one series */
    Scale x, y;       /* put_plot finds their ends */
    Label x_field;    /* "" if the points are not the result's rows */
    const char *noun; /* what the points are called; NULL for no caption */
    int32_t spare_rows;
} Plot;

/* Takes over what the plot holds. It needs one point at least. */
void put_plot(Sink *sink, const Plot *given);

#endif
