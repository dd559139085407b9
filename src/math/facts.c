#include "hfloor/math/facts.h"

#include "hfloor/math/floors.h"
#include "hfloor/math/forms.h"

bool facts_in_reach(const Prime *prime, Error *error)
{
    return prime->p <= H_LIMIT ||
           FAIL_AS(error, ERROR_TOO_LARGE,
                   "This p is too large for h and the floor sums, which are computed up to "
                   "2·10^18. The table and the intervals still work.");
}

bool facts_need_sums(Facts *facts, Job *job, Error *error)
{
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

u128 facts_gamma(const Facts *facts)
{
    return facts->sums.R + facts->sums.Q;
}
i128 facts_gaps(const Facts *facts)
{
    return (i128)facts->sums.R - (i128)facts->sums.Q;
}
