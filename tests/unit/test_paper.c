/* The statements, their proofs and the build-up. */
#include "oracle.h"
#include "paper_free.h"

#include "hfloor/math/floors.h"
#include "hfloor/math/primality.h"
#include "hfloor/paper/audit.h"
#include "hfloor/paper/finding.h"
#include "hfloor/paper/quiz.h"

#include <string.h>

static const uint64_t PRIMES[] = {7, 11, 19, 31, 43, 103, 107, 799999};
enum { SMALL_PRIMES = 7 };

typedef ARRAY(Claim *) List;

static List taught_claims(void)
{
    List list = {0};
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Statement *statement = &the_paper()->statements.items[i];
        for (size_t j = 0;
             statement_is_taught(statement) && j < statement->parts.count + statement->lines.count;
             j++)
            ARRAY_PUSH(&list, j < statement->parts.count
                                  ? statement->parts.items[j]
                                  : statement->lines.items[j - statement->parts.count]);
    }
    return list;
}

static Status verdict(const Claim *claim, Facts facts)
{
    Status status;
    assert_true(claim_verify(
        claim, &(Scope){.facts = &facts, .job = &(Job){0}, .error = &(Error){0}}, &status));
    return status;
}

static const Statement *statement_named(const char *id)
{
    Reference reference;
    assert_true(reference_parse(the_paper(), span_of(id), &reference, &(Error){0}));
    return reference.statement;
}

static bool is_dirichlets(const Claim *claim)
{
    const Claims *lines = &statement_named("dirichlet")->lines;
    for (size_t i = 0; i < lines->count; i++)
        if (lines->items[i] == claim)
            return true;
    return false;
}

static void every_line_and_move_is_worked_out_and_holds(void **state)
{
    (void)state;
    List claims = taught_claims();
    for (size_t i = 0; i < COUNT(PRIMES); i++) {
        Facts facts = {.prime = prime_at(PRIMES[i])};
        for (size_t j = 0; j < claims.count; j++) {
            const Claim *claim = claims.items[j];
            for (size_t move = 0; move <= claim->moves.count; move++) {
                Finding finding;
                assert_true(claim_examine(claim, move,
                                          (Examiner){&facts, &(Job){0}, EFFORT_REDRAW, &(Error){0}},
                                          &finding));
                if (finding.status == STATUS_FAILS ||
                    (finding.too_large && !(i >= SMALL_PRIMES && is_dirichlets(claim))) ||
                    (move == 0 && finding.numbers.count == 0))
                    fail_msg("p = %s: %s: %s", NUM(PRIMES[i]), claim_field(claim, FIELD_TEXT),
                             prose_label(&finding.numbers).text);
                if (i < SMALL_PRIMES)
                    assert_int_equal(finding.status, verdict(claim, facts));
                finding_free(&finding);
            }
        }
    }
    ARRAY_FREE(&claims);
}

static Finding examined(const Claim *claim, size_t move, uint64_t p)
{
    Facts facts = {.prime = prime_at(p)};
    Finding finding;
    assert_true(claim_examine(claim, move,
                              (Examiner){&facts, &(Job){0}, EFFORT_REDRAW, &(Error){0}}, &finding));
    return finding;
}

static void assert_checked_or_says_not(const Claim *line, size_t move, uint64_t p)
{
    Finding finding = examined(line, move, p);
    const Label numbers = prose_label(&finding.numbers);
    if (finding.status == STATUS_FAILS || (finding.too_large && p <= 127) ||
        finding.too_large != (strstr(numbers.text, "not checked") != NULL) ||
        (finding.too_large && finding.status == STATUS_HOLDS))
        fail_msg("p = %s, move %zu of %s: %s", NUM(p), move, claim_field(line, FIELD_TEXT),
                 numbers.text);
    finding_free(&finding);
}

/* The corner of proof bound has more than one column from 839 on. */
static void an_addition_is_checked_or_says_that_it_is_not(void **state)
{
    (void)state;
    static const uint64_t SIZES[] = {7, 11, 127, 839, 1000000000039, LARGEST_PRIME};
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Statement *statement = &the_paper()->statements.items[i];
        for (size_t j = 0; statement->kind == STATEMENT_ADDITION && j < statement->lines.count; j++)
            for (size_t move = 0; move <= statement->lines.items[j]->moves.count; move++)
                for (size_t size = 0; size < COUNT(SIZES); size++)
                    assert_checked_or_says_not(statement->lines.items[j], move, SIZES[size]);
    }
}

