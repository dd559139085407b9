/* A laid-out formula as MathML. It may break before a relation or a sign, so each such part is a
 * row of its own. */
#include "hfloor/base/display.h"
#include "hfloor/base/notation.h"
#include "hfloor/base/unicode.h"
#include "hfloor/output/html.h"

#include <string.h>

enum { DEEPEST = 32 };

static void add_row(Text *html, Span rest, uint32_t depth);

static void add_token(Text *html, const char *name, const char *attributes, Span text)
{
    text_addf(html, "<%s%s>", name, attributes);
    markup_add_text(html, text);
    text_addf(html, "</%s>", name);
}

static Span take_number(Span *rest)
{
    Span number = {rest->start, 0};
    while (number.length < rest->length &&
           (is_digit(number.start[number.length]) ||
            (number.start[number.length] == '.' && number.length + 1 < rest->length &&
             is_digit(number.start[number.length + 1]))))
        number.length++;
    *rest = span_after(*rest, number.length);
    return number;
}

/* Σ_{a..b} runs from a to b. */
static void add_loop(Text *html, Span *rest, const char *sign, uint32_t depth)
{
    const Span limits = take_script(rest);
    const char *dots = span_find(limits, ".."), *name = dots != NULL ? "munderover" : "munder";
    text_addf(html, "<%s><mo>%s</mo>", name, sign);
    add_row(html, dots != NULL ? span_between(limits.start, dots) : limits, depth + 1);
    if (dots != NULL)
        add_row(html, span_between(dots + 2, span_end(limits)), depth + 1);
    text_addf(html, "</%s>", name);
}

/* False unless it starts with a bracket that is closed. */
static bool add_bracketed(Text *html, Span *rest, uint32_t depth)
{
    static const char *const PAIRS[][2] = {{"(", ")"}, {"⌊", "⌋"}, {"⌈", "⌉"}};
    for (size_t i = 0; i < COUNT(PAIRS); i++) {
        Span ahead = *rest;
        if (!span_take_prefix(&ahead, PAIRS[i][0]))
            continue;
        const char *start = ahead.start;
        for (int32_t open = 1; ahead.length > 0;) {
            const char *end = ahead.start;
            if (span_take_prefix(&ahead, PAIRS[i][0]))
                open++;
            else if (!span_take_prefix(&ahead, PAIRS[i][1]))
                utf8_take(&ahead);
            else if (--open == 0) {
                const Span inside = span_between(start, end);
                const char *size =
                    span_find(inside, FRACTION_OPEN) != NULL ? "" : " stretchy=\"false\"";
                text_add(html, "<mrow>");
                add_token(html, "mo", size, span_of(PAIRS[i][0]));
                add_row(html, inside, depth + 1);
                add_token(html, "mo", size, span_of(PAIRS[i][1]));
                text_add(html, "</mrow>");
                *rest = ahead;
                return true;
            }
        }
    }
    return false;
}

/* False unless it starts with something that has parts. */
static bool add_compound(Text *html, Span *rest, uint32_t depth)
{
    if (span_take_prefix(rest, FRACTION_OPEN)) {
        Span above, below;
        take_fraction(rest, &above, &below);
        text_add(html, "<mfrac>");
        add_row(html, above, depth + 1);
        add_row(html, below, depth + 1);
        text_add(html, "</mfrac>");
    } else if (span_take_prefix(rest, "√")) {
        text_add(html, "<msqrt>");
        add_row(html, take_radicand(rest), depth + 1);
        text_add(html, "</msqrt>");
    } else if (span_take_prefix(rest, "Σ_")) {
        add_loop(html, rest, "&#8721;", depth);
    } else if (span_take_prefix(rest, "Π_")) {
        add_loop(html, rest, "&#8719;", depth);
    } else {
        return add_bracketed(html, rest, depth);
    }
    return true;
}

static void add_atom(Text *html, Span *rest, uint32_t depth)
{
    const char *start = rest->start;
    const size_t word = word_length(*rest);
    if (depth < DEEPEST && add_compound(html, rest, depth))
        return;
    if (is_digit(*start)) {
        add_token(html, "mn", "", take_number(rest));
    } else if (word > 0) {
        *rest = span_after(*rest, word);
        add_token(html, strncmp(start, "mod", word) == 0 ? "mo" : "mi",
                  strncmp(start, "mod", word) == 0 ? " lspace=\"0\" rspace=\".3em\"" : "",
                  (Span){start, word});
    } else if (span_take_prefix(rest, "..")) {
        add_token(html, "mo", "", span_of(".."));
    } else {
        const uint32_t code = utf8_take(rest);
        const bool is_name = is_letter(*start) || (code >= 0x3b1 && code <= 0x3c9);
        const Span text = code == '-' ? span_of("−") : span_between(start, rest->start);
        add_token(html, is_name ? "mi" : "mo",
                  code < 0x80 && strchr("()[]|/", (int)code) != NULL
                      ? " stretchy=\"false\" lspace=\"0\" rspace=\"0\""
                      : "",
                  text);
    }
}

