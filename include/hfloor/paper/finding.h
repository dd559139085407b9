/* A claim as it is shown: whether it holds, on what grounds, and with a prime's numbers put in. */
#ifndef HFLOOR_PAPER_FINDING_H
#define HFLOOR_PAPER_FINDING_H

#include "hfloor/paper/check.h"

/* How long the user will wait: for what is checked at every change of prime, for a redraw, for each
 * line of a printed proof, or for a command. */
typedef enum { EFFORT_GLANCE, EFFORT_REDRAW, EFFORT_LINE, EFFORT_COMMAND } Effort;

typedef struct {
    Facts *facts;
    Job *job;
    Effort effort;
    Error *error;
} Examiner;

typedef struct {
    Status status;
    uint64_t p; /* whose numbers these are */
    int64_t k, m;
    bool has_numbers; /* otherwise `numbers` says why not */
    bool sampled;     /* only some values of a long range were tried */
    bool too_large;   /* it applies, but was not worked out */
    Prose example;    /* such as k = 11, m = 1; or empty */
    Prose numbers, reason_numbers;
    Prose value;   /* of both sides, if it is a move from one to the other by = */
    Label grounds; /* such as "checked for all 27 values of k", or "" */
    bool has_row;
    uint64_t row; /* the m that it concerns */
} Finding;

/* A long range is sampled and a long sum is left out, and the finding says so. Each is false only
 * if the job is cancelled or the claim is faulty. The caller frees the finding either way. */
bool claim_examine(const Claim *claim, size_t move, Examiner examiner, Finding *finding);
/* The same, but at the first prime that has numbers for it if this one has none, or does
 * not meet the premise of its ⇒. */
bool claim_illustrate(const Claim *claim, size_t move, Examiner examiner, Finding *finding);
/* At a prime where it bites. Its `numbers` are the printed ones, and `reason_numbers` the true. */
bool erratum_illustrate(const Claim *erratum, Examiner examiner, Finding *finding);
void finding_free(Finding *finding);

/* Whether a value that takes so many steps of cost.h is worked out. */
bool examiner_affords(Examiner examiner, double steps);
Scope examiner_scope(Examiner examiner);
/* The scope in which the numbers were worked out. It may use `spare` for another prime. */
Scope finding_scope(const Finding *finding, Examiner examiner, Facts *spare);

#endif
