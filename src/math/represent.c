/* As 4a·f(x, y) = (2ax + by)² + py², each row y takes one square root. A reduced form takes no
 * value below its a, so the forms after that are passed over. */
#include "hfloor/math/represent.h"

#include "hfloor/math/integers.h"

enum { ROWS_PER_POLL = 1 << 14 };
static const double MOST_ROWS = 2e9;

static i128 floor_divide(i128 x, i128 y)
{
    return x / y - (x % y < 0);
}

bool form_reduce_once(const Prime *prime, Form form, Reduction *move)
{
    if (form.b <= -form.a || form.b > form.a) {
        const i128 shift = floor_divide((i128)form.a - form.b, 2 * (i128)form.a),
                   b = form.b + 2 * shift * form.a;
        *move =
            (Reduction){{form.a, (int64_t)b, (int64_t)((b * b + prime->p) / (4 * (i128)form.a))},
                        (int64_t)shift};
        return true;
    }
    *move = (Reduction){{form.c, -form.b, form.a}, 0};
    return form.a > form.c || (form.a == form.c && form.b < 0);
}

static int64_t top_row(const Prime *prime, Form form, uint64_t value)
{
    return (int64_t)isqrt128(4 * (u128)form.a * value / prime->p);
}

/* What is left for (2ax + by)². */
static u128 room_in_row(const Prime *prime, Form form, uint64_t value, int64_t y)
{
    return 4 * (u128)form.a * value - (u128)((i128)y * y) * prime->p;
}

uint64_t form_points(const Prime *prime, Form form, uint64_t limit, Job *job)
{
    const int64_t top = top_row(prime, form, limit);
    uint64_t count = 0;
    for (int64_t y = 0; y <= top && (y % ROWS_PER_POLL != 0 || !job_stopped(job)); y++) {
        const i128 reach = isqrt128(room_in_row(prime, form, limit, y)), offset = (i128)form.b * y,
                   step = 2 * (i128)form.a;
        const uint64_t row =
            (uint64_t)(floor_divide(reach - offset, step) + floor_divide(reach + offset, step) + 1);
        count += y == 0 ? row - 1 : 2 * row;
    }
    return count;
}

typedef struct {
    const Prime *prime;
    uint64_t value, count;
    Job *job;
    WayVisitor *visit;
    void *context;
} Search;

static bool add_points(void *context, Form form)
{
    Search *search = context;
    search->count += form_points(search->prime, form, search->value, search->job);
    return (uint64_t)form.a <= search->value;
}

static bool visit_ways(void *context, Form form)
{
    const Search *search = context;
    const int64_t top = top_row(search->prime, form, search->value);
    for (int64_t y = -top; y <= top; y++) {
        const u128 room = room_in_row(search->prime, form, search->value, y);
        const i128 root = isqrt128(room);
        if (y % ROWS_PER_POLL == 0 && job_stopped(search->job))
            return false;
        for (i128 side = -root; (u128)(root * root) == room && side <= root;
             side += MAX(2 * root, 1)) {
            const i128 above = side - (i128)form.b * y, below = 2 * (i128)form.a;
            if (above % below == 0 &&
                !search->visit(search->context, form, (int64_t)(above / below), y))
                return false;
        }
    }
    return (uint64_t)form.a <= search->value;
}

bool ways_in_reach(const Prime *prime, uint64_t value, Error *error)
{
    const double p = (double)prime->p, last_a = MIN((double)value, sqrt(p / 3));
    return last_a * (10 + 4 * sqrt(last_a * (double)value / p)) <= MOST_ROWS ||
           FAIL_AS(error, ERROR_TOO_LARGE,
                   "This is too large: there are too many forms to try. Take a smaller number or a "
                   "smaller prime.");
}

static bool search_forms(Search *search, bool (*visit)(void *, Form), Error *error)
{
    if (!ways_in_reach(search->prime, search->value, error))
        return false;
    Job quiet = {.parent = search->job};
    forms_list(search->prime, &quiet, visit, search);
    return !job_stopped(search->job) || FAIL_INTERRUPTED(error);
}

bool count_points(const Prime *prime, uint64_t limit, Job *job, uint64_t *count, Error *error)
{
    Search search = {prime, limit, .job = job};
    const bool sound = search_forms(&search, add_points, error);
    *count = search.count;
    return sound;
}

bool list_ways(const Prime *prime, uint64_t value, Job *job, WayVisitor *visit, void *context,
               Error *error)
{
    return search_forms(&(Search){prime, value, 0, job, visit, context}, visit_ways, error);
}
