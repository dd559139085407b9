/* What a piece of a draft looks like, whatever stands before it. */
#ifndef HFLOOR_DOCUMENT_DRAFT_LINES_H
#define HFLOOR_DOCUMENT_DRAFT_LINES_H

#include "hfloor/base/text.h"

#include <string.h>

static inline bool starts_with(Span span, const char *prefix)
{
    return span_take_prefix(&span, prefix);
}

static inline bool starts_with_any(Span span, const char *bytes)
{
    return span.length > 0 && span.start[0] != '\0' && strchr(bytes, span.start[0]) != NULL;
}

static inline bool has_any(Span span, const char *bytes)
{
    while (span.length > 0 && !starts_with_any(span, bytes))
        span = span_after(span, 1);
    return span.length > 0;
}

/* How many of the span's first bytes are among these. */
static inline size_t run_of(Span span, const char *bytes)
{
    size_t length = 0;
    while (starts_with_any(span_after(span, length), bytes))
        length++;
    return length;
}

#define DIGITS "0123456789"
#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define LETTERS SMALL_LETTERS CAPITALS

/* The start of an entry of a list. */
typedef struct {
    char sign; /* - + * for a bullet, . ) after a number, or 0 if the line is no entry */
    uint32_t number;
    Span text;
} EntryStart;

/* Without the spaces round it. */
Span first_line(Span text);
Span later_lines(Span text);
bool is_only(Span span, const char *bytes);
/* The number of bytes at the end that are among these. */
size_t last_run_of(Span span, const char *bytes);
/* Whether it starts with a word, rather than with mathematics. */
bool starts_with_word(Span text);
/* Whether it ends in mathematics, rather than in a word or a comma. */
bool ends_with_term(Span line);
EntryStart read_entry_start(Span line);
/* The next entry that is indented no further than this line. Its sign is 0 if there is none. */
EntryStart next_entry(Span rest, size_t typed);
/* Reads a rule such as |-|--:|, and writes it with the three dashes that md4c 0.4 needs. Returns
 * the number of its columns, or 0 if the line is no rule. */
size_t spell_table_rule(Span line, Text *rule);
/* The backquotes or tildes that open a block of code, or nothing. Only the name of a language may
 * follow them. */
Span opening_fence(Span line);
/* Whether the line could start an entry of a list or a block of code. */
bool may_open_block(Span line);

#endif
