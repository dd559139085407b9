/* The state, and where results go. */
#include "hfloor/shell/session.h"

#include "hfloor/base/parallel.h"
#include "hfloor/shell/lesson.h"

#include <string.h>
#include <unistd.h>

const char *const COLOUR_NAMES[] = {"auto", "always", "never", NULL};
const char *const PANE_NAMES[] = {"steps", "floors", "intervals", NULL};

enum { MESSAGE_LINES = 4, PANE_DECIMALS = 2 };
static const double PROGRESS_INTERVAL = 0.1, GLANCE_SECONDS = 0.005;

uint64_t state_step_row(const State *state)
{
    const Prime prime = prime_at(state->p);
    return plan_stage(&prime, state->plan, state->step).first;
}

uint64_t state_place(const State *state, size_t depth)
{
    return depth > 0 ? state->proofs[depth - 1].line : state->step;
}

void session_clear_progress(Session *session)
{
    if (session->progress_shown != 0)
        fprintf(stderr, "\r%*s\r", MIN(session->writer.size.width - 1, 60), "");
    session->progress_shown = 0;
}

static void show_progress(void *context)
{
    Session *session = context;
    if (seconds_now() < session->progress_shown + PROGRESS_INTERVAL)
        return;
    Text line = {0}, shown = {0};
    job_describe(&session->job, &line);
    text_repeat(&line, " ", 60);
    display_add(&shown, line.data);
    fprintf(stderr, "\r%.*s",
            SPAN_ARG(display_front(text_span(&shown), MIN(session->writer.size.width - 1, 60))));
    session->progress_shown = seconds_now();
    text_free(&line);
    text_free(&shown);
}

static void put(Sink *sink, const Item *item)
{
    Session *session = (Session *)sink;
    Sink *target = session->mode == MODE_SCREEN ? &session->incoming.sink : &session->writer.sink;
    if (session->recording && item->kind != ITEM_NOTE)
        session->pending.sink.put(&session->pending.sink, item);
    if (session->writer.eager || item->kind == ITEM_END)
        session_clear_progress(session);
    if (item->kind == ITEM_PARTIAL && session->mode != MODE_SCREEN &&
        !session->writer.format->marks_partial && session->job.cancelled)
        fprintf(stderr, "hfloor: Partial: %s\n", item->text); /* CSV has no place for the mark */
    target->put(target, item);
    sink->full = target->full;
}

void session_open(Session *session, Mode mode, const Format *format)
{
    *session = (Session){
        .out = {.put = put},
        .mode = mode,
        .state = FIRST_STATE,
        .job = {.threads = processor_count()},
        .mouse = true,
        .last = document_new(KEEP_ON_DISK),
        .pending = document_new(KEEP_ON_DISK),
        .incoming = document_new(KEEP_IN_MEMORY),
        .pager = {.document = document_new(KEEP_IN_MEMORY), .size = {80, 20}},
    };
    writer_open(&session->writer, stdout, format, &session->job);
    session->writer.eager = isatty(STDOUT_FILENO);
    if (isatty(STDERR_FILENO)) {
        session->job.pulse = show_progress;
        session->job.pulse_context = session;
    }
    job_start(&session->job);
    session_set_prime(session, prime_at(DEFAULT_PRIME));
}

void session_close(Session *session)
{
    facts_stop_background(&session->facts);
    lesson_close(&session->lesson);
    definitions_free(&session->definitions);
    writer_close(&session->writer);
    Document *const documents[] = {&session->last, &session->pending, &session->incoming,
                                   &session->pager.document};
    for (size_t i = 0; i < COUNT(documents); i++)
        document_clear(documents[i]);
    strings_free(&session->message);
    lemma_free(&session->lemma);
    text_free(&session->paragraph);
    text_free(&session->question.ask);
    text_free(&session->finding.numbers);
    text_free(&session->complaint.origin);
    text_free(&session->complaint.command);
    value_leave_thread();
}

void session_restore(Session *session, const State *state)
{
    session->state = *state;
    session->finding_of = NULL;
    if (state->p != session->facts.prime.p) {
        facts_stop_background(&session->facts);
        session->facts = (Facts){.prime = prime_at(state->p)};
    }
    if (session->mode != MODE_SCREEN)
        return;
    if (state->p <= INSTANT_LIMIT / 100)
        facts_need_all(&session->facts, &(Job){0}, &(Error){0});
    facts_start_background(&session->facts, session->job.threads);
}

void session_set_prime(Session *session, Prime prime)
{
    State state = session->state;
    state.p = prime.p;
    state.step = state.row = state.plan.opened = state.answered = 0;
    session_restore(session, &state);
}

Scope session_scope(Session *session, Error *error)
{
    return (Scope){.facts = &session->facts, .job = &session->job, .error = error};
}
Vocabulary session_words(const Session *session)
{
    return (Vocabulary){.definitions = &session->definitions};
}

