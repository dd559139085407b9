/* Choosing a prime, and the results about it. */
#include "hfloor/base/random.h"
#include "hfloor/base/suggest.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/query.h"
#include "hfloor/expr/letters.h"
#include "hfloor/math/primality.h"
#include "hfloor/shell/lesson.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/carry.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/pictures/list.h"

#include <time.h>

enum { SEARCH_WIDTH = 20000000, PICTURE_ROWS = 3 };

/* In a lesson the slide is shown again, so that its numbers follow. */
static bool choose(const Call *call, Prime prime, Event event)
{
    Navigator *nav = call->session->nav;
    nav_choose_prime(nav, prime.p);
    if (nav_slide_is_due(nav))
        return lesson_catch_up_unasked(call) && call_show(call, event);
    return call_show(call, event) &&
           (call_state(call)->quiz == QUIZ_OFF || call_show(call, EVENT_PLACE_CHANGED));
}

/* The sums are waited for if they are instant, so that no frame of a film lacks them. */
static bool choose_keeping_view(const Call *call, Prime prime)
{
    Session *session = call->session;
    const KeptView view = nav_keep_view(session->nav);
    KeptPage page = page_keep(session);
    bool sound = choose(call, prime, EVENT_PRIME_FOUND);
    nav_carry_view(session->nav, &view);
    sound = sound && session->frontend->await_facts(call) && screen_bring_page_back(call, &page);
    text_free(&page.line);
    return sound;
}

/* Only the full screen has a view to keep. In a file or a quiz, the build-up starts again. */
static bool choose_neighbour(const Call *call, Span from, bool upwards)
{
    i128 start = call_facts(call)->prime.p;
    if (from.length > 0 && !read_integer(call, from, &start))
        return false;
    const uint64_t p =
        (upwards ? usable_after : usable_before)((uint64_t)CLAMP(start, 0, INT64_MAX));
    const bool keeps_view = from.length == 0 && call_is_typed(call) &&
                            call->session->frontend->redraws && call_state(call)->quiz == QUIZ_OFF;
    if (p == 0 && keeps_view)
        return FAIL(call->error, "%s is the %s prime that works. Press %s to go the other way.",
                    NUM(start), upwards ? "largest" : "smallest", upwards ? "[" : "]");
    if (p == 0)
        return FAIL(call->error, "There is none: %s is the %s prime that works.",
                    upwards ? NUM(LARGEST_PRIME) : "7", upwards ? "largest" : "smallest");
    return keeps_view ? choose_keeping_view(call, prime_at(p))
                      : choose(call, prime_at(p), EVENT_PRIME_FOUND);
}

static uint64_t seed_from_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (uint64_t)now.tv_sec << 32 ^ (uint64_t)now.tv_nsec;
}

/* Each is as likely as the others, but for the current one, which would be no new exercise. */
static bool choose_for_quiz(const Call *call)
{
    uint64_t seed = seed_from_clock(), chosen = FIRST_BY_HAND, seen = 0;
    for (uint64_t p = FIRST_BY_HAND; p <= LAST_BY_HAND; p = usable_after(p))
        if (p != call_state(call)->p && random_below(&seed, ++seen) == 0)
            chosen = p;
    return choose(call, prime_at(chosen), EVENT_PRIME_FOUND);
}

static bool choose_random(const Call *call, Span text)
{
    if (text.length == 0 && call_state(call)->quiz != QUIZ_OFF)
        return choose_for_quiz(call);
    Range range;
    bool sound = read_range(call, text.length > 0 ? text : span_of("19..2000"), &range);
    sound = sound && (range.selection.where == NULL ||
                      FAIL(call->error, "p random takes no condition. Try p where."));
    expr_free(&range.where);
    if (!sound)
        return false;
    uint64_t seed = seed_from_clock();
    const uint64_t low = (uint64_t)range.selection.low,
                   last = usable_before((uint64_t)range.selection.high + 1);
    if (!choose(call, prime_at(usable_after(low - 1 + random_below(&seed, last - low + 1))),
                EVENT_PRIME_FOUND))
        return false;
    if (text.length > 0)
        call_chat(call, "It was drawn from the " RANGE_PRIMES " in %s..%s.", NUM(low),
                  NUM(range.selection.high));
    return true;
}

