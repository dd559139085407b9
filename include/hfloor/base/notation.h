/* Mathematics inside a string. It is written as a terminal shows it, with _ and ^ for scripts, and
 * control bytes of no width mark its ends and its fractions. So a writer never has to guess what is
 * mathematics. Text from outside never has such bytes. */
#ifndef HFLOOR_BASE_NOTATION_H
#define HFLOOR_BASE_NOTATION_H

#include "hfloor/base/span.h"

#define MATH_OPEN "\x01"
#define MATH_CLOSE "\x02"
#define MATH(notation) MATH_OPEN notation MATH_CLOSE

/* For our own longer sentences: what stands between dollar signs becomes mathematics. */
void mark_dollars(char *string);

/* The bar comes just before the slash. */
#define FRACTION_OPEN "\x03"
#define FRACTION_BAR "\x04"
#define FRACTION_CLOSE "\x05"

/* Each takes something off the front of a formula. */
/* After _ or ^: a group in braces, a run of digits, or one letter. */
Span take_script(Span *rest);
/* After FRACTION_OPEN. The parts lose the brackets that a terminal needs. */
void take_fraction(Span *rest, Span *above, Span *below);
/* Of the word, such as sin or drift, that it starts with. 0 if its letters are a product. */
size_t word_length(Span rest);

#endif
