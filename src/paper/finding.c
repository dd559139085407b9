#include "hfloor/paper/finding.h"

#include "hfloor/formula/numeral.h"
#include "hfloor/formula/working.h"
#include "hfloor/math/primality.h"

enum { SIDE_WIDTH = 34, SEARCH_LIMIT = 200 };

static const struct {
    Allowance allowance;
    uint64_t terms;
} LIMITS[] = {[EFFORT_GLANCE] = {{3000, 2e7, 1.6e7}, 2000000},
              [EFFORT_REDRAW] = {{60000, 2e7, 1.6e7}, 2000000},
              [EFFORT_LINE] = {{2000000, 2e7, 1.6e7}, 25000000},
              [EFFORT_COMMAND] = {{2000000, 1e9, 1e9}, 25000000}};

bool examiner_affords(Examiner examiner, double steps)
{
    return steps <= LIMITS[examiner.effort].allowance.for_each;
}

Scope examiner_scope(Examiner examiner)
{
    return (Scope){examiner.facts, examiner.job, examiner.error,
                   .term_limit = LIMITS[examiner.effort].terms,
                   .impatient = examiner.effort <= EFFORT_REDRAW};
}

Scope finding_scope(const Finding *finding, Examiner examiner, Facts *spare)
{
    if (finding->p != examiner.facts->prime.p) {
        *spare = (Facts){.prime = prime_at(finding->p)};
        examiner.facts = spare;
    }
    Scope scope = examiner_scope(examiner);
    scope.k = finding->k;
    scope.m = finding->m;
    return scope;
}

void finding_free(Finding *finding)
{
    prose_free(&finding->example);
    prose_free(&finding->numbers);
    prose_free(&finding->reason_numbers);
    prose_free(&finding->value);
}

/* A line that is one identity says so, like a move. */
static bool is_identity(const Claim *claim, size_t move)
{
    if (move > 0)
        return move_grounds(claim, move) == BY_IDENTITY;
    bool all = passage_claims(&claim->text) && claim->name[0] == '\0';
    for (size_t i = 0; all && i < claim->text.insets.count; i++) {
        const Sides sides = passage_formula(&claim->text, i);
        all = sides.count == 1 || identity_grounds(sides, NULL, false) == BY_IDENTITY;
    }
    return all;
}

static const char *letter_of(const Claim *claim)
{
    return claim->letters.count > 0  ? claim_field(claim, FIELD_AS)
           : claim->every == EVERY_K ? "k"
                                     : "m";
}

static Label describe_identity(const Claim *claim, size_t move)
{
    if (move > 0 && !sides_have_letters(formula_sides(&claim->moves.items[move - 1].formula)))
        return label("plain arithmetic");
    if (claim->every == EVERY_NONE)
        return label("an identity: true for every n%s",
                     claim->in_case != NULL ? " in this case" : "");
    if (claim->letters.count > 1)
        return label("an identity: true for every n, %s", letter_of(claim));
    return label(claim->first_row.root != NULL ? "an identity: true for every n, m and %s"
                                               : "an identity: true for every n and %s",
                 letter_of(claim));
}

static Label describe_grounds(const Claim *claim, size_t move, Verdict verdict, uint64_t p)
{
    if (verdict.status != STATUS_HOLDS)
        return label("%s", "");
    if (is_identity(claim, move))
        return describe_identity(claim, move);
    if (claim->every == EVERY_NONE)
        return label("checked for p = %s", NUM(p));
    const bool is_pair = claim->first_row.root != NULL && claim->letters.count <= 1;
    const Label what =
        label("%s%s%s%s", claim->premise.count > 0 ? "such " : "", is_pair ? "pair" : "value",
              PLURAL(verdict.checked), label(is_pair ? " %s, m" : " of %s", letter_of(claim)).text);
    const char *how = verdict.sampled                 ? "a sample of "
                      : claim->first_row.root != NULL ? ""
                      : verdict.checked > 1           ? "all "
                                                      : "the ";
    return label("checked for %s%s %s", how, NUM(verdict.checked), what.text);
}

