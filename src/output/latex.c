#include "hfloor/output/latex.h"

#include "hfloor/base/notation.h"

#include <string.h>

static const Spelling MATH[] = {
    {"−–", "-"},
    {"⌊", "\\lfloor "},
    {"⌋", "\\rfloor "},
    {"·", "\\cdot "},
    {"×", "\\times "},
    {"≤", "\\le "},
    {"≥", "\\ge "},
    {"≠", "\\ne "},
    {"≡", "\\equiv "},
    {"≢", "\\not\\equiv "},
    {"⌈", "\\lceil "},
    {"⌉", "\\rceil "},
    {"▸", "\\triangleright "},
    {"•", "\\bullet "},
    {"≈", "\\approx "},
    {"±", "\\pm "},
    {"…⋯", "\\ldots "},
    {"→", "\\to "},
    {"↑", "\\uparrow "},
    {"⇒", "\\Rightarrow "},
    {"⇔", "\\Leftrightarrow "},
    {"Σ", "\\sum "},
    {"Π", "\\prod "},
    {"γ", "\\gamma "},
    {"β", "\\beta "},
    {"π", "\\pi "},
    {"χ", "\\chi "},
    {"α", "\\alpha "},
    {"δ", "\\delta "},
    {"ε", "\\varepsilon "},
    {"ζ", "\\zeta "},
    {"θ", "\\theta "},
    {"λ", "\\lambda "},
    {"μ", "\\mu "},
    {"σ", "\\sigma "},
    {"τ", "\\tau "},
    {"φ", "\\varphi "},
    {"ω", "\\omega "},
    {"Δ", "\\Delta "},
    {"∞", "\\infty "},
    {"∈", "\\in "},
    {"∉", "\\notin "},
    {"∪", "\\cup "},
    {"∩", "\\cap "},
    {"√", "\\surd "},
    {"✓", "\\ifdefined\\checkmark\\checkmark\\fi "},
    {"✗", "\\times "},
    {"<", "<"},
    {">", ">"},
    {"|", "|"},
    {"\\", "\\backslash "},
    {"~", "\\sim "},
    {"^", "\\wedge "},
    {"{", "\\{"},
    {"}", "\\}"},
    {0},
};

static const Spelling TEXT[] = {
    {"#", "\\#"}, {"$", "\\$"}, {"%", "\\%"}, {"&", "\\&"}, {"_", "\\_"},
    {"[", "{[}"}, {"]", "{]}"}, {"*", "{*}"}, {"–", "--"},  {"—", "---"},
    {"“", "``"},  {"”", "''"},  {0},
};

