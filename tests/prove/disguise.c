/* z3 4.15 gives up on some large problems that are impossible by linear reasoning alone, if it sees
 * products in them. So 4·n·m is rewritten here as 4·product7, with a new unknown for each product.
 * What is impossible for all values of that unknown is impossible for the true one too. */
#include "disguise.h"

#include <ctype.h>

/* The new unknowns are kept in `products`. */
typedef struct {
    const Problem *problem;
    Problem products;
    Text assertions;
} Disguise;

static bool is_number(Span term)
{
    for (size_t i = 0; i < term.length; i++)
        if (isalpha((unsigned char)term.start[i]))
            return false;
    return true;
}

/* It is empty unless the term is a bracket. */
static Span inside_of(Span term)
{
    return term.length >= 2 && term.start[0] == '('
               ? span_between(term.start + 1, span_end(term) - 1)
               : (Span){term.start, 0};
}

/* The factors of a product all have one sort. In doubt it is real, which is always safe. */
static Sort sort_of_factor(const Problem *problem, Span factor)
{
    static const char *const INTEGERS[] = {"n", "M",     "h",        "k",  "m",
                                           "i", "floor", "quotient", "any"};
    Span inside = inside_of(factor);
    const Span name = inside.length > 0 ? term_take(&inside) : factor;
    for (size_t i = 0; i < COUNT(INTEGERS); i++)
        if (span_equals(name, INTEGERS[i]))
            return SORT_INT;
    for (size_t i = 0; i < problem->series.count; i++)
        if (span_equals(name, label("series%zu", i).text))
            return problem->series.items[i].term.sort;
    return SORT_REAL;
}

static void add_term(Disguise *disguise, Span term);

/* There is at least one factor, and z3 has put any number first. */
static void add_product(Disguise *disguise, Span factors)
{
    Span rest = factors;
    const Span first = term_take(&rest);
    if (term_take(&(Span){rest.start, rest.length}).length == 0) {
        add_term(disguise, first);
    } else if (is_number(first)) {
        text_add(&disguise->assertions, "(* ");
        text_add_span(&disguise->assertions, first);
        text_add(&disguise->assertions, " ");
        add_product(disguise, rest);
        text_add(&disguise->assertions, ")");
    } else {
        Text text = {0};
        text_add_span(&text, factors);
        const Term product =
            term_of(&disguise->products, sort_of_factor(disguise->problem, first), "%s", text.data);
        text_add(&disguise->assertions, problem_name(&disguise->products, "product", product).text);
        text_free(&text);
    }
}

static void add_term(Disguise *disguise, Span term)
{
    Span rest = inside_of(term);
    const Span head = term_take(&rest);
    if (head.length == 0) {
        text_add_span(&disguise->assertions, term);
    } else if (span_equals(head, "*")) {
        add_product(disguise, rest);
    } else {
        text_add(&disguise->assertions, "(");
        text_add_span(&disguise->assertions, head);
        for (Span operand; (operand = term_take(&rest)).length > 0;) {
            text_add(&disguise->assertions, " ");
            add_term(disguise, operand);
        }
        text_add(&disguise->assertions, ")");
    }
}

/* The answer has the form (goals (goal FORMULA … :precision precise :depth 3)). */
bool disguise_add_assertions(Text *script, const Problem *problem, Span answer)
{
    Span goals = inside_of(term_take(&answer));
    if (!span_equals(term_take(&goals), "goals"))
        return false;
    Span formulas = inside_of(term_take(&goals));
    if (!span_equals(term_take(&formulas), "goal") || term_take(&goals).length > 0)
        return false;
    Disguise disguise = {.problem = problem};
    for (Span formula; (formula = term_take(&formulas)).length > 0 && formula.start[0] != ':';) {
        text_add(&disguise.assertions, "(assert ");
        add_term(&disguise, formula);
        text_add(&disguise.assertions, ")\n");
    }
    for (size_t i = 0; i < disguise.products.unknowns.count; i++) {
        const Term name = disguise.products.unknowns.items[i].name;
        text_addf(script, "(declare-const %s %s)\n", name.text, sort_name(name.sort));
    }
    text_add(script, text_string(&disguise.assertions));
    text_free(&disguise.assertions);
    problem_free(&disguise.products);
    return span_equals(term_take(&formulas), "precise");
}
