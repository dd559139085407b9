/* Reduced forms ax² + bxy + cy² of discriminant −p. They give h without any floor sum. */
#ifndef HFLOOR_MATH_FORMS_H
#define HFLOOR_MATH_FORMS_H

#include "hfloor/base/job.h"
#include "hfloor/math/prime.h"

typedef struct {
    int64_t a, b, c;
} Form;

/* Visits the forms in order of a, then b, until `visit` returns false or the job is cancelled. */
bool forms_list(const Prime *prime, Job *job, bool (*visit)(void *context, Form form),
                void *context);

/* Their number, in about √p steps on the job's threads. False if the job is cancelled. */
bool forms_count(const Prime *prime, Job *job, uint64_t *h);

/* Their number for each 4n − 1 with first_n ≤ n < first_n + count, into zeroed `counts`. This takes
 * about p/10 + count·√p/8 steps, and p must be below 2^40. False if the job is cancelled. */
bool forms_count_block(uint64_t first_n, uint32_t count, Job *job, uint32_t *counts);

#endif
