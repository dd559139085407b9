/* What verify and test found, and the words for a range that all the lab's reports share. */
#include "hfloor/formula/names.h"
#include "hfloor/view/reports.h"

#include <string.h>

void describe_selection(Selection selection, Text *text)
{
    if (selection.kind != OVER_PRIMES)
        text_addf(text, "%s = ", selection_name(selection).text);
    text_addf(text, "%s..%s", NUM(selection.low), NUM(selection.high));
    if (selection.kind == OVER_N)
        text_add(text, " with p = 4n − 1 prime");
    if (selection.where != NULL)
        text_addf(text, " where %.*s", (int)selection.where->text.length,
                  selection.where->text.start);
}

/* With its condition as mathematics. It must follow the name of its rows. */
static Prose prose_of_range(Selection selection)
{
    Prose prose = {0};
    if (selection.kind != OVER_PRIMES)
        prose = JOINED(prose_of_name(selection_name(selection).text), prose_of(" = "));
    prose_add(&prose, "%s..%s", NUM(selection.low), NUM(selection.high));
    if (selection.kind == OVER_N)
        prose_add(&prose, " with $p = 4n - 1$ prime");
    if (selection.where != NULL)
        prose = JOINED(prose, prose_of(" where "), prose_of_expr(selection.where));
    return prose;
}

Prose prose_of_selection(Selection selection)
{
    if (selection.kind != OVER_PRIMES)
        return prose_of_range(selection);
    return JOINED(prose_of("the " RANGE_PRIMES " in "), prose_of_range(selection));
}

void report_partial(Sink *sink, Selection selection, Tally tally)
{
    if (tally.partial)
        put_text(sink, ITEM_PARTIAL, "stopped after %s %s, at %s = %s.", NUM(tally.chosen),
                 selection_noun(selection, tally.chosen), selection_name(selection).text,
                 NUM(tally.reached));
}

static void explain_failure(Sink *sink, const Target *target)
{
    Facts facts = {.prime = prime_at(target->first_failure)};
    Finding finding;
    Error error;
    claim_examine(target->culprit, 0, (Examiner){&facts, &(Job){0}, EFFORT_REDRAW, &error},
                  &finding);
    put_prose(sink, ITEM_PROSE,
              JOINED(prose_of(BAD "%s fails" PLAIN ", first at p = %s: ", target->id.text,
                              NUM(target->first_failure)),
                     prose_copy(&finding.numbers)));
    finding_free(&finding);
}

static void explain_fault(Sink *sink, const Fault *fault)
{
    Prose shown = prose_of(BAD "%s fails" PLAIN ", as %s%s: ", fault->id.text, fault->why,
                           fault->p != 0 ? label(" for p = %s", NUM(fault->p)).text : "");
    if (fault->move > 0)
        typeset_add_sides(&(Typesetter){0},
                          formula_sides(&fault->claim->moves.items[fault->move - 1].formula),
                          &shown);
    else
        claim_add_text(fault->claim, &shown);
    put_prose(sink, ITEM_PROSE, shown);
}

