/* A question has one goal, and these assumptions: the claim's conditions, the rules that it
 * invokes, its formulas that are already proved, and its premises. A premise holds for all k and m,
 * so it is assumed at those values of k and m that the goal mentions. */
#include "question.h"

#include "domain.h"

static const Term K = {"k", SORT_INT}, M = {"m", SORT_INT}, I = {"i", SORT_INT};
static const Term ZERO = {"0", SORT_INT}, ONE = {"1", SORT_INT};

static bool m_follows_k(const Claim *claim)
{
    return claim->every == EVERY_K && claim->first_row.root == NULL;
}

const Expr *claim_real_letter(const Claim *claim)
{
    const Expr *letter = claim->letters.count == 1 ? &claim->letters.items[0] : NULL;
    const bool is_defined_name = letter != NULL && letter->root->name.length > 0 &&
                                 letter->root->op != OP_SLOT && letter->root->arguments[0] == NULL;
    return is_defined_name ? letter : NULL;
}

/* Such as y, after `let y = x`. */
static const Definition *find_alias(const Definitions *definitions, Span name, Vocabulary words)
{
    for (size_t i = 0; i < definitions->count; i++) {
        const Definition *other = &definitions->items[i];
        Expr body;
        if (other->parameters.count > 0 ||
            !expr_parse(&body, span_of(other->body), words, &(Error){0}))
            continue;
        const bool is_alias = span_same(body.root->name, name);
        expr_free(&body);
        if (is_alias)
            return other;
    }
    return NULL;
}

/* The translator knows the letter by the name on its node. That fails if two things have the name,
 * or if the parser drops it: an alias replaces the name, and floor(sqrt(…)) becomes one node. */
bool claim_letter_is_distinct(const Claim *claim, Vocabulary words, Error *error)
{
    const Expr *letter = claim_real_letter(claim);
    if (letter == NULL)
        return true;
    const Span name = letter->root->name;
    const bool is_local = definitions_find(words.definitions, name) != NULL;
    const bool is_global = definitions_find(words.others, name) != NULL;
    if (is_local == is_global || name_find(name) != NULL)
        return FAIL(error, "%.*s in as: is also a global or built-in name", SPAN_ARG(name));
    const Definition *alias = find_alias(words.definitions, name, words);
    alias = alias != NULL ? alias : find_alias(words.others, name, words);
    if (alias != NULL)
        return FAIL(error, "%.*s in as: is also called %s", SPAN_ARG(name), alias->name);
    return !node_calls(letter->root, "sqrt") ||
           FAIL(error, "%.*s in as: must not be defined as a square root", SPAN_ARG(name));
}

static Translator translator_at(Problem *problem, const Claim *claim, Term k, Term m)
{
    const Expr *letter = claim_real_letter(claim);
    return (Translator){problem, k, m_follows_k(claim) ? (Term){0} : m,
                        .letter = letter != NULL ? letter->root->name : (Span){0}};
}

Translator question_translator(Problem *problem, const Claim *claim)
{
    return translator_at(problem, claim, K, M);
}

static Term between(Translator *translator, const Expr *first, Term x, const Expr *last)
{
    Problem *problem = translator->problem;
    return term_of(problem, SORT_BOOL, "(and %s %s)",
                   term_compare(problem, "<=", translate_expr(translator, first), x).text,
                   term_compare(problem, "<=", x, translate_expr(translator, last)).text);
}

static Term in_range(Translator *translator, const Claim *claim)
{
    const Term counter = claim->every == EVERY_K ? translator->k : translator->m;
    return claim->every == EVERY_NONE ? TERM_TRUE
                                      : between(translator, &claim->first, counter, &claim->last);
}

/* `rows:` only keeps the check with numbers short. The claim is for every m from 0 on. */
static Term in_rows(Translator *translator, const Claim *claim)
{
    return claim->first_row.root == NULL
               ? TERM_TRUE
               : term_compare(translator->problem, ">=", translator->m, ZERO);
}

static Sides case_condition(const Claim *claim)
{
    return claim->in_case != NULL ? formula_sides(&claim->in_case->given) : (Sides){0};
}

/* That the prime meets the claim's case and its `given:`. */
static Term applies(Translator *translator, const Claim *claim)
{
    const Term in_case = translate_sides(translator, case_condition(claim));
    return term_and(translator->problem, in_case,
                    translate_sides(translator, formula_sides(&claim->given)));
}

