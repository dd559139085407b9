/* Sets a formula in a terminal's cells. Whatever is flat, and so needs only one row, is spelt by
 * formula/one_line.c. The rest is built from the boxes of its parts, side by side or stacked. Where
 * no bar shows how far a part reaches, brackets and dots go where formula/grouping.c says. */
#include "hfloor/document/math_box.h"

#include "hfloor/base/display.h"
#include "hfloor/base/unicode.h"
#include "hfloor/formula/grouping.h"
#include "hfloor/formula/one_line.h"

#include <string.h>

/* A deeper formula would be taller than any screen. */
enum { DEEPEST = 12, COLUMN_GAP = 3 };

static Box set_row(const Math *row, MathLevel level);
static Box set_items(const Math *row, MathLevel level, bool is_tight);

static Box one_line(const Math *math, void (*add)(const Math *, LineForm, Text *))
{
    Text line = {0};
    add(math, LINE_FOR_SCREEN, &line);
    const Box box = box_of(text_string(&line));
    text_free(&line);
    return box;
}

static bool has_raised_form(const Math *script)
{
    Text small = {0};
    const bool has = math_add_small(script, true, &small);
    text_free(&small);
    return has;
}

/* ASCII has no small letters, and in running text x^2 is better than a row of its own. */
static bool power_stays_on_the_line(const Math *script, MathLevel level)
{
    return math_is_empty(script) || has_raised_form(script) ||
           (display_is_ascii() && level == SET_IN_TEXT && math_length(script) == 1 &&
            math_at(script, 0)->parts.count == 0);
}

/* sin(πk/p) reads better than a tower. */
static MathLevel level_in_call(const Math *arguments, MathLevel level)
{
    return math_has(arguments, MATH_LARGE) ? level : SET_IN_TEXT;
}

/* A bar over more than a letter takes a row of its own. */
static bool is_long_bar(const Math *math)
{
    return math->kind == MATH_ACCENT && strcmp(math->text, "\u0304") == 0 &&
           (display_is_ascii() || math_length(&math->parts.items[0]) != 1 ||
            math_at(&math->parts.items[0], 0)->kind != MATH_LETTER);
}

static bool is_flat(const Math *math, MathLevel level)
{
    const Math *parts = math->parts.items;
    if (math->kind == MATH_SCRIPTS)
        return is_flat(&parts[0], level) && power_stays_on_the_line(&parts[2], level);
    if (level == SET_DISPLAYED && is_long_bar(math))
        return false;
    if (math->kind == MATH_CALL)
        return is_flat(&parts[0], level) && is_flat(&parts[1], level_in_call(&parts[1], level));
    if (math->kind == MATH_LARGE)
        return level == SET_IN_TEXT || !math_has_limits(math);
    if (math->kind == MATH_GRID || math->kind == MATH_ALIGNED || math->kind == MATH_PADDED ||
        (level == SET_DISPLAYED && math->kind >= MATH_FRACTION && math->kind <= MATH_ROOT))
        return false;
    for (size_t i = 0; i < math->parts.count; i++)
        if (!is_flat(&parts[i], level))
            return false;
    return true;
}

/* A script or a limit, with no spaces round its signs. */
static Box set_small(const Math *math)
{
    if (is_flat(math, SET_IN_TEXT))
        return math_is_empty(math) ? (Box){0} : one_line(math, math_add_tight);
    return set_items(math, SET_IN_TEXT, true);
}

typedef struct {
    uint32_t code;
    const char *top, *middle, *bottom;
    const char *point; /* half way down a brace */
} Bracket;

static const Bracket BRACKETS[] = {{'(', "⎛", "⎜", "⎝", "⎜"},
                                   {')', "⎞", "⎟", "⎠", "⎟"},
                                   {'[', "⎡", "⎢", "⎣", "⎢"},
                                   {']', "⎤", "⎥", "⎦", "⎥"},
                                   {U'⌊', "⎢", "⎢", "⎣", "⎢"},
                                   {U'⌋', "⎥", "⎥", "⎦", "⎥"},
                                   {U'⌈', "⎡", "⎢", "⎢", "⎢"},
                                   {U'⌉', "⎤", "⎥", "⎥", "⎥"},
                                   {'{', "⎧", "⎪", "⎩", "⎨"},
                                   {'}', "⎫", "⎪", "⎭", "⎬"},
                                   {'|', "│", "│", "│", "│"},
                                   {U'‖', "║", "║", "║", "║"},
                                   {0}};