void report_verify(Sink *sink, const Targets *targets, const Faults *faults, Selection selection,
                   Tally tally)
{
    static const Column COLUMNS[] = {
        {"id", "statement", COLUMN_TEXT},
        {"checked", "checked", COLUMN_NUMBER},
        {"failed", "failed", COLUMN_NUMBER},
        {"first_failure", "first failure", COLUMN_NUMBER},
    };
    if (selection.low == selection.high)
        HEADING(sink, "Checked for p = %s", NUM(selection.low));
    else
        put_prose(sink, ITEM_HEADING,
                  JOINED(prose_of("Checked for %s %s in ", NUM(tally.chosen),
                                  selection_noun(selection, tally.chosen)),
                         prose_of_range(selection)));
    TABLE(sink, ITEM_TABLE, COLUMNS);
    uint64_t checked = 0, failed = 0;
    for (size_t i = 0; i < targets->count; i++) {
        const Target *target = &targets->items[i];
        ROW(sink, target->id.text, NUM(target->checked), NUM(target->failed),
            target->failed > 0 ? NUM(target->first_failure) : "");
        checked += target->checked;
        failed += target->failed;
    }
    for (size_t i = 0; faults != NULL && i < faults->count; i++, failed++)
        ROW(sink, faults->items[i].id.text, "1", "1",
            faults->items[i].p != 0 ? NUM(faults->items[i].p) : "");
    for (size_t i = 0; faults != NULL && i < faults->count; i++)
        explain_fault(sink, &faults->items[i]);
    for (size_t i = 0; i < targets->count; i++)
        if (targets->items[i].failed > 0)
            explain_failure(sink, &targets->items[i]);
    if (checked == 0)
        PROSE(sink, "It applies to none of the " RANGE_PRIMES " here, so nothing was checked.");
    else if (failed == 0)
        PROSE(sink, GOOD "Nothing failed." PLAIN
                         " A statement is counted only for the primes to which it applies.");
    if (faults != NULL && failed == 0)
        PROSE(sink, "Every formula that is shown with %s, in the proofs too, holds for %s.%s",
              targets->count == 1 ? "it" : "them", audit_primes().text,
              targets->items[0].is_addition ? " Of the dearest, only a sample was tried." : "");
    for (size_t i = 0; i < targets->count; i++)
        if (targets->items[i].first_partial != 0)
            PROSE(sink, "From p = %s on, the longest sums in %s were sampled, or not checked.",
                  NUM(targets->items[i].first_partial), targets->items[i].id.text);
    report_partial(sink, selection, tally);
}

static void put_counterexamples(Sink *sink, Selection selection, const TestResult *result)
{
    Prose prose = JOINED(prose_of("First counterexample: " BOLD),
                         prose_of_name(selection_name(selection).text),
                         prose_of(" = %s" PLAIN, NUM(result->failures[0])));
    Span packed = text_span(&result->sides);
    Witness side;
    for (const char *lead = " ("; witness_take(&packed, &side); lead = ", ")
        prose = JOINED(prose, prose_of("%s", lead), prose_of_node(side.node),
                       prose_of(" = %s%s", side.value, packed.length == 0 ? ")" : ""));
    for (size_t i = 1; i < MIN(result->failed, FAILURES_KEPT); i++)
        prose_add(&prose, "%s%s", i == 1 ? "; then " : ", ", NUM(result->failures[i]));
    prose_add(&prose, "%s.", result->failed > FAILURES_KEPT ? " and more" : "");
    put_prose(sink, ITEM_PROSE, prose);
}

void report_test(Sink *sink, const Expr *condition, Selection selection, const TestResult *result)
{
    static const Column COLUMNS[] = {
        {"checked", "checked", COLUMN_NUMBER},
        {"failed", "failed", COLUMN_NUMBER},
        {"first_failure", "first failure", COLUMN_NUMBER},
    };
    const uint64_t checked = result->tally.chosen;
    selection.high = result->tally.partial ? result->tally.reached : selection.high;
    const Label rows = label("%s %s", NUM(checked), selection_noun(selection, checked));
    if (result->failed == 0) {
        put_prose(sink, ITEM_PROSE,
                  JOINED(prose_of(GOOD "No counterexample:" PLAIN " "), prose_of_expr(condition),
                         prose_of(" holds for all %s checked in ", rows.text),
                         prose_of_range(selection), prose_of(". That is evidence, not proof.")));
    } else {
        put_prose(sink, ITEM_PROSE,
                  JOINED(prose_of(BAD "False:" PLAIN " "), prose_of_expr(condition),
                         prose_of(" fails for %s of %s in ", NUM(result->failed), rows.text),
                         prose_of_range(selection), prose_of(".")));
        put_counterexamples(sink, selection, result);
    }
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(checked), NUM(result->failed),
        result->failed > 0 ? NUM(result->failures[0]) : "");
    report_partial(sink, selection, result->tally);
}
