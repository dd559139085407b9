/* On paper, a fraction bar, a root's bar and a raised script each show where they end. On one line
 * they do not, so brackets and dots must. Every layout that sets a formula on one line asks here
 * where those go. There are three rules:
 *
 * - math_needs_brackets, for a part inside a whole: (a + b)/c, (x²)³.
 * - item_needs_brackets, for an item that would run into its neighbours: a ÷ (b/c), log(p/2).
 * - needs_dot, for two factors that would read as one: √p·n, 2·³√x.
 *
 * What an author typed on one line, such as a/bc, is left as it is. */
#include "hfloor/formula/grouping.h"

#include "hfloor/base/display.h"

#include <assert.h>
#include <string.h>

enum { BASE, LOW, HIGH };  /* the parts of MATH_SCRIPTS */
enum { RADICAND, DEGREE }; /* the parts of MATH_ROOT */

/* What would seem to belong to an item if it came straight after it. */
typedef enum {
    END_CLOSED,    /* nothing */
    END_IN_DIGITS, /* a digit, as after x^2 */
    END_IN_SCRIPT, /* any factor but a bracket, as after r_p */
    END_IN_ROOT,   /* any factor, as after √p */
} Ending;

/* Whether it is a sign or an operator from a list that has spaces between its members. */
static bool is_among(const Math *math, const char *signs)
{
    if (math->kind != MATH_SIGN && math->kind != MATH_OPERATOR)
        return false;
    for (Span rest = span_of(signs); rest.length > 0;)
        if (span_equals(span_take_word(&rest), math->text))
            return true;
    return false;
}

static bool is_plus_or_minus(const Math *math)
{
    return math->kind == MATH_SIGN && is_among(math, "+ − ± ∓");
}

static bool is_postfix(const Math *math)
{
    return is_among(math, "! ′");
}

/* Factors with such a space between them still form a product. A \quad parts two formulas. */
static bool is_thin_space(const Math *math)
{
    return math->kind == MATH_SPACE && strlen(math->text) == 1;
}

/* An empty row stands for itself. */
static const Math *first_of(const Math *row)
{
    return math_is_empty(row) ? row : math_at(row, 0);
}

static const Math *last_of(const Math *row)
{
    return math_is_empty(row) ? row : math_at(row, math_length(row) - 1);
}

bool math_has_limits(const Math *math)
{
    return math->kind == MATH_LARGE &&
           (!math_is_empty(&math->parts.items[0]) || !math_is_empty(&math->parts.items[1]));
}

bool math_is_digits(const Math *math)
{
    for (size_t i = 0; i < math_length(math); i++) {
        const Math *part = math_at(math, i);
        if (part->kind != MATH_NUMBER || part->text[strspn(part->text, "0123456789")] != '\0')
            return false;
    }
    return !math_is_empty(math);
}

bool math_is_character(const Math *math)
{
    const Math *only = first_of(math);
    return math_length(math) == 1 && only->parts.count == 0 && strlen(only->text) == 1;
}

bool math_is_factor(const Math *math)
{
    return math->kind == MATH_NUMBER || math->kind == MATH_LETTER || math->kind == MATH_NAME ||
           (math->kind >= MATH_FRACTION && math->kind <= MATH_CALL) || math->kind == MATH_ACCENT;
}

/* Whether it is a function's name, such as sin or log₂. */
static bool is_word(const Math *math)
{
    if (math->kind == MATH_SCRIPTS && math_length(&math->parts.items[BASE]) == 1)
        return is_word(math_at(&math->parts.items[BASE], 0));
    return math->kind == MATH_NAME || (math->kind == MATH_LARGE && is_letter(math->text[0]));
}

static bool is_round(const Math *math)
{
    return math->kind == MATH_FENCE && math->open == '(';
}

static bool has_degree(const Math *math)
{
    return math->kind == MATH_ROOT && !math_is_empty(&math->parts.items[DEGREE]);
}

/* The brace of some cases gets a partner, or nothing would show where the last case ends. */
uint32_t math_closing_bracket(const Math *fence)
{
    const MathKind inside = last_of(&fence->parts.items[0])->kind;
    const bool has_cases = fence->open == '{' && (inside == MATH_GRID || inside == MATH_ALIGNED);
    return fence->close == 0 && has_cases ? '}' : fence->close;
}

static bool has_no_closing(const Math *math)
{
    return math->kind == MATH_FENCE && math_closing_bracket(math) == 0;
}

/* What a reader meets first in an item: this looks under scripts, and into a fence that has no
 * opening bracket. */
static const Math *left_edge(const Math *item)
{
    const bool shows_inside = (item->kind == MATH_FENCE && item->open == 0) ||
                              (item->kind == MATH_SCRIPTS && !math_needs_brackets(item, BASE));
    return shows_inside && !math_is_empty(&item->parts.items[0])
               ? left_edge(first_of(&item->parts.items[0]))
               : item;
}

static const Math *right_edge(const Math *item)
{
    return has_no_closing(item) ? right_edge(last_of(&item->parts.items[0])) : item;
}

