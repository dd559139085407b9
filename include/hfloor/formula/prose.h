/* Text as a list of typed runs: words in some style, and formulas as trees. */
#ifndef HFLOOR_FORMULA_PROSE_H
#define HFLOOR_FORMULA_PROSE_H

#include "hfloor/base/style.h"
#include "hfloor/formula/one_line.h"
#include <stdarg.h>

typedef enum {
    RUN_WORDS,
    RUN_FORMULA,
    RUN_TAB, /* where the later lines of a paragraph start */
} RunKind;

typedef struct {
    RunKind kind;
    Style style;
    char *words;
    Math formula;
} Run;

/* It owns its runs, and {0} is empty. A function that takes one by value frees or keeps it. */
typedef struct {
    Run *items;
    size_t count, capacity;
    Style style; /* of what is added next */
} Prose;
typedef ARRAY(Prose) Paragraphs;

/* As printf. In the format, LaTeX may stand between dollar signs, \t is the tab, and a style such
 * as BOLD holds until the next. A dollar sign in an argument is only a dollar sign. */
Prose prose_of(const char *format, ...) PRINTF_LIKE(1, 2);
void prose_add(Prose *prose, const char *format, ...) PRINTF_LIKE(2, 3);
void prose_addv(Prose *prose, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* The same for one of our own strings that is no format. */
Prose prose_of_literal(const char *literal);
Prose prose_of_formula(Math formula);

void prose_add_words(Prose *prose, Span words);
void prose_add_formula(Prose *prose, Math formula);
/* Runs that have no style of their own take the one that is in force. */
void prose_append(Prose *prose, const Prose *more);
void prose_join(Prose *prose, Prose more);
/* Adds `separator` unless the prose is empty. */
void prose_separate(Prose *prose, const char *separator);

Prose prose_joined(Prose *pieces, size_t count);
#define JOINED(...) prose_joined((Prose[]){__VA_ARGS__}, COUNT(((Prose[]){__VA_ARGS__})))
Prose prose_copy(const Prose *prose);
void prose_free(Prose *prose);
void paragraphs_free(Paragraphs *paragraphs);

/* On one line, with no styles. */
void prose_add_line(const Prose *prose, LineForm form, Text *text);
/* The same as a row of a terminal, with them. */
void prose_add_row(const Prose *prose, Text *row);
Label prose_label(const Prose *prose);
int32_t prose_width(const Prose *prose);

#endif
