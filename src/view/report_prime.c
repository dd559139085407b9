/* The short results about one prime, and its build-up. */
#include "hfloor/expr/names.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/reports.h"

#include <math.h>

void report_info(Sink *sink, const Prime *prime)
{
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER}, {"n", "n", COLUMN_NUMBER},           {"M", "M", COLUMN_NUMBER},
        {"r", "r", COLUMN_NUMBER}, {"figure", "figure", COLUMN_NUMBER},
    };
    Text figure = {0};
    describe_figure(prime, true, &figure);
    PROSE(sink,
          BOLD MATH("p = %s" PLAIN
                    " = 4n − 1") " with " MATH("n = %s") ". It is " MATH("16M %s %d") ".",
          NUM(prime->p), NUM(prime->n), prime->n % 4 == 0 ? "−" : "+",
          abs(4 * (int)(prime->n % 4) - 1));
    PROSE(sink, MATH("n² = Mp + r") " with " MATH("M = %s") " and " MATH("r = %s") ". %s",
          NUM(prime->M), NUM(prime->r), text_string(&figure));
    text_free(&figure);
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(prime->p), NUM(prime->n), NUM(prime->M), NUM(prime->r), NUM(prime_figure(prime)));
}

void report_h(Sink *sink, const Facts *facts)
{
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER},         {"h", "h", COLUMN_NUMBER},
        {"sum_R", "sum_R", COLUMN_NUMBER}, {"sum_Q", "sum_Q", COLUMN_NUMBER},
        {"gamma", "gamma", COLUMN_NUMBER}, {"gaps", "gaps", COLUMN_NUMBER},
        {"forms", "forms", COLUMN_NUMBER},
    };
    const u128 gamma = facts_gamma(facts);
    const i128 h = formula_value(&facts->prime, gamma);
    PROSE(sink, BOLD MATH("h(−%s) = %s") PLAIN " by Theorem 4.1.", NUM(facts->prime.p), SIGNED(h));
    PROSE(sink, MATH("γ = %s + %s = %s"), NUM(facts->sums.R), NUM(facts->sums.Q), NUM(gamma));
    PROSE(sink, "%s Counting the reduced forms gives %s.",
          h == facts->h ? GOOD "Agreed:" PLAIN : BAD "DISAGREED:" PLAIN, NUM(facts->h));
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(facts->prime.p), NUM(h), NUM(facts->sums.R), NUM(facts->sums.Q), NUM(gamma),
        NUM(facts_gaps(facts)), NUM(facts->h));
}

static void put_step_columns(Sink *sink, ItemKind kind)
{
    static const Column COLUMNS[] = {
        {"step", "step", COLUMN_NUMBER},
        {"name", "name", COLUMN_TEXT},
        {"value", "value", COLUMN_NUMBER},
        {"text", "how, and why", COLUMN_TEXT},
    };
    TABLE(sink, kind, COLUMNS);
}

static void put_step_row(Sink *sink, const Step *step, uint64_t index)
{
    Text text = {0};
    for (size_t i = 0; i < step->work.count; i++) {
        const char *line = step->work.items[i];
        text_separate(&text, step->stage.kind == STEP_FOLD && i == 1 ? " " : "; ");
        text_add(&text, line);
    }
    text_addf(&text, ". " QUIET "%s", text_string(&step->why));
    ROW(sink, NUM(index + 1), step->name.text, step->value.text, text.data);
    text_free(&text);
}

static void put_goal(Sink *sink, const Facts *facts, Method method)
{
    Text goal = {0};
    buildup_add_goal(facts, method, &goal);
    PROSE(sink, "The formula is %s.", text_string(&goal));
    text_free(&goal);
}

void report_steps(Sink *sink, const Facts *facts, Plan plan, Job *job)
{
    HEADING(sink, MATH("h(−%s)") " by %s", NUM(facts->prime.p), method_name(plan.method));
    put_goal(sink, facts, plan.method);
    put_step_columns(sink, ITEM_TABLE);
    for (uint64_t index = 0; index < plan_length(&facts->prime, plan); index++) {
        if (sink->full || job_stopped(job)) {
            put_text(sink, ITEM_PARTIAL, "stopped after step %s.", NUM(index));
            return;
        }
        Step step = buildup_step(facts, plan, index);
        put_step_row(sink, &step, index);
        step_free(&step);
    }
}

