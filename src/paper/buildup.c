/* What each step of the build-up says. Its formulas are the step blocks of the statement files, and
 * its value is worked out here, apart from them. */
#include "hfloor/paper/buildup.h"

#include "hfloor/math/floors.h"
#include "hfloor/paper/check.h"

#include <string.h>

/* A formula with a longer sum in it is shown, but checked only by verify. */
enum { QUICK_TERMS = 2000 };
/* From here on, a running sum is shown without the addition that gives it. */
enum { LONG_PRIME = 100000 };

typedef struct {
    const Facts *facts;
    const Prime *prime;
    Method method;
    Step *step;
} Writing;

#define WORK(w, ...) ARRAY_PUSH(&(w)->step->work, prose_of(__VA_ARGS__))
#define BRIEF(w, ...) prose_add(&(w)->step->brief, __VA_ARGS__)
#define WHY(w, ...) prose_add(&(w)->step->why, __VA_ARGS__)

static void result(const Writing *w, const char *name, i128 value)
{
    w->step->name = label("%s", name);
    w->step->value = integer_label(value, "-");
}

static const Claim *block_named(const char *name, Method method, const Prime *prime)
{
    const Claims *steps = &the_outline()->steps;
    const Label for_method = label("%s %s", name, method_id(method));
    for (size_t i = 0; i < steps->count; i++)
        if ((strcmp(steps->items[i]->name, name) == 0 ||
             strcmp(steps->items[i]->name, for_method.text) == 0) &&
            claim_applies(steps->items[i], prime))
            return steps->items[i];
    abort();
}

/* The evaluator may want to add to the facts, so it gets a copy. */
typedef struct {
    Facts facts;
    Job job;
    Error error;
    Scope scope;
} Setting;

static Scope *scope_in(Setting *setting, const Facts *facts, uint64_t m)
{
    setting->facts = *facts;
    setting->job = (Job){0};
    setting->scope =
        (Scope){&setting->facts,           &setting->job,    &setting->error, .m = (int64_t)m,
                .term_limit = QUICK_TERMS, .impatient = true};
    return &setting->scope;
}

/* A bar in a block's words starts another line of the calculation. */
static void add_work(const Prose *text, Paragraphs *work)
{
    Prose line = {0};
    for (size_t i = 0; i < text->count; i++) {
        const Run *run = &text->items[i];
        if (run->kind == RUN_FORMULA) {
            prose_add_formula(&line, math_copy(&run->formula));
            continue;
        }
        Span rest = span_of(run->words);
        for (const char *bar; (bar = span_find(rest, " | ")) != NULL; line = (Prose){0}) {
            prose_add_words(&line, span_between(rest.start, bar));
            ARRAY_PUSH(work, line);
            rest = span_between(bar + strlen(" | "), span_end(rest));
        }
        prose_add_words(&line, rest);
    }
    ARRAY_PUSH(work, line);
}

static void write_block(const Writing *w, const char *block_name)
{
    const Claim *block = block_named(block_name, w->method, w->prime);
    Setting setting;
    Scope *scope = scope_in(&setting, w->facts, w->step->stage.first);
    Prose text = {0};
    bool holds;
    w->step->disagrees = passage_holds(&block->text, scope, &holds) && !holds;
    passage_add(&block->text, scope, &text);
    passage_add(&block->brief, scope, &w->step->brief);
    passage_add(&block->why, scope, &w->step->why);
    add_work(&text, &w->step->work);
    prose_free(&text);
}

static void write_value(const Writing *w, const char *name, i128 value)
{
    result(w, name, value);
    write_block(w, name);
}

static void write_row(const Writing *w)
{
    const uint64_t m = w->step->stage.first;
    const bool running = w->method == METHOD_4_3, without_Q = !running && m == w->prime->M;
    result(w, label("m=%s", NUM(m)).text,
           running ? row_term(w->prime, m)
                   : (i128)floor_R(w->prime, m) + (without_Q ? 0 : floor_Q(w->prime, m)));
    write_block(w, without_Q ? "last row" : "row");
}

static void write_fold(const Writing *w)
{
    const Stage stage = w->step->stage;
    const Label name = label("m=%s..%s", NUM(stage.first), NUM(stage.last));
    FloorSums before = {0}, after = {0};
    sums_through(w->facts, stage.first - 1, &before);
    sums_through(w->facts, stage.last, &after);
    if (w->method == METHOD_4_3) {
        const i128 added = running_sum(w->prime, stage.last, after) -
                           running_sum(w->prime, stage.first - 1, before);
        result(w, name.text, added);
        WORK(w, "Rows %s to %s add $%s$ to $W$", NUM(stage.first), NUM(stage.last), SIGNED(added));
        BRIEF(w, "rows %s to %s add $%s$", NUM(stage.first), NUM(stage.last), SIGNED(added));
    } else {
        result(w, name.text, (i128)(after.R - before.R + after.Q - before.Q));
        WORK(w, "Rows %s to %s add $%s$ to $γ$", NUM(stage.first), NUM(stage.last),
             w->step->value.text);
        BRIEF(w, "rows %s to %s, folded", NUM(stage.first), NUM(stage.last));
    }
    WHY(w, "They all go like the rows before.");
    w->step->tip = " Type open to see more of them.";
}