static const Bracket ASCII_BRACKETS[] = {{'(', "/", "|", "\\", "|"},
                                         {')', "\\", "|", "/", "|"},
                                         {'[', "[", "[", "[", "["},
                                         {']', "]", "]", "]", "]"},
                                         {U'⌊', "| ", "| ", "|_", "| "},
                                         {U'⌋', " |", " |", "_|", " |"},
                                         {U'⌈', "|~", "| ", "| ", "| "},
                                         {U'⌉', "~|", " |", " |", " |"},
                                         {'{', "/", "|", "\\", "<"},
                                         {'}', "\\", "|", "/", ">"},
                                         {'|', "|", "|", "|", "|"},
                                         {U'‖', "||", "||", "||", "||"},
                                         {0}};

static Box bracket_box(uint32_t code, int32_t above, int32_t below)
{
    const Bracket *bracket = display_is_ascii() ? ASCII_BRACKETS : BRACKETS;
    while (bracket->code != 0 && bracket->code != code)
        bracket++;
    if (code == 0)
        return (Box){0};
    if (above + below == 0 || bracket->code == 0) {
        Text sign = {0};
        utf8_add(&sign, code);
        const Box box = box_of(sign.data);
        text_free(&sign);
        return box;
    }
    Box box = box_of(bracket->top);
    for (int32_t y = 1; y <= above + below; y++)
        box = box_under(box, box_of(y == above + below ? bracket->bottom
                                    : y == above       ? bracket->point
                                                       : bracket->middle));
    box.above = box.reach_above = above;
    box.reach_below = below;
    return box;
}

static Box fenced(uint32_t open, Box inside, uint32_t close)
{
    if (open == 0 && close == 0)
        return inside;
    const int32_t above = inside.reach_above, below = inside.reach_below;
    Box box = bracket_box(open, above, below);
    box_add(&box, inside, 0);
    box_add(&box, bracket_box(close, above, below), 0);
    return box;
}

static Box repeated(const char *string, int32_t times)
{
    Text text = {0};
    text_repeat(&text, string, times);
    const Box box = box_of(text_string(&text));
    text_free(&text);
    return box;
}

static Box stacked(const Math *parts, const char *bar)
{
    const Box above = set_row(&parts[0], SET_DISPLAYED), below = set_row(&parts[1], SET_DISPLAYED);
    return box_over(above, box_under(repeated(bar, MAX(MAX(above.width, below.width), 1)), below));
}

static Box set_operand(const Math *whole, size_t index, MathLevel level)
{
    const Box box = set_row(&whole->parts.items[index], level);
    return math_needs_brackets(whole, index) ? fenced('(', box, ')') : box;
}

/* In running text a fraction keeps its slash. */
static Box set_slashed(const Math *fraction)
{
    Box box = set_operand(fraction, 0, SET_IN_TEXT);
    box_add_text(&box, "/");
    box_add(&box, set_operand(fraction, 1, SET_IN_TEXT), 0);
    return box;
}

static Box raised_letters(const Math *script)
{
    Text small = {0};
    math_add_small(script, true, &small);
    const Box box = box_of(text_string(&small));
    text_free(&small);
    return box;
}

static Box barred(Box inside)
{
    const int32_t reach = inside.above;
    inside = box_over(repeated("_", inside.width), inside);
    inside.reach_above = reach;
    return inside;
}

