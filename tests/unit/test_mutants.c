/* What is shown is what is checked: change a number or a sign in a statement file, and the audit
 * that verify runs must notice. */
#include "oracle.h"
#include "paper_free.h"

#include "hfloor/base/assets.h"
#include "hfloor/base/random.h"
#include "hfloor/math/primality.h"
#include "hfloor/paper/audit.h"

#include <string.h>

enum { SAMPLE = 250, FURTHER_PRIMES = 600 };

/* A number or a sign inside a formula that makes a claim. */
typedef struct {
    const Asset *file;
    Span token, formula;
} Site;

typedef ARRAY(Site) Sites;

static bool has_link(Span formula)
{
    for (int32_t depth = 0; formula.length > 0; formula = span_after(formula, 1)) {
        depth += (formula.start[0] == '(') - (formula.start[0] == ')');
        if (depth == 0 && link_take(&(Span){formula.start, formula.length})->kind != LINK_NONE)
            return true;
    }
    return false;
}

static void add_sites(Sites *sites, const Asset *file, Span formula)
{
    for (Span rest = has_link(formula) ? formula : (Span){0}; rest.length > 0;) {
        const char *start = rest.start;
        const Link *link = link_take(&rest);
        if (link->kind == LINK_NONE)
            do
                rest = span_after(rest, 1);
            while (is_name_char(*start) && rest.length > 0 && is_name_char(rest.start[0]));
        if (link_is_relation(link) || is_digit(*start) || *start == '+' || *start == '-')
            ARRAY_PUSH(sites, (Site){file, span_between(start, rest.start), formula});
    }
}

/* Formulas stand between dollars, and at the start of a move. */
static Sites all_sites(void)
{
    Sites sites = {0};
    for (const Asset *file = NULL; (file = asset_next("statements", file)) != NULL;) {
        for (const char *at = file->text; *at != '\0'; at++) {
            const bool is_move = strncmp(at, "\nmove:", 6) == 0;
            if (*at != '$' && !is_move)
                continue;
            const char *start = at + (is_move ? 6 : 1);
            at = is_move ? strstr(start, " | ") : strchr(start, '$');
            add_sites(&sites, file, span_between(start, at));
        }
    }
    return sites;
}

/* The block that a place in a file lies in starts after an empty line. */
static Span block_of(Site site)
{
    const char *start = site.token.start, *end = strstr(start, "\n\n");
    while (start > site.file->text && strncmp(start - 1, "\n\n", 2) != 0)
        start--;
    return span_between(start, end != NULL ? end : start + strlen(start));
}

static bool is_same(const Claim *a, const Claim *b)
{
    bool same = true;
    for (Field field = 0; field < FIELD_COUNT; field++)
        same = same && strcmp(claim_field(a, field), claim_field(b, field)) == 0;
    for (size_t i = 0; i < a->move_fields.count; i++)
        same = same && strcmp(a->move_fields.items[i], b->move_fields.items[i]) == 0;
    return same;
}

static const Claim *changed_among(const Claims *a, const Claims *b, const Claim *otherwise)
{
    for (size_t i = 0; i < a->count; i++)
        if (!is_same(a->items[i], b->items[i]))
            return a->items[i];
    return otherwise;
}

/* To be quick, the audit gets only the statement or the list that has changed. */
static const Claim *cut_down(const Paper *paper, Paper *part)
{
    const Paper *right = the_paper();
    for (size_t i = 0; i < paper->statements.count; i++) {
        Statement *a = &paper->statements.items[i], *b = &right->statements.items[i];
        const Claim *claim =
            changed_among(&a->parts, &b->parts, is_same(a->head, b->head) ? NULL : a->head);
        claim = changed_among(&a->lines, &b->lines, changed_among(&a->symbols, &b->symbols, claim));
        part->statements.items = a;
        part->statements.count = claim != NULL;
        if (claim != NULL)
            return claim;
    }
    *part = (Paper){.symbols = paper->symbols, .steps = paper->steps, .errata = paper->errata};
    return changed_among(&paper->symbols, &right->symbols,
                         changed_among(&paper->steps, &right->steps,
                                       changed_among(&paper->errata, &right->errata, NULL)));
}

