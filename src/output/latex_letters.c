/* The letters of the Latin script, from what LaTeX has without a package. A letter is taken apart
 * into a base and its marks, which are then set one round the other. */
#include "hfloor/output/latex_letters.h"

#include "hfloor/base/unicode.h"

#include <assert.h>

enum { MOST_MARKS = 4, COMMA_BELOW = 0x326, CEDILLA = 0x327 };

#define T1(letter) "{\\fontencoding{T1}\\selectfont" letter "}"
#define BARRED(letter, height)                                                                     \
    "\\mbox{\\rlap{\\kern.04em\\rule[" height "]{.34em}{.04em}}" letter "}"
/* Only the package graphicx can turn a letter round. Beamer and TikZ load it. */
#define TURNED(letter, number)                                                                     \
    "{\\ifdefined\\rotatebox\\rotatebox[origin=c]{180}{" letter "}\\else[U+" number "]\\fi}"

/* Letters that Unicode does not decompose, or that look unlike their base with its mark. */
static const Spelling WHOLE[] = {
    {"ß", "{\\ss}"},
    {"ẞ", "{\\SS}"},
    {"ø", "{\\o}"},
    {"Ø", "{\\O}"},
    {"æ", "{\\ae}"},
    {"Æ", "{\\AE}"},
    {"ł", "{\\l}"},
    {"Ł", "{\\L}"},
    {"œ", "{\\oe}"},
    {"Œ", "{\\OE}"},
    {"ı", "{\\i}"},
    {"ĳ", "ij"},
    {"Ĳ", "IJ"},
    {"ŀ", "l$\\cdot$"},
    {"Ŀ", "L$\\cdot$"},
    {"ŉ", "{'}n"},
    {"ĸ", "\\textsc{k}"},
    {"þ", T1("\\th")},
    {"Þ", T1("\\TH")},
    {"ð", T1("\\dh")},
    {"ÐĐƉ", T1("\\DH")},
    {"đ", T1("\\dj")},
    {"ŋ", T1("\\ng")},
    {"Ŋ", T1("\\NG")},
    {"ď", T1("\\v{d}")},
    {"ť", T1("\\v{t}")},
    {"ľ", T1("\\v{l}")},
    {"Ľ", T1("\\v{L}")},
    {"ģ", "\\textcommaabove{g}"},
    {"ħ", BARRED("h", "1.2ex")},
    {"ŧ", BARRED("t", ".5ex")},
    {"Ħ", "\\mbox{\\rlap{\\rule[1.15ex]{.72em}{.04em}}H}"},
    {"Ŧ", "\\mbox{\\rlap{\\kern.17em\\rule[.7ex]{.36em}{.04em}}T}"},
    {"əǝ", TURNED("e", "0259")},
    {"Ə", TURNED("\\scalebox{1.5}{e}", "018F")},
    {"ɔ", TURNED("c", "0254")},
    {"Ɔ", TURNED("C", "0186")},
    {"ɛ", "$\\varepsilon$"},
    {"Ɛ", "$\\mathcal{E}$"},
    {0},
};

typedef enum { SET_ABOVE, SET_DRAWN_ABOVE, SET_ELSEWHERE } MarkPlace;

/* The letter goes between `before` and `after`. */
typedef struct {
    uint32_t code;
    MarkPlace place;
    const char *before, *after;
} Diacritic;

#define UNDER(accent) "\\crcr\\hidewidth\\lower1.75ex\\hbox{" accent "{}}\\hidewidth}}"

static const Diacritic DIACRITICS[] = {
    {0x300, SET_ABOVE, "\\`{", "}"},
    {0x301, SET_ABOVE, "\\'{", "}"},
    {0x302, SET_ABOVE, "\\^{", "}"},
    {0x303, SET_ABOVE, "\\~{", "}"},
    {0x304, SET_ABOVE, "\\={", "}"},
    {0x305, SET_ABOVE, "\\={", "}"},
    {0x306, SET_ABOVE, "\\u{", "}"},
    {0x307, SET_ABOVE, "\\.{", "}"},
    {0x308, SET_ABOVE, "\\\"{", "}"},
    {0x309, SET_DRAWN_ABOVE, "\\raise.15ex\\hbox{\\small'", "}"},
    {0x30a, SET_ABOVE, "\\r{", "}"},
    {0x30b, SET_ABOVE, "\\H{", "}"},
    {0x30c, SET_ABOVE, "\\v{", "}"},
    {0x30f, SET_DRAWN_ABOVE, "\\hbox{\\`{}\\kern-.3em\\`{}", "}"},
    {0x311, SET_DRAWN_ABOVE, "\\raise1ex\\hbox{\\tiny$\\frown$", "}"},
    {0x31b, SET_ELSEWHERE, "\\mbox{", "\\rlap{\\kern-.14em\\lower.2ex\\hbox{'}}\\kern.05em}"},
    {0x323, SET_ELSEWHERE, "\\d{", "}"},
    {0x324, SET_ELSEWHERE, "\\mbox{\\ooalign{", UNDER("\\\"")},
    {0x325, SET_ELSEWHERE, "\\mbox{\\ooalign{", UNDER("\\r")},
    {COMMA_BELOW, SET_ELSEWHERE, "\\mbox{\\ooalign{",
     "\\crcr\\hidewidth\\lower.5ex\\hbox{,}\\hidewidth}}"},
    {CEDILLA, SET_ELSEWHERE, "\\c{", "}"},
    {0x328, SET_ELSEWHERE, "{\\fontencoding{T1}\\selectfont\\k{", "}}"},
    {0x32d, SET_ELSEWHERE, "\\mbox{\\ooalign{", UNDER("\\^")},
    {0x32e, SET_ELSEWHERE, "\\mbox{\\ooalign{", UNDER("\\u")},
    {0x330, SET_ELSEWHERE, "\\mbox{\\ooalign{", UNDER("\\~")},
    {0x331, SET_ELSEWHERE, "\\b{", "}"},
};