static Box set_root(const Math *parts, MathLevel level)
{
    const bool ascii = display_is_ascii();
    Box box = {0};
    if (has_raised_form(&parts[1]))
        box = raised_letters(&parts[1]);
    else
        box_add(&box, set_small(&parts[1]), 1);
    if (level == SET_IN_TEXT) {
        box_add_text(&box, ascii ? "sqrt" : "√");
        box_add(&box, fenced('(', set_row(&parts[0], level), ')'), 0);
        return box;
    }
    Box inside = set_row(&parts[0], level);
    const int32_t above = inside.above, below = inside.reach_below;
    Box sign = box_of(above + below == 0 ? (ascii ? "\\/" : "√") : ascii ? "\\|" : "╲│");
    for (int32_t y = 0; y < above + below; y++)
        sign = box_over(box_of(ascii ? " |" : " │"), sign);
    sign.above = sign.reach_above = above;
    sign.reach_below = below;
    box_add(&box, sign, 0);
    box_add(&box, barred(inside), 0);
    return box;
}

/* A subscript never takes a row of its own, where it would seem to belong to the next line. Beside
 * something tall, a script stands in its top or its bottom row. */
static Box set_scripts(const Math *scripts, MathLevel level)
{
    const Math *power = &scripts->parts.items[2];
    Box box = set_operand(scripts, 0, level);
    const int32_t top = box.reach_above, foot = box.reach_below;
    Text index = {0};
    math_add_subscript(scripts, &index);
    if (index.length > 0)
        box_add(&box, box_of(text_string(&index)), -foot);
    text_free(&index);
    const bool is_small = has_raised_form(power);
    const Box high = is_small ? raised_letters(power) : set_small(power);
    box_add(&box, high, is_small ? top : MAX(top, 1) + box_below(&high));
    return box;
}

static Box set_large(const Math *large)
{
    const Box low = set_small(&large->parts.items[0]), high = set_small(&large->parts.items[1]);
    return box_over(high, box_under(box_of(large->text), low));
}

static Box set_grid(const Math *grid, MathLevel level)
{
    const size_t count = grid->parts.count, columns = grid->columns;
    Box *cells = allocate(count + 1, sizeof *cells), whole = {0};
    int32_t *widths = allocate(columns, sizeof *widths);
    for (size_t i = 0; i < count; i++) {
        cells[i] = set_row(&grid->parts.items[i], level);
        widths[i % columns] = MAX(widths[i % columns], cells[i].width);
    }
    for (size_t first = 0; first < count; first += columns) {
        Box row = box_of("");
        for (size_t i = 0; i < columns; i++) {
            const Box cell = first + i < count ? cells[first + i] : box_of("");
            const bool is_aligned = grid->kind == MATH_ALIGNED, on_right = is_aligned && i % 2 == 0;
            const int32_t spare = widths[i] - cell.width, gap = i == 0 ? 0
                                                                : is_aligned && i % 2 == 1
                                                                    ? 1
                                                                    : COLUMN_GAP;
            box_add(&row, box_padded(cell, gap + (on_right ? spare : 0), on_right ? 0 : spare), 0);
        }
        const bool needs_air = whole.rows.count > 0 && (row.reach_above > 0 || row.reach_below > 0);
        whole = whole.rows.count == 0
                    ? row
                    : box_under(needs_air ? box_under(whole, box_of("")) : whole, row);
    }
    free(cells);
    free(widths);
    whole = box_padded(whole, 1, 1);
    whole.above = whole.reach_above = MAX((int32_t)whole.rows.count - 1, 0) / 2;
    whole.reach_below = box_below(&whole);
    return whole;
}

static Box set_padded(const Math *padded, MathLevel level)
{
    Box shown = set_row(&padded->parts.items[0], level);
    int32_t room = shown.width;
    for (size_t i = 1; i < padded->parts.count; i++) {
        Box rival = set_row(&padded->parts.items[i], level);
        room = MAX(room, rival.width);
        box_free(&rival);
    }
    return box_padded(shown, room - shown.width, 0);
}

