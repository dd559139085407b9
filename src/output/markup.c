#include "hfloor/output/markup.h"

#include "hfloor/base/unicode.h"

#include <inttypes.h>

void markup_add_text(Text *html, Span text)
{
    while (text.length > 0) {
        const uint32_t code = utf8_take(&text);
        const bool is_character = code != MALFORMED && (code | 1) != 0xffff;
        if (code > '~' || code == '<' || code == '>' || code == '&' || code == '"')
            text_addf(html, "&#%" PRIu32 ";", is_character ? code : REPLACEMENT);
        else if (code >= ' ')
            text_add_char(html, (char)code);
    }
}
