#include "hfloor/view/chain.h"

/* A longer left side gets a row of its own. */
enum { WIDEST_LEFT = 14, LEAST_LEFT = 2 };

/* The sides before a chain's first sign: its first arrow, if it has one. */
static size_t left_count(const ProofMove *move)
{
    Sides rest = formula_sides(&move->formula);
    const Sides clause = sides_take_clause(&rest);
    return move->carried > 0 ? move->carried : rest.count > 0 ? clause.count : 1;
}

static Text left_side(const ProofMove *move)
{
    Text left = {0};
    if (move->carried == 0)
        typeset_sides(&(Typesetter){0}, (Sides){move->formula.items, left_count(move)}, &left);
    return left;
}

int32_t chain_indent(const Claim *line)
{
    int32_t widest = LEAST_LEFT;
    for (size_t i = 0; i < line->moves.count; i++) {
        Text left = left_side(&line->moves.items[i]);
        const int32_t width = display_width(text_string(&left));
        widest = width <= WIDEST_LEFT ? MAX(widest, width) : widest;
        text_free(&left);
    }
    return widest + 1;
}

void chain_add_sides(const Claim *line, size_t move, Text *left, Text *right)
{
    const ProofMove *made = &line->moves.items[move - 1];
    const size_t count = left_count(made);
    *left = left_side(made);
    typeset_continuation(&(Typesetter){0},
                         (Sides){made->formula.items + count, made->formula.count - count}, right);
}

void chain_add_formula(const Claim *line, size_t move, const char *lead, int32_t width,
                       Strings *rows)
{
    const ProofMove *made = &line->moves.items[move - 1];
    const int32_t column = chain_indent(line) - 1;
    const bool is_continued = move < line->moves.count && made[1].carried > 0;
    Text left = {0}, right = {0}, row = {0};
    chain_add_sides(line, move, &left, &right);
    text_add(&row, lead);
    if (display_width(text_string(&left)) > column && is_continued) {
        lines_wrapf(rows, width, "%s\t%s", lead, text_string(&left));
        text_clear(&left);
        text_clear(&row);
        text_repeat(&row, " ", display_width(lead));
        text_add(&row, is_style(span_end(span_of(lead))[-1]) ? span_end(span_of(lead)) - 1 : "");
    }
    if (display_width(text_string(&left)) > column) {
        lines_wrapf(rows, width, "%s\t%s %s", lead, text_string(&left), text_string(&right));
    } else {
        add_padded(&row, text_string(&left), column);
        lines_wrapf(rows, width, "%s \t%s", text_string(&row), text_string(&right));
    }
    text_free(&left);
    text_free(&right);
    text_free(&row);
}
