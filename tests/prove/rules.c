#include "rules.h"

#include "translate.h"

/* The parser puts the i of an induction into the slot of k. This moves it to a slot of its own. An
 * i that is written in a definition is another letter, and stays. */
static void separate_counter(Formula *formula, Span text)
{
    for (size_t i = 0; i < formula->count; i++) {
        const Expr *expr = &formula->items[i].expr;
        for (size_t j = 0; j < expr->nodes.count; j++) {
            Node *node = expr->nodes.items[j];
            const uintptr_t offset = (uintptr_t)node->name.start - (uintptr_t)text.start;
            if (node->op == OP_SLOT && node->slot == SLOT_K && span_equals(node->name, "i") &&
                offset < text.length)
                node->slot = SLOT_I;
        }
    }
}

static bool parse_rule(Rule *rule, Vocabulary words, Error *error)
{
    Span first = rule->text, last = {0}, formula = {0};
    if (span_take_prefix(&first, "split ")) {
        rule->kind = RULE_SPLIT;
        return formula_parse(&rule->formula, first, words, error);
    }
    if (span_take_prefix(&first, "prime ") && span_split(&first, ",", &last))
        rule->kind = RULE_PRIME;
    else if (span_take_prefix(&first, "induction i =") && span_split(&first, ":", &formula) &&
             span_split(&first, ",", &last))
        rule->kind = RULE_INDUCTION;
    else
        return FAIL(error,
                    "a rule is prime A, B or split FORMULA or induction i = FIRST, LAST: FORMULA");
    if (!expr_parse(&rule->first, first, words, error) ||
        !expr_parse(&rule->last, last, words, error))
        return false;
    if (rule->kind == RULE_PRIME)
        return true;
    words.variable = span_of("i");
    const bool sound = formula_parse(&rule->formula, formula, words, error);
    separate_counter(&rule->formula, formula);
    return sound;
}

bool rules_parse(Rules *rules, const Claim *line, Vocabulary words, Error *error)
{
    for (Span rest = text_span(&line->fields[FIELD_BY]); rest.length > 0;) {
        Rule rule = {.text = rest};
        if (!span_split(&rule.text, ";", &rest))
            rest = (Span){0};
        const bool sound = parse_rule(&rule, words, error);
        ARRAY_PUSH(rules, rule);
        if (!sound)
            return false;
    }
    return true;
}

void rules_free(Rules *rules)
{
    for (size_t i = 0; i < rules->count; i++) {
        expr_free(&rules->items[i].first);
        expr_free(&rules->items[i].last);
        formula_free(&rules->items[i].formula);
    }
    ARRAY_FREE(rules);
}
