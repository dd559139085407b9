/* A borrowed piece of a string. Parsers pass these around, so an error can point into the line. */
#ifndef HFLOOR_BASE_SPAN_H
#define HFLOOR_BASE_SPAN_H

#include "hfloor/base/types.h"

typedef struct {
    const char *start;
    size_t length;
} Span;

/* The arguments for printf's "%.*s", cut to a length that suits a message. */
#define SPAN_ARG(span) (int)MIN((span).length, 200), (span).start

Span span_of(const char *string);
Span span_between(const char *start, const char *end);
const char *span_end(Span span);
Span span_after(Span span, size_t skipped);
Span span_trim(Span span);
char *span_copy(Span span);

bool span_equals(Span span, const char *string);
bool span_same(Span a, Span b);
/* Equality that ignores letter case. */
bool span_is(Span span, const char *word);
/* The first place where `string` stands in the span, or NULL. */
const char *span_find(Span span, const char *string);

/* Each of these takes something off the front of `rest`. */
Span span_take_word(Span *rest);
Span span_take_line(Span *rest);
bool span_take_prefix(Span *rest, const char *prefix);

/* Cuts `span` at the first `separator` outside brackets; one made of letters must be a whole word.
 * Both halves are trimmed. Nothing changes when there is no such separator. */
bool span_split(Span *span, const char *separator, Span *after);

bool is_digit(char c);
bool is_letter(char c);
bool is_name_char(char c);

#endif
