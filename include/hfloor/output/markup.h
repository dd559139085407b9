/* Text inside HTML, SVG or MathML. */
#ifndef HFLOOR_OUTPUT_MARKUP_H
#define HFLOOR_OUTPUT_MARKUP_H

#include "hfloor/base/text.h"

/* In ASCII and with no markup at all, so that it can stand in an attribute too. */
void markup_add_text(Text *html, Span text);

#endif
