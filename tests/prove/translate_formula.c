/* The relations and the logic that join expressions into a formula. */
#include "translate.h"

static Term relation(Translator *translator, const Side *side)
{
    const Term x = translate_expr(translator, &side[-1].expr);
    const Term y = translate_expr(translator, &side->expr);
    if (side->link->kind == LINK_CONGRUENT)
        return translate_multiple(translator, term_join(translator->problem, "-", x, y));
    return translate_comparison(translator,
                                side->link->kind == LINK_NEAR ? WHEN_NEAR : side->link->outcomes, x,
                                y, span_of(side->link->shown));
}

/* "and" binds more tightly than "or". */
static Term clause(Translator *translator, Sides rest)
{
    Term all = TERM_TRUE;
    while (rest.count > 0) {
        const Sides chain = sides_take_chain(&rest);
        for (size_t i = 1; i < chain.count; i++)
            all = term_and(translator->problem, all, relation(translator, &chain.items[i]));
        if (rest.count > 0 && rest.items[0].link->kind == LINK_OR)
            return term_logic(translator->problem, "or", all, clause(translator, rest));
    }
    return all;
}

Term translate_sides(Translator *translator, Sides sides)
{
    Term before = clause(translator, sides_take_clause(&sides));
    Term all = sides.count > 0 ? TERM_TRUE : before;
    while (sides.count > 0) {
        const char *arrow = sides.items[0].link->kind == LINK_IFF ? "=" : "=>";
        const Term after = clause(translator, sides_take_clause(&sides));
        all = term_and(translator->problem, all,
                       term_logic(translator->problem, arrow, before, after));
        before = after;
    }
    return all;
}
