/* The escape sequences that keys send. One that nothing is bound to must type nothing. */
#ifndef HFLOOR_SHELL_SEQUENCE_H
#define HFLOOR_SHELL_SEQUENCE_H

#include "hfloor/base/types.h"

enum { KEY_ESCAPE = 27, SEQUENCE_LIMIT = 32 };

typedef struct {
    char bytes[SEQUENCE_LIMIT + 1];
} Sequence;

/* Whether this byte, after an Esc, starts a longer sequence. */
bool sequence_starts(int32_t byte);
/* Reads the rest of one. `next` gives a byte, or a negative number if none has come. */
Sequence sequence_read(int32_t first, int32_t (*next)(void));

/* What a key of the numeric keypad stands for, or 0 for any other sequence. */
char keypad_character(const char *sequence);
bool readline_binds(const char *sequence);

#endif
