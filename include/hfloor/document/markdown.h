/* The manual's Markdown as items: headings, paragraphs, lists, tables and code. */
#ifndef HFLOOR_DOCUMENT_MARKDOWN_H
#define HFLOOR_DOCUMENT_MARKDOWN_H

#include "hfloor/document/sink.h"

/* What an item of a list starts with. */
#define BULLET "• \t"

void markdown_put(Sink *sink, const char *page);

/* One line's `code` and **bold** as styles, and its links as their text. */
void markdown_add_inline(Text *text, Span line);

#endif