static Box set_part(const Math *math, MathLevel level)
{
    const Math *parts = math->parts.items;
    const bool is_displayed = level == SET_DISPLAYED;
    Box box = {0};
    if (is_flat(math, level))
        return one_line(math, math_add_line);
    switch (math->kind) {
    case MATH_FRACTION: return is_displayed ? stacked(parts, "─") : set_slashed(math);
    case MATH_JACOBI:
        return fenced('(', is_displayed ? stacked(parts, "─") : set_slashed(math), ')');
    case MATH_BINOMIAL: return fenced('(', stacked(parts, " "), ')');
    case MATH_ROOT: return set_root(parts, level);
    case MATH_SCRIPTS: return set_scripts(math, level);
    case MATH_LARGE: return set_large(math);
    case MATH_FENCE: return fenced(math->open, set_row(&parts[0], level), math->close);
    case MATH_CALL:
        box = set_row(&parts[0], level);
        box_add(&box, fenced('(', set_row(&parts[1], level_in_call(&parts[1], level)), ')'), 0);
        return box;
    case MATH_MODULUS:
        box = box_of("mod ");
        box_add(&box, set_row(&parts[0], level), 0);
        return fenced('(', box, ')');
    case MATH_GRID:
    case MATH_ALIGNED: return set_grid(math, level);
    case MATH_PADDED: return set_padded(math, level);
    case MATH_ACCENT:
        return is_long_bar(math) ? barred(set_row(&parts[0], level))
                                 : one_line(math, math_add_line);
    case MATH_ROW:
    case MATH_NUMBER:
    case MATH_LETTER:
    case MATH_NAME:
    case MATH_TEXT:
    case MATH_SIGN:
    case MATH_OPERATOR:
    case MATH_RELATION:
    case MATH_COMMA:
    case MATH_SPACE: break;
    }
    return set_row(math, level);
}

static bool has_bar(const Math *math, MathLevel level)
{
    return level == SET_DISPLAYED && math->kind == MATH_FRACTION;
}

static bool is_spelt(const Math *math)
{
    return math->kind == MATH_LETTER && display_width(math->text) > 1;
}

/* A bar or a limit must not run into its neighbour, nor a spelt letter such as gamma. */
static bool needs_space(const Math *left, const Math *right, MathLevel level)
{
    if (left->kind == MATH_SPACE || right->kind == MATH_SPACE || right->kind == MATH_COMMA)
        return false;
    const bool are_factors = math_is_factor(left) && math_is_factor(right);
    return has_bar(left, level) || has_bar(right, level) ||
           (are_factors && (left->kind == MATH_ROOT || right->kind == MATH_LARGE ||
                            is_spelt(left) || is_spelt(right)));
}

/* In a displayed formula, bars show what brackets would, so a space takes their place. */
static Grouping grouping_of(const Math *row, size_t index, MathLevel level, bool is_tight)
{
    const Math *before = index > 0 ? math_at(row, index - 1) : NULL;
    const bool ends_raised = before != NULL && before->kind == MATH_SCRIPTS &&
                             !power_stays_on_the_line(&before->parts.items[2], level);
    const ScriptStyle style = ends_raised ? SCRIPTS_SHIFTED : SCRIPTS_SMALL;
    Grouping grouping = math_grouping(row, index, style, is_tight);
    const bool is_displayed = level == SET_DISPLAYED;
    if (before != NULL && (needs_space(before, math_at(row, index), level) ||
                           (is_displayed && grouping.opens && before->kind != MATH_SPACE)))
        grouping.gap = " ";
    return is_displayed ? (Grouping){.gap = grouping.gap} : grouping;
}

static Box set_items(const Math *row, MathLevel level, bool is_tight)
{
    Box box = box_of("");
    for (size_t i = 0; i < math_length(row); i++) {
        const Grouping grouping = grouping_of(row, i, level, is_tight);
        const Box own = set_part(math_at(row, i), level);
        box_add_text(&box, grouping.gap);
        box_add(&box, fenced(grouping.opens ? '(' : 0, own, grouping.closes ? ')' : 0), 0);
    }
    return box;
}

static Box set_row(const Math *row, MathLevel level)
{
    return is_flat(row, level) ? one_line(row, math_add_line) : set_items(row, level, false);
}

Box math_box(const Math *math, MathLevel level)
{
    if (level >= SET_IN_TEXT && math_depth(math) <= DEEPEST)
        return set_row(math, level);
    Text line = {0};
    math_add_line(math, level == SET_AS_DATA ? LINE_FOR_DATA : LINE_FOR_SCREEN, &line);
    const Box box = box_of(text_string(&line));
    text_free(&line);
    return box;
}
