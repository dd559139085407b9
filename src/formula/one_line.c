/* On paper, a fraction bar, a root's bar and a raised script each show where they end. On one line
 * they do not, so brackets and dots must. math_needs_brackets and needs_dot decide where those go,
 * for this file and for every other layout that sets a formula on one line. The add_ functions walk
 * the tree and spell it. */
#include "hfloor/formula/one_line.h"

#include "hfloor/base/display.h"
#include "hfloor/base/unicode.h"
#include "hfloor/formula/glyphs.h"

#include <assert.h>
#include <string.h>

typedef struct {
    LineForm form;
    bool tight;
    Text *text;
} Line;

/* A part ends open if a letter after it would seem to belong to it, as with √p or r_p. */
typedef enum { END_CLOSED, END_OPEN } Ending;

static Ending add_row(Line line, const Math *row);

static bool is_sign(const Math *math, const char *sign)
{
    return math->kind == MATH_SIGN && strcmp(math->text, sign) == 0;
}

static bool has_limits(const Math *math)
{
    return math->kind == MATH_LARGE &&
           (!math_is_empty(&math->parts.items[0]) || !math_is_empty(&math->parts.items[1]));
}

bool math_is_factor(const Math *math)
{
    return math->kind == MATH_NUMBER || math->kind == MATH_LETTER || math->kind == MATH_NAME ||
           (math->kind >= MATH_FRACTION && math->kind <= MATH_CALL) || math->kind == MATH_ACCENT;
}

/* Whether it is only factors and signs, so that it can stand bare before a slash. */
static bool is_product(const Math *math)
{
    for (size_t i = 0; i < math_length(math); i++) {
        const Math *part = math_at(math, i);
        if ((!math_is_factor(part) && part->kind != MATH_SIGN) || part->kind == MATH_LARGE ||
            (part->kind == MATH_NAME && i + 1 < math_length(math) &&
             math_is_factor(math_at(math, i + 1))))
            return false;
    }
    return true;
}

bool math_is_single(const Math *math)
{
    if (math_length(math) != 1)
        return false;
    const Math *only = math_at(math, 0);
    return only->kind != MATH_FRACTION && only->kind != MATH_JACOBI && is_product(only);
}

/* A stacked fraction ends by itself, but one with a slash can run into a neighbour in its row. */
bool math_slash_needs_brackets(const Math *row, size_t index)
{
    const Math *before = index > 0 ? math_at(row, index - 1) : NULL,
               *after = index + 1 < math_length(row) ? math_at(row, index + 1) : NULL;
    return math_at(row, index)->kind == MATH_FRACTION &&
           ((before != NULL && is_sign(before, "/")) ||
            (after != NULL &&
             (math_is_factor(after) || is_sign(after, "·") || is_sign(after, "!"))));
}

static bool ends_in(const Math *row, MathKind kind)
{
    return math_length(row) > 0 && math_at(row, math_length(row) - 1)->kind == kind;
}

/* Whether it is one number or letter, perhaps with a minus sign. */
static bool is_short_radicand(const Math *radicand)
{
    const size_t length = math_length(radicand);
    return (length == 1 || (length == 2 && is_sign(math_at(radicand, 0), "−"))) &&
           (ends_in(radicand, MATH_NUMBER) || ends_in(radicand, MATH_LETTER));
}

bool math_needs_brackets(const Math *whole, size_t index)
{
    assert(index < whole->parts.count);
    const Math *part = &whole->parts.items[index];
    if (whole->kind == MATH_FRACTION || whole->kind == MATH_JACOBI)
        return index == 0 ? !is_product(part) || ends_in(part, MATH_FRACTION)
                          : !math_is_single(part);
    if (whole->kind == MATH_ROOT)
        return index == 0 ? !is_short_radicand(part) : !math_is_single(part);
    if (whole->kind == MATH_SCRIPTS && index == 0)
        return !math_is_empty(part) && (!math_is_single(part) || ends_in(part, MATH_ROOT));
    return whole->kind == MATH_CALL && index == 1;
}

/* Whether it is a function's name, such as sin or log₂. */
static bool is_word(const Math *math)
{
    if (math->kind == MATH_SCRIPTS && math_length(&math->parts.items[0]) == 1)
        return is_word(math_at(&math->parts.items[0], 0));
    return math->kind == MATH_NAME || (math->kind == MATH_LARGE && is_letter(math->text[0]));
}