static const Diacritic *diacritic_of(uint32_t code)
{
    for (size_t i = 0; code >= DIACRITICS[0].code && i < COUNT(DIACRITICS); i++)
        if (DIACRITICS[i].code == code)
            return &DIACRITICS[i];
    return NULL;
}

/* The marks are in order from the base outwards. */
typedef struct {
    uint32_t base;
    const Diacritic *marks[MOST_MARKS];
    size_t count;
} Letter;

static bool is_among(uint32_t code, const uint32_t *codes)
{
    while (*codes != 0 && *codes != code)
        codes++;
    return *codes != 0;
}

static bool is_base(uint32_t code)
{
    return code < 0x80 ? is_letter((char)code) : spelling_of(WHOLE, code) != NULL;
}

/* Splits a character into its base and marks. False unless LaTeX can set all of them. */
static bool take_apart(uint32_t code, Letter *letter)
{
    *letter = (Letter){.base = code};
    if (is_base(code))
        return true;
    const Decomposition parts = decomposition_of(code);
    static_assert(COUNT(parts.codes) <= MOST_MARKS + 1, "a letter has room for all its marks");
    letter->base = parts.codes[0];
    for (size_t i = 1; i < parts.count; i++) {
        /* Latvian writes its cedillas as commas. */
        const bool is_comma = parts.codes[i] == CEDILLA && is_among(letter->base, U"GKkLlNnRr");
        const Diacritic *mark = diacritic_of(is_comma ? COMMA_BELOW : parts.codes[i]);
        if (mark == NULL)
            return false;
        letter->marks[letter->count++] = mark;
    }
    return is_base(letter->base);
}

static void add_base(Text *latex, uint32_t base, bool has_mark_above)
{
    if (base >= 0x80)
        text_add(latex, spelling_of(WHOLE, base));
    else
        text_addf(latex, has_mark_above && (base == 'i' || base == 'j') ? "\\%c" : "%c",
                  (char)base);
}

/* TeX puts one accent on one character. Any further mark above is laid over that. */
static void add_marks_above(Text *latex, const Letter *letter)
{
    const Diacritic *above[MOST_MARKS];
    size_t count = 0;
    for (size_t i = 0; i < letter->count; i++)
        if (letter->marks[i]->place != SET_ELSEWHERE)
            above[count++] = letter->marks[i];
    const bool is_simple = letter->base < 0x80 || is_among(letter->base, U"æÆøØœŒ");
    const size_t native = count > 0 && above[0]->place == SET_ABOVE && is_simple ? 1 : 0;
    const bool is_tall =
        (letter->base >= 'A' && letter->base <= 'Z') || is_among(letter->base, U"bdfhkltÆØŒƆƐƏ");
    text_add(latex, count > native ? "\\mbox{\\ooalign{" : "");
    text_add(latex, native > 0 ? above[0]->before : "");
    add_base(latex, letter->base, count > 0);
    text_add(latex, native > 0 ? above[0]->after : "");
    for (size_t i = native; i < count; i++)
        text_addf(latex, "\\crcr\\hidewidth\\raise%.2fex\\hbox{%s%s}\\hidewidth",
                  0.5 * (double)i + (is_tall ? 0.55 : 0), above[i]->before, above[i]->after);
    text_add(latex, count > native ? "}}" : "");
}

bool latex_has_letter(uint32_t code)
{
    Letter letter;
    return take_apart(code, &letter) || diacritic_of(code) != NULL;
}

bool latex_take_letter(Text *latex, Span *rest)
{
    Span ahead = *rest;
    Letter letter;
    const uint32_t code = utf8_take(&ahead);
    if (diacritic_of(code) != NULL)
        letter = (Letter){'~', {diacritic_of(code)}, 1}; /* a mark alone stands on a space */
    else if (!take_apart(code, &letter))
        return false;
    for (*rest = ahead; ahead.length > 0 && letter.count < MOST_MARKS; *rest = ahead) {
        const Diacritic *mark = diacritic_of(utf8_take(&ahead));
        if (mark == NULL)
            break;
        letter.marks[letter.count++] = mark;
    }
    for (size_t i = letter.count; i-- > 0;)
        text_add(latex, letter.marks[i]->place == SET_ELSEWHERE ? letter.marks[i]->before : "");
    add_marks_above(latex, &letter);
    for (size_t i = 0; i < letter.count; i++)
        text_add(latex, letter.marks[i]->place == SET_ELSEWHERE ? letter.marks[i]->after : "");
    return true;
}
