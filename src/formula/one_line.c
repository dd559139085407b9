/* Walks a formula's tree and spells it as one line. Brackets, dots and spaces go where grouping.c
 * says. The text is Unicode, which base/display.c respells where only ASCII can be shown. */
#include "hfloor/formula/one_line.h"

#include "hfloor/base/display.h"
#include "hfloor/base/unicode.h"
#include "hfloor/formula/glyphs.h"
#include "hfloor/formula/grouping.h"

#include <string.h>

typedef struct {
    LineForm form;
    bool tight;
    Text *text;
} Line;

static void add_row(Line line, const Math *row);

static void add_between(Line line, const char *open, const Math *inside, const char *close)
{
    text_add(line.text, open);
    add_row(line, inside);
    text_add(line.text, close);
}

static void add_operand(Line line, const Math *whole, size_t index)
{
    const bool is_bracketed = math_needs_brackets(whole, index);
    add_between(line, is_bracketed ? "(" : "", &whole->parts.items[index], is_bracketed ? ")" : "");
}

void math_add_tight(const Math *math, LineForm form, Text *text)
{
    add_row((Line){form, true, text}, math);
}

static bool add_small(Span plain, bool is_raised, Text *text)
{
    const size_t start = text->length;
    while (plain.length > 0) {
        const uint32_t small = (is_raised ? raised : lowered)(utf8_take(&plain));
        if (small == 0) {
            text_truncate(text, start);
            return false;
        }
        utf8_add(text, small);
    }
    return true;
}

bool math_add_small(const Math *math, bool is_raised, Text *text)
{
    Text plain = {0};
    math_add_tight(math, LINE_FOR_DATA, &plain);
    const bool is_small = !display_is_ascii() && add_small(text_span(&plain), is_raised, text);
    text_free(&plain);
    return is_small;
}

/* Digits are always written small. In ASCII they are respelt with _ or ^ later. */
static void add_script(Line line, const Math *script, bool is_raised)
{
    if (math_is_empty(script) ||
        (line.form == LINE_FOR_SCREEN && math_add_small(script, is_raised, line.text)))
        return;
    Text plain = {0};
    math_add_tight(script, line.form, &plain);
    const char *text = text_string(&plain), mark = is_raised ? '^' : '_';
    if (math_is_digits(script))
        add_small(text_span(&plain), is_raised, line.text);
    else if (math_is_character(script))
        text_addf(line.text, "%c%s", mark, text);
    else
        text_addf(line.text, line.form == LINE_FOR_DATA ? "%c{%s}" : "%c(%s)", mark, text);
    text_free(&plain);
}

/* R(M) is how an expression names that root. After any other letter, a bracket would read as a
 * product. */
static bool names_a_root(const Math *base)
{
    return math_is_character(base) && strchr("RQ", math_at(base, 0)->text[0]) != NULL;
}

static void add_subscript(Line line, const Math *scripts)
{
    const Math *index = &scripts->parts.items[1];
    if (line.form == LINE_FOR_DATA || !names_a_root(&scripts->parts.items[0]) ||
        math_is_empty(index) || math_is_digits(index))
        add_script(line, index, false);
    else if (!math_add_small(index, false, line.text))
        add_between((Line){line.form, true, line.text}, "(", index, ")");
}

void math_add_subscript(const Math *scripts, Text *text)
{
    add_subscript((Line){LINE_FOR_SCREEN, true, text}, scripts);
}

static void add_scripts(Line line, const Math *scripts)
{
    add_operand(line, scripts, 0);
    add_subscript(line, scripts);
    add_script(line, &scripts->parts.items[2], true);
}

/* Two small limits side by side are hard to read, so they are written out: Σ(k=1 to n). Only an
 * integral has them beside it on paper too. */
static void add_large(Line line, const Math *large)
{
    const Math *low = &large->parts.items[0], *high = &large->parts.items[1];
    text_add(line.text, large->text);
    const size_t start = line.text->length;
    const bool for_data = line.form == LINE_FOR_DATA;
    const bool may_be_small = !for_data && (math_is_empty(high) || strcmp(large->text, "∫") == 0);
    if (!math_has_limits(large) || (may_be_small && math_add_small(low, false, line.text) &&
                                    math_add_small(high, true, line.text)))
        return;
    text_truncate(line.text, start);
    line.tight = true;
    add_between(line, for_data ? "_{" : "(", low, "");
    if (!math_is_empty(high))
        add_between(line, for_data ? ".." : math_is_empty(low) ? "to " : " to ", high, "");
    text_add(line.text, for_data ? "}" : ")");
}

static void add_root(Line line, const Math *root)
{
    const Math *radicand = &root->parts.items[0], *degree = &root->parts.items[1];
    if (!math_is_empty(degree) && !math_add_small(degree, true, line.text)) {
        add_between(line, "(", radicand, ")^(1/");
        add_operand(line, root, 1);
        text_add(line.text, ")");
        return;
    }
    text_add(line.text, "√");
    add_operand(line, root, 0);
}

static void add_fraction(Line line, const Math *fraction)
{
    add_operand(line, fraction, 0);
    text_add(line.text, "/");
    add_operand(line, fraction, 1);
}

