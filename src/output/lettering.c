/* The one layout of prose and formulas for every pen. Each part of a formula becomes a box, made of
 * the boxes of its own parts. The displayed style stacks fractions, limits and scripts. The compact
 * style keeps to one line, in the order of reading. Where no bar shows how far a part reaches,
 * brackets and dots go where formula/grouping.c says. Lengths are in fonts. */
#include "hfloor/output/lettering.h"

#include "hfloor/base/display.h"
#include "hfloor/document/palette.h"
#include "hfloor/formula/grouping.h"
#include "hfloor/output/lettering_boxes.h"

#include <string.h>

static const double SCRIPT = 0.72, RAISED = 0.36, LOWERED = 0.2, COMPACT_MIDDLE = 0.32,
                    CLEARANCE = 0.15, SPACE = 0.26, RELATION_SPACE = 0.4, LARGE_SIGN = 1.55;

static Lettering set_row(Type type, const Math *row);

static Type script_type(Type type)
{
    type.face.font *= SCRIPT;
    type.is_script = true;
    return type;
}

static bool is_ordinary(uint32_t code)
{
    return code >= ' ' && (code < 0x80 || (unraised(code) == 0 && unlowered(code) == 0));
}

/* Unicode's small characters become true scripts, as many fonts lack them. */
static Lettering set_words(Type type, const char *words)
{
    Lettering box = {0};
    for (Span rest = span_of(words); rest.length > 0;) {
        const char *start = rest.start;
        for (Span ahead = rest; ahead.length > 0 && is_ordinary(utf8_take(&ahead));)
            rest = ahead;
        lettering_add(&box, lettering_text(type, span_between(start, rest.start)));
        const uint32_t code = rest.length > 0 ? utf8_take(&rest) : 0;
        if (code < ' ')
            continue;
        const bool is_raised = unraised(code) != 0;
        Text plain = {0};
        utf8_add(&plain, is_raised ? unraised(code) : unlowered(code));
        lettering_put(&box, lettering_text(script_type(type), text_span(&plain)), box.width,
                      (is_raised ? -RAISED : LOWERED) * type.face.font);
        text_free(&plain);
    }
    return box;
}

static Lettering set_flat(Type type, const Math *math)
{
    Text flat = {0};
    math_add_line(math, LINE_FOR_SCREEN, &flat);
    const Lettering box = set_words(type, text_string(&flat));
    text_free(&flat);
    return box;
}

static Lettering set_operand(Type type, const Math *whole, size_t index)
{
    const Lettering box = set_row(type, &whole->parts.items[index]);
    return math_needs_brackets(whole, index) ? lettering_fenced(type, '(', box, ')') : box;
}

/* A fraction in a script keeps its slash, as it would be too small to read if it were stacked. */
static bool stacks(Type type)
{
    return type.is_displayed && !type.is_script;
}

static Lettering set_stacked(Type type, const Math *parts, bool has_bar)
{
    const Lettering upper = set_row(type, &parts[0]), lower = set_row(type, &parts[1]);
    const double font = type.face.font, margin = 0.08 * font,
                 width = MAX(upper.width, lower.width) + 4 * margin;
    Lettering box = {.width = width};
    lettering_put(&box, upper, (width - upper.width) / 2,
                  -(AXIS + CLEARANCE) * font - MAX(upper.below, 0.15 * font));
    if (has_bar)
        lettering_put(&box, lettering_bar(type, width - 2 * margin), margin, -AXIS * font);
    lettering_put(&box, lower, (width - lower.width) / 2,
                  (CLEARANCE - AXIS) * font + MAX(lower.above, 0.78 * font));
    return box;
}

static Lettering set_fraction(Type type, const Math *fraction)
{
    if (stacks(type))
        return set_stacked(type, fraction->parts.items, true);
    Lettering box = set_operand(type, fraction, 0);
    lettering_add(&box, set_words(type, "/"));
    lettering_add(&box, set_operand(type, fraction, 1));
    return box;
}

