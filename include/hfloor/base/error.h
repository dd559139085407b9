/* What went wrong, in words for the user. A function that can fail returns false and fills one in.
 */
#ifndef HFLOOR_BASE_ERROR_H
#define HFLOOR_BASE_ERROR_H

#include "hfloor/base/span.h"

typedef enum {
    ERROR_NONE,
    ERROR_INPUT,     /* bad input, or a file that cannot be read or written */
    ERROR_TOO_LARGE, /* past a stated limit */
    ERROR_UNDECIDED, /* the reals were not precise enough */
    ERROR_INTERRUPTED,
} ErrorKind;

typedef struct {
    ErrorKind kind;
    Span place; /* the part of the input at fault; its start is NULL if there is none */
    char message[640];
} Error;

void error_set(Error *error, ErrorKind kind, Span place, const char *format, ...) PRINTF_LIKE(4, 5);
void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* All false, so that a failure is `return FAIL(error, ...)`. */
#define FAIL_AS(error, kind, ...) (error_set(error, kind, (Span){0}, __VA_ARGS__), false)
#define FAIL(error, ...) FAIL_AS(error, ERROR_INPUT, __VA_ARGS__)
#define FAIL_AT(error, place, ...) (error_set(error, ERROR_INPUT, place, __VA_ARGS__), false)
#define FAIL_INTERRUPTED(error) FAIL_AS(error, ERROR_INTERRUPTED, "Interrupted.")

#endif
