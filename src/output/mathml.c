/* A formula's tree as MathML. It may break before a relation or a sign, so each such part is a row
 * of its own. It is standard MathML, with classes by which deck/math.css draws what would need a
 * mathematics font. */
#include "hfloor/base/unicode.h"
#include "hfloor/formula/grouping.h"
#include "hfloor/output/html.h"
#include "hfloor/output/markup.h"

#include <string.h>

/* Browsers give up on a deeper one. */
enum { DEEPEST = 64 };

static void add_math(Text *html, const Math *math);

static void add_token(Text *html, const char *name, const char *attributes, Span text)
{
    text_addf(html, "<%s%s>", name, attributes);
    markup_add_text(html, text);
    text_addf(html, "</%s>", name);
}

/* Its parts that are not empty, but for the first. */
static void add_element(Text *html, const char *name, const Math *parts, size_t count)
{
    text_addf(html, "<%s>", name);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || !math_is_empty(&parts[i]) || strncmp(name, "mfrac", 5) == 0)
            add_math(html, &parts[i]);
    text_addf(html, "</%.*s>", (int)strcspn(name, " "), name);
}

/* The class that draws it at any height, or NULL. */
static const char *shape_of(uint32_t bracket)
{
    static const Spelling SHAPES[] = {{"()", "round"},   {"[]", "square"}, {"⌊⌋", "floor"},
                                      {"⌈⌉", "ceiling"}, {"{}", "brace"},  {"⟨⟩", "angle"},
                                      {"|", "bar"},      {"‖", "bars"},    {0}};
    return spelling_of(SHAPES, bracket);
}

static void add_bracket(Text *html, uint32_t code, bool grows)
{
    if (code == 0)
        return;
    Text sign = {0};
    utf8_add(&sign, code);
    const bool faces_left =
        code == ')' || code == ']' || code == '}' || code == U'⌋' || code == U'⌉' || code == U'⟩';
    add_token(html, "mo",
              grows ? label(" class=\"%s%s\"", shape_of(code), faces_left ? " turned" : "").text
                    : " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
              text_span(&sign));
    text_free(&sign);
}

/* Whether it stands well above or below a line of letters. Scripts are small. */
static bool is_tall(const Math *math)
{
    const MathKind kind = math->kind;
    bool tall = kind == MATH_FRACTION || kind == MATH_BINOMIAL || kind == MATH_JACOBI ||
                kind == MATH_LARGE || kind == MATH_GRID || kind == MATH_ALIGNED;
    for (size_t i = 0; !tall && i < (kind == MATH_SCRIPTS ? 1 : math->parts.count); i++)
        tall = is_tall(&math->parts.items[i]);
    return tall;
}

static void add_fenced(Text *html, uint32_t open, const Math *inside, uint32_t close)
{
    const bool grows = is_tall(inside) && (open == 0 || shape_of(open) != NULL) &&
                       (close == 0 || shape_of(close) != NULL);
    text_add(html, grows ? "<mrow class=\"tall\">" : "<mrow>");
    add_bracket(html, open, grows);
    add_math(html, inside);
    add_bracket(html, close, grows);
    text_add(html, "</mrow>");
}

/* An integral has its limits at its side. */
static void add_large(Text *html, const Math *large)
{
    static const char *const NAMES[2][3] = {{"munder", "mover", "munderover"},
                                            {"msub", "msup", "msubsup"}};
    const Math *low = &large->parts.items[0], *high = &large->parts.items[1];
    const Span sign = span_of(large->text);
    const char *name =
        NAMES[span_equals(sign, "∫") || span_equals(sign, "∮")][math_is_empty(high)  ? 0
                                                                : math_is_empty(low) ? 1
                                                                                     : 2];
    const bool has_limits = !math_is_empty(low) || !math_is_empty(high);
    if (has_limits)
        text_addf(html, "<%s>", name);
    add_token(html, "mo",
              is_letter(sign.start[0]) ? " movablelimits=\"true\" lspace=\"0\" rspace=\".17em\""
                                       : " class=\"large\"",
              span_equals(sign, "Σ")   ? span_of("∑")
              : span_equals(sign, "Π") ? span_of("∏")
                                       : sign);
    for (const Math *limit = low; limit <= high; limit++)
        if (!math_is_empty(limit))
            add_math(html, limit);
    if (has_limits)
        text_addf(html, "</%s>", name);
}

static void add_root(Text *html, const Math *radicand, const Math *degree)
{
    const char *name = math_is_empty(degree) ? "msqrt" : "mroot";
    text_addf(html, "<%s><mrow>", name);
    add_math(html, radicand);
    text_add(html, "</mrow>");
    if (!math_is_empty(degree))
        add_math(html, degree);
    text_addf(html, "</%s>", name);
}

static uint32_t first_code(const Math *math)
{
    return math->text != NULL ? utf8_take(&(Span){math->text, strlen(math->text)}) : 0;
}

/* Latin and small Greek letters slant. Γ, ℚ and words do not. */
static void add_identifier(Text *html, const Math *math)
{
    const uint32_t code = first_code(math);
    const bool slants = math->kind == MATH_LETTER && (code < U'Α' || (code > U'Ω' && code < U'ℂ'));
    add_token(html, "mi", slants ? "" : " mathvariant=\"normal\"", span_of(math->text));
}

static void add_accent(Text *html, const Math *accent)
{
    static const Spelling MARKS[] = {{"\u0302", "^"}, {"\u0303", "~"}, {"\u0307", "˙"},
                                     {"\u0308", "¨"}, {"\u20d7", "→"}, {0}};
    const char *mark = spelling_of(MARKS, first_code(accent));
    text_addf(html, "<mover accent=\"true\"%s>", mark == NULL ? " class=\"overline\"" : "");
    add_math(html, &accent->parts.items[0]);
    add_token(html, "mo", "", span_of(mark != NULL ? mark : "‾"));
    text_add(html, "</mover>");
}

