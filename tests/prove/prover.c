/* A claim becomes a list of goals, each of which may assume those before it. For each goal the
 * attempts below are tried in turn, until z3 proves it. */
#include "prover.h"

#include "integers.h"
#include "witness.h"

Label target_name(Target target)
{
    const char *id = statement_id(target.statement);
    for (size_t i = 0; i < target.statement->lines.count; i++)
        if (target.statement->lines.items[i] == target.claim)
            return label("%s line %zu", id, i + 1);
    if (target.claim == target.statement->head)
        return label("%s heading", id);
    return label("%s conclusion", part_id(target.statement, target.claim).text);
}

static void add_passage(Goals *goals, const Passage *passage)
{
    for (size_t i = 0; i < passage->insets.count; i++)
        if (passage_formula(passage, i).count > 1)
            ARRAY_PUSH(goals, (Goal){GOAL_FORMULA, passage_formula(passage, i), NULL});
}

void claim_add_goals(const Claim *claim, Goals *goals)
{
    for (size_t i = 0; i < claim->moves.count; i++) {
        const ProofMove *move = &claim->moves.items[i];
        add_passage(goals, &move->reason);
        ARRAY_PUSH(goals, (Goal){GOAL_FORMULA, formula_sides(&move->formula), NULL});
    }
    add_passage(goals, &claim->why);
    add_passage(goals, &claim->text);
    add_passage(goals, &claim->note);
    add_passage(goals, &claim->brief);
}

Span formula_text(Sides formula)
{
    return span_between(formula.items[0].expr.text.start,
                        span_end(formula.items[formula.count - 1].expr.text));
}

/* The quick ones come first. No one of them is enough for the whole paper. */
static const struct {
    Reach reach;
    Method method;
    void (*add_facts)(Problem *problem);
} ATTEMPTS[] = {
    {REACH_PREMISES, METHOD_LINEAR, NULL},
    {REACH_CONDITIONS, METHOD_POLYNOMIAL, NULL},
    {REACH_LINE, METHOD_LINEAR, integers_add_multiples},
    {REACH_ALL, METHOD_LINEAR, integers_add_products},
    {REACH_LINE, METHOD_POLYNOMIAL, NULL},
    {REACH_CONDITIONS, METHOD_POLYNOMIAL, integers_add_multiples},
    {REACH_ALL, METHOD_LINEAR, integers_add_multiples},
    {REACH_PREMISES, METHOD_POLYNOMIAL, NULL},
    {REACH_ALL, METHOD_DISGUISED, integers_add_products},
    {REACH_ALL, METHOD_DISGUISED, integers_add_multiples},
};

static void tell_unproved(Goal goal, Error *error)
{
    const char *what = "";
    switch (goal.kind) {
    case GOAL_FORMULA: break;
    case GOAL_BASE: what = "the base of "; break;
    case GOAL_STEP: what = "the step of "; break;
    case GOAL_ROWS: what = "that its rows start at 0 or later"; break;
    case GOAL_CONDITIONS: what = "that each root and division in its conditions has a value"; break;
    case GOAL_VALUES: what = "that each root and division in its formulas has a value"; break;
    }
    const Span text = goal.kind == GOAL_FORMULA ? formula_text(goal.formula)
                      : goal.induction != NULL  ? goal.induction->text
                                                : span_of("");
    error_set(error, ERROR_INPUT, (Span){0}, "z3 does not prove %s%.*s", what, SPAN_ARG(text));
}

static Result prove_goal(const Setting *setting, Goal goal, Error *error)
{
    Result result = RESULT_OPEN;
    for (size_t i = 0; result == RESULT_OPEN && i < COUNT(ATTEMPTS); i++) {
        Problem problem = {0};
        const bool built = question_build(&problem, setting, goal, ATTEMPTS[i].reach, error);
        if (built && ATTEMPTS[i].add_facts != NULL)
            ATTEMPTS[i].add_facts(&problem);
        if (!built)
            result = RESULT_FAULT;
        else if (goal.kind != GOAL_FORMULA && term_is_true(problem.goal))
            result = RESULT_PROVED;
        else if (solver_proves(&problem, ATTEMPTS[i].method))
            result = assumptions_can_hold(&problem, setting->claim, goal, error) ? RESULT_PROVED
                                                                                 : RESULT_FAULT;
        problem_free(&problem);
    }
    if (result == RESULT_OPEN)
        tell_unproved(goal, error);
    return result;
}