static void add_fence(Line line, const Math *fence)
{
    if (fence->open != 0)
        utf8_add(line.text, fence->open);
    add_row(line, &fence->parts.items[0]);
    if (math_closing_bracket(fence) != 0)
        utf8_add(line.text, math_closing_bracket(fence));
}

/* Semicolons part the rows, and commas the cells. A matrix keeps the comma of an empty cell that
 * has another after it. In aligned equations, a cell that starts with a sign goes on from the one
 * before. */
static void add_grid(Line line, const Math *grid)
{
    size_t previous = 0; /* the last cell that was written */
    for (size_t i = 0; i < grid->parts.count; i++) {
        const Math *cell = &grid->parts.items[i];
        if (math_is_empty(cell))
            continue;
        const bool starts_row = i / grid->columns > previous / grid->columns,
                   goes_on = grid->kind == MATH_ALIGNED && math_is_infix(math_at(cell, 0));
        const bool has_comma =
            i > 0 && line.text->length > 0 && span_end(text_span(line.text))[-1] == ',';
        if (i > 0)
            text_add(line.text, goes_on || has_comma ? " " : starts_row ? "; " : ", ");
        if (i > 0 && grid->kind == MATH_GRID)
            text_repeat(line.text, ", ",
                        (int32_t)(starts_row ? i % grid->columns : i - previous - 1));
        add_row(line, cell);
        previous = i;
    }
}

static void add_in_room(Line line, const Math *padded)
{
    int32_t room = 0;
    for (size_t i = 0; i < padded->parts.count; i++) {
        const int32_t width = math_line_width(&padded->parts.items[i], line.form);
        room = MAX(room, width);
    }
    text_repeat(line.text, " ", room - math_line_width(&padded->parts.items[0], line.form));
    add_row(line, &padded->parts.items[0]);
}

/* A combining mark fits over one letter, and ASCII has none. */
static void add_accent(Line line, const Math *accent)
{
    const Math *base = &accent->parts.items[0];
    if (!display_is_ascii() && math_length(base) == 1 && math_at(base, 0)->kind == MATH_LETTER) {
        add_between(line, "", base, accent->text);
        return;
    }
    add_between(line,
                strcmp(accent->text, "\u0302") == 0   ? "hat("
                : strcmp(accent->text, "\u0303") == 0 ? "tilde("
                                                      : "bar(",
                base, ")");
}

/* ASCII has only one alphabet. */
static void add_letter(Line line, const char *text)
{
    char latin;
    if (display_is_ascii() && line.form == LINE_FOR_SCREEN &&
        alphabet_of(utf8_take(&(Span){text, strlen(text)}), &latin) != ALPHABET_PLAIN)
        text_add_char(line.text, latin);
    else
        text_add(line.text, text);
}

/* Left to be respelt in ASCII, a dot after a space would be taken for a separator: a - b. */
static void add_sign(Line line, const char *sign)
{
    text_add(line.text, display_is_ascii() && strcmp(sign, "·") == 0 ? "*" : sign);
}

static void add_part(Line line, const Math *math)
{
    const Math *parts = math->parts.items;
    switch (math->kind) {
    case MATH_ROW: add_row(line, math); break;
    case MATH_LETTER: add_letter(line, math->text); break;
    case MATH_SIGN: add_sign(line, math->text); break;
    case MATH_NUMBER:
    case MATH_NAME:
    case MATH_TEXT:
    case MATH_OPERATOR:
    case MATH_RELATION:
    case MATH_COMMA:
    case MATH_SPACE: text_add(line.text, math->text); break;
    case MATH_FRACTION: add_fraction(line, math); break;
    case MATH_BINOMIAL:
        add_between(line, "(", &parts[0], " choose ");
        add_between(line, "", &parts[1], ")");
        break;
    case MATH_JACOBI:
        text_add(line.text, "(");
        add_fraction(line, math);
        text_add(line.text, ")");
        break;
    case MATH_ROOT: add_root(line, math); break;
    case MATH_SCRIPTS: add_scripts(line, math); break;
    case MATH_LARGE: add_large(line, math); break;
    case MATH_FENCE: add_fence(line, math); break;
    case MATH_CALL:
        add_operand(line, math, 0);
        add_operand(line, math, 1);
        break;
    case MATH_MODULUS: add_between(line, "(mod ", &parts[0], ")"); break;
    case MATH_ACCENT: add_accent(line, math); break;
    case MATH_GRID:
    case MATH_ALIGNED: add_grid(line, math); break;
    case MATH_PADDED: add_in_room(line, math); break;
    }
}

static void add_row(Line line, const Math *row)
{
    const ScriptStyle style = line.form == LINE_FOR_DATA ? SCRIPTS_MARKED : SCRIPTS_SMALL;
    for (size_t i = 0; i < math_length(row); i++) {
        const Grouping grouping = math_grouping(row, i, style, line.tight);
        text_add(line.text, grouping.gap);
        text_add(line.text, grouping.opens ? "(" : "");
        add_part(line, math_at(row, i));
        text_add(line.text, grouping.closes ? ")" : "");
    }
}

void math_add_line(const Math *math, LineForm form, Text *text)
{
    add_row((Line){form, false, text}, math);
}

int32_t math_line_width(const Math *math, LineForm form)
{
    Text line = {0};
    math_add_line(math, form, &line);
    const int32_t width = display_width(text_string(&line));
    text_free(&line);
    return width;
}