/* The letters under each accent, and the same letters without it. */
static const struct {
    const char *accent, *accented, *bare;
} ACCENTS[] = {
    {"`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"},
    {"'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"},
    {"^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"},
    {"\"", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"},
    {"~", "ãñõÃÑÕ", "anoANO"},
    {"c", "çşÇŞ", "csCS"},
    {"v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"},
    {"H", "őűŐŰ", "ouOU"},
    {"r", "åůÅŮ", "auAU"},
};

static const Spelling LETTERS[] = {
    {"ß", "\\ss"}, {"ø", "\\o"}, {"Ø", "\\O"},  {"æ", "\\ae"}, {"Æ", "\\AE"},
    {"ł", "\\l"},  {"Ł", "\\L"}, {"œ", "\\oe"}, {"Œ", "\\OE"}, {0},
};

/* Empty unless it is a letter that LaTeX has a command for. */
static Label letter_command(uint32_t code)
{
    if (spelling_of(LETTERS, code) != NULL)
        return label("{%s}", spelling_of(LETTERS, code));
    for (size_t i = 0; i < COUNT(ACCENTS); i++) {
        const char *bare = ACCENTS[i].bare;
        for (Span rest = span_of(ACCENTS[i].accented); rest.length > 0; bare++)
            if (utf8_take(&rest) == code)
                return label("\\%s{%c}", ACCENTS[i].accent, *bare);
    }
    return label("%s", "");
}

bool latex_can_set(uint32_t code)
{
    return spelling_of(MATH, code) != NULL || letter_command(code).text[0] != '\0' ||
           ascii_can_spell(code);
}

static void add_character(Text *latex, uint32_t code, bool in_math)
{
    const char *as_text = spelling_of(TEXT, code), *as_math = spelling_of(MATH, code);
    if (as_math != NULL && (in_math || as_text == NULL)) {
        text_addf(latex, in_math ? "%s" : "$%s$", as_math);
    } else if (as_text != NULL) {
        text_add(latex, in_math && as_text[0] == '{' ? (char[]){(char)code, '\0'} : as_text);
    } else if (code >= 0x80 && letter_command(code).text[0] != '\0') {
        text_addf(latex, in_math ? "\\mbox{%s}" : "%s", letter_command(code).text);
    } else if (!latex_can_set(code)) {
        text_addf(latex, "\\mbox{[U+%04" PRIX32 "]}", code);
    } else if (code >= 0x80) {
        Text original = {0}, folded = {0};
        utf8_add(&original, code);
        ascii_add(&folded, text_string(&original));
        for (size_t i = 0; i < folded.length; i++)
            add_character(latex, (uint8_t)folded.data[i], in_math);
        text_free(&original);
        text_free(&folded);
    } else if (code >= ' ') {
        text_add_char(latex, (char)code);
    }
}

static void add_raised_digits(Text *latex, Span *rest, char (*digit_of)(uint32_t))
{
    while (rest->length > 0) {
        Span ahead = *rest;
        const char digit = digit_of(utf8_take(&ahead));
        if (digit == 0)
            return;
        text_add_char(latex, digit);
        *rest = ahead;
    }
}

static void add_math(Text *latex, Span rest, uint32_t depth);

static void add_group(Text *latex, const char *before, Span inside, uint32_t depth)
{
    text_addf(latex, "%s{", before);
    add_math(latex, inside, depth + 1);
    text_add(latex, "}");
}

static void add_fraction(Text *latex, Span *rest, uint32_t depth)
{
    Span above, below;
    take_fraction(rest, &above, &below);
    add_group(latex, "\\frac", above, depth);
    add_group(latex, "", below, depth);
}

/* False unless it starts with a pair of brackets that has a fraction inside. */
static bool add_tall_pair(Text *latex, Span *rest, uint32_t open, uint32_t close, uint32_t depth)
{
    Span after = *rest;
    if (utf8_take(&after) != open)
        return false;
    Span inside = {after.start, 0};
    for (size_t nesting = 1; nesting > 0;) {
        inside = span_between(inside.start, after.start);
        const uint32_t code = after.length > 0 ? utf8_take(&after) : ']';
        if (code == ']')
            return false;
        nesting = nesting + (code == open) - (code == close);
    }
    if (span_find(inside, FRACTION_OPEN) == NULL)
        return false;
    text_add(latex, "\\left");
    add_character(latex, open, true);
    add_math(latex, inside, depth + 1);
    text_add(latex, "\\right");
    add_character(latex, close, true);
    *rest = after;
    return true;
}

/* Σ_{a..b} runs from a to b. */
static void add_limits(Text *latex, const char *sign, Span *rest, uint32_t depth)
{
    const Span limits = take_script(rest);
    const char *dots = span_find(limits, "..");
    add_group(latex, sign, dots != NULL ? span_between(limits.start, dots) : limits, depth);
    if (dots != NULL)
        add_group(latex, "^", span_between(dots + 2, span_end(limits)), depth);
}

/* False unless it starts with a script. TeX refuses two of one kind in a row. */
static bool add_script(Text *latex, Span *rest, char *last_script, uint32_t depth)
{
    Span after = *rest;
    const uint32_t code = utf8_take(&after);
    const bool low = code == '_' || subscript_digit(code) != 0;
    if (!low && code != '^' && superscript_digit(code) == 0)
        return false;
    text_addf(latex, "%s%c",
              *last_script == '_' && !low ? ""
              : *last_script != 0         ? "{}"
                                          : "",
              low ? '_' : '^');
    *last_script = low ? '_' : '^';
    if (code < 0x80) {
        *rest = after;
        add_group(latex, "", take_script(rest), depth);
    } else {
        text_add(latex, "{");
        add_raised_digits(latex, rest, low ? subscript_digit : superscript_digit);
        text_add(latex, "}");
    }
    return true;
}

static void add_math(Text *latex, Span rest, uint32_t depth)
{
    enum { DEEPEST = 32 };
    for (char last_script = 0; rest.length > 0;) {
        const bool may_nest = depth < DEEPEST;
        if (may_nest && add_script(latex, &rest, &last_script, depth))
            continue;
        last_script = rest.start[0] == ' ' || rest.start[0] == '\'' ? '^' : 0;
        if (may_nest && (add_tall_pair(latex, &rest, '(', ')', depth) ||
                         add_tall_pair(latex, &rest, U'⌊', U'⌋', depth)))
            continue;
        if (may_nest && span_take_prefix(&rest, FRACTION_OPEN)) {
            add_fraction(latex, &rest, depth);
        } else if (may_nest && span_take_prefix(&rest, "Σ_")) {
            add_limits(latex, "\\sum_", &rest, depth);
        } else if (may_nest && span_take_prefix(&rest, "Π_")) {
            add_limits(latex, "\\prod_", &rest, depth);
        } else if (may_nest && span_take_prefix(&rest, "√")) {
            add_group(latex, "\\sqrt", take_radicand(&rest), depth);
        } else if (word_length(rest) > 0) {
            text_addf(latex, "\\mathrm{%.*s}", (int)word_length(rest), rest.start);
            rest = span_after(rest, word_length(rest));
        } else if (span_take_prefix(&rest, " (mod ")) {
            const char *close = span_find(rest, ")"), *end = close != NULL ? close : span_end(rest);
            add_group(latex, "\\pmod", span_between(rest.start, end), depth);
            rest = span_between(end + (close != NULL), span_end(rest));
        } else {
            text_add(latex, rest.start[0] == '\'' ? "{}" : "");
            add_character(latex, utf8_take(&rest), true);
        }
    }
}

void latex_add_math(Text *latex, Span formula)
{
    text_add(latex, "$");
    add_math(latex, formula, 0);
    text_add(latex, span_end(text_span(latex))[-1] == '$' ? " $" : "$");
}

/* Only what is marked is mathematics. Anywhere else a sign is set on its own. */
void latex_add_prose(Text *latex, const char *string)
{
    for (Span rest = span_trim(span_of(string)); rest.length > 0;) {
        Span ahead = rest;
        const uint32_t code = utf8_take(&ahead);
        if (span_take_prefix(&rest, MATH_OPEN)) {
            const char *close = span_find(rest, MATH_CLOSE),
                       *end = close != NULL ? close : span_end(rest);
            latex_add_math(latex, span_between(rest.start, end));
            rest = span_between(end, span_end(rest));
        } else if (subscript_digit(code) != 0 || superscript_digit(code) != 0) {
            text_add(latex, "${}");
            add_script(latex, &rest, &(char){0}, 0);
            text_add(latex, "$");
        } else {
            add_character(latex, utf8_take(&rest), false);
        }
    }
}

void latex_add_code(Text *latex, const char *string)
{
    Text folded = {0};
    ascii_add(&folded, string);
    text_add(latex, "\\texttt{");
    for (size_t i = 0; i < folded.length; i++) {
        const char c = folded.data[i];
        if (strchr("\\{}#$%&_^~", c) != NULL)
            text_addf(latex, "\\symbol{%d}", c);
        else if (c >= ' ')
            text_add(latex, c == ' ' ? "~" : (char[]){c, '\0'});
    }
    text_add(latex, "}");
    text_free(&folded);
}
