/* Evaluating a claim at a prime. */
#ifndef HFLOOR_PAPER_CHECK_H
#define HFLOOR_PAPER_CHECK_H

#include "hfloor/paper/statements.h"

typedef enum { STATUS_HOLDS, STATUS_FAILS, STATUS_NOT_APPLICABLE } Status;

/* "holds", "fails" or "n/a". */
const char *status_name(Status status);

/* How long the user will wait: for a frame, for a command, or for as long as it takes. */
typedef enum { EFFORT_FRAME, EFFORT_COMMAND } Effort;

typedef struct {
    Status status;
    Text numbers;   /* this prime's numbers put in, or why there are none */
    Label coverage; /* for a claim about every k or m: how many were checked */
    bool too_large; /* it applies, but was not worked out */
    bool has_row;
    uint64_t row; /* the m that it concerns */
} Finding;

/* A long range is sampled and a long sum is left out, and the finding says so. False only if the
 * job is cancelled or the claim is faulty. The caller frees the finding's text either way. */
bool claim_examine(const Claim *claim, Facts *facts, Job *job, Effort effort, Finding *finding,
                   Error *error);

/* The status alone, with nothing left out. */
bool claim_verify(const Claim *claim, Scope *scope, Status *status);

/* Whether checking it takes about p steps. */
bool claim_is_brute_force(const Claim *claim);

bool case_holds(const Claim *proof_case, const Prime *prime);
/* The smallest prime in this case, preferring one with M ≥ 1. */
uint64_t case_example(const Claim *proof_case);

#endif
