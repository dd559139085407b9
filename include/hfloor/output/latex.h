/* Our text in LaTeX, in ASCII and without any package. Whatever it holds stays text. */
#ifndef HFLOOR_OUTPUT_LATEX_H
#define HFLOOR_OUTPUT_LATEX_H

#include "hfloor/document/style.h"

/* It is set as text, but for what base/notation.h marks as mathematics. */
void latex_add_prose(Text *latex, const char *string);
void latex_add_math(Text *latex, Span formula);
/* In typewriter type, character for character. */
void latex_add_code(Text *latex, const char *string);

/* False for a character that comes out as its number, like [U+985E]. */
bool latex_can_set(uint32_t code);

#endif
