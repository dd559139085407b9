/* Builds a row of notation while LaTeX is read from left to right. An opening bracket goes in as a
 * plain sign, and its place is kept on a stack. When a closing one comes, everything since that
 * place is folded into a fence, so a bracket without a partner stays a sign. What stands last in
 * the row decides what a script attaches to, and whether a minus is a sign or an operator. */
#include "hfloor/formula/latex_row.h"

#include "hfloor/base/unicode.h"
#include "hfloor/formula/grouping.h"

#include <assert.h>
#include <string.h>

Math *latex_last(LatexRow *row)
{
    return row->row.parts.count > 0 ? &row->row.parts.items[row->row.parts.count - 1] : NULL;
}

bool latex_awaits_operand(LatexRow *row)
{
    const Math *last = latex_last(row);
    while (last != NULL && last->kind == MATH_SPACE)
        last = last > row->row.parts.items ? last - 1 : NULL;
    if (last == NULL ||
        (row->open_count > 0 && &row->row.parts.items[row->open[row->open_count - 1]] == last))
        return true;
    return math_is_infix(last) || last->kind == MATH_COMMA || last->kind == MATH_LARGE ||
           last->kind == MATH_TEXT ||
           (last->kind == MATH_SIGN && latex_is_among(span_of(last->text), "· /"));
}

/* A name with round brackets after it is a call. */
void latex_add_fence(LatexRow *row, Math fence)
{
    Math *last = latex_last(row);
    if (last != NULL && last->kind == MATH_NAME && fence.open == '(' && fence.close == ')') {
        *last = math_pair(MATH_CALL, *last, fence.parts.items[0]);
        ARRAY_FREE(&fence.parts);
    } else {
        math_append(&row->row, fence);
    }
}

static uint32_t code_of(const char *text)
{
    return utf8_take(&(Span){text, strlen(text)});
}

static uint32_t innermost_bracket(const LatexRow *row)
{
    return row->open_count > 0 ? code_of(row->row.parts.items[row->open[row->open_count - 1]].text)
                               : 0;
}

static void close_bracket(LatexRow *row, uint32_t close)
{
    const uint32_t open = innermost_bracket(row);
    const size_t first = row->open[--row->open_count];
    Math inside = {0};
    for (size_t i = first + 1; i < row->row.parts.count; i++)
        math_append(&inside, row->row.parts.items[i]);
    math_free(&row->row.parts.items[first]);
    row->row.parts.count = first;
    latex_add_fence(row, math_fence(open, inside, close));
}

static bool add_sign(LatexReader *reader, LatexRow *row, Span sign)
{
    const uint32_t code = utf8_take(&(Span){sign.start, sign.length});
    const bool is_bar = code == '|' || code == U'‖';
    const bool closes_bar = is_bar && innermost_bracket(row) == code && !latex_awaits_operand(row);
    if (!is_bar && latex_is_among(sign, ") ] } ⌋ ⌉ ⟩"))
        while (innermost_bracket(row) == '|')
            row->open_count--;
    if (closes_bar || (row->open_count > 0 && latex_is_among(sign, ") ] } ⌋ ⌉ ⟩"))) {
        close_bracket(row, code);
        return true;
    }
    if (is_bar || latex_is_among(sign, "( [ { ⌊ ⌈ ⟨")) {
        if (latex_is_too_deep(reader, row->open_count + 1))
            return false;
        assert(row->open_count < COUNT(row->open));
        row->open[row->open_count++] = row->row.parts.count;
    }
    math_append(&row->row, math_leaf_of(MATH_SIGN, sign));
    return true;
}

bool latex_add_symbol(LatexReader *reader, LatexRow *row, MathKind kind, Span text)
{
    if (kind == MATH_SIGN)
        return add_sign(reader, row, text);
    if (kind == MATH_LARGE) {
        math_append(&row->row,
                    math_large(label("%.*s", SPAN_ARG(text)).text, (Math){0}, (Math){0}));
        return true;
    }
    math_append(
        &row->row,
        math_leaf_of(kind == MATH_OPERATOR && latex_awaits_operand(row) ? MATH_SIGN : kind, text));
    return true;
}

bool latex_add_script(LatexReader *reader, LatexRow *row, Math script, bool is_raised)
{
    const bool is_bare =
        latex_last(row) == NULL ||
        (row->open_count > 0 && row->open[row->open_count - 1] + 1 == row->row.parts.count);
    if (is_bare)
        math_append(&row->row, math_scripts((Math){0}, (Math){0}, (Math){0}));
    Math *last = latex_last(row);
    if (last->kind != MATH_SCRIPTS && last->kind != MATH_LARGE)
        *last = math_scripts(*last, (Math){0}, (Math){0});
    Math *place = &last->parts.items[(last->kind == MATH_SCRIPTS) + is_raised];
    if (!math_is_empty(place)) {
        math_free(&script);
        return latex_refuse(reader,
                            "Two scripts of one sort stand in a row. Group them in braces.");
    }
    math_free(place);
    *place = script;
    return true;
}

