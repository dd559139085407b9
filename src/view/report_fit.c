/* What fit found. */
#include "hfloor/expr/token.h"
#include "hfloor/view/reports.h"

static Strings coefficients_of(const Exprs *terms, const Fitted *formula)
{
    Strings coefficients = {0};
    for (size_t i = 0; i < terms->count; i++) {
        Text text = {0};
        value_format(formula->coefficients[i], &text);
        ARRAY_PUSH(&coefficients, text.data);
    }
    return coefficients;
}

static bool is_one(const Node *node)
{
    return node->op == OP_CONSTANT && node->name.length == 0 &&
           node->constant.kind == VALUE_SMALL && node->constant.small == 1;
}

/* With no factor 1. `room` holds the product if one is needed. */
static const Node *product_of(const Node *left, const Node *right, Node *room)
{
    *room = (Node){OP_MULTIPLY, .operands = {left, right}};
    return is_one(left) ? right : is_one(right) ? left : room;
}

/* The term times a positive fraction, under one bar: 3/2 of h/p is 3h/(2p). */
static Math multiple_of(const Node *term, Span above, Span below, bool is_negative, bool is_first)
{
    static const Node ONE = {OP_CONSTANT, .constant = {VALUE_SMALL, .small = 1}};
    Node numbers[2] = {{.op = OP_CONSTANT}, {.op = OP_CONSTANT}}, rooms[2];
    token_number(above, &numbers[0].constant);
    token_number(below, &numbers[1].constant);
    const bool is_fraction = term->op == OP_DIVIDE && term->name.length == 0;
    const Node *top = product_of(&numbers[0], is_fraction ? term->operands[0] : term, &rooms[0]),
               *bottom = product_of(&numbers[1], is_fraction ? term->operands[1] : &ONE, &rooms[1]);
    const Node fraction = {OP_DIVIDE, .operands = {top, bottom}};
    const Math math = typeset_term(is_one(bottom) ? top : &fraction, is_negative, is_first);
    value_free(numbers[0].constant);
    value_free(numbers[1].constant);
    return math;
}

/* As in γ = p²/48 − p/16 − 1/12 − h/2. */
static Math found_formula(const Expr *value, const Exprs *terms, const Fitted *formula)
{
    Strings coefficients = coefficients_of(terms, formula);
    Math sum = {0}, equation = typeset_node(NULL, value->root, DETAIL_LETTERS);
    for (size_t i = 0; i < terms->count; i++) {
        Span above = span_of(coefficients.items[i]), below;
        const bool is_negative = span_take_prefix(&above, "-");
        if (!span_split(&above, "/", &below))
            below = span_of("1");
        if (!span_equals(above, "0"))
            math_append(&sum, multiple_of(terms->items[i].root, above, below, is_negative,
                                          math_is_empty(&sum)));
    }
    strings_free(&coefficients);
    math_append(&equation, math_leaf(MATH_RELATION, "="));
    math_append(&equation, math_is_empty(&sum) ? math_leaf(MATH_NUMBER, "0") : sum);
    return equation;
}

static Prose shown_terms(const Exprs *terms, uint32_t chosen)
{
    Prose list = {0};
    for (size_t i = 0; i < terms->count; i++) {
        if (chosen >> i & 1) {
            prose_separate(&list, ", ");
            prose_join(&list, prose_of_node(terms->items[i].root));
        }
    }
    return list;
}

static void add_term_list(Text *text, const Exprs *terms, uint32_t chosen)
{
    for (size_t i = 0; i < terms->count; i++) {
        if (chosen >> i & 1) {
            text_separate(text, ", ");
            text_add_span(text, terms->items[i].text);
        }
    }
}

static void put_no_fit(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                       const Fit *fit)
{
    const uint64_t primes = fit->tally.chosen;
    Text open = {0};
    uint32_t undecided = 0;
    for (uint32_t modulus = 2; modulus <= MODULUS_LIMIT; modulus++)
        if (fit->outcomes[modulus] == FIT_TOO_FEW && undecided++ == 0)
            text_addf(&open, "%u", modulus);
    if (fit->outcomes[1] == FIT_TOO_FEW) {
        PROSE(sink,
              BAD "Too few " RANGE_PRIMES PLAIN
                  " to conclude anything: %s. A formula needs %d primes to "
                  "confirm it, beyond the one for each term "
                  "that fixes it. Widen the range.",
              NUM(primes), CONFIRMATIONS);
    } else {
        put_prose(
            sink, ITEM_PROSE,
            JOINED(prose_of(BAD "No formula found" PLAIN " for "), prose_of_expr(value),
                   prose_of(" in "), shown_terms(terms, UINT32_MAX),
                   prose_of(", from %s %s.", NUM(primes), selection_noun(selection, primes))));
        PROSE(sink,
              "Tried one formula for all, which breaks at p = %s, and one for each class of p "
              "modulo 2 to %d.",
              NUM(fit->first_misfit), MODULUS_LIMIT);
        if (undecided > 0)
            PROSE(sink,
                  "Too few primes to tell for %u of those moduli, the first being %s. A wider "
                  "range may find one.",
                  undecided, open.data);
    }
    text_free(&open);
}