static Term conditions_of(Translator *translator, const Claim *claim)
{
    const char *range = in_range(translator, claim).text;
    const char *rows = in_rows(translator, claim).text;
    const char *given = applies(translator, claim).text;
    const char *premise = translate_sides(translator, formula_sides(&claim->premise)).text;
    return term_of(translator->problem, SORT_BOOL, "(and %s %s %s %s)", range, rows, given,
                   premise);
}

/* That the claim speaks of this prime, and of the translator's k or m. */
static Term is_covered(Translator *translator, const Claim *claim)
{
    Problem *problem = translator->problem;
    return term_and(problem, applies(translator, claim), in_range(translator, claim));
}

/* The evaluator works out `rows:` while m is still ⌊k²/p⌋. */
static Translator before_rows(const Translator *translator)
{
    Translator before = *translator;
    before.m = (Term){0};
    return before;
}

static Term rows_start_at_zero(Translator *translator, const Claim *claim)
{
    if (claim->first_row.root == NULL)
        return TERM_TRUE;
    Problem *problem = translator->problem;
    Translator before = before_rows(translator);
    const Term first = translate_expr(&before, &claim->first_row);
    translator->refused = before.refused;
    return term_implies(problem, is_covered(translator, claim),
                        term_compare(problem, ">=", first, ZERO));
}

/* Each condition needs a value only where those before it hold. */
static Term conditions_have_values(Translator *translator, const Claim *claim)
{
    Problem *problem = translator->problem;
    Translator before = before_rows(translator);
    const Term rows = domain_of_range(&before, &claim->first_row, &claim->last_row);
    translator->refused = before.refused;
    const Term premise = term_implies(problem, in_rows(translator, claim),
                                      domain_of_sides(translator, formula_sides(&claim->premise)));
    const Term range = domain_of_range(translator, &claim->first, &claim->last);
    Term all = domain_of_sides(translator, formula_sides(&claim->given));
    all = term_and(problem, all, domain_of_sides(translator, case_condition(claim)));
    all = term_and(problem, all, term_implies(problem, applies(translator, claim), range));
    return term_and(
        problem, all,
        term_implies(problem, is_covered(translator, claim), term_and(problem, rows, premise)));
}

typedef struct {
    Translator *translator;
    Terms domains;
} Domains;

static void add_domain(void *context, Sides formula)
{
    Domains *found = context;
    terms_add(&found->domains, domain_of_sides(found->translator, formula));
}

static Term formulas_have_values(Translator *translator, const Claim *claim)
{
    Domains found = {.translator = translator};
    claim_visit(claim, EVERY_MOVE, add_domain, &found);
    Term all = TERM_TRUE;
    for (size_t i = 0; i < found.domains.count; i++)
        all = term_and(translator->problem, all, found.domains.items[i]);
    ARRAY_FREE(&found.domains);
    return all;
}

/* The formula of an induction, for one value of its i. */
static Term induction_at(Translator *translator, const Rule *rule, Term value)
{
    Translator inner = *translator;
    if (value.sort != SORT_INT)
        inner.refused = rule->text;
    inner.i = value;
    const Term term = translate_sides(&inner, formula_sides(&rule->formula));
    translator->refused = inner.refused;
    return term;
}

/* What a goal adds to the assumptions is in the problem once this returns. */
static Term induction_goal(Translator *translator, Goal goal)
{
    Problem *problem = translator->problem;
    const Rule *rule = goal.induction;
    const Term first = translate_expr(translator, &rule->first);
    const Term last = translate_expr(translator, &rule->last);
    if (goal.kind == GOAL_BASE) {
        terms_add(&problem->assumptions, term_compare(problem, "<=", first, last));
        return induction_at(translator, rule, first);
    }
    terms_add(&problem->assumptions, term_compare(problem, "<=", first, I));
    terms_add(&problem->assumptions, term_compare(problem, "<", I, last));
    const Term next = induction_at(translator, rule, term_join(problem, "+", I, ONE));
    translator->is_goal = false;
    problem->is_step = true;
    terms_add(&problem->ks, I);
    terms_add(&problem->assumptions, induction_at(translator, rule, I));
    return next;
}

