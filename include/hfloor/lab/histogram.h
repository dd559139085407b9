/* A histogram in constant memory. Its bins have a power of ten as their width, and merge ten into
 * one whenever the values outgrow them. */
#ifndef HFLOOR_LAB_HISTOGRAM_H
#define HFLOOR_LAB_HISTOGRAM_H

#include "hfloor/base/types.h"

enum { FINE_BINS = 2048, MOST_BARS = 14 };

/* {0} is empty. */
typedef struct {
    uint64_t total, bins[FINE_BINS]; /* bin i is kept at i mod FINE_BINS */
    int64_t first, last;
    int32_t exponent;
} Histogram;

/* The first of a set of integers should have `integer` set, so that no bin is narrower than 1. */
void histogram_add(Histogram *histogram, double value, bool integer);

typedef struct {
    double start, width;
    size_t count;
    uint64_t heights[MOST_BARS];
} Bars;

Bars histogram_bars(const Histogram *histogram);

#endif
