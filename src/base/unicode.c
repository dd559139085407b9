#include "hfloor/base/unicode.h"

#include <string.h>

uint32_t utf8_take(Span *rest)
{
    static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)rest->start;
    const size_t length = bytes[0] < 0x80 ? 1 : bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = length == 1 ? bytes[0] : bytes[0] & (0x7fU >> length);
    bool sound = length <= rest->length && (bytes[0] & 0xc0) != 0x80 && bytes[0] < 0xf8;
    for (size_t i = 1; sound && i < length; i++) {
        sound = (bytes[i] & 0xc0) == 0x80;
        code = code << 6 | (bytes[i] & 0x3f);
    }
    sound = sound && code >= SMALLEST[length] && code < MALFORMED && code >> 11 != 0xd800 >> 11;
    *rest = span_after(*rest, sound ? length : 1);
    return sound ? code : MALFORMED;
}

void utf8_add(Text *text, uint32_t code)
{
    const uint32_t tail = (uint32_t)((code >= 0x80) + (code >= 0x800) + (code >= 0x10000));
    text_add_char(text, (char)(tail == 0 ? code : 0xff80U >> tail | code >> (6 * tail)));
    for (uint32_t i = tail; i-- > 0;)
        text_add_char(text, (char)(0x80 | (code >> (6 * i) & 0x3f)));
}

/* The two ranges above U+2000 reorder or break a line, so they could disguise a command. */
static bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

void text_add_safe(Text *text, Span span)
{
    while (span.length > 0) {
        const uint32_t code = utf8_take(&span);
        if (code == '\t' || code == '\f' || code == 0xa0)
            text_add_char(text, ' ');
        else if (code != 0xfeff)
            utf8_add(text, is_control(code) || code == MALFORMED ? REPLACEMENT : code);
    }
}

Label subscript(uint64_t value)
{
    const Label digits = integer_label(value, "");
    Label result = {""};
    for (size_t i = 0; digits.text[i] != '\0'; i++)
        memcpy(result.text + 3 * i, &"₀₁₂₃₄₅₆₇₈₉"[3 * (size_t)(digits.text[i] - '0')], 3);
    return result;
}

char subscript_digit(uint32_t code)
{
    return (char)(code >= 0x2080 && code <= 0x2089 ? '0' + code - 0x2080 : 0);
}

char superscript_digit(uint32_t code)
{
    static const uint32_t DIGITS[] = {0x2070, 0xb9,   0xb2,   0xb3,   0x2074,
                                      0x2075, 0x2076, 0x2077, 0x2078, 0x2079};
    for (size_t i = 0; i < COUNT(DIGITS); i++)
        if (code == DIGITS[i])
            return (char)('0' + i);
    return 0;
}

const char *spelling_of(const Spelling *table, uint32_t code)
{
    for (; table->characters != NULL; table++)
        for (Span rest = span_of(table->characters); rest.length > 0;)
            if (utf8_take(&rest) == code)
                return table->spelling;
    return NULL;
}