static Prose describe_example(const Claim *claim, Typesetter *setter)
{
    const Scope *scope = setter->scope;
    if (claim->every != EVERY_K && claim->letters.count == 0)
        return claim->every == EVERY_M ? prose_of("$m = %s$", NUM(scope->m)) : (Prose){0};
    Prose example = claim->letters.count == 0 ? prose_of("$k = %s$", NUM(scope->k)) : (Prose){0};
    for (size_t i = 0; i < claim->letters.count; i++) {
        const Node *letter = claim->letters.items[i].root;
        Math named = typeset_node(setter, letter, DETAIL_LETTERS);
        math_append(&named, math_leaf(MATH_RELATION, "="));
        math_append(&named, value_as_math(typeset_value(setter, letter), 0, ""));
        prose_separate(&example, ", ");
        prose_add_formula(&example, named);
    }
    /* Where k only counts through another letter, its row means nothing. */
    const bool has_row =
        claim->letters.count == 0 || (claim->letters.count == 1 && claim->first_row.root != NULL);
    if (claim->every == EVERY_K && has_row && claim_shows(claim, EVERY_MOVE, "m"))
        prose_add(&example, ", $m = %s$", NUM(scope->m));
    return example;
}

static void add_numbers(const Claim *claim, size_t move, Typesetter *setter, Finding *finding)
{
    const ProofMove *made = move > 0 ? &claim->moves.items[move - 1] : NULL;
    if (made == NULL && claim->premise.count > 0) {
        working_add(setter, formula_sides(&claim->premise), SIDE_WIDTH, &finding->numbers);
        prose_add(&finding->numbers, ", so ");
    }
    if (made == NULL)
        passage_add_working(&claim->text, setter, SIDE_WIDTH, true, &finding->numbers);
    else if (sides_have_letters(formula_sides(&made->formula)))
        working_add(setter, formula_sides(&made->formula), SIDE_WIDTH, &finding->numbers);
    if (made != NULL && made->formula.count == 2 && finding->status == STATUS_HOLDS &&
        finding->numbers.count > 0 && link_is_equation(made->formula.items[1].link))
        finding->value =
            prose_of_formula(typeset_node(setter, made->formula.items[1].expr.root, DETAIL_VALUE));
    passage_add_working(made != NULL ? &made->reason : &claim->why, setter, SIDE_WIDTH, false,
                        &finding->reason_numbers);
}

static bool fill(const Claim *claim, size_t move, Scope *scope, Finding *finding)
{
    Typesetter setter = {.scope = scope};
    finding->has_numbers = true;
    finding->k = scope->k;
    finding->m = scope->m;
    finding->example = describe_example(claim, &setter);
    add_numbers(claim, move, &setter, finding);
    const Value row =
        claim->light.root != NULL ? typeset_value(&setter, claim->light.root) : SMALL(scope->m);
    finding->has_row = claim->light.root != NULL || claim->every != EVERY_NONE;
    finding->row =
        row.kind == VALUE_SMALL ? MIN((uint64_t)MAX(row.small, 0), scope->facts->prime.M) : 0;
    typesetter_free(&setter);
    return !setter.failed;
}

static void say_why_not(const Claim *claim, Scope *scope, Prose *text)
{
    const Prime *prime = &scope->facts->prime;
    Typesetter setter = {.scope = scope};
    if (claim->in_case != NULL && !claim_applies(claim->in_case, prime)) {
        prose_add(text, "this prime is in another case");
    } else if (!claim_applies(claim, prime)) {
        prose_add(text, "only for ");
        typeset_add_sides(&setter, formula_sides(&claim->given), text);
    } else if (claim->every != EVERY_NONE) {
        prose_add(text, "this prime has no such %s", letter_of(claim));
    } else {
        working_add(&setter, formula_sides(&claim->premise), SIDE_WIDTH, text);
        prose_add(text, ": the premise is false");
    }
    typesetter_free(&setter);
}

static bool examine(const Claim *claim, size_t move, Scope *scope, Allowance allowance,
                    Finding *finding)
{
    Verdict verdict;
    if (!claim_check(claim, move, allowance, scope, &verdict))
        return false;
    bool found = verdict.status == STATUS_FAILS;
    if (!found && (verdict.checked > 0 || verdict.sampled) &&
        !claim_choose_example(claim, scope, &found))
        return false;
    bool vacuous = false;
    if (found && move > 0 &&
        !sides_are_vacuous(formula_sides(&claim->moves.items[move - 1].formula), scope, &vacuous))
        return false;
    if (vacuous && verdict.status == STATUS_HOLDS && claim->every == EVERY_NONE) {
        finding->status = STATUS_HOLDS;
        prose_add(&finding->numbers, "the premise is false");
        return true;
    }
    if (!found) {
        finding->status = verdict.status;
        say_why_not(claim, scope, &finding->numbers);
        return true;
    }
    if (verdict.sampled && verdict.status != STATUS_FAILS &&
        !claim_check_here(claim, move, scope, &verdict))
        return false;
    verdict.status = move > 0 && !move_is_justified(claim, move) ? STATUS_FAILS : verdict.status;
    finding->status = verdict.status;
    finding->sampled = verdict.sampled && !is_identity(claim, move);
    finding->grounds = describe_grounds(claim, move, verdict, finding->p);
    return fill(claim, move, scope, finding);
}

