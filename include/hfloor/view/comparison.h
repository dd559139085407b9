/* Two primes side by side. */
#ifndef HFLOOR_VIEW_COMPARISON_H
#define HFLOOR_VIEW_COMPARISON_H

#include "hfloor/document/figure_pair.h"
#include "hfloor/math/facts.h"
#include "hfloor/view/picture.h"

/* Their tables, ends and sums or, unless it is NULL, that picture of each with these rows.
 * Facts without their sums are taken to be out of reach. */
void report_comparison(Sink *sink, const Facts facts[SIDES], const Picture *picture,
                       PictureArguments args);

#endif