/* What a line of this text, with these further fields, is found to be. */
static Label fate_of(const char *fields, uint64_t p)
{
    Paper paper = {0};
    Text text = {0};
    text_addf(&text, "statement 9\n\nline\n%s\n", fields);
    assert_true(paper_read(&paper, text.data, &(Error){0}));
    Finding finding = examined(paper.statements.items[0].lines.items[0], 0, p);
    const Label fate = label("%s", finding.too_large ? "too dear"
                                   : finding.sampled && finding.status == STATUS_HOLDS
                                       ? "sampled"
                                       : status_name(finding.status));
    finding_free(&finding);
    paper_free(&paper);
    text_free(&text);
    return fate;
}

/* All of these are within the evaluator's own limits on terms and values. */
static void a_dear_check_is_sampled_or_left_out(void **state)
{
    (void)state;
    static const struct {
        const char *fields;
        uint64_t p;
        const char *fate;
    } CASES[] = {
        {"text: $sum(i=1, p, 1/i) > 2$", 1019, "holds"},
        {"text: $sum(i=1, p, 1/i) > 2$", 799999, "too dear"},
        {"text: $sum(i=1, p, log(i)) > 2$", 799999, "too dear"},
        {"text: $sum(i=1, p, i) > 2$", 799999, "holds"},
        {"text: $sum(i=1, p, sum(t=1, i, sin(i*t))) < p^2$", 103, "holds"},
        {"text: $sum(i=1, p, sum(t=1, i, sin(i*t))) < p^2$", 1907, "too dear"},
        {"text: $jumps > 0$", 1000000007, "too dear"},
        {"text: $sum(i=1, p, i) > k$\nevery: k = 1, p", 103, "holds"},
        {"text: $sum(i=1, p, i) > k$\nevery: k = 1, p", 10007, "sampled"},
        {"text: $sum(i=1, p, i) > 0 && k < p$\nevery: k = 1, p", 10007, "fails"},
        {"text: $m >= k$\nevery: k = 0, 1\nrows: 1, p", 1000000000039, "sampled"},
        {"text: $m < p$\nevery: k = 0, 1\nrows: 1, p", 1000000000039, "fails"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++)
        if (strcmp(fate_of(CASES[i].fields, CASES[i].p).text, CASES[i].fate) != 0)
            fail_msg("At p = %s, this is not %s: %s", NUM(CASES[i].p), CASES[i].fate,
                     CASES[i].fields);
}

static bool notices_wrong_numbers(const Claim *part)
{
    for (size_t i = 0; i < SMALL_PRIMES; i++) {
        Facts right = {.prime = prime_at(PRIMES[i])};
        assert_true(facts_need_all(&right, &(Job){0}, &(Error){0}));
        for (uint64_t off = 1; off < right.prime.p; off++) {
            Facts wrong[] = {right, right, right, right, right, right, right};
            wrong[0].prime.n += off;
            wrong[1].prime.n = 2 + (right.prime.n + off) % right.prime.n;
            wrong[2].prime.M += off;
            wrong[3].prime.r = (right.prime.r + off) % right.prime.p;
            wrong[4].sums.R += off;
            wrong[5].h += off;
            wrong[6].prime.n = off + 1;
            wrong[6].prime.M = 1;
            for (size_t j = 0; j < COUNT(wrong); j++)
                if (verdict(part, wrong[j]) == STATUS_FAILS)
                    return true;
        }
    }
    return false;
}

/* The definitions and remarks that are left out here are true of any numbers at all. */
static void every_part_notices_wrong_numbers(void **state)
{
    (void)state;
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Statement *statement = &the_paper()->statements.items[i];
        for (size_t j = 0; statement_is_taught(statement) && j < statement->parts.count; j++) {
            const Label id = part_id(statement, statement->parts.items[j]);
            if (strstr(" 2.1 2.5.R 2.9 ", label(" %s ", id.text).text) == NULL &&
                !notices_wrong_numbers(statement->parts.items[j]))
                fail_msg("%s holds whatever the numbers are", id.text);
        }
    }
}