static bool has_sum(Sides formula)
{
    for (size_t i = 0; i < formula.count; i++) {
        const Expr *expr = &formula.items[i].expr;
        for (size_t j = 0; j < expr->nodes.count; j++)
            if (expr->nodes.items[j]->op == OP_LOOP || (expr->needs & NEEDS_SUMS) != 0)
                return true;
    }
    return false;
}

/* 0 if none has one. */
static size_t first_with_sum(const Goals *goals)
{
    for (size_t i = 0; i < goals->count; i++)
        if (has_sum(goals->items[i].formula))
            return i;
    return 0;
}

static void add_rule_goals(const Rules *rules, Goals *goals)
{
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        if (rule->kind == RULE_SPLIT)
            ARRAY_PUSH(goals, (Goal){GOAL_FORMULA, formula_sides(&rule->formula), NULL});
        if (rule->kind == RULE_INDUCTION) {
            ARRAY_PUSH(goals, (Goal){GOAL_BASE, .induction = rule});
            ARRAY_PUSH(goals, (Goal){GOAL_STEP, .induction = rule});
        }
    }
}

/* The rules for sums come just before the first formula that has a sum, so that they may use the
 * moves before that. If no formula has one, they come before all. The goals about the conditions
 * come first, as every formula is proved under those conditions, and must not be assumed without
 * them. That the formulas have values comes last, as one of them may be the reason. */
static Goals plan_goals(const Setting *setting)
{
    Goals own = {0}, goals = {0};
    claim_add_goals(setting->claim, &own);
    ARRAY_PUSH(&goals, (Goal){.kind = GOAL_ROWS});
    ARRAY_PUSH(&goals, (Goal){.kind = GOAL_CONDITIONS});
    size_t next = 0;
    while (next < own.count && next < first_with_sum(&own))
        ARRAY_PUSH(&goals, own.items[next++]);
    add_rule_goals(&setting->rules, &goals);
    while (next < own.count)
        ARRAY_PUSH(&goals, own.items[next++]);
    ARRAY_PUSH(&goals, (Goal){.kind = GOAL_VALUES});
    ARRAY_FREE(&own);
    return goals;
}

/* `only` is the first side of the one formula to prove, or NULL for all. */
static Result prove(Target target, const Side *only, Error *error)
{
    Setting setting = {.claim = target.claim};
    const Vocabulary words = {&target.statement->definitions, true,
                              .others = &target.paper->definitions};
    const bool sound =
        claim_letter_is_distinct(target.claim, words, error) &&
        premises_collect(target.paper, target.statement, target.claim, &setting.premises, error) &&
        rules_parse(&setting.rules, target.claim, words, error);
    Goals goals = sound ? plan_goals(&setting) : (Goals){0};
    Result result = sound ? RESULT_PROVED : RESULT_FAULT;
    for (size_t i = 0; result == RESULT_PROVED && i < goals.count; i++) {
        if (only == NULL || only == goals.items[i].formula.items)
            result = prove_goal(&setting, goals.items[i], error);
        ARRAY_PUSH(&setting.proved, goals.items[i]);
    }
    ARRAY_FREE(&goals);
    ARRAY_FREE(&setting.proved);
    ARRAY_FREE(&setting.premises);
    rules_free(&setting.rules);
    return result;
}

bool prove_claim(Target target, Error *error)
{
    if (target.claim != target.statement->head && !passage_claims(&target.claim->text))
        return FAIL(error, "its text has no formula with a relation, so there is nothing to prove");
    return prove(target, NULL, error) == RESULT_PROVED;
}

Result prove_formula(Target target, Sides formula, Error *error)
{
    return prove(target, formula.items, error);
}