static Lettering set_root(Type type, const Math *root)
{
    const Math *parts = root->parts.items;
    Lettering box = {0};
    if (stacks(type)) {
        const Lettering degree = set_row(script_type(type), &parts[1]);
        const Lettering radical = lettering_radical(type, set_row(type, &parts[0]));
        /* The degree sits over the radical's hook, so it cannot be read as a power. */
        const double tuck = 0.36 * type.face.font,
                     x = degree.width > 0 ? MAX(degree.width + SPACE * type.face.font - tuck, 0)
                                          : 0;
        lettering_put(&box, degree, x + tuck - degree.width,
                      radical.below - 0.55 * (radical.above + radical.below) - degree.below);
        lettering_put(&box, radical, x, 0);
    } else if (math_is_empty(&parts[1])) {
        box = set_words(type, "√");
        lettering_add(&box, set_operand(type, root, 0));
    } else {
        box = set_flat(type, root);
    }
    return box;
}

/* In the displayed style the two scripts share a column, and move out beside a tall base. */
static Lettering set_scripts(Type type, const Math *scripts)
{
    Lettering box = set_operand(type, scripts, 0);
    const Lettering low = set_row(script_type(type), &scripts->parts.items[1]),
                    high = set_row(script_type(type), &scripts->parts.items[2]);
    const double font = type.face.font, x = box.width;
    double drop = LOWERED * font, rise = RAISED * font;
    if (type.is_displayed) {
        drop = MAX(drop, box.below - 0.1 * font);
        rise = MAX(rise, box.above - 0.45 * font);
        if (low.width > 0 && high.width > 0)
            drop = MAX(drop, low.above + high.below + 0.08 * font - rise);
    }
    lettering_put(&box, low, x, drop);
    lettering_put(&box, high, type.is_displayed ? x : box.width, -rise);
    return box;
}

/* A sum or product, or a word such as lim, with its limits below and above. */
static Lettering set_large(Type type, const Math *large)
{
    const double font = type.face.font;
    const bool is_word = is_letter(large->text[0]);
    Type sign_type = type;
    sign_type.face.font *= is_word ? 1 : LARGE_SIGN;
    const Lettering sign = set_words(sign_type, large->text),
                    low = set_row(script_type(type), &large->parts.items[0]),
                    high = set_row(script_type(type), &large->parts.items[1]);
    const double width = MAX(sign.width, MAX(low.width, high.width)),
                 y = is_word ? 0 : (sign.above - sign.below) / 2 - AXIS * font;
    Lettering box = {0};
    lettering_put(&box, sign, (width - sign.width) / 2, y);
    lettering_put(&box, low, (width - low.width) / 2, y + sign.below + 0.08 * font + low.above);
    lettering_put(&box, high, (width - high.width) / 2, y - sign.above - 0.08 * font - high.below);
    return box;
}

static Lettering set_grid(Type type, const Math *grid)
{
    const size_t count = grid->parts.count, columns = grid->columns;
    const double font = type.face.font;
    Lettering *cells = allocate(count + 1, sizeof *cells), rows = {0}, box = {0};
    double *widths = allocate(columns, sizeof *widths);
    for (size_t i = 0; i < count; i++) {
        cells[i] = set_row(type, &grid->parts.items[i]);
        widths[i % columns] = MAX(widths[i % columns], cells[i].width);
    }
    for (size_t first = 0; first < count; first += columns) {
        Lettering row = {.above = 0.78 * font, .below = 0.23 * font};
        double x = SPACE * font;
        for (size_t i = 0; i < columns && first + i < count; i++) {
            const bool on_right = grid->kind == MATH_ALIGNED && i % 2 == 0;
            const Lettering cell = cells[first + i];
            lettering_put(&row, cell, x + (on_right ? widths[i] - cell.width : 0), 0);
            x += widths[i] + (on_right ? SPACE : 1) * font;
        }
        lettering_put(&rows, row, 0, rows.below + (first > 0 ? CLEARANCE * font : 0) + row.above);
    }
    free(cells);
    free(widths);
    lettering_put(&box, rows, 0, -rows.below / 2 - AXIS * font);
    box.width += SPACE * font;
    return box;
}

static Lettering set_accent(Type type, const Math *accent)
{
    if (strcmp(accent->text, "\u0304") != 0)
        return set_flat(type, accent);
    Lettering box = set_row(type, &accent->parts.items[0]);
    lettering_put(&box, lettering_bar(type, MAX(box.width, SPACE * type.face.font)), 0,
                  -box.above - CLEARANCE * type.face.font);
    return box;
}

static Lettering set_letter(Type type, const Math *letter)
{
    type.face.is_italic = utf8_take(&(Span){letter->text, strlen(letter->text)}) < 0x400;
    return set_words(type, letter->text);
}