static void each_erratum_is_shown_where_it_bites(void **state)
{
    (void)state;
    for (size_t i = 0; i < the_paper()->errata.count * COUNT(PRIMES); i++) {
        const Claim *erratum = the_paper()->errata.items[i / COUNT(PRIMES)];
        Facts facts = {.prime = prime_at(PRIMES[i % COUNT(PRIMES)])};
        Finding finding;
        assert_true(passage_claims(&erratum->text));
        assert_true(erratum_illustrate(
            erratum, (Examiner){&facts, &(Job){0}, EFFORT_REDRAW, &(Error){0}}, &finding));
        assert_true(finding.has_numbers);
        assert_int_equal(finding.status, STATUS_HOLDS);
        finding_free(&finding);
    }
}

static void references_and_cases_are_sound(void **state)
{
    (void)state;
    List claims = taught_claims();
    for (size_t i = 0; i < claims.count; i++) {
        const Claim *claim = claims.items[i];
        for (Span uses = span_of(claim_field(claim, FIELD_USES)); uses.length > 0;)
            assert_true(
                reference_parse(the_paper(), span_take_word(&uses), &(Reference){0}, &(Error){0}));
        if (claim->in_case != NULL)
            assert_int_equal(
                verdict(claim, (Facts){.prime = prime_at(case_example(claim->in_case))}),
                STATUS_HOLDS);
    }
    ARRAY_FREE(&claims);
}

static void a_faulty_statement_file_is_explained(void **state)
{
    (void)state;
    Paper paper = {0};
    Error error;
    assert_false(paper_read(&paper, "statement 9\n\npart\ntext: $gama == 1$\n", &error));
    assert_non_null(strstr(error.message, "Did you mean gamma? (In the block at line 5.)"));
    paper_free(&paper);
}

static bool ends_a_formula(const Prose *prose, const char *ending)
{
    bool found = false;
    for (size_t i = 0; i < prose->count; i++) {
        Text line = {0};
        math_add_line(&prose->items[i].formula, LINE_FOR_DATA, &line);
        found |= line.length >= strlen(ending) &&
                 strcmp(line.data + line.length - strlen(ending), ending) == 0;
        text_free(&line);
    }
    return found;
}

/* The rows' values must add up to the total, and the quiz must end on each step's value. */
static void check_buildup(const Facts *facts, Plan plan)
{
    int64_t added = 0;
    uint64_t next_row = 0;
    for (uint64_t index = 0; index < plan_length(&facts->prime, plan); index++) {
        Step step = buildup_step(facts, plan, index);
        const StepKind kind = step.stage.kind;
        const int64_t value = strtoll(step.value.text, NULL, 10);
        if (kind >= STEP_BETA && kind <= STEP_FOLD) {
            assert_int_equal(step.stage.first, next_row);
            assert_int_equal(plan_step_of_row(&facts->prime, plan, step.stage.last), index);
            next_row = step.stage.last + 1;
            added += kind == STEP_BETA ? 0 : value;
        }
        if (kind == STEP_GAMMA || kind == STEP_TOTAL)
            assert_int_equal(value, added);
        assert_false(step.disagrees);
        if (kind != STEP_ROW && kind != STEP_FOLD && kind != STEP_CHECK)
            assert_true(ends_a_formula(&step.work.items[step.work.count - 1],
                                       label("= %s", SIGNED(value)).text));
        if (kind >= STEP_FORMULA)
            assert_int_equal(value, facts->h);
        Question question;
        if (kind != STEP_ROW && quiz_question(facts, plan, index, kind == STEP_BETA, &question)) {
            assert_int_equal(question.answer, value);
            question_free(&question);
        }
        step_free(&step);
    }
    assert_int_equal(next_row, facts->prime.M + 1);
}

static void every_method_reaches_h(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 20000; p = usable_after(p)) {
        Facts facts = {.prime = prime_at(p)};
        assert_true(facts_need_all(&facts, &(Job){0}, &(Error){0}));
        for (Method method = 0; method < METHOD_COUNT; method++)
            check_buildup(&facts, (Plan){method, p < 1000 ? p % 23 : 0});
    }
}