/* Whether it is a fence that lacks a bracket, with or without scripts. */
static bool is_one_sided(const Math *math)
{
    if (math->kind == MATH_SCRIPTS)
        return math_length(&math->parts.items[BASE]) == 1 &&
               is_one_sided(first_of(&math->parts.items[BASE]));
    return has_no_closing(math) || (math->kind == MATH_FENCE && math->open == 0);
}

/* Whether it is only factors and signs, so that it can stand bare before a slash. The sign in
 * a{+}b makes a sum, and the name in log p would take the slash into its argument. */
static bool is_product(const Math *math)
{
    for (size_t i = 0; i < math_length(math); i++) {
        const Math *part = math_at(math, i), *before = i > 0 ? math_at(math, i - 1) : NULL;
        if ((!math_is_factor(part) && part->kind != MATH_SIGN) || part->kind == MATH_LARGE ||
            is_one_sided(part))
            return false;
        if (before != NULL && ((is_word(before) && math_is_factor(part) && !is_round(part)) ||
                               (is_plus_or_minus(part) && !is_among(before, "· /"))))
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

/* Whether it is one number or letter, perhaps with a minus sign. */
static bool is_short_radicand(const Math *radicand)
{
    const size_t length = math_length(radicand);
    const MathKind last = last_of(radicand)->kind;
    return (length == 1 || (length == 2 && is_among(first_of(radicand), "−"))) &&
           (last == MATH_NUMBER || last == MATH_LETTER);
}

/* Whether an item, or the base under its scripts, has a LOW or a HIGH script. */
static bool has_script(const Math *item, size_t which)
{
    return item->kind == MATH_SCRIPTS && (!math_is_empty(&item->parts.items[which]) ||
                                          has_script(last_of(&item->parts.items[BASE]), which));
}

/* Only a power may follow an index, as in x₁². The bar of x/2|₀ takes its scripts as it is. */
static bool base_needs_brackets(const Math *scripts)
{
    const Math *base = &scripts->parts.items[BASE], *last = last_of(base);
    if (math_is_empty(base))
        return false;
    if (math_length(base) == 1 && last->kind == MATH_FENCE)
        return has_no_closing(last);
    return !math_is_single(base) || last->kind == MATH_ROOT || has_script(last, HIGH) ||
           (has_script(last, LOW) && !math_is_empty(&scripts->parts.items[LOW]));
}

bool math_needs_brackets(const Math *whole, size_t index)
{
    assert(index < whole->parts.count);
    const Math *part = &whole->parts.items[index];
    if (whole->kind == MATH_FRACTION || whole->kind == MATH_JACOBI)
        return index == 0 ? !is_product(part) || last_of(part)->kind == MATH_FRACTION
                          : !math_is_single(part);
    if (whole->kind == MATH_ROOT)
        return index == RADICAND ? !is_short_radicand(part) : !math_is_single(part);
    if (whole->kind == MATH_SCRIPTS && index == BASE)
        return base_needs_brackets(whole);
    return whole->kind == MATH_CALL && index == 1;
}

int32_t math_spacing(const Math *left, const Math *right)
{
    if (left->kind == MATH_SPACE || right->kind == MATH_SPACE || right->kind == MATH_COMMA ||
        (left->kind == MATH_TEXT && span_end(span_of(left->text))[-1] == ' ') ||
        (right->kind == MATH_TEXT && right->text[0] == ' '))
        return 0;
    if (math_is_infix(left) || math_is_infix(right) || left->kind == MATH_COMMA ||
        right->kind == MATH_MODULUS || math_has_limits(left))
        return 1;
    const bool calls_word = right->kind == MATH_CALL && is_word(math_at(&right->parts.items[0], 0));
    return math_is_factor(left) && math_is_factor(right) &&
           ((is_word(left) && right->kind != MATH_FENCE) || is_word(right) || calls_word);
}

/* The neighbours of an item, past any thin spaces. Where there is none, they are an empty row. */
static const Math NOTHING = {0};

static const Math *item_before(const Math *row, size_t index)
{
    while (index > 0 && is_thin_space(math_at(row, index - 1)))
        index--;
    return index > 0 ? right_edge(math_at(row, index - 1)) : &NOTHING;
}

static const Math *item_after(const Math *row, size_t index)
{
    while (++index < math_length(row))
        if (!is_thin_space(math_at(row, index)))
            return left_edge(math_at(row, index));
    return &NOTHING;
}

static bool ends_a_factor(const Math *math)
{
    return (math_is_factor(math) && math->kind != MATH_LARGE) || is_postfix(math);
}

/* Whether the product goes on after this item. */
static bool is_multiplied(const Math *row, size_t index)
{
    const Math *after = item_after(row, index);
    return math_is_factor(after) || is_postfix(after) || is_among(after, "· ( [ ⌊ ⌈ ∞ ∂ ∇") ||
           (after->kind == MATH_TEXT && is_name_char(after->text[0]));
}

/* Whether this item is part of a divisor, or of an argument that has no brackets. */
static bool is_in_operand(const Math *row, size_t index)
{
    for (; index > 0; index--) {
        const Math *before = right_edge(math_at(row, index - 1)), *own = math_at(row, index);
        if (is_among(before, "/ ÷"))
            return true;
        if (is_word(before) && before->kind != MATH_LARGE)
            return own->kind != MATH_FENCE || is_one_sided(own);
        if (!ends_a_factor(before) && !is_plus_or_minus(before) && !is_thin_space(before))
            break;
    }
    return false;
}

/* Whether this item is the fraction of a mixed number, such as 2½. */
static bool is_mixed(const Math *row, size_t index)
{
    if (index == 0 || index >= math_length(row) || math_at(row, index)->kind != MATH_FRACTION ||
        !math_is_digits(math_at(row, index - 1)))
        return false;
    const Math *parts = math_at(row, index)->parts.items;
    for (size_t i = 0; i < 2; i++)
        if (math_length(&parts[i]) != 1 || !math_is_digits(&parts[i]))
            return false;
    const char *above = first_of(&parts[0])->text, *below = first_of(&parts[1])->text;
    return strlen(above) != strlen(below) ? strlen(above) < strlen(below)
                                          : strcmp(above, below) < 0;
}

/* A degree looks like a power of what stands before it. After a factor a dot prevents that, but no
 * dot can follow Σ or a word. */
static bool degree_needs_brackets(const Math *before)
{
    return is_word(before) || (before->kind == MATH_LARGE && !math_has_limits(before)) ||
           (before->kind == MATH_TEXT && span_end(span_of(before->text))[-1] != ' ');
}

static bool item_needs_brackets(const Math *row, size_t index)
{
    const Math *item = math_at(row, index), *start = left_edge(item), *end = right_edge(item);
    if (start->kind == MATH_FRACTION &&
        (is_in_operand(row, index) || (is_plus_or_minus(first_of(&start->parts.items[0])) &&
                                       ends_a_factor(item_before(row, index)))))
        return true;
    return (end->kind == MATH_FRACTION && is_multiplied(row, index)) ||
           (end->kind == MATH_ROOT && is_postfix(item_after(row, index))) ||
           (has_degree(start) && degree_needs_brackets(item_before(row, index)));
}

static Ending script_ending(const Math *scripts, ScriptStyle style)
{
    const bool is_raised = !math_is_empty(&scripts->parts.items[HIGH]);
    const Math *script = &scripts->parts.items[is_raised ? HIGH : LOW];
    if (style == SCRIPTS_SHIFTED)
        return END_CLOSED;
    if (math_is_digits(script))
        return display_is_ascii() ? END_IN_DIGITS : END_CLOSED;
    if (!math_is_character(script))
        return END_CLOSED;
    const uint32_t code = (uint8_t)first_of(script)->text[0];
    const bool is_small =
        style == SCRIPTS_SMALL && !display_is_ascii() && (is_raised ? raised : lowered)(code) != 0;
    return is_small ? END_CLOSED : END_IN_SCRIPT;
}

static Ending ending_of(const Math *item, ScriptStyle style)
{
    if (item->kind == MATH_ROOT)
        return math_needs_brackets(item, RADICAND) ? END_CLOSED : END_IN_ROOT;
    return item->kind == MATH_SCRIPTS ? script_ending(item, style) : END_CLOSED;
}

static bool needs_dot(const Math *row, size_t index, ScriptStyle style, bool opens)
{
    const Math *left = right_edge(math_at(row, index - 1)), *right = math_at(row, index),
               *start = left_edge(right);
    if (!ends_a_factor(left) || !math_is_factor(start))
        return false;
    const Ending ending = item_needs_brackets(row, index - 1) ? END_CLOSED : ending_of(left, style);
    if (opens || is_round(right))
        return ending == END_IN_ROOT;
    return start->kind == MATH_FRACTION || has_degree(start) || ending == END_IN_SCRIPT ||
           ending == END_IN_ROOT || (ending == END_IN_DIGITS && start->kind == MATH_NUMBER);
}

static const char *gap_before(const Math *row, size_t index, ScriptStyle style, bool is_tight,
                              bool opens)
{
    const Math *left = math_at(row, index - 1), *right = math_at(row, index);
    if (is_mixed(row, index))
        return " ";
    if (math_spacing(left, right) == 0)
        return needs_dot(row, index, style, opens) ? "·" : "";
    /* In sin (π/2)x the space stays, as the bracket does not hold the whole argument. */
    if (opens && is_word(left) && left->kind != MATH_LARGE && !is_multiplied(row, index))
        return "";
    const Math *sign = math_is_infix(left) ? left : right;
    const bool closes_up =
        (math_is_infix(sign) && !is_letter(sign->text[0])) || left->kind == MATH_COMMA;
    return is_tight && closes_up ? "" : " ";
}

/* The brackets of a mixed number go round both of its items. */
Grouping math_grouping(const Math *row, size_t index, ScriptStyle style, bool is_tight)
{
    assert(index < math_length(row));
    const bool closes = item_needs_brackets(row, index),
               opens = is_mixed(row, index + 1) ? item_needs_brackets(row, index + 1)
                                                : closes && !is_mixed(row, index);
    return (Grouping){index > 0 ? gap_before(row, index, style, is_tight, opens) : "", opens,
                      closes};
}
