/* Paragraphs as the rows of a terminal. */
#ifndef HFLOOR_DOCUMENT_WRAP_H
#define HFLOOR_DOCUMENT_WRAP_H

#include "hfloor/document/math_box.h"
#include "hfloor/document/row.h"
#include "hfloor/formula/prose.h"

/* Wraps at spaces, and a formula only before a sign. Later lines start under the tab if there is
 * one, or else under the first word. A formula that is too wide for its level takes a lower one.
 */
void lines_add(Strings *lines, int32_t width, MathLevel level, const Prose *paragraph);
/* The same, and it frees the paragraph. */
void lines_take(Strings *lines, int32_t width, MathLevel level, Prose paragraph);
/* The paragraph, with the note at the right end of its last line. False if it is empty, tall or too
 * wide, and then the note is left out. */
bool lines_add_beside(Strings *lines, int32_t width, MathLevel level, const Prose *paragraph,
                      const Prose *note);
/* The same for a format of prose_of, as in running text. */
void lines_wrapf(Strings *lines, int32_t width, const char *format, ...) PRINTF_LIKE(3, 4);
void lines_wrap(Strings *lines, int32_t width, const char *words);

/* How much of its last line a paragraph fills. */
int32_t line_width(int32_t width, MathLevel level, const Prose *paragraph);
/* Whether it takes a single row in running text. */
bool prose_is_flat(const Prose *prose);

/* One row, which may be too wide. Frees the paragraph. */
void lines_take_row(Strings *lines, Prose paragraph);

/* Moves all of `more` to the end of `lines`. */
void lines_move(Strings *lines, Strings *more);

#endif
