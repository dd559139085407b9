/* h(−p) one step at a time. A step is worked out when it is asked for, so M may be of any size. */
#ifndef HFLOOR_PAPER_BUILDUP_H
#define HFLOOR_PAPER_BUILDUP_H

#include "hfloor/base/memory.h"
#include "hfloor/formula/prose.h"
#include "hfloor/math/facts.h"

typedef enum { METHOD_4_1, METHOD_4_2, METHOD_4_3, METHOD_COUNT } Method;

/* "4.2", and "Corollary 4.2". */
const char *method_id(Method method);
const char *method_name(Method method);

enum { OPEN_LIMIT = 100000 };

typedef struct {
    Method method;
    uint64_t opened; /* how many rows have been taken out of the fold */
} Plan;

typedef enum {
    STEP_N,
    STEP_M,
    STEP_BETA,
    STEP_ROW,
    STEP_FOLD,
    STEP_SUM_R,
    STEP_SUM_Q,
    STEP_GAMMA,
    STEP_TOTAL,
    STEP_MAIN,
    STEP_FORMULA,
    STEP_CHECK,
} StepKind;

/* A step's place. Steps count from 0 here, and from 1 wherever the user sees them. */
typedef struct {
    StepKind kind;
    uint64_t first, last; /* the rows that it concerns */
} Stage;

uint64_t plan_length(const Prime *prime, Plan plan);
Stage plan_stage(const Prime *prime, Plan plan, uint64_t index);
/* The step that takes in row m. */
uint64_t plan_step_of_row(const Prime *prime, Plan plan, uint64_t m);
/* How many rows the fold hides, or 0 if there is none. */
uint64_t plan_folded(const Prime *prime, Plan plan);
/* Whether this step needs the floor sums of the whole table. */
bool plan_needs_facts(const Prime *prime, Plan plan, uint64_t index);

/* The sums of gamma's floors in the rows 0..m. False if they need facts that are not there. */
bool sums_through(const Facts *facts, uint64_t m, FloorSums *sums);

typedef struct {
    Stage stage;
    bool pending;   /* it waits for the facts, and has no value yet */
    bool disagrees; /* a formula in it is false, or the forms give another h */
    Label name, value;
    Prose brief;     /* one line, for a step that is past */
    Paragraphs work; /* the calculation */
    Prose why;
    const char *tip; /* a command to try, or "" */
    Prose so_far;    /* the running sum, with what this step adds to it */
} Step;

Step buildup_step(const Facts *facts, Plan plan, uint64_t index);
/* Fills in `so_far`, which can take some milliseconds. */
void step_add_sums(Step *step, const Facts *facts, Method method);
void step_free(Step *step);
/* What is being worked out and from what, for someone who has read nothing; and what the letters of
 * the formula stand for. */
Paragraphs buildup_introduction(const Facts *facts, Method method);
Paragraphs buildup_goal_words(const Facts *facts, Method method);
/* The formula that the steps lead to, and the part of it that has no floors. */
void buildup_add_goal(const Facts *facts, Method method, Prose *text);
void buildup_add_main_term(const Facts *facts, Method method, Prose *text);

/* The constants of Corollaries 4.2 and 4.3: q = 32M² + linear·M + constant, and d is in thirds. */
typedef struct {
    int32_t linear, constant, e, d_thirds;
} Case;
const Case *case_of(const Prime *prime);

/* The values that the steps and the quiz share. */
i128 main_term(const Prime *prime, Method method);
i128 row_term(const Prime *prime, uint64_t m);
/* Corollary 4.3's sum over the rows 1..m, given sums_through(m). */
i128 running_sum(const Prime *prime, uint64_t m, FloorSums sums);
i128 method_result(const Facts *facts, Method method);

#endif