static void write_check(const Writing *w)
{
    const i128 h = method_result(w->facts, w->method);
    const uint64_t forms = w->facts->h;
    result(w, "h", h);
    w->step->disagrees = h != forms;
    WORK(w, "$h(−%s) = %s$", NUM(w->prime->p), SIGNED(h));
    WORK(w, "%s %s reduced form%s: %s", h == forms ? "✓" : "✗", NUM(forms), PLURAL(forms),
         h == forms ? "they agree" : "they DISAGREE");
    BRIEF(w, "$h = %s$", SIGNED(h));
    WHY(w, "Counting reduced forms is another way to $h$, without any floor.");
    w->step->tip = " Type forms to see them.";
}

static void write_pending(const Writing *w)
{
    const bool in_reach = w->prime->p <= H_LIMIT;
    w->step->pending = true;
    WORK(w, "%s", in_reach ? "Waiting for the floor sums…" : "This p is too large for the sums.");
    BRIEF(w, "(not worked out)");
    WHY(w, "The table and the intervals work %s.", in_reach ? "meanwhile" : "all the same");
}

void step_add_sums(Step *step, const Facts *facts, Method method)
{
    const Stage stage = step->stage;
    FloorSums sums;
    if ((stage.kind != STEP_ROW && stage.kind != STEP_FOLD) || step->pending ||
        !sums_through(facts, stage.last, &sums))
        return;
    const i128 total = method == METHOD_4_3 ? running_sum(&facts->prime, stage.last, sums)
                                            : (i128)(sums.R + sums.Q);
    const bool is_short = facts->prime.p < LONG_PRIME,
               is_first = stage.first == (method == METHOD_4_3);
    const char *name = method == METHOD_4_3 ? "W" : "γ";
    if (stage.kind == STEP_ROW && method != METHOD_4_3 && is_short && !is_first) {
        const bool has_Q = stage.first < facts->prime.M;
        const i128 R = floor_R(&facts->prime, stage.first),
                   Q = has_Q ? floor_Q(&facts->prime, stage.first) : 0;
        prose_add(&step->so_far, "$γ = %s + %s%s = %s$", NUM(total - R - Q), NUM(R),
                  has_Q ? label(" + %s", NUM(Q)).text : "", NUM(total));
    } else {
        prose_add(&step->so_far, "$%s = %s$", name, SIGNED(total));
    }
}

static void write_stage(const Writing *w)
{
    const Facts *facts = w->facts;
    const Prime *prime = w->prime;
    switch (w->step->stage.kind) {
    case STEP_N: write_value(w, "n", prime->n); break;
    case STEP_M: write_value(w, "M", prime->M); break;
    case STEP_BETA: write_value(w, "beta_0", 2 * (i128)floor_Q(prime, 0)); break;
    case STEP_ROW: write_row(w); break;
    case STEP_FOLD: write_fold(w); break;
    case STEP_SUM_R: write_value(w, "sum_R", (i128)facts->sums.R); break;
    case STEP_SUM_Q: write_value(w, "sum_Q", (i128)facts->sums.Q); break;
    case STEP_GAMMA: write_value(w, "gamma", (i128)facts_gamma(facts)); break;
    case STEP_TOTAL: write_value(w, "sum", running_sum(prime, prime->M, facts->sums)); break;
    case STEP_MAIN: write_value(w, "main", main_term(prime, w->method)); break;
    case STEP_FORMULA: write_value(w, "formula", method_result(facts, w->method)); break;
    case STEP_CHECK: write_check(w); break;
    }
}

static Paragraphs paragraphs_of(const Passage *passage, const Facts *facts)
{
    Setting setting;
    Prose text = {0};
    Paragraphs paragraphs = {0};
    passage_add(passage, scope_in(&setting, facts, 0), &text);
    add_work(&text, &paragraphs);
    prose_free(&text);
    return paragraphs;
}

Paragraphs buildup_introduction(const Facts *facts, Method method)
{
    return paragraphs_of(&block_named("introduction", method, &facts->prime)->text, facts);
}

Paragraphs buildup_goal_words(const Facts *facts, Method method)
{
    return paragraphs_of(&block_named("goal", method, &facts->prime)->why, facts);
}

void buildup_add_goal(const Facts *facts, Method method, Prose *text)
{
    Setting setting;
    passage_add(&block_named("goal", method, &facts->prime)->text, scope_in(&setting, facts, 0),
                text);
}

void buildup_add_main_term(const Facts *facts, Method method, Prose *text)
{
    Setting setting;
    Typesetter setter = {.scope = scope_in(&setting, facts, 0)};
    const Sides chain = passage_formula(&block_named("main", method, &facts->prime)->text, 0);
    typeset_add_sides(&setter, (Sides){chain.items, 1}, text);
    typesetter_free(&setter);
}

Step buildup_step(const Facts *facts, Plan plan, uint64_t index)
{
    const Prime *prime = &facts->prime;
    Step step = {.stage = plan_stage(prime, plan, index), .tip = ""};
    const Writing writing = {facts, prime, plan.method, &step};
    const bool pending = plan_needs_facts(prime, plan, index) && !facts_have_all(facts);
    (pending ? write_pending : write_stage)(&writing);
    return step;
}

void step_free(Step *step)
{
    prose_free(&step->brief);
    paragraphs_free(&step->work);
    prose_free(&step->why);
    prose_free(&step->so_far);
}
