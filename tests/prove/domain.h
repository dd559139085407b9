/* The condition under which a formula has a value: it takes no root of a negative number, and it
 * does not divide by 0. Each result is TERM_TRUE itself if nothing can go wrong. A result may be a
 * goal, but never an assumption, as it speaks of one arbitrary term of each sum. */
#ifndef HFLOOR_PROVE_DOMAIN_H
#define HFLOOR_PROVE_DOMAIN_H

#include "translate.h"

/* A side that stands alone only names something, and needs no value. */
Term domain_of_sides(Translator *translator, Sides sides);
/* The range may be absent. The translator refuses an end that is not plainly an integer. */
Term domain_of_range(Translator *translator, const Expr *first, const Expr *last);

#endif