static Lettering set_part(Type type, const Math *math)
{
    const Math *parts = math->parts.items;
    Lettering box = {0};
    switch (math->kind) {
    case MATH_ROW: return set_row(type, math);
    case MATH_LETTER: return set_letter(type, math);
    case MATH_SCRIPTS: return set_scripts(type, math);
    case MATH_FRACTION: return set_fraction(type, math);
    case MATH_ROOT: return set_root(type, math);
    case MATH_FENCE:
        return lettering_fenced(type, math->open, set_row(type, &parts[0]),
                                stacks(type) ? math->close : math_closing_bracket(math));
    case MATH_CALL:
        box = set_operand(type, math, 0);
        lettering_add(&box, set_operand(type, math, 1));
        return box;
    case MATH_MODULUS:
        if (!type.is_displayed)
            break;
        box = set_words(type, "mod ");
        lettering_add(&box, set_row(type, &parts[0]));
        return lettering_fenced(type, '(', box, ')');
    case MATH_BINOMIAL:
    case MATH_JACOBI:
        if (!stacks(type))
            break;
        return lettering_fenced(type, '(', set_stacked(type, parts, math->kind == MATH_JACOBI),
                                ')');
    case MATH_LARGE: return stacks(type) ? set_large(type, math) : set_flat(type, math);
    case MATH_ACCENT: return stacks(type) ? set_accent(type, math) : set_flat(type, math);
    case MATH_PADDED: return stacks(type) ? set_row(type, &parts[0]) : set_flat(type, math);
    case MATH_GRID:
    case MATH_ALIGNED: return stacks(type) ? set_grid(type, math) : set_flat(type, math);
    case MATH_NUMBER:
    case MATH_NAME:
    case MATH_TEXT:
    case MATH_SIGN:
    case MATH_OPERATOR:
    case MATH_RELATION:
    case MATH_COMMA:
    case MATH_SPACE: break;
    }
    return set_flat(type, math);
}

static double space_between(const Math *left, const Math *right)
{
    const bool is_relation = left->kind == MATH_RELATION || right->kind == MATH_RELATION;
    return math_spacing(left, right) * (is_relation ? RELATION_SPACE : SPACE);
}

/* Where fractions are stacked, their bars show what brackets and dots would. */
static Lettering set_row(Type type, const Math *row)
{
    Lettering box = {0};
    for (size_t i = 0; i < math_length(row); i++) {
        const Math *item = math_at(row, i);
        if (stacks(type)) {
            box.width += i > 0 ? space_between(math_at(row, i - 1), item) * type.face.font : 0;
            lettering_add(&box, set_part(type, item));
            continue;
        }
        const Grouping grouping = math_grouping(row, i, SCRIPTS_SHIFTED, type.is_script);
        lettering_add(&box, set_words(type, grouping.gap));
        lettering_add(&box, lettering_fenced(type, grouping.opens ? '(' : 0, set_part(type, item),
                                             grouping.closes ? ')' : 0));
    }
    return box;
}

static Lettering set_prose(const Prose *prose, Type type)
{
    const double font = type.face.font, y = (type.is_displayed ? AXIS : COMPACT_MIDDLE) * font;
    Lettering line = {.font = font};
    for (size_t i = 0; i < prose->count; i++) {
        const Run *run = &prose->items[i];
        const Style style = run->style;
        const double start = line.width;
        type.face.style = type.is_displayed ? style : STYLE_NONE;
        type.face.is_bold = type.is_displayed ? style_look(style, THEME_DARK, 256).bold
                                              : style == STYLE_BOLD || style == STYLE_BOLD_ITALIC;
        type.face.is_italic =
            run->kind == RUN_WORDS && (style == STYLE_ITALIC || style == STYLE_BOLD_ITALIC);
        if (run->kind == RUN_FORMULA)
            lettering_put(&line, set_row(type, &run->formula), line.width, y);
        else if (run->kind == RUN_WORDS)
            lettering_put(&line, set_words(type, run->words), line.width, y);
        if (type.face.style == STYLE_LIT)
            ARRAY_PUSH(&line.lit, (LitStretch){start, line.width});
    }
    return line;
}

Lettering lettering_of(const Prose *prose, double font, Measure measure, void *surface)
{
    return set_prose(prose, (Type){{.font = font}, false, false, measure, surface});
}

Lettering lettering_displayed(const Prose *prose, double font, Measure measure, void *surface)
{
    return set_prose(prose, (Type){{.font = font, .is_math = true}, true, false, measure, surface});
}