static bool choose_where(const Call *call, Span text)
{
    Session *session = call->session;
    Expr condition;
    if (!expr_parse(&condition, text, nav_vocabulary(session->nav), call->error))
        return false;
    const uint64_t p = call_facts(call)->prime.p, last = MIN(p + SEARCH_WIDTH, INT64_MAX);
    uint64_t found = 0;
    note_counter(call, expr_hidden_letter(&condition));
    const bool sound = lab_find((Selection){(int64_t)p + 1, (int64_t)last, .where = &condition},
                                &session->job, &found, call->error);
    expr_free(&condition);
    if (sound && found == 0) {
        PROSE(call->out, "No prime 4n−1 after %s and up to %s has %.*s. p stays %s.", NUM(p),
              NUM(last), SPAN_ARG(text), NUM(p));
        session->outcome.said_no = true;
    }
    if (!sound || found == 0)
        return sound;
    if (!choose(call, prime_at(found), EVENT_PRIME_FOUND))
        return false;
    call_chat(call, "Among the " RANGE_PRIMES " after %s, it is the first with %.*s.", NUM(p),
              SPAN_ARG(text));
    return true;
}

bool run_p(const Call *call)
{
    Span rest = call->arguments;
    const Span word = take_command_word(&rest);
    Prime prime;
    if (call->arguments.length == 0)
        return run_info(call);
    if (span_is(word, "next") || span_is(word, "prev") || span_is(word, "previous"))
        return choose_neighbour(call, rest, span_is(word, "next"));
    if (span_is(word, "random"))
        return choose_random(call, rest);
    if (span_is(word, "where"))
        return choose_where(call, rest);
    return read_prime(call, call->arguments, &prime) && choose(call, prime, EVENT_PRIME_TYPED);
}

bool run_n(const Call *call)
{
    Span text = call->arguments;
    if (text.length == 0)
        return run_info(call);
    span_take_prefix(&text, "=");
    Prime prime;
    return read_prime_of_n(call, span_trim(text), &prime) && choose(call, prime, EVENT_PRIME_TYPED);
}

bool run_info(const Call *call)
{
    report_info(call->out, &call_facts(call)->prime);
    return true;
}

/* Written as h(-103), it is also a way to name the prime. */
bool run_h(const Call *call)
{
    Session *session = call->session;
    const Span text = call->arguments;
    Facts other = {.prime = call_facts(call)->prime};
    if ((text.length > 0 && !read_prime(call, text, &other.prime)) ||
        !facts_in_reach(&other.prime, call->error))
        return false;
    Facts *facts = other.prime.p == call_facts(call)->prime.p ? call_facts(call) : &other;
    if (!facts->have_h || !facts->have_sums)
        advise_on_h(call, facts->prime.p);
    if (!facts_need_all(facts, &session->job, call->error))
        return false;
    report_h(call->out, facts);
    session->outcome.said_no |= formula_value(&facts->prime, facts_gamma(facts)) != facts->h;
    if (facts != &other || text.start[0] != '(')
        return true;
    nav_choose_prime(session->nav, other.prime.p);
    if (nav_slide_is_due(session->nav))
        return lesson_catch_up_unasked(call);
    if (call_state(call)->p == other.prime.p)
        *call_facts(call) = other; /* so that nothing is worked out twice */
    return true;
}

static bool rows_for(const Call *call, const char *letter, Rows *rows)
{
    const uint64_t most = call->session->frontend->most_rows;
    if (call->arguments.length == 0 && rows->last - rows->first > most) {
        NOTE(call->out,
             QUIET "These are the first %s rows; %s goes on to %s. Give a range for others.",
             NUM(most), letter, NUM(rows->last));
        rows->last = rows->first + most - 1;
    }
    return read_rows(call, call->arguments, letter, rows);
}

/* A class has not seen the range that a slide asked for, so there a part of a table says that it is
 * one. A table that was stopped has said so already. */
static void mark_missing_rows(const Call *call, const char *letter, Rows shown, Rows all)
{
    if (nav_slide_is_running(call->session->nav) && !job_stopped(&call->session->job) &&
        (shown.first > all.first || shown.last < all.last))
        PROSE(call->out, "⋮ This table has only %s = %s..%s. The whole one has %s = %s..%s.",
              letter, NUM(shown.first), NUM(shown.last), letter, NUM(all.first), NUM(all.last));
}

bool run_table(const Call *call)
{
    enum { TABLE_DECIMALS = 4 };
    Session *session = call->session;
    const int32_t decimals = call_state(call)->decimals;
    const Rows all = {0, call_facts(call)->prime.M};
    Rows rows = all;
    if (!rows_for(call, "m", &rows))
        return false;
    report_table(call->out, &call_facts(call)->prime, rows,
                 decimals == AUTOMATIC ? TABLE_DECIMALS : (uint32_t)decimals, &session->job);
    mark_missing_rows(call, "m", rows, all);
    return true;
}

