/* Prose and formulas as HTML, in ASCII. Whatever they hold stays text. */
#ifndef HFLOOR_OUTPUT_HTML_H
#define HFLOOR_OUTPUT_HTML_H

#include "hfloor/formula/prose.h"
#include "hfloor/output/markup.h"

/* Adds the prose inside an element. `tag` may have attributes after its name. */
void html_add_element(Text *html, const char *tag, const Prose *prose);
/* The same with its formulas in display style: fractions at full size, and limits under a sum. */
void html_add_display(Text *html, const char *tag, const Prose *prose);
void html_add_words(Text *html, const char *tag, const char *words);

/* The punctuation after it goes inside, so that it never starts a line. */
void mathml_add(Text *html, const Math *formula, bool is_displayed, Span punctuation);

#endif
