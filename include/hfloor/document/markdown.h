/* CommonMark with tables, read by md4c, as items. HTML in it is only text. */
#ifndef HFLOOR_DOCUMENT_MARKDOWN_H
#define HFLOOR_DOCUMENT_MARKDOWN_H

#include "hfloor/document/sink.h"
#include "hfloor/formula/insert.h"

/* LaTeX can set four lists inside each other, and beamer three. */
enum { MARKDOWN_DEPTH_LIMIT = 3, MARKDOWN_COLUMN_LIMIT = 12 };

/* The copy of a draft has its emphasis and the numbers of its lists already decided. Each decision
 * is this byte, which text from outside never has, and then a Cue. */
enum { CUE_START = 4 };
typedef enum {
    CUE_NOTHING = 'o',
    CUE_ITALIC = 'i',
    CUE_END_ITALIC = 'I',
    CUE_BOLD = 'b',
    CUE_END_BOLD = 'B',
    CUE_NUMBER = 'n', /* the number of a list's entry follows, and then a space */
} Cue;

/* Something that cannot be shown as it was written. */
typedef struct {
    size_t line; /* from 0 */
    char *message;
} Flaw;
typedef ARRAY(Flaw) Flaws;

void flaws_add(Flaws *flaws, size_t line, const char *format, ...) PRINTF_LIKE(3, 4);
void flaws_free(Flaws *flaws);

/* Puts out paragraphs, lines of code and tables, in spite of any flaw. Each table is an
 * ITEM_DISPLAY with its rows, and then the same as an ITEM_DATA. */
void markdown_read(Span source, const Inserts *inserts, Sink *sink, Flaws *flaws);

/* A page of the manual, with blank lines between its blocks and tables that wrap. */
void markdown_put(Sink *sink, const char *page);

#endif