static bool run_rows(const Call *call, const char *letter, Rows all,
                     void (*report)(Sink *, const Prime *, Rows, Job *))
{
    Rows rows = all;
    if (!rows_for(call, letter, &rows))
        return false;
    report(call->out, &call_facts(call)->prime, rows, &call->session->job);
    mark_missing_rows(call, letter, rows, all);
    return true;
}

bool run_intervals(const Call *call)
{
    return run_rows(call, "m", (Rows){0, call_facts(call)->prime.M}, report_intervals);
}
bool run_pairs(const Call *call)
{
    return run_rows(call, "k", (Rows){1, call_facts(call)->prime.n - 1}, report_pairs);
}
bool run_telescope(const Call *call)
{
    if (call->arguments.length > 0 && !facts_in_reach(&call_facts(call)->prime, call->error))
        return false;
    return run_rows(call, "m", (Rows){0, MAX(call_facts(call)->prime.M, 1) - 1}, report_telescope);
}

/* A few rows from the lit one on, or all if there are no more than that. */
static Rows rows_in_view(const Call *call)
{
    const uint64_t M = call_facts(call)->prime.M;
    if (M < PICTURE_ROWS)
        return (Rows){0, M};
    const uint64_t first = MIN(state_row(call_state(call)), M + 1 - PICTURE_ROWS);
    return (Rows){first, first + PICTURE_ROWS - 1};
}

static bool show_picture(const Call *call, const Picture *picture, Rows rows)
{
    Facts *facts = call_facts(call);
    const bool has_gamma = picture->needs_gamma && facts->prime.p <= INSTANT_LIMIT;
    if (has_gamma && !facts_need_sums(facts, &call->session->job, call->error))
        return false;
    put_picture(call->out, picture,
                (PictureArguments){.prime = facts->prime,
                                   .rows = rows,
                                   .has_gamma = has_gamma,
                                   .gamma = has_gamma ? facts_gamma(facts) : 0});
    return true;
}

/* Whether the text is one word of letters that means nothing in an expression. */
static bool is_unknown_word(Span text, Vocabulary words)
{
    for (size_t i = 0; i < text.length; i++)
        if (!is_letter(text.start[i]))
            return false;
    Expr expr = {0};
    Error ignored = {0};
    const bool is_known = expr_parse(&expr, text, words, &ignored);
    if (is_known)
        expr_free(&expr);
    return !is_known;
}

static bool refuse_picture(const Call *call)
{
    Suggestion suggestion = {.typed = call->arguments};
    for (size_t i = 0; PICTURES[i] != NULL; i++)
        suggestion_offer(&suggestion, PICTURES[i]->name);
    (void)FAIL_AT(call->error, call->arguments, "No picture is called %.*s.",
                  SPAN_ARG(call->arguments));
    suggestion_tell(&suggestion, call->error, "Type help picture for the list.");
    return false;
}

/* A name that the user has defined is a range, even if a picture has that name too. */
bool run_picture(const Call *call)
{
    if (call->arguments.length == 0)
        return show_picture(call, &PARABOLAS_PICTURE, rows_in_view(call));
    const Vocabulary words = nav_vocabulary(call->session->nav);
    const Picture *named = picture_find(call->arguments);
    if (named != NULL && definitions_find(words.definitions, call->arguments) == NULL)
        return show_picture(call, named, rows_in_view(call));
    if (is_unknown_word(call->arguments, words))
        return refuse_picture(call);
    Rows rows = {0, call_facts(call)->prime.M};
    return read_rows(call, call->arguments, "m", &rows) &&
           show_picture(call, &PARABOLAS_PICTURE, rows);
}

/* The exact value is waited for only if it takes under a second, or on the full screen a redraw. */
bool run_mystery(const Call *call)
{
    Session *session = call->session;
    Facts *facts = call_facts(call);
    const uint64_t quick = session->frontend->redraws ? INSTANT_LIMIT : 1000 * INSTANT_LIMIT;
    if (facts->prime.p <= quick && !facts_need_sums(facts, &session->job, call->error))
        return false;
    session->script.has_gaps |= !facts->have_sums && nav_slide_is_running(session->nav);
    report_mystery(call->out, facts);
    return true;
}

bool run_drift(const Call *call)
{
    const Prime *prime = &call_facts(call)->prime;
    Rows ks = {0, 2 * prime->n - 1};
    if (span_find(call->arguments, "..") == NULL &&
        span_find(call->arguments, "(") == call->arguments.start && call->arguments.length > 0)
        return FAIL_AT(
            call->error, call->arguments,
            "For a value, put eval in front. For a picture, give a range, as in drift 0..n.");
    return read_rows(call, call->arguments, "k", &ks) &&
           report_drift(call->out, prime, ks, &call->session->job, call->error);
}
