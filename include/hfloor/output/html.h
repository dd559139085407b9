/* Our text as HTML, in ASCII. Whatever it holds stays text. */
#ifndef HFLOOR_OUTPUT_HTML_H
#define HFLOOR_OUTPUT_HTML_H

#include "hfloor/output/markup.h"

/* With its styles, and with MathML for what base/notation.h marks as mathematics. */
void html_add_prose(Text *html, const char *string);
/* The same inside an element. `tag` may have attributes after its name. */
void html_add_element(Text *html, const char *tag, const char *string);
/* The punctuation after it goes inside, so that it never starts a line. */
void mathml_add(Text *html, Span formula, Span punctuation);

#endif