static bool holds_further(const Claim *claim, bool is_addition)
{
    Status status = STATUS_HOLDS;
    for (uint64_t p = 7; p < FURTHER_PRIMES && status != STATUS_FAILS; p = usable_after(p)) {
        Facts facts = {.prime = prime_at(p)};
        Scope scope = {.facts = &facts, .job = &(Job){0}, .error = &(Error){0}};
        assert_true(is_addition ? claim_verify_thriftily(claim, &scope, &status, &(bool){false})
                                : claim_verify(claim, &scope, &status));
    }
    return status != STATUS_FAILS;
}

typedef enum { MUTANT_NOTICED, MUTANT_STILL_TRUE, MUTANT_MISSED } Fate;

static Fate fate_of(Site site, const char *replacement)
{
    Paper paper = {0}, part = {0};
    Faults faults = {0};
    Text mutant = {0};
    text_add_span(&mutant, span_between(site.file->text, site.token.start));
    text_addf(&mutant, "%s%s", replacement, span_end(site.token));
    for (const Asset *file = NULL; (file = asset_next("statements", file)) != NULL;) {
        Error error;
        if (!paper_read(&paper, file == site.file ? mutant.data : file->text, &error))
            fail_msg("%s", error.message);
    }
    const Claim *claim = cut_down(&paper, &part);
    const bool is_addition =
        part.statements.count > 0 && part.statements.items[0].kind == STATEMENT_ADDITION;
    assert_true(is_addition ? audit_claim(claim, label("mutant"), THRIFTY, &(Job){0}, &faults)
                            : audit_paper(&part, &(Job){0}, &faults));
    const Fate fate = faults.count > 0                    ? MUTANT_NOTICED
                      : holds_further(claim, is_addition) ? MUTANT_STILL_TRUE
                                                          : MUTANT_MISSED;
    ARRAY_FREE(&faults);
    paper_free(&paper);
    text_free(&mutant);
    return fate;
}

/* A misprint is false already, and stays so. */
static bool is_meant_to_be_false(Site site)
{
    const Span block = block_of(site);
    const char *printed = span_find(block, "\nprinted:"), *text = span_find(block, "\ntext:");
    return strstr(site.file->name, "misprints") != NULL ||
           (printed != NULL && site.token.start < text);
}

/* NULL unless the token is a relation. */
static const char *opposite_of(Span token)
{
    static const char *const OPPOSITES[][2] = {{"==", "!="},       {"~=", "~= 1 +"}, {"!=", "=="},
                                               {"===", "=== 1 +"}, {"<", ">="},      {"<=", ">"},
                                               {">", "<="},        {">=", "<"}};
    for (size_t i = 0; i < COUNT(OPPOSITES); i++)
        if (span_equals(token, OPPOSITES[i][0]))
            return OPPOSITES[i][1];
    return NULL;
}

static Label changed(Span token)
{
    if (is_digit(token.start[0]))
        return label("%s", NUM(strtoll(token.start, NULL, 10) + 1));
    return label("%s", opposite_of(token) != NULL ? opposite_of(token)
                       : token.start[0] == '+'    ? "-"
                                                  : "+");
}

/* Turning some relation of the formula round is noticed. */
static bool can_fail(const Sites *sites, Span formula)
{
    for (size_t i = 0; i < sites->count; i++) {
        const Site site = sites->items[i];
        if (site.formula.start == formula.start && opposite_of(site.token) != NULL &&
            fate_of(site, opposite_of(site.token)) == MUTANT_NOTICED)
            return true;
    }
    return false;
}

/* A change may leave a formula true, as in a looser inequality. Then it must hold for many more
 * primes than the audit tries, and the formula must still be one that can fail. HFLOOR_RUNS tries
 * every site, and those of the examples are always tried. */
static void every_change_that_makes_a_formula_false_is_noticed(void **state)
{
    (void)state;
    Sites sites = all_sites();
    uint64_t seed = 10;
    size_t counts[MUTANT_MISSED + 1] = {0};
    for (size_t i = 0; i < sites.count; i++) {
        const Site site = sites.items[i];
        const bool is_example = span_find(block_of(site), "\nat:") != NULL;
        if (is_meant_to_be_false(site) || !(getenv("HFLOOR_RUNS") != NULL || is_example ||
                                            random_below(&seed, sites.count) < SAMPLE))
            continue;
        Fate fate = fate_of(site, changed(site.token).text);
        fate = fate == MUTANT_STILL_TRUE && (is_example || !can_fail(&sites, site.formula))
                   ? MUTANT_MISSED
                   : fate;
        if (fate == MUTANT_MISSED)
            print_error("Nothing notices a change of %.*s at %zu in: %.*s\n", SPAN_ARG(site.token),
                        (size_t)(site.token.start - site.formula.start), SPAN_ARG(site.formula));
        counts[fate]++;
    }
    print_message("%zu noticed, %zu still true\n", counts[MUTANT_NOTICED],
                  counts[MUTANT_STILL_TRUE]);
    assert_true(counts[MUTANT_NOTICED] > SAMPLE / 2);
    assert_int_equal(counts[MUTANT_MISSED], 0);
    ARRAY_FREE(&sites);
}

