#include "hfloor/lab/verify.h"

#include <math.h>

Target target_of(Reference reference)
{
    const Statement *statement = reference.statement;
    Target target = {label("%s", statement_id(statement)),
                     claim_field(statement->head, FIELD_TITLE), statement->parts.items,
                     .count = statement->parts.count,
                     .is_addition = statement->kind == STATEMENT_ADDITION};
    if (reference.part == NULL)
        return target;
    while (*target.claims != reference.part)
        target.claims++;
    target.count = 1;
    target.id = part_id(statement, reference.part);
    return target;
}

Target target_of_proof(const Statement *statement)
{
    Target target = target_of((Reference){statement, NULL});
    target.claims = statement->lines.items;
    target.count = statement->lines.count;
    target.is_thrifty = target.is_addition;
    return target;
}

/* Three values for each target: its status, which claim failed, and whether it is partial. */
static bool visit(const void *context, Scope *scope, Record *record)
{
    const Targets *targets = context;
    for (size_t i = 0; i < targets->count; i++) {
        const Target *target = &targets->items[i];
        Status overall = STATUS_NOT_APPLICABLE;
        size_t index = 0;
        bool is_partial = false;
        for (; index < target->count && overall != STATUS_FAILS; index++) {
            Status status;
            const Claim *claim = target->claims[index];
            if (!(target->is_thrifty ? claim_verify_thriftily(claim, scope, &status, &is_partial)
                                     : claim_verify(claim, scope, &status)))
                return false;
            overall = status == STATUS_NOT_APPLICABLE ? overall : status;
        }
        ARRAY_PUSH(&record->values, SMALL(overall));
        ARRAY_PUSH(&record->values, SMALL((int64_t)index - 1));
        ARRAY_PUSH(&record->values, SMALL(is_partial));
    }
    return true;
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    Targets *targets = context;
    for (size_t i = 0; i < targets->count; i++) {
        Target *target = &targets->items[i];
        const Status status = (Status)sample->values[3 * i].small;
        target->checked += status != STATUS_NOT_APPLICABLE;
        if (sample->values[3 * i + 2].small && target->first_partial == 0)
            target->first_partial = sample->facts->prime.p;
        if (status == STATUS_FAILS && target->failed++ == 0) {
            target->first_failure = sample->facts->prime.p;
            target->culprit = target->claims[sample->values[3 * i + 1].small];
        }
    }
    return true;
}

static bool within_reach(const Targets *targets, Selection selection, Error *error)
{
    const double low = (double)selection.low, high = (double)selection.high;
    const double steps = (high * high - low * low) / (4 * log(high));
    if ((uint64_t)selection.high <= BRUTE_FORCE_PRIME &&
        (steps <= BRUTE_FORCE_STEPS || selection.where != NULL))
        return true;
    for (size_t i = 0; i < targets->count; i++)
        for (size_t j = 0; j < targets->items[i].count; j++)
            if (claim_is_brute_force(targets->items[i].claims[j]))
                return FAIL_AS(
                    error, ERROR_TOO_LARGE,
                    "This is too large: checking %s takes about p steps for each prime. The limit "
                    "is one prime up to "
                    "2·10^9, or a range such as 7..1e6. verify 4.1 reaches much further.",
                    targets->items[i].id.text);
    return true;
}

bool lab_verify(Targets *targets, Selection selection, Job *job, Tally *tally, Error *error)
{
    if (!within_reach(targets, selection, error))
        return false;
    uint32_t needs = NEEDS_NOTHING;
    for (size_t i = 0; i < targets->count; i++)
        for (size_t j = 0; j < targets->items[i].count; j++)
            needs |= claim_needs(targets->items[i].claims[j]);
    return sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Verifying"), needs, targets, visit,
                              collect},
                     job, tally, error) &&
           tally_has_rows(*tally, selection, error);
}
