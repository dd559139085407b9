#include "hfloor/base/unicode.h"

#include <string.h>
#include <utf8proc.h>

uint32_t utf8_take(Span *rest)
{
    const uint8_t *bytes = (const uint8_t *)rest->start;
    int32_t code = bytes[0];
    const utf8proc_ssize_t length =
        code < 0x80 ? 1 : utf8proc_iterate(bytes, (utf8proc_ssize_t)rest->length, &code);
    *rest = span_after(*rest, length > 0 ? (size_t)length : 1);
    return length > 0 ? (uint32_t)code : MALFORMED;
}

void utf8_add(Text *text, uint32_t code)
{
    uint8_t bytes[4];
    const utf8proc_ssize_t length =
        utf8proc_encode_char(code < MALFORMED ? (int32_t)code : REPLACEMENT, bytes);
    for (utf8proc_ssize_t i = 0; i < length; i++)
        text_add_char(text, (char)bytes[i]);
}

Decomposition decomposition_of(uint32_t code)
{
    Decomposition parts = {{code}, 1};
    int32_t codes[COUNT(parts.codes)];
    const utf8proc_ssize_t room = COUNT(codes),
                           count = utf8proc_decompose_char((int32_t)code, codes, room,
                                                           UTF8PROC_DECOMPOSE, &(int){0});
    for (utf8proc_ssize_t i = 0; count <= room && i < count; i++) {
        parts.codes[i] = (uint32_t)codes[i];
        parts.count = (size_t)i + 1;
    }
    return parts;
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

/* Unicode has more raised and lowered characters, but common monospace fonts have only these.
 * It has no lowered capitals, so small capitals stand in for M and N. */
static const uint32_t PLAIN_HIGH[] = U"0123456789+−=()abcdefghijklmnoprstuvwxyzKMN",
                      HIGH[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴷᴹᴺ",
                      PLAIN_LOW[] = U"0123456789+−=()aehijklmnoprstuvxMN",
                      LOW[] = U"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᴍɴ";

static uint32_t translated(uint32_t code, const uint32_t *from, const uint32_t *to)
{
    for (size_t i = 0; from[i] != 0; i++)
        if (from[i] == code)
            return to[i];
    return 0;
}

uint32_t raised(uint32_t code)
{
    return translated(code, PLAIN_HIGH, HIGH);
}

uint32_t lowered(uint32_t code)
{
    return translated(code, PLAIN_LOW, LOW);
}

uint32_t unraised(uint32_t code)
{
    return code < 0x80 ? 0 : translated(code, HIGH, PLAIN_HIGH);
}

uint32_t unlowered(uint32_t code)
{
    return code < 0x80 ? 0 : translated(code, LOW, PLAIN_LOW);
}

const char *spelling_of(const Spelling *table, uint32_t code)
{
    for (; table->characters != NULL; table++)
        for (Span rest = span_of(table->characters); rest.length > 0;)
            if (utf8_take(&rest) == code)
                return table->spelling;
    return NULL;
}
