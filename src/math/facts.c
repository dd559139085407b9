/* The floor sums and h are each computed at first use, and then kept. A background thread may
 * compute them ahead of time. It works on a copy of the Facts, which is copied back once the thread
 * has been joined, so nothing needs a lock. */
#include "hfloor/math/facts.h"

#include "hfloor/base/memory.h"
#include "hfloor/base/parallel.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/forms.h"

#include <time.h>

typedef struct Background {
    pthread_t thread;
    Job job;
    Facts facts;
    atomic_bool finished;
} Background;

bool facts_in_reach(const Prime *prime, Error *error)
{
    return prime->p <= H_LIMIT ||
           FAIL_AS(error, ERROR_TOO_LARGE,
                   "This p is too large for h and the floor sums, which are computed up to "
                   "2·10^18. The table and the intervals still work.");
}

static bool await_background(Facts *facts, Job *job)
{
    while (facts->background != NULL && !facts_poll_background(facts)) {
        if (job_stopped(job))
            return false;
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    }
    return true;
}

bool facts_need_sums(Facts *facts, Job *job, Error *error)
{
    if (!facts->have_sums && !await_background(facts, job))
        return FAIL_INTERRUPTED(error);
    if (facts->have_sums)
        return true;
    if (!facts_in_reach(&facts->prime, error))
        return false;
    if (!floor_sums(&facts->prime, 0, facts->prime.M, job, &facts->sums))
        return FAIL_INTERRUPTED(error);
    facts->sums.R += floor_R(&facts->prime, facts->prime.M);
    facts->have_sums = true;
    return true;
}

bool facts_need_h(Facts *facts, Job *job, Error *error)
{
    if (facts->have_h)
        return true;
    if (!facts_in_reach(&facts->prime, error))
        return false;
    facts->have_h = forms_count(&facts->prime, job, &facts->h);
    return facts->have_h || FAIL_INTERRUPTED(error);
}

bool facts_need_all(Facts *facts, Job *job, Error *error)
{
    return facts_need_sums(facts, job, error) && facts_need_h(facts, job, error);
}

bool facts_have_all(const Facts *facts)
{
    return facts->have_sums && facts->have_h;
}

u128 facts_gamma(const Facts *facts)
{
    return facts->sums.R + facts->sums.Q;
}
i128 facts_gaps(const Facts *facts)
{
    return (i128)facts->sums.R - (i128)facts->sums.Q;
}

static void *work_in_background(void *argument)
{
    Background *background = argument;
    Error error;
    facts_need_all(&background->facts, &background->job, &error);
    background->finished = true;
    return NULL;
}

void facts_start_background(Facts *facts, uint32_t threads)
{
    if (facts->background != NULL || facts_have_all(facts) || facts->prime.p > H_LIMIT)
        return;
    Background *background = allocate(1, sizeof *background);
    background->facts = *facts;
    background->job.threads = threads;
    job_start(&background->job);
    if (thread_start(&background->thread, work_in_background, background))
        facts->background = background;
    else
        free(background);
}

void facts_stop_background(Facts *facts)
{
    Background *background = facts->background;
    if (background == NULL)
        return;
    background->job.cancelled = true;
    pthread_join(background->thread, NULL);
    if (facts->have_h) {
        background->facts.have_h = true;
        background->facts.h = facts->h;
    }
    *facts = background->facts;
    free(background);
}

bool facts_poll_background(Facts *facts)
{
    if (facts->background == NULL || !facts->background->finished)
        return false;
    facts_stop_background(facts);
    return true;
}

const Job *facts_background_job(const Facts *facts)
{
    return facts->background != NULL ? &facts->background->job : NULL;
}
