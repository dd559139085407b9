/* The commands k, band and gap, which point at one thing on the number line. The full screen lights
 * it and has its arithmetic in sight, so only the other front ends are given a result. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/view/pointer_view.h"

/* A name that the user has defined is a number, even if it is spelt like one of the words. */
static bool says(const Call *call, Span text, const char *word)
{
    return span_is(text, word) && vocabulary_find(nav_vocabulary(call->session->nav), text) == NULL;
}

/* The k nearest to hand: the first of the band or gap that is lit, or else of the row's band. */
static uint64_t k_at_hand(const Call *call)
{
    const Prime *prime = &call_facts(call)->prime;
    const State *state = call_state(call);
    const Pointer lit = state->pointer.kind != POINTER_NONE
                            ? state->pointer
                            : (Pointer){POINTER_BAND, state_row(state)};
    return CLAMP(pointer_integers(prime, lit).first, 1, prime->n);
}

/* The next thing of this kind, for a `direction` of 1, or the one before. If none of that kind is
 * pointed at yet, it is the one at hand. */
static Pointer neighbour(const Call *call, PointerKind kind, int32_t direction)
{
    const Pointer now = call_state(call)->pointer;
    if (now.kind != kind)
        return (Pointer){kind, kind == POINTER_K ? k_at_hand(call) : state_row(call_state(call))};
    const Pointer next = {kind, direction > 0 ? now.index + 1 : now.index - 1};
    if (pointer_exists(&call_facts(call)->prime, next))
        return next;
    call_chat(call, "This is the %s %s.", direction > 0 ? "last" : "first", pointer_word(kind));
    return now;
}

/* Any k up to p − 1 is brought into 1..n by the two symmetries that the proof uses. */
static bool read_k(const Call *call, Span text, uint64_t *k)
{
    const Prime *prime = &call_facts(call)->prime;
    uint64_t given;
    if (!read_bounded(call, text, "For this prime, k", 1, prime->p - 1, &given))
        return false;
    const uint64_t left = MIN(given, prime->p - given);
    *k = MIN(left, 2 * prime->n - left);
    if (left != given)
        NOTE(call->out, "%s is mirrored onto p − %s = %s, whose square has the same residue.",
             NUM(given), NUM(given), NUM(left));
    if (*k != left)
        NOTE(call->out, "%s is above n, so it is folded onto its partner, 2n − %s = %s.", NUM(left),
             NUM(left), NUM(*k));
    return true;
}

static bool read_pointer(const Call *call, PointerKind kind, Pointer *pointer)
{
    Span text = call->arguments;
    *pointer = (Pointer){.kind = kind};
    if (text.length == 0) {
        *pointer = call_state(call)->pointer;
        return pointer->kind == kind ||
               FAIL(call->error, "Say which %s to point at, as in %s %d.", pointer_word(kind),
                    pointer_word(kind), kind == POINTER_K);
    }
    if (says(call, text, "next") || says(call, text, "prev") || says(call, text, "previous")) {
        *pointer = neighbour(call, kind, span_is(text, "next") ? 1 : -1);
        return true;
    }
    span_take_prefix(&text, "=");
    text = span_trim(text);
    return kind == POINTER_K ? read_k(call, text, &pointer->index)
                             : read_bounded(call, text, "For this prime, m", 0,
                                            call_facts(call)->prime.M, &pointer->index);
}

static bool would_spoil_quiz(const Call *call)
{
    if (call_state(call)->quiz == QUIZ_OFF)
        return false;
    const Scene scene = session_scene(call->session);
    return scene_known_rows(&scene) <= scene.facts->prime.M;
}

/* A picture may show only the rows around the present one, so it is made again for another row. */
static bool move_pointer(const Call *call, Pointer pointer)
{
    Session *session = call->session;
    const uint64_t row = state_row(call_state(call));
    const Document *page = &session->screen_content.own.document;
    KeptPage kept = page_keep(session);
    nav_point(session->nav, pointer);
    if (page->figures.count == 0)
        nav_close_own_page(session->nav);
    kept.is_outdated = nav_page(session->nav) == PAGE_OWN && state_row(call_state(call)) != row &&
                       span_is(span_of(pager_title((Pager){.document = page})), "picture");
    const bool sound = !kept.is_outdated || screen_bring_page_back(call, &kept);
    text_free(&kept.line);
    return sound;
}

static bool point(const Call *call, PointerKind kind)
{
    Session *session = call->session;
    if (says(call, call->arguments, "off")) {
        nav_point(session->nav, (Pointer){0});
        return true;
    }
    if (would_spoil_quiz(call))
        return FAIL(
            call->error,
            "Pointing would give the answers away. Try again after the %s, or type quiz off.",
            call_state(call)->depth > 0 ? "question" : "last row");
    Pointer pointer;
    if (!read_pointer(call, kind, &pointer) || !move_pointer(call, pointer))
        return false;
    if (!session->frontend->redraws)
        report_pointer(call->out, &call_facts(call)->prime, pointer);
    return true;
}

bool run_k(const Call *call)
{
    return point(call, POINTER_K);
}

bool run_band(const Call *call)
{
    return point(call, POINTER_BAND);
}

bool run_gap(const Call *call)
{
    return point(call, POINTER_GAP);
}
