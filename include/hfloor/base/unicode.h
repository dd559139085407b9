/* UTF-8, which every string inside the program is. */
#ifndef HFLOOR_BASE_UNICODE_H
#define HFLOOR_BASE_UNICODE_H

#include "hfloor/base/text.h"

enum { REPLACEMENT = 0xfffd, MALFORMED = 0x110000 };

/* Takes one character off a span that is not empty. A stray byte gives MALFORMED. */
uint32_t utf8_take(Span *rest);
void utf8_add(Text *text, uint32_t code);

/* A character as its base and then its combining marks: ế is e, a circumflex and an acute. A
 * character that Unicode does not decompose is its own base. */
typedef struct {
    uint32_t codes[4];
    size_t count;
} Decomposition;
Decomposition decomposition_of(uint32_t code);

/* Adds text from outside. Tabs and no-break spaces become spaces; control characters and stray
 * bytes become U+FFFD. */
void text_add_safe(Text *text, Span span);

/* 12 as ₁₂. SUB lasts until the end of the statement that it stands in. */
Label subscript(uint64_t value);
#define SUB(value) (subscript(value).text)

/* The small raised or lowered form of a character, or 0 if Unicode has none. */
uint32_t raised(uint32_t code);
uint32_t lowered(uint32_t code);
/* The other way: 0 unless the character is such a form. */
uint32_t unraised(uint32_t code);
uint32_t unlowered(uint32_t code);

/* A table of replacements, ended by a row of zeros. */
typedef struct {
    const char *characters; /* each of these ... */
    const char *spelling;   /* ... is written like this */
} Spelling;
const char *spelling_of(const Spelling *table, uint32_t code);

#endif