static Term goal_term(Translator *translator, const Claim *claim, Goal goal)
{
    switch (goal.kind) {
    case GOAL_FORMULA: return translate_sides(translator, goal.formula);
    case GOAL_ROWS: return rows_start_at_zero(translator, claim);
    case GOAL_CONDITIONS: return conditions_have_values(translator, claim);
    case GOAL_VALUES: return formulas_have_values(translator, claim);
    case GOAL_BASE:
    case GOAL_STEP: break;
    }
    return induction_goal(translator, goal);
}

static void assume_proved(Translator *translator, Goal goal)
{
    Problem *problem = translator->problem;
    if (goal.kind == GOAL_FORMULA)
        terms_add(&problem->assumptions, translate_sides(translator, goal.formula));
    if (goal.kind != GOAL_STEP)
        return;
    const Term first = translate_expr(translator, &goal.induction->first);
    const Term last = translate_expr(translator, &goal.induction->last);
    terms_add(&problem->assumptions, term_implies(problem, term_compare(problem, "<=", first, last),
                                                  induction_at(translator, goal.induction, last)));
}

static void assume_prime(Translator *translator, const Rule *rule)
{
    Problem *problem = translator->problem;
    const Term x = translate_expr(translator, &rule->first);
    const Term y = translate_expr(translator, &rule->last);
    const Term product = translate_multiple(translator, term_join(problem, "*", x, y));
    const char *first = translate_multiple(translator, x).text;
    const char *second = translate_multiple(translator, y).text;
    terms_add(
        &problem->assumptions,
        term_implies(problem, product, term_of(problem, SORT_BOOL, "(or %s %s)", first, second)));
}

static void assume_instance(Problem *problem, Premise premise, Term k, Term m)
{
    Translator translator = translator_at(problem, premise.claim, k, m);
    if (translator.letter.length > 0)
        return;
    const Term conditions = conditions_of(&translator, premise.claim);
    const Term formula = translate_sides(&translator, premise.formula);
    if (translator.refused.length == 0)
        terms_add(&problem->assumptions, term_implies(problem, conditions, formula));
}

/* z3 gets no "for all". It gets the premise at each k and m that the goal speaks of. */
static void assume_premise(Problem *problem, Premise premise)
{
    const Claim *claim = premise.claim;
    const bool has_k = claim->every == EVERY_K;
    const bool has_m = claim->every != EVERY_NONE && !m_follows_k(claim);
    for (size_t i = 0; i < (has_k ? problem->ks.count : 1); i++)
        for (size_t j = 0; j < (has_m ? problem->ms.count : 1); j++)
            assume_instance(problem, premise, has_k ? problem->ks.items[i] : K,
                            has_m ? problem->ms.items[j] : M);
}

bool question_build(Problem *problem, const Setting *setting, Goal goal, Reach reach, Error *error)
{
    const Claim *claim = setting->claim;
    Translator translator = question_translator(problem, claim);
    translator.is_goal = true;
    if (goal.kind != GOAL_ROWS && goal.kind != GOAL_CONDITIONS)
        terms_add(&problem->assumptions, conditions_of(&translator, claim));
    problem->goal = goal_term(&translator, claim, goal);
    translator.is_goal = false;
    for (size_t i = 0; i < setting->rules.count; i++)
        if (setting->rules.items[i].kind == RULE_PRIME)
            assume_prime(&translator, &setting->rules.items[i]);
    for (size_t i = 0; reach >= REACH_LINE && i < setting->proved.count; i++)
        assume_proved(&translator, setting->proved.items[i]);
    if (reach >= REACH_PREMISES && claim->every == EVERY_K)
        terms_add(&problem->ks, K);
    if (reach >= REACH_PREMISES && claim->every != EVERY_NONE)
        terms_add(&problem->ms, translate_m(&translator));
    terms_add(&problem->ms, (Term){"M", SORT_INT});
    for (size_t i = 0; reach >= REACH_PREMISES && i < setting->premises.count; i++)
        if (reach == REACH_ALL || !setting->premises.items[i].is_cited_line)
            assume_premise(problem, setting->premises.items[i]);
    return translator.refused.length == 0 ||
           FAIL(error, "%.*s has no translation", SPAN_ARG(translator.refused));
}
