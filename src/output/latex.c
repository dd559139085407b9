#include "hfloor/output/latex.h"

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
    {"≈", "\\approx "},
    {"±", "\\pm "},
    {"…⋯", "\\ldots "},
    {"→", "\\to "},
    {"⇒", "\\Rightarrow "},
    {"⇔", "\\Leftrightarrow "},
    {"Σ", "\\sum "},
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
    {"✓", "{}"},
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
    {"#", "\\#"}, {"$", "\\$"}, {"%", "\\%"}, {"&", "\\&"}, {"_", "\\_"}, {"[", "{[}"},
    {"]", "{]}"}, {"*", "{*}"}, {"–", "--"},  {"—", "---"}, {0},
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

/* The script after _ or ^: a group in braces, a run of digits, or one letter. */
static Span take_script(Span *rest)
{
    const char *close = span_find(*rest, "}");
    Span script = {rest->start, 0};
    if (close != NULL && span_take_prefix(rest, "{")) {
        script = span_between(rest->start, close);
        *rest = span_after(*rest, script.length + 1);
        return script;
    }
    while (script.length < rest->length && is_digit(script.start[script.length]))
        script.length++;
    if (script.length == 0 && rest->length > 0 && is_letter(script.start[0]))
        script.length = 1;
    *rest = span_after(*rest, script.length);
    return script;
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

static void add_math(Text *latex, Span rest, uint32_t depth)
{
    enum { DEEPEST = 8 };
    for (bool after_script = false; rest.length > 0;) {
        const Span here = rest;
        const uint32_t code = utf8_take(&rest);
        const bool low = code == '_' || subscript_digit(code) != 0;
        const bool script = depth < DEEPEST && (low || code == '^' || superscript_digit(code) != 0);
        if (script) {
            text_addf(latex, "%s%c{", after_script ? "{}" : "", low ? '_' : '^');
            if (code < 0x80) {
                add_math(latex, take_script(&rest), depth + 1);
            } else {
                rest = here;
                add_raised_digits(latex, &rest, low ? subscript_digit : superscript_digit);
            }
            text_add(latex, "}");
        } else if (code == 0x221a && depth < DEEPEST) { /* √ */
            text_add(latex, "\\sqrt{");
            add_math(latex, take_radicand(&rest), depth + 1);
            text_add(latex, "}");
        } else {
            text_add(latex, code == '\'' ? "{}" : "");
            add_character(latex, code, true);
        }
        if (code != ' ')
            after_script = script || code == '\'';
    }
}

void latex_add_math(Text *latex, Span formula)
{
    text_add(latex, "$");
    add_math(latex, formula, 0);
    text_add(latex, formula.length > 0 ? "$" : " $");
}

/* Two letters in a row make a word, unless they are one of the paper's products. */
static bool is_formula(Span word)
{
    static const char *const WORDS[] = {"a", "A", "I", "(i)", "(v)", "(x)"};
    static const char *const PRODUCTS[] = {"mp", "Mp", "kp", "pT", "ac", "bx", "ax", "cy", "xy"};
    for (size_t i = 0; i < COUNT(WORDS); i++)
        if (span_equals(word, WORDS[i]))
            return false;
    for (size_t i = 0; i + 1 < word.length; i++) {
        bool is_word = is_letter(word.start[i]) && is_letter(word.start[i + 1]);
        for (size_t j = 0; j < COUNT(PRODUCTS); j++)
            is_word = is_word && !span_equals((Span){word.start + i, 2}, PRODUCTS[j]);
        if (is_word)
            return false;
    }
    return word.length > 0;
}

static Span without_punctuation(Span word)
{
    while (word.length > 0 && strchr(".,;:?!", span_end(word)[-1]) != NULL)
        word.length--;
    return word;
}

void latex_add_prose(Text *latex, const char *string)
{
    Text bare = {0};
    for (; *string != '\0'; string++)
        if ((uint8_t)*string >= ' ')
            text_add_char(&bare, *string);
    for (Span rest = span_trim(text_span(&bare)); rest.length > 0;) {
        Span word = span_take_word(&rest);
        if (is_formula(without_punctuation(word))) {
            const char *start = word.start;
            for (Span ahead = rest, next;
                 without_punctuation(word).length == word.length &&
                 is_formula(without_punctuation(next = span_take_word(&ahead)));
                 rest = ahead)
                word = next;
            latex_add_math(latex, span_between(start, span_end(without_punctuation(word))));
            word = span_after(word, without_punctuation(word).length);
        }
        while (word.length > 0)
            add_character(latex, utf8_take(&word), false);
        text_add(latex, rest.length > 0 ? " " : "");
    }
    text_free(&bare);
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