const Question *session_question(Session *session)
{
    const State *state = &session->state;
    const Facts *facts = &session->facts;
    text_free(&session->question.ask);
    const bool ready =
        facts_have_all(facts) || !plan_needs_facts(&facts->prime, state->plan, state->step);
    const bool asks =
        state->quiz && state->depth == 0 && ready &&
        quiz_question(facts, state->plan, state->step, state->answered, &session->question);
    return asks ? &session->question : NULL;
}

/* A new line of a proof moves the other panes to the row that it concerns. */
static void examine_line(Session *session, const Claim *line, Job *job)
{
    Error error;
    Finding *finding = &session->finding;
    text_free(&finding->numbers);
    session->finding_unfinished =
        !claim_examine(line, &session->facts, job, EFFORT_FRAME, finding, &error) &&
        error.kind == ERROR_INTERRUPTED;
    session->finding_of = line;
    session->finding_had_sums = session->facts.have_sums;
    if (finding->has_row)
        session->state.row = finding->row;
}

/* A frame does not wait for a long check. */
static void glance_at_line(Session *session, const Claim *line)
{
    Job brief = {0};
    job_limit(&brief, GLANCE_SECONDS);
    if (session->finding_of != line || session->finding_had_sums != session->facts.have_sums)
        examine_line(session, line, &brief);
}

bool session_catch_up(Session *session, Job *job)
{
    if (!session->finding_unfinished || session->finding_of == NULL || session->state.depth == 0)
        return false;
    examine_line(session, session->finding_of, job);
    return true;
}

Scene session_scene(Session *session)
{
    const State *state = &session->state;
    lemma_examine(&session->lemma, &session->facts);
    Scene scene = {&session->facts,
                   state->plan,
                   state->step,
                   state->row,
                   state->decimals == AUTOMATIC ? PANE_DECIMALS : (uint32_t)state->decimals,
                   state->quiz,
                   session_question(session),
                   .lemma = &session->lemma};
    if (state->depth > 0) {
        const ProofPlace *place = &state->proofs[state->depth - 1];
        glance_at_line(session, place->statement->lines.items[place->line]);
        scene.proof = place->statement;
        scene.outer_proof = state->depth > 1 ? place[-1].statement : NULL;
        scene.line = place->line;
        scene.finding = session->finding_unfinished ? NULL : &session->finding;
        scene.row = state->row;
    }
    return scene;
}

int32_t session_colours(const Session *session, FILE *stream)
{
    const char *terminal = getenv("TERM"), *refusal = getenv("NO_COLOR");
    const bool able = isatty(fileno(stream)) && terminal != NULL && strcmp(terminal, "dumb") != 0 &&
                      strncmp(terminal, "vt", 2) != 0;
    if (session->colour == COLOUR_NEVER ||
        (session->colour == COLOUR_AUTO && (!able || (refusal != NULL && refusal[0] != '\0'))))
        return 0;
    return terminal != NULL && strstr(terminal, "256") != NULL ? 256 : 8;
}

void session_present(Session *session)
{
    Pager fresh = {.document = session->incoming, .size = session->pager.size};
    Strings lines = {0};
    session->incoming = document_new(KEEP_IN_MEMORY);
    session->out.full = false;
    const size_t limit = session->lesson.just_shown ? 0 : MESSAGE_LINES;
    session->lesson.just_shown = false;
    if (pager_as_message(&fresh, limit, &lines)) {
        lines_move(&session->message, &lines);
        document_clear(&fresh.document);
        return;
    }
    document_clear(&session->pager.document);
    session->pager = fresh;
    pager_rewind(&session->pager);
    session->page_open = true;
}

void session_choose_row(Session *session, uint64_t row)
{
    State *state = &session->state;
    state->row = row;
    if (!state->quiz && state->depth == 0)
        state->step = plan_step_of_row(&session->facts.prime, state->plan, row);
}

void session_scroll(Session *session, PaneId pane, int64_t lines)
{
    if (session->page_open && pager_prime(&session->pager) != NULL)
        pager_move_cursor(&session->pager, lines);
    else if (session->page_open)
        pager_scroll(&session->pager, lines);
    else if (pane == PANE_INTERVALS && session->state.zoomed)
        session->intervals_top =
            (uint64_t)CLAMP((i128)session->intervals_top + lines, 0, INT32_MAX);
    else
        session_choose_row(session, (uint64_t)CLAMP((i128)session->state.row + lines, 0,
                                                    (i128)session->facts.prime.M));
}

bool session_close_top(Session *session)
{
    State *state = &session->state;
    if (session->page_open) {
        session->page_open = false;
    } else if (state->zoomed || state->focus != PANE_STEPS) {
        state->zoomed = false;
        state->focus = PANE_STEPS;
    } else if (state->depth > lesson_own_depth(session)) {
        state->depth--;
        state->row = state_step_row(state);
        session->finding_of = NULL;
    } else {
        return lesson_end_detour(session);
    }
    return true;
}