/* A word such as sin keeps its distance from a factor. An <mo> has its own spaces. */
static void add_in_row(Text *html, const Math *row, size_t index)
{
    const Math *part = math_at(row, index), *before = index > 0 ? math_at(row, index - 1) : NULL;
    if (before != NULL && before->kind != MATH_LARGE && math_is_factor(before) &&
        math_is_factor(part) && math_spacing(before, part) > 0)
        text_add(html, "<mspace width=\".17em\"/>");
    add_math(html, part);
}

static void add_grid(Text *html, const Math *grid)
{
    text_add(html, grid->kind == MATH_ALIGNED
                       ? "<mtable class=\"aligned\" displaystyle=\"true\"><mtr>"
                       : "<mtable><mtr>");
    for (size_t i = 0; i < grid->parts.count; i++) {
        text_add(html, i > 0 && i % grid->columns == 0 ? "</mtr><mtr>" : "");
        text_add(html, grid->kind == MATH_ALIGNED && i % grid->columns % 2 == 0
                           ? "<mtd columnalign=\"right\">"
                           : "<mtd columnalign=\"left\">");
        add_math(html, &grid->parts.items[i]);
        text_add(html, "</mtd>");
    }
    text_add(html, "</mtr></mtable>");
}

static void add_math(Text *html, const Math *math)
{
    const Math *parts = math->parts.items;
    const Span text = span_of(math->text != NULL ? math->text : "");
    switch (math->kind) {
    case MATH_ROW:
        text_add(html, math->parts.count == 1 ? "" : "<mrow>");
        for (size_t i = 0; i < math->parts.count; i++)
            add_in_row(html, math, i);
        text_add(html, math->parts.count == 1 ? "" : "</mrow>");
        break;
    case MATH_NUMBER: add_token(html, "mn", "", text); break;
    case MATH_LETTER:
    case MATH_NAME: add_identifier(html, math); break;
    case MATH_TEXT: add_token(html, "mtext", " style=\"white-space:pre\"", text); break;
    case MATH_SIGN:
        add_token(html, "mo",
                  span_equals(text, "·")   ? ""
                  : span_equals(text, "−") ? " form=\"prefix\""
                                           : " stretchy=\"false\" lspace=\"0\" rspace=\"0\"",
                  text);
        break;
    case MATH_OPERATOR:
    case MATH_RELATION:
        add_token(html, "mo",
                  span_equals(text, "|") ? " form=\"infix\" stretchy=\"false\"" : " form=\"infix\"",
                  text);
        break;
    case MATH_COMMA: add_token(html, "mo", "", text); break;
    case MATH_SPACE: text_addf(html, "<mspace width=\"%zuex\"/>", text.length); break;
    case MATH_FRACTION: add_element(html, "mfrac", parts, 2); break;
    case MATH_BINOMIAL:
    case MATH_JACOBI:
        text_add(html, "<mrow class=\"tall\">");
        add_bracket(html, '(', true);
        add_element(html, math->kind == MATH_JACOBI ? "mfrac" : "mfrac linethickness=\"0\"", parts,
                    2);
        add_bracket(html, ')', true);
        text_add(html, "</mrow>");
        break;
    case MATH_ROOT: add_root(html, &parts[0], &parts[1]); break;
    case MATH_SCRIPTS:
        add_element(html,
                    math_is_empty(&parts[1])   ? (math_is_empty(&parts[2]) ? "mrow" : "msup")
                    : math_is_empty(&parts[2]) ? "msub"
                                               : "msubsup",
                    parts, 3);
        break;
    case MATH_LARGE: add_large(html, math); break;
    case MATH_FENCE: add_fenced(html, math->open, &parts[0], math->close); break;
    case MATH_CALL:
        text_add(html, "<mrow>");
        add_math(html, &parts[0]);
        add_fenced(html, '(', &parts[1], ')');
        text_add(html, "</mrow>");
        break;
    case MATH_MODULUS:
        text_add(html, "<mrow><mspace width=\".5em\"/>");
        add_bracket(html, '(', false);
        text_add(html, "<mo lspace=\"0\" rspace=\".3em\">mod</mo>");
        add_math(html, &parts[0]);
        add_bracket(html, ')', false);
        text_add(html, "</mrow>");
        break;
    case MATH_ACCENT: add_accent(html, math); break;
    case MATH_GRID:
    case MATH_ALIGNED: add_grid(html, math); break;
    case MATH_PADDED: add_math(html, &parts[0]); break;
    }
}

void mathml_add(Text *html, const Math *formula, bool is_displayed, Span punctuation)
{
    text_add(html, is_displayed ? "<math displaystyle=\"true\"><mrow>" : "<math><mrow>");
    if (math_depth(formula) > DEEPEST) {
        Text line = {0};
        math_add_line(formula, LINE_FOR_DATA, &line);
        add_token(html, "mtext", "", text_span(&line));
        text_free(&line);
    } else {
        for (size_t i = 0; i < math_length(formula); i++) {
            const Math *part = math_at(formula, i);
            if (i > 0 && (math_is_infix(part) || part->kind == MATH_MODULUS))
                text_add(html, "</mrow><mrow>");
            add_in_row(html, formula, i);
        }
    }
    if (punctuation.length > 0)
        add_token(html, "mtext", "", punctuation);
    text_add(html, "</mrow></math>");
}