/* A sum that is out of reach is no error. */
static bool give_up(const Claim *claim, Examiner examiner, Finding *finding)
{
    const bool pending = examiner.facts->background != NULL && !claim_is_brute_force(claim);
    examiner.error->place = (Span){0};
    finding_free(finding);
    *finding =
        (Finding){.status = STATUS_NOT_APPLICABLE, .p = examiner.facts->prime.p, .too_large = true};
    prose_add(&finding->numbers, "%s",
              pending ? "waiting for the floor sums" : "not checked: this p is too large");
    return examiner.error->kind == ERROR_TOO_LARGE;
}

bool claim_examine(const Claim *claim, size_t move, Examiner examiner, Finding *finding)
{
    Scope scope = examiner_scope(examiner);
    *finding = (Finding){.p = examiner.facts->prime.p};
    return examine(claim, move, &scope, LIMITS[examiner.effort].allowance, finding) ||
           give_up(claim, examiner, finding);
}

/* Two primes with tables of a good length come first, one for each figure. Then come the small ones
 * in turn, and then 0. */
static uint64_t prime_to_try(size_t attempt)
{
    static const uint64_t FIRST[] = {103, 127, 19, 43};
    uint64_t p = usable_after(0);
    for (size_t i = COUNT(FIRST); i < attempt; i++)
        p = usable_after(p);
    return attempt < COUNT(FIRST) ? FIRST[attempt] : p < SEARCH_LIMIT ? p : 0;
}

/* Numbers that miss a line's premise show nothing about it, or about the letters in its algebra. */
static bool needs_another_prime(const Claim *claim, size_t move, const Finding *finding)
{
    if (!finding->has_numbers)
        return !finding->too_large;
    const Prime prime = prime_at(finding->p);
    return finding->status == STATUS_HOLDS &&
           (move == 0 ||
            sides_have_letters(formula_sides(&claim->moves.items[move - 1].formula))) &&
           claim_is_vacuous(claim, &prime);
}

bool claim_illustrate(const Claim *claim, size_t move, Examiner examiner, Finding *finding)
{
    bool sound = claim_examine(claim, move, examiner, finding);
    for (size_t i = 0; sound && needs_another_prime(claim, move, finding) && prime_to_try(i) != 0;
         i++) {
        Facts facts = {.prime = prime_at(prime_to_try(i))};
        finding_free(finding);
        sound = claim_examine(claim, move,
                              (Examiner){&facts, examiner.job, examiner.effort, examiner.error},
                              finding);
    }
    return sound;
}

/* One that prints no formula bites wherever its correction has numbers. */
static bool try_erratum(const Claim *erratum, Examiner examiner, Finding *finding)
{
    Scope scope = examiner_scope(examiner);
    bool bites = true;
    if (!claim_examine(erratum, 0, examiner, finding))
        return false;
    scope.k = finding->k;
    scope.m = finding->m;
    if (finding->has_numbers && passage_claims(&erratum->printed) &&
        !erratum_bites(erratum, &scope, &bites))
        return give_up(erratum, examiner, finding);
    finding->has_numbers &= bites;
    Typesetter setter = {.scope = &scope};
    finding_free(finding);
    if (finding->has_numbers) {
        finding->example = describe_example(erratum, &setter);
        passage_add_working(&erratum->printed, &setter, 0, false, &finding->numbers);
        passage_add_working(&erratum->text, &setter, SIDE_WIDTH, false, &finding->reason_numbers);
    }
    typesetter_free(&setter);
    return !setter.failed || give_up(erratum, examiner, finding);
}

bool erratum_illustrate(const Claim *erratum, Examiner examiner, Finding *finding)
{
    bool sound = try_erratum(erratum, examiner, finding);
    for (size_t i = 0; sound && !finding->has_numbers && prime_to_try(i) != 0; i++) {
        Facts facts = {.prime = prime_at(prime_to_try(i))};
        finding_free(finding);
        sound = try_erratum(
            erratum, (Examiner){&facts, examiner.job, examiner.effort, examiner.error}, finding);
    }
    return sound;
}
