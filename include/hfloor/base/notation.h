/* Mathematics inside a string. It is written as a terminal shows it, with _ and ^ for scripts, and
 * control bytes of no width mark its ends and its fractions. So a writer never has to guess what is
 * mathematics. Text from outside never has such bytes. */
#ifndef HFLOOR_BASE_NOTATION_H
#define HFLOOR_BASE_NOTATION_H

#define MATH_OPEN "\x01"
#define MATH_CLOSE "\x02"
#define MATH(notation) MATH_OPEN notation MATH_CLOSE

/* The bar comes just before the slash. */
#define FRACTION_OPEN "\x03"
#define FRACTION_BAR "\x04"
#define FRACTION_CLOSE "\x05"

#endif