static void the_paper_as_it_stands_has_no_fault(void **state)
{
    (void)state;
    Faults faults = {0};
    assert_true(audit_paper(the_paper(), &(Job){0}, &faults));
    for (size_t i = 0; i < the_paper()->statements.count; i++)
        if (the_paper()->statements.items[i].kind == STATEMENT_ADDITION)
            assert_true(audit_statement(&the_paper()->statements.items[i], &(Job){0}, &faults));
    assert_int_equal(faults.count, 0);
}

static const char *fault_of(const char *line)
{
    Paper paper = {0};
    Faults faults = {0};
    Text text = {0};
    text_addf(&text, "statement 9\n\nline\n%s\n", line);
    assert_true(paper_read(&paper, text.data, &(Error){0}));
    assert_true(audit_paper(&paper, &(Job){0}, &faults));
    const char *why = faults.count > 0 ? faults.items[0].why : "";
    ARRAY_FREE(&faults);
    paper_free(&paper);
    text_free(&text);
    return why;
}

static void a_claim_that_cannot_fail_is_a_fault(void **state)
{
    (void)state;
    assert_string_equal(fault_of("text: $n > 1$"), "");
    assert_string_equal(fault_of("text: $n > 2$"), "it is false");
    assert_string_equal(fault_of("if: n < 0\ntext: $n > 2$"), "no prime 4n−1 meets its conditions");
    assert_string_equal(fault_of("move: n > 0 <=> n > 1 | both are always true"),
                        "its ⇔ does not follow by algebra");
}

static void assert_no_relation(Span prose)
{
    static const char *const SIGNS[] = {"=", "<", ">", "≤", "≥", "≠", "≡", "⇒", "⇔"};
    for (size_t i = 0; i < COUNT(SIGNS); i++)
        if (span_find(prose, SIGNS[i]) != NULL)
            fail_msg("A relation outside a formula: %.*s", SPAN_ARG(prose));
}

static void assert_only_formulas_claim(const Passage *passage)
{
    for (size_t i = 0; i < passage->insets.count; i++)
        assert_no_relation(passage->insets.items[i].before);
    assert_no_relation(passage->tail);
}

static void assert_claims_are_formulas(const Claims *claims, bool must_claim)
{
    for (size_t i = 0; i < claims->count; i++) {
        const Claim *claim = claims->items[i];
        const Passage *const passages[] = {&claim->title, &claim->text,    &claim->why,
                                           &claim->note,  &claim->printed, &claim->brief};
        for (size_t j = 0; j < COUNT(passages); j++)
            assert_only_formulas_claim(passages[j]);
        for (size_t j = 0; j < claim->moves.count; j++)
            assert_only_formulas_claim(&claim->moves.items[j].reason);
        assert_true(!must_claim || passage_claims(&claim->text));
    }
}

static void no_claim_is_free_text(void **state)
{
    (void)state;
    const Paper *paper = the_paper();
    for (size_t i = 0; i < paper->statements.count; i++) {
        Statement *statement = &paper->statements.items[i];
        assert_claims_are_formulas(&(Claims){&statement->head, 1, 1}, false);
        assert_claims_are_formulas(&statement->parts, true);
        assert_claims_are_formulas(&statement->lines, true);
    }
    assert_claims_are_formulas(&paper->symbols, false);
    assert_claims_are_formulas(&paper->steps, true);
    assert_claims_are_formulas(&paper->errata, true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_paper_as_it_stands_has_no_fault),
        cmocka_unit_test(no_claim_is_free_text),
        cmocka_unit_test(a_claim_that_cannot_fail_is_a_fault),
        cmocka_unit_test(every_change_that_makes_a_formula_false_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
