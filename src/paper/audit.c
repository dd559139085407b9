#include "hfloor/paper/audit.h"

#include "hfloor/math/primality.h"

/* A wrong bound can hold for every small prime. So our additions are also tried at a larger one,
 * whose mystery term is unusually large. */
enum { LAST_PRIME = 131, TELLING_PRIME = 479 };

Label audit_primes(void)
{
    return label("the primes 4n−1 from 7 to %d", LAST_PRIME);
}

/* An example is about one prime of its own. */
static uint64_t next_prime(const Claim *claim, bool is_addition, uint64_t p)
{
    if (claim->fields[FIELD_AT].length > 0)
        return p == 0 ? strtoull(claim_field(claim, FIELD_AT), NULL, 10) : 0;
    if (p < LAST_PRIME)
        return usable_after(p);
    return p == LAST_PRIME && is_addition ? TELLING_PRIME : 0;
}

static void count_claims(void *count, Sides sides)
{
    *(size_t *)count += sides.count > 1;
}

static Fault first_fault(const Claim *claim, Allowance allowance, Job *job)
{
    const bool is_addition = !isinf(allowance.for_each);
    bool tried = false, bit = !passage_claims(&claim->printed);
    for (size_t move = 1; move <= claim->moves.count; move++)
        if (!move_is_justified(claim, move))
            return (Fault){.move = move, .why = "its ⇔ does not follow by algebra"};
    for (uint64_t p = 0; (p = next_prime(claim, is_addition, p)) != 0;) {
        Error error;
        Facts facts = {.prime = prime_at(p)};
        Scope scope = {.facts = &facts, .job = job, .error = &error};
        for (size_t move = 0; move <= claim->moves.count; move++) {
            Verdict verdict;
            if (!claim_check(claim, move, allowance, &scope, &verdict) &&
                (!is_addition || error.kind != ERROR_TOO_LARGE))
                return (Fault){.move = move, .why = "it has no value"};
            if (verdict.status == STATUS_FAILS)
                return (Fault){.move = move, .p = p, .why = "it is false"};
            tried |= verdict.checked > 0;
        }
        if (!bit && !erratum_bites(claim, &scope, &bit))
            return (Fault){.why = "what is printed has no value"};
    }
    return (Fault){.why = !tried ? "no prime 4n−1 meets its conditions"
                          : !bit ? "what is printed is true"
                                 : NULL};
}

bool audit_claim(const Claim *claim, Label id, Allowance allowance, Job *job, Faults *faults)
{
    size_t claims = 0;
    claim_visit(claim, EVERY_MOVE, count_claims, &claims);
    Fault fault = claims > 0 ? first_fault(claim, allowance, job) : (Fault){0};
    fault.id = id;
    fault.claim = claim;
    if (job_stopped(job))
        return false;
    if (fault.why != NULL)
        ARRAY_PUSH(faults, fault);
    return true;
}

static bool audit_all(const Claims *claims, const char *what, Allowance allowance, Job *job,
                      Faults *faults)
{
    for (size_t i = 0; i < claims->count; i++) {
        const char *name = claims->items[i]->name;
        if (!audit_claim(claims->items[i],
                         label("%s %s", what, name[0] != '\0' ? name : NUM(i + 1)), allowance, job,
                         faults))
            return false;
    }
    return true;
}

static bool audit_misprint(const Statement *statement, Job *job, Faults *faults)
{
    const Claim *part = statement->parts.items[0];
    if (first_fault(part, NO_LIMIT, job).p == 0 && !job_stopped(job))
        ARRAY_PUSH(faults,
                   (Fault){label("%s", statement_id(statement)), part, .why = "it is no misprint"});
    return !job_stopped(job);
}

bool audit_statement(const Statement *statement, Job *job, Faults *faults)
{
    const char *id = statement_id(statement);
    const Allowance allowance = statement->kind == STATEMENT_ADDITION ? THRIFTY : NO_LIMIT;
    if (statement->kind == STATEMENT_MISPRINT)
        return audit_misprint(statement, job, faults);
    return audit_claim(statement->head, label("%s heading", id), allowance, job, faults) &&
           audit_all(&statement->symbols, label("%s symbol", id).text, allowance, job, faults) &&
           audit_all(&statement->parts, label("%s part", id).text, allowance, job, faults) &&
           audit_all(&statement->lines, label("%s line", id).text, allowance, job, faults);
}

bool audit_paper(const Paper *paper, Job *job, Faults *faults)
{
    for (size_t i = 0; i < paper->statements.count; i++)
        if (paper->statements.items[i].kind != STATEMENT_ADDITION &&
            !audit_statement(&paper->statements.items[i], job, faults))
            return false;
    return audit_all(&paper->symbols, "symbol", NO_LIMIT, job, faults) &&
           audit_all(&paper->steps, "step", NO_LIMIT, job, faults) &&
           audit_all(&paper->errata, "erratum", NO_LIMIT, job, faults);
}