/* The right choice is found here by the definitions, from the words of the question. */
static void assert_answer(const Question *question, const Claim *line, const Prime *prime)
{
    assert_in_range(question->answer, 1, question->choice_count);
    const char *right = question->names[question->answer - 1].text;
    const Label asked = prose_label(&question->ask);
    const char *ask = asked.text;
    for (size_t i = 1; i < question->choice_count; i++)
        for (size_t j = 0; j < i; j++)
            assert_string_not_equal(question->names[i].text, question->names[j].text);
    assert_true(question->hint.count > 0);
    if (strstr(ask, "interval") != NULL) {
        const uint64_t k = strtoull(strstr(ask, "k = ") + 4, NULL, 10), m = k * k / prime->p;
        assert_string_equal(
            right,
            label("%s %s", (k * k - k + prime->n) / prime->p > m ? "gap" : "band", NUM(m)).text);
    } else if (strstr(ask, "statement") != NULL) {
        assert_memory_equal(right, claim_field(line, FIELD_USES), strlen(right));
    }
}

static void a_question_about_a_proof_has_one_right_choice(void **state)
{
    (void)state;
    uint32_t asked = 0;
    for (uint64_t p = 7; p < 400; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        for (size_t i = 0; i < the_paper()->statements.count; i++) {
            const Statement *statement = &the_paper()->statements.items[i];
            for (size_t line = 0; line < statement->lines.count; line++) {
                Question question;
                for (uint32_t number = 0;
                     proof_question(statement, line, &prime, number, &question);
                     number++, asked++) {
                    assert_answer(&question, statement->lines.items[line], &prime);
                    question_free(&question);
                }
            }
        }
    }
    assert_true(asked > 1000);
}

/* The left side of each ⇒ in a line's text; and of each ⇔ too, where k or m can be chosen. */
static size_t assert_premises_met(const Claim *claim, Scope *scope)
{
    size_t premises = 0, met = 0;
    for (size_t i = 0; i < claim->text.insets.count; i++) {
        Sides rest = passage_formula(&claim->text, i);
        const Sides left = sides_take_clause(&rest);
        bool holds;
        if (rest.count == 0 || (rest.items[0].link->kind == LINK_IFF && claim->every == EVERY_NONE))
            continue;
        assert_true(sides_hold(left, scope, &holds));
        premises++;
        met += holds;
    }
    if (premises > 0 && met == 0)
        fail_msg("p = %s misses the premise of %s", NUM(scope->facts->prime.p),
                 claim_field(claim, FIELD_TEXT));
    return met;
}

static void an_example_meets_its_lines_premise(void **state)
{
    (void)state;
    static const uint64_t ONE_OF_EACH_FIGURE[] = {103, 127};
    List claims = taught_claims();
    size_t met = 0;
    for (size_t i = 0; i < COUNT(ONE_OF_EACH_FIGURE); i++) {
        Facts facts = {.prime = prime_at(ONE_OF_EACH_FIGURE[i])}, spare;
        const Examiner examiner = {&facts, &(Job){0}, EFFORT_REDRAW, &(Error){0}};
        for (size_t j = 0; j < claims.count; j++) {
            Finding finding;
            assert_true(claim_illustrate(claims.items[j], 0, examiner, &finding));
            assert_true(finding.has_numbers);
            Scope scope = finding_scope(&finding, examiner, &spare);
            met += assert_premises_met(claims.items[j], &scope);
            finding_free(&finding);
        }
    }
    assert_true(met > 20);
    ARRAY_FREE(&claims);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_line_and_move_is_worked_out_and_holds),
        cmocka_unit_test(an_addition_is_checked_or_says_that_it_is_not),
        cmocka_unit_test(a_dear_check_is_sampled_or_left_out),
        cmocka_unit_test(an_example_meets_its_lines_premise),
        cmocka_unit_test(every_part_notices_wrong_numbers),
        cmocka_unit_test(each_erratum_is_shown_where_it_bites),
        cmocka_unit_test(references_and_cases_are_sound),
        cmocka_unit_test(a_faulty_statement_file_is_explained),
        cmocka_unit_test(a_question_about_a_proof_has_one_right_choice),
        cmocka_unit_test(every_method_reaches_h),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