static void put_formulas(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                         const Fit *fit)
{
    uint64_t confirming = 0, fixing = 0;
    uint32_t dependent = 0;
    if (fit->modulus > 1)
        PROSE(sink,
              "No one formula holds, but one holds in each class of p modulo %u:", fit->modulus);
    for (size_t i = 0; i < fit->formulas.count; i++) {
        const Fitted *formula = &fit->formulas.items[i];
        Prose line = {0};
        if (fit->modulus > 1)
            prose_add(&line, "  $p$ ≡ %2s (mod %u):  ", NUM(formula->residue), fit->modulus);
        prose_add(&line, "\t" BOLD);
        prose_add_formula(&line, found_formula(value, terms, formula));
        put_prose(sink, fit->modulus > 1 ? ITEM_PROSE : ITEM_CLAIM, line);
        confirming += formula->confirming;
        fixing += formula->fixing;
        dependent |= formula->dependent;
    }
    PROSE(sink, "Found from %s %s, and confirmed by the other %s. That is evidence, not proof.",
          NUM(fixing), selection_noun(selection, fixing), NUM(confirming));
    if (dependent != 0)
        put_prose(
            sink, ITEM_PROSE,
            JOINED(prose_of("The terms depend on each other%s, so these got the coefficient 0: ",
                            fit->modulus > 1 ? " in some class" : ""),
                   shown_terms(terms, dependent), prose_of(".")));
    if (fit->lone_prime != 0)
        PROSE(sink, "p = %s divides the modulus and is alone in its class, so it is left out.",
              NUM(fit->lone_prime));
}

void report_fit(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                const Fit *fit)
{
    Column columns[COLUMN_LIMIT] = {{"modulus", "modulus", COLUMN_NUMBER},
                                    {"residue", "residue", COLUMN_NUMBER}};
    Strings names = {0};
    for (size_t i = 0; i < terms->count; i++) {
        ARRAY_PUSH(&names, span_copy(terms->items[i].text));
        columns[i + 2] = (Column){names.items[i], NULL, COLUMN_NUMBER};
    }
    (fit->modulus == 0 ? put_no_fit : put_formulas)(sink, value, terms, selection, fit);
    put_columns(sink, ITEM_DATA, columns, terms->count + 2);
    for (size_t i = 0; i < fit->formulas.count; i++) {
        const Label modulus = integer_label(fit->modulus, ""),
                    residue = integer_label(fit->formulas.items[i].residue, "");
        const char *cells[COLUMN_LIMIT] = {modulus.text, residue.text};
        Strings coefficients = coefficients_of(terms, &fit->formulas.items[i]);
        for (size_t j = 0; j < terms->count; j++)
            cells[j + 2] = coefficients.items[j];
        put_row(sink, cells, terms->count + 2);
        strings_free(&coefficients);
    }
    strings_free(&names);
    report_partial(sink, selection, fit->tally);
}

static uint32_t used_terms(const Exprs *terms, const Fit *fit)
{
    uint32_t used = 0;
    for (size_t i = 0; i < fit->formulas.count; i++) {
        for (size_t j = 0; j < terms->count; j++) {
            const Value coefficient = fit->formulas.items[i].coefficients[j];
            used |= (uint32_t)(coefficient.kind != VALUE_SMALL || coefficient.small != 0) << j;
        }
    }
    return used;
}

void report_no_wider_fit(Sink *sink, const Exprs *terms)
{
    put_prose(sink, ITEM_PROSE,
              JOINED(prose_of("The wider terms "), shown_terms(terms, UINT32_MAX),
                     prose_of(" give none either.")));
}

void advise_wider_fit(const Expr *value, const Exprs *terms, Selection selection, const Fit *fit,
                      Text *advice)
{
    Text list = {0};
    add_term_list(&list, terms, used_terms(terms, fit));
    text_add(advice, "Wider terms succeed: fit ");
    text_add_span(advice, value->text);
    text_addf(advice, " with %s for ", text_string(&list));
    describe_selection(selection, advice);
    text_free(&list);
}
