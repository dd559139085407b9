/* A lesson's text before it is read: Markdown with LaTeX between dollar signs. Unlike CommonMark it
 * leaves plain mathematics alone, such as 2*k*n or a sum that runs on to a line with + in front. */
#ifndef HFLOOR_DOCUMENT_DRAFT_H
#define HFLOOR_DOCUMENT_DRAFT_H

#include "hfloor/document/markdown.h"

enum { DRAFT_LIMIT = 32000 };

/* {0} is empty. */
typedef struct {
    Text source; /* lines, with the marks of inserts */
    Inserts inserts;
} Draft;

/* Whether an empty line after it might still be inside a list or a block of code. */
bool draft_may_go_on(const Draft *draft);
/* Whether it ends inside a formula that is not closed yet. */
bool draft_is_in_formula(const Draft *draft);
/* Puts out what markdown_read does. It leaves the draft empty. */
void draft_put(Draft *draft, Sink *sink, Flaws *flaws);
/* The same for one line that has no lists, headings or tables, such as a title. */
Prose draft_as_line(Draft *draft, Flaws *flaws);
Prose draft_read_line(Span line, Flaws *flaws);
void draft_free(Draft *draft);

#endif