/* Whether what was last added binds the next thing more tightly than a minus does. */
static bool binds_next(LatexRow *row)
{
    const Math *last = latex_last(row);
    while (last != NULL && last->kind == MATH_SPACE)
        last = last > row->row.parts.items ? last - 1 : NULL;
    if (last == NULL || last->kind == MATH_RELATION || last->kind == MATH_COMMA ||
        last->kind == MATH_TEXT)
        return false;
    return row->open_count == 0 || &row->row.parts.items[row->open[row->open_count - 1]] != last;
}

void latex_add_value(LatexReader *reader, LatexRow *row, Math value)
{
    latex_skip_spaces(reader);
    const char next = (char)(reader->rest.length > 0 ? reader->rest.start[0] : ' ');
    Span ahead = reader->rest;
    const bool is_base =
        next == '^' || next == '!' || (ahead.length > 0 && unraised(utf8_take(&ahead)) != 0);
    const bool is_negative = math_length(&value) > 1 && math_at(&value, 0)->kind == MATH_SIGN;
    const bool is_sum = math_has(&value, MATH_OPERATOR) && !math_has(&value, MATH_RELATION);
    const Math *last = latex_last(row);
    if (((is_negative || is_sum) && binds_next(row)) || (is_base && !math_is_single(&value)))
        value = math_fence('(', value, ')');
    else if (last != NULL && math_is_factor(last) && last->kind != MATH_LARGE &&
             last->kind != MATH_NAME &&
             (last->kind != MATH_SCRIPTS || !math_has(&last->parts.items[0], MATH_NAME)))
        math_append(&row->row, math_leaf(MATH_SIGN, "·"));
    math_append(&row->row, value);
    if (is_digit(next) ||
        span_take_prefix(&(Span){reader->rest.start, reader->rest.length}, "\\frac"))
        math_append(&row->row, math_leaf(MATH_SIGN, "·"));
}

/* After the & of aligned equations, a plus or a minus goes on from what stands before. */
static void continue_sum(Math *cell)
{
    Math *first = cell->parts.items;
    size_t i = 0;
    while (i < cell->parts.count && first[i].kind == MATH_SPACE)
        i++;
    if (i < cell->parts.count && first[i].kind == MATH_SIGN &&
        latex_is_among(span_of(first[i].text), "+ −"))
        first[i].kind = MATH_OPERATOR;
}

Math latex_grid(MathKind kind, Math rows)
{
    Math grid = {kind, .columns = 1};
    for (size_t i = 0; i < rows.parts.count; i++)
        grid.columns = MAX(grid.columns, (uint32_t)rows.parts.items[i].parts.count);
    for (size_t i = 0; i < rows.parts.count; i++) {
        Math *cells = &rows.parts.items[i];
        for (size_t j = 0; j < grid.columns; j++) {
            Math cell = j < cells->parts.count ? cells->parts.items[j] : (Math){0};
            if (kind == MATH_ALIGNED && j % 2 == 1)
                continue_sum(&cell);
            ARRAY_PUSH(&grid.parts, cell);
        }
        ARRAY_FREE(&cells->parts);
    }
    ARRAY_FREE(&rows.parts);
    if (grid.parts.count != 1)
        return grid;
    const Math only = grid.parts.items[0];
    ARRAY_FREE(&grid.parts);
    return only;
}

void latex_join_relations(Math *grid)
{
    if (grid->kind != MATH_ALIGNED || grid->columns != 3)
        return;
    Math *cells = grid->parts.items;
    const size_t rows = grid->parts.count / 3;
    for (size_t i = 0; i < rows; i++) {
        math_append(&cells[3 * i + 1], cells[3 * i + 2]);
        cells[2 * i] = cells[3 * i];
        cells[2 * i + 1] = cells[3 * i + 1];
    }
    grid->columns = 2;
    grid->parts.count = 2 * rows;
}

void latex_change_alphabet(Math *math, Alphabet alphabet)
{
    for (size_t i = 0; i < math->parts.count; i++)
        latex_change_alphabet(&math->parts.items[i], alphabet);
    if (math->kind != MATH_LETTER || !is_letter(math->text[0]))
        return;
    Text letter = {0};
    utf8_add(&letter, alphabet_letter(alphabet, math->text[0]));
    free(math->text);
    math->text = letter.data;
}

bool latex_add_layout(LatexReader *reader, LatexRow *row, Span name)
{
    if (latex_is_among(name,
                       "big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm")) {
        span_take_prefix(&reader->rest, ".");
        return true;
    }
    const bool is_space = latex_is_among(name, ", ; : > enspace thinspace hfill") ||
                          span_equals(name, " ") || span_equals(name, "\n");
    if (is_space || latex_is_among(name, "quad qquad"))
        math_append(&row->row, math_leaf(MATH_SPACE, is_space               ? " "
                                                     : name.start[1] == 'u' ? "  "
                                                                            : "    "));
    return is_space ||
           latex_is_among(name, "quad qquad ! displaystyle textstyle scriptstyle limits "
                                "nolimits nonumber notag hline allowbreak middle bf it rm");
}