void report_step(Sink *sink, const Facts *facts, Plan plan, uint64_t index)
{
    Step step = buildup_step(facts, plan, index);
    step_add_sums(&step, facts, plan.method);
    PROSE(sink, QUIET "%s, step %s of %s", method_name(plan.method), NUM(index + 1),
          NUM(plan_length(&facts->prime, plan)));
    if (index == 0)
        put_goal(sink, facts, plan.method);
    for (size_t i = 0; i < step.work.count; i++)
        PROSE(sink, "  " BOLD "%s", step.work.items[i]);
    PROSE(sink, "  %s%s", text_string(&step.why), step.tip);
    if (step.so_far.length > 0)
        PROSE(sink, "  So far %s.", step.so_far.data);
    put_step_columns(sink, ITEM_DATA);
    put_step_row(sink, &step, index);
    step_free(&step);
}

static void put_gap_integers(Sink *sink, const Facts *facts)
{
    enum { LISTED = 24, SEARCHED = 1000 };
    Text list = {0};
    i128 listed = 0;
    for (uint64_t m = 0; m < MIN(facts->prime.M, SEARCHED) && listed < LISTED; m++) {
        const Interval gap = interval_at(&facts->prime, INTERVAL_GAP, m);
        if (gap.count == 0)
            continue;
        text_separate(&list, ", ");
        text_add(&list, NUM(gap.first));
        if (gap.count > 1)
            text_addf(&list, "..%s", NUM(gap.first + gap.count - 1));
        listed += gap.count;
    }
    PROSE(sink, "  \t%s%s%s",
          listed > 0 ? "These count the k that fall into gaps: " : "No k falls into a gap",
          text_string(&list), listed < facts_gaps(facts) ? ", …" : ".");
    text_free(&list);
}

typedef struct {
    Text exact, decimal;
    double rough;
} Fraction;

/* The facts are there, so the quantity cannot fail. */
static Fraction fraction_named(const char *name, const Facts *facts)
{
    Facts copy = *facts;
    const Value value =
        expr_value_of(span_of(name), (Vocabulary){0},
                      &(Scope){.facts = &copy, .job = &(Job){0}, .error = &(Error){0}});
    Fraction fraction = {.rough = value_to_double(value)};
    value_format(value, &fraction.exact);
    value_format_decimals(value, 3, &fraction.decimal);
    value_free(value);
    return fraction;
}

void report_mystery(Sink *sink, const Facts *facts)
{
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER},
        {"gaps", "gaps", COLUMN_NUMBER},
        {"expected", "expected", COLUMN_NUMBER},
        {"mystery", "mystery", COLUMN_NUMBER},
    };
    const Prime *prime = &facts->prime;
    const i128 main = main_term(prime, METHOD_4_1), h = method_result(facts, METHOD_4_1);
    Fraction expected = fraction_named("expected", facts),
             mystery = fraction_named("mystery", facts);
    HEADING(sink, "The mystery term for " MATH("p = %s"), NUM(prime->p));
    PROSE(sink,
          "The two floor sums are " IN_R "sum_R = %s" PLAIN " and " IN_Q "sum_Q = %s" PLAIN ".",
          NUM(facts->sums.R), NUM(facts->sums.Q));
    PROSE(sink,
          MATH("h") " explains their sum: " MATH("γ") " = (main term − " MATH("h") ")/2 = " MATH(
              "(%s − %s)/2 = %s") ".",
          NUM(main), NUM(h), NUM((main - h) / 2));
    PROSE(sink, "It does not explain their difference: " BOLD "gaps = %s" PLAIN ".",
          NUM(facts_gaps(facts)));
    put_gap_integers(sink, facts);
    PROSE(sink, "One expects " MATH("n(n−1)/(2p) = %s ≈ %s") " of them.", expected.exact.data,
          expected.decimal.data);
    PROSE(sink, "Left over: " BOLD "mystery = %s" PLAIN " ≈ %s, or about " MATH("%.3f·√p") ".",
          mystery.exact.data, mystery.decimal.data, mystery.rough / sqrt((double)prime->p));
    PROSE(sink,
          QUIET "The paper promises a mystery term, but defines none. These definitions are ours.");
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(prime->p), NUM(facts_gaps(facts)), expected.exact.data, mystery.exact.data);
    Text *const texts[] = {&expected.exact, &expected.decimal, &mystery.exact, &mystery.decimal};
    for (size_t i = 0; i < COUNT(texts); i++)
        text_free(texts[i]);
}