int32_t math_spacing(const Math *left, const Math *right)
{
    if (left->kind == MATH_SPACE || right->kind == MATH_SPACE || right->kind == MATH_COMMA ||
        (left->kind == MATH_TEXT && span_end(span_of(left->text))[-1] == ' ') ||
        (right->kind == MATH_TEXT && right->text[0] == ' '))
        return 0;
    if (math_is_infix(left) || math_is_infix(right) || left->kind == MATH_COMMA ||
        right->kind == MATH_MODULUS || has_limits(left))
        return 1;
    const bool calls_word = right->kind == MATH_CALL && is_word(math_at(&right->parts.items[0], 0));
    return math_is_factor(left) && math_is_factor(right) &&
           ((is_word(left) && right->kind != MATH_FENCE) || is_word(right) || calls_word);
}

static void add_between(Line line, const char *open, const Math *inside, const char *close)
{
    text_add(line.text, open);
    add_row(line, inside);
    text_add(line.text, close);
}

static Ending add_held(Line line, const Math *math, bool is_bracketed)
{
    if (!is_bracketed)
        return add_row(line, math);
    add_between(line, "(", math, ")");
    return END_CLOSED;
}

static Ending add_operand(Line line, const Math *whole, size_t index)
{
    return add_held(line, &whole->parts.items[index], math_needs_brackets(whole, index));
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

static Ending add_script(Line line, const Math *script, bool is_raised)
{
    if (math_is_empty(script) ||
        (line.form == LINE_FOR_SCREEN && math_add_small(script, is_raised, line.text)))
        return END_CLOSED;
    Text plain = {0};
    math_add_tight(script, line.form, &plain);
    const char *text = text_string(&plain), mark = is_raised ? '^' : '_';
    const bool is_number = strspn(text, "0123456789") == plain.length, is_bare = plain.length == 1;
    if (is_number)
        add_small(text_span(&plain), is_raised, line.text);
    else if (is_bare)
        text_addf(line.text, "%c%s", mark, text);
    else
        text_addf(line.text, line.form == LINE_FOR_DATA ? "%c{%s}" : "%c(%s)", mark, text);
    text_free(&plain);
    return is_bare && !is_number ? END_OPEN : END_CLOSED;
}

static Ending add_scripts(Line line, const Math *scripts)
{
    const Math *parts = scripts->parts.items;
    add_operand(line, scripts, 0);
    const Ending ending = add_script(line, &parts[1], false);
    return math_is_empty(&parts[2]) ? ending : add_script(line, &parts[2], true);
}

static void add_large(Line line, const Math *large)
{
    const Math *low = &large->parts.items[0], *high = &large->parts.items[1];
    text_add(line.text, large->text);
    const size_t start = line.text->length;
    const bool for_data = line.form == LINE_FOR_DATA;
    if (!has_limits(large) || (!for_data && math_add_small(low, false, line.text) &&
                               math_add_small(high, true, line.text)))
        return;
    text_truncate(line.text, start);
    line.tight = true;
    add_between(line, for_data ? "_{" : "(", low, "");
    if (!math_is_empty(high))
        add_between(line, for_data ? ".." : math_is_empty(low) ? "to " : " to ", high, "");
    text_add(line.text, for_data ? "}" : ")");
}

/* How a root ends when it is written with the sign √. */
static Ending root_ending(const Math *root)
{
    return math_needs_brackets(root, 0) ? END_CLOSED : END_OPEN;
}

static Ending add_root(Line line, const Math *root)
{
    const Math *radicand = &root->parts.items[0], *degree = &root->parts.items[1];
    if (!math_is_empty(degree) && !math_add_small(degree, true, line.text)) {
        add_between(line, "(", radicand, ")^(1/");
        add_operand(line, root, 1);
        text_add(line.text, ")");
        return END_CLOSED;
    }
    text_add(line.text, "√");
    add_operand(line, root, 0);
    return root_ending(root);
}

static Ending add_fraction(Line line, const Math *fraction)
{
    add_operand(line, fraction, 0);
    text_add(line.text, "/");
    return add_operand(line, fraction, 1);
}

static void add_fence(Line line, const Math *fence)
{
    if (fence->open != 0)
        utf8_add(line.text, fence->open);
    add_row(line, &fence->parts.items[0]);
    /* On one line, the brace of some cases needs its partner. */
    if (fence->close != 0 || fence->open == '{')
        utf8_add(line.text, fence->close != 0 ? fence->close : '}');
}

/* A row of aligned equations that starts with a sign goes on from the one before. */
static void add_grid(Line line, const Math *grid)
{
    for (size_t i = 0; i < grid->parts.count; i++) {
        const Math *cell = &grid->parts.items[i];
        const bool starts_row = i % grid->columns == 0;
        if (math_is_empty(cell))
            continue;
        const bool goes_on = grid->kind == MATH_ALIGNED && math_is_infix(math_at(cell, 0));
        const bool has_comma =
            i > 0 && line.text->length > 0 && span_end(text_span(line.text))[-1] == ',';
        if (i > 0)
            text_add(line.text, goes_on || has_comma ? " " : starts_row ? "; " : ", ");
        add_row(line, cell);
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

static Ending add_part(Line line, const Math *math)
{
    const Math *parts = math->parts.items;
    switch (math->kind) {
    case MATH_ROW: return add_row(line, math);
    case MATH_LETTER: add_letter(line, math->text); break;
    case MATH_NUMBER:
    case MATH_NAME:
    case MATH_TEXT:
    case MATH_SIGN:
    case MATH_OPERATOR:
    case MATH_RELATION:
    case MATH_COMMA:
    case MATH_SPACE: text_add(line.text, math->text); break;
    case MATH_FRACTION: return add_fraction(line, math);
    case MATH_BINOMIAL:
        add_between(line, "binomial(", &parts[0], ", ");
        add_between(line, "", &parts[1], ")");
        break;
    case MATH_JACOBI:
        text_add(line.text, "(");
        add_fraction(line, math);
        text_add(line.text, ")");
        break;
    case MATH_ROOT: return add_root(line, math);
    case MATH_SCRIPTS: return add_scripts(line, math);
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
    return END_CLOSED;
}

static bool starts_with_binomial(const Math *math)
{
    if (math->kind == MATH_SCRIPTS && math_length(&math->parts.items[0]) == 1)
        return starts_with_binomial(math_at(&math->parts.items[0], 0));
    return math->kind == MATH_BINOMIAL;
}

/* A bracket ends a script, as in r_p(x), but it does not end a root: √p(n + 1) has two readings. */
static bool needs_dot(const Math *left, Ending ending, const Math *right, bool is_bracketed)
{
    if (!math_is_factor(left) || !math_is_factor(right) || left->kind == MATH_LARGE)
        return false;
    if (is_bracketed || (right->kind == MATH_FENCE && right->open == '('))
        return ending == END_OPEN && left->kind == MATH_ROOT;
    return ending == END_OPEN || right->kind == MATH_FRACTION || starts_with_binomial(right);
}

bool math_needs_dot(const Math *row, size_t index)
{
    if (index == 0)
        return false;
    const Math *left = math_at(row, index - 1);
    return needs_dot(left, left->kind == MATH_ROOT ? root_ending(left) : END_CLOSED,
                     math_at(row, index), math_slash_needs_brackets(row, index));
}

static Ending add_row(Line line, const Math *row)
{
    Ending ending = END_CLOSED;
    for (size_t i = 0; i < math_length(row); i++) {
        const Math *part = math_at(row, i), *before = i > 0 ? math_at(row, i - 1) : NULL;
        const bool is_bracketed = math_slash_needs_brackets(row, i);
        if (before != NULL && math_spacing(before, part) > 0) {
            const Math *sign = math_is_infix(before) ? before : part;
            const bool closes_up =
                line.tight &&
                ((math_is_infix(sign) && !is_letter(sign->text[0])) || before->kind == MATH_COMMA);
            text_add(line.text, closes_up ? "" : " ");
        } else if (before != NULL && needs_dot(before, ending, part, is_bracketed)) {
            text_add(line.text, "·");
        }
        ending = is_bracketed ? add_held(line, part, true) : add_part(line, part);
    }
    return ending;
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
