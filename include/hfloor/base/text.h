/* A growing string, and integers as strings. */
#ifndef HFLOOR_BASE_TEXT_H
#define HFLOOR_BASE_TEXT_H

#include "hfloor/base/memory.h"
#include "hfloor/base/span.h"

#include <stdarg.h>

/* {0} is an empty text. */
typedef struct {
    char *data;
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_span(Text *text, Span span);
void text_add_char(Text *text, char c);
void text_addf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_addv(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* Adds nothing when `times` is zero or less. */
void text_repeat(Text *text, const char *string, int64_t times);
/* Adds `separator` unless the text is empty. */
void text_separate(Text *text, const char *separator);
void text_truncate(Text *text, size_t length);
void text_clear(Text *text);
void text_free(Text *text);

const char *text_string(const Text *text);
Span text_span(const Text *text);

void strings_addf(Strings *strings, const char *format, ...) PRINTF_LIKE(2, 3);

/* The fewest decimals at which two numbers, written out to the same length, read differently. It is
 * 0 if their whole parts differ, or if nothing does. */
uint32_t decimals_to_differ(const char *a, const char *b);

/* A short string returned by value, so that it can stand in a printf argument list. */
typedef struct {
    char text[96];
} Label;

Label label(const char *format, ...) PRINTF_LIKE(1, 2);
Label integer_label(i128 value, const char *minus);

/* These last until the end of the statement that they stand in. NUM is for data; SIGNED has a
 * typographic minus, for prose. */
#define NUM(value) (integer_label((i128)(value), "-").text)
#define SIGNED(value) (integer_label((i128)(value), "−").text)
#define PLURAL(count) ((count) == 1 ? "" : "s")

#endif