/* Takes a script, if one comes next, as the digits or the formula that it holds. */
static const char *take_any_script(Span *rest, Text *script)
{
    if (span_take_prefix(rest, "_") || span_take_prefix(rest, "^")) {
        const char *name = rest->start[-1] == '_' ? "msub" : "msup";
        text_add_span(script, take_script(rest));
        return name;
    }
    for (uint32_t low = 0; low <= 1; low++) {
        char (*const digit_of)(uint32_t) = low ? subscript_digit : superscript_digit;
        char digit;
        for (Span ahead = *rest; ahead.length > 0 && (digit = digit_of(utf8_take(&ahead))) != 0;
             *rest = ahead)
            text_add_char(script, digit);
        if (script->length > 0)
            return low ? "msub" : "msup";
    }
    return NULL;
}

/* An atom with its scripts. */
static void add_term(Text *html, Span *rest, uint32_t depth)
{
    Text term = {0}, script = {0};
    add_atom(&term, rest, depth);
    for (const char *name; depth++ < DEEPEST && (name = take_any_script(rest, &script)) != NULL;
         text_clear(&script)) {
        Text whole = {0};
        text_addf(&whole, "<%s>%s", name, term.data);
        add_row(&whole, text_span(&script), depth);
        text_addf(&whole, "</%s>", name);
        text_free(&term);
        term = whole;
    }
    text_add_span(html, text_span(&term));
    text_free(&term);
    text_free(&script);
}

/* Spaces and styles are dropped. True if there was a space. */
static bool skip_blanks(Span *rest)
{
    bool has_space = false;
    for (; rest->length > 0 && (uint8_t)rest->start[0] <= ' ' && rest->start[0] != FRACTION_OPEN[0];
         *rest = span_after(*rest, 1))
        has_space |= rest->start[0] == ' ';
    return has_space;
}

/* For use after a space: a minus with none after it belongs to what follows. */
static bool add_minus_sign(Text *html, Span *rest)
{
    Span ahead = *rest;
    if (!span_take_prefix(&ahead, "−") || ahead.length == 0 || ahead.start[0] == ' ')
        return false;
    add_token(html, "mo", " form=\"prefix\"", span_of("−"));
    *rest = ahead;
    return true;
}

static void add_row(Text *html, Span rest, uint32_t depth)
{
    Text terms = {0};
    size_t count = 0;
    for (bool spaced = skip_blanks(&rest); rest.length > 0; spaced = skip_blanks(&rest), count++)
        if (!spaced || !add_minus_sign(&terms, &rest))
            add_term(&terms, &rest, depth);
    text_addf(html, count == 1 ? "%s" : "<mrow>%s</mrow>", text_string(&terms));
    text_free(&terms);
}

/* A sign that has a space after it stands between two terms. */
static bool take_infix(Span *rest, Span *sign)
{
    static const char SIGNS[] = "+−=<>≤≥≠≡≢≈⇒⇔";
    Span ahead = *rest;
    const uint32_t code = utf8_take(&ahead);
    if (spelling_of((const Spelling[]){{SIGNS, ""}, {0}}, code) == NULL ||
        !span_take_prefix(&ahead, " "))
        return false;
    *sign = span_between(rest->start, ahead.start - 1);
    *rest = ahead;
    return true;
}

void mathml_add(Text *html, Span formula, Span punctuation)
{
    text_add(html, "<math><mrow>");
    for (skip_blanks(&formula); formula.length > 0;) {
        Span sign;
        if (take_infix(&formula, &sign)) {
            text_add(html, "</mrow><mrow>");
            add_token(html, "mo", " form=\"infix\"", sign);
        } else {
            add_term(html, &formula, 0);
        }
        if (!skip_blanks(&formula))
            continue;
        if (span_take_prefix(&(Span){formula.start, formula.length}, "(mod"))
            text_add(html, "</mrow><mrow><mspace width=\".5em\"/>");
        add_minus_sign(html, &formula);
    }
    if (punctuation.length > 0)
        add_token(html, "mtext", "", punctuation);
    text_add(html, "</mrow></math>");
}
