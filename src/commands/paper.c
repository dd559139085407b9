/* Statements, proofs, and checking them. */
#include "hfloor/commands/handlers.h"
#include "hfloor/math/floors.h"
#include "hfloor/shell/player.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/walk.h"
#include "hfloor/view/pane_lemma.h"

static Inquiry inquiry_of(const Call *call)
{
    return (Inquiry){call_facts(call), &call->session->job, call->error, false};
}

static bool conclude(const Call *call, bool sound, const Inquiry *inquiry)
{
    call->session->outcome.said_no |= inquiry->failed;
    return sound;
}

bool run_show(const Call *call)
{
    Reference reference;
    Inquiry inquiry = inquiry_of(call);
    return reference_parse(the_paper(), call->arguments, &reference, call->error) &&
           conclude(call, report_statement(call->out, reference, &inquiry), &inquiry);
}

bool run_errata(const Call *call)
{
    Inquiry inquiry = inquiry_of(call);
    return conclude(call, report_errata(call->out, &inquiry), &inquiry);
}

static bool open_proof(const Call *call, Span id, size_t depth, uint8_t from_part)
{
    Reference reference;
    if (!reference_parse(the_paper(), id, &reference, call->error))
        return false;
    if (reference.statement->lines.count == 0)
        return FAIL_AT(call->error, id, "%s has no proof. Try show %s.",
                       statement_name(reference.statement).text, statement_id(reference.statement));
    if (depth == PROOF_DEPTH)
        return FAIL(call->error,
                    "At most %d proofs can be open inside each other. Type leave first.",
                    PROOF_DEPTH);
    nav_open_proof(call->session->nav, depth,
                   (ProofPlace){.statement = reference.statement,
                                .line = reference_line(reference),
                                .from_part = from_part});
    return true;
}

bool run_proof(const Call *call)
{
    return open_proof(call, call->arguments, nav_lesson_depth(call->session->nav), 0) &&
           call_show(call, EVENT_PROOF_OPENED);
}

/* From the zoomed Intervals pane, `enter` alone opens the proof of the part on show. A script that
 * has a proof open or a statement on its slide means those, as it sees no pane. */
bool run_enter(const Call *call)
{
    const State *state = call_state(call);
    const Navigator *nav = call->session->nav;
    Span id = call->arguments;
    Label part = {0};
    uint8_t from_part = 0;
    if (state->zoomed && state->focus == PANE_INTERVALS) {
        const Scene scene = session_scene(call->session);
        const Statement *lemma = scene.lemma->statement;
        if (scene_shows_lemma(&scene)) {
            part = part_id(lemma, lemma->parts.items[scene_lemma_part(&scene)]);
            from_part = (uint8_t)(scene_lemma_part(&scene) + 1);
        }
    }
    if (id.length == 0 && ((call->session->frontend->redraws && call_is_typed(call)) ||
                           (state->depth == 0 && !nav_lesson_leads(nav))))
        id = span_of(part.text);
    if (id.length == 0 && nav_lesson_leads(nav) && nav_stated(nav) != NULL)
        id = span_of(nav_stated(nav));
    if (id.length == 0 && state->depth == 0)
        return FAIL(call->error, "No proof is open. Try proof 4.1.");
    if (id.length == 0) {
        const ProofPlace place = state->proofs[state->depth - 1];
        Span uses = span_of(claim_field(place.statement->lines.items[place.line], FIELD_USES));
        id = span_take_word(&uses);
    }
    if (id.length == 0)
        return FAIL(call->error,
                    "This line uses no other statement. You can still name one, as in enter 2.4.");
    return open_proof(call, id, state->depth, from_part) && call_show(call, EVENT_PLACE_CHANGED);
}

bool run_leave(const Call *call)
{
    const Transition transition = nav_way_out(call->session->nav);
    if (call_state(call)->depth == 0)
        return FAIL(call->error, "No proof is open.");
    if (transition.kind != TRANSITION_LEAVE)
        return FAIL(call->error, "This proof is the lesson's own. Step on, or type lesson close.");
    return play_transition(call, transition);
}

static bool open_algebra(const Call *call, Opening opening)
{
    const ProofPlace *place = state_proof(call_state(call));
    if (opening == OPEN_LINE && place->statement->lines.items[place->line]->moves.count == 0) {
        call_warn(call, "This line has no algebra to open: its reason is the whole step.");
        return true;
    }
    if (opening == OPEN_LINE)
        walk_give_up(call);
    nav_open_algebra(call->session->nav, opening);
    return opening == OPEN_NONE || call_show(call, EVENT_ALGEBRA_OPENED);
}

/* A number of rows means the build-up, even under a proof. */
bool run_open(const Call *call)
{
    const Span word = call->arguments;
    if (call_state(call)->depth == 0 ||
        !(word.length == 0 || span_is(word, "all") || span_is(word, "off")))
        return open_rows(call);
    return open_algebra(call, word.length == 0       ? OPEN_LINE
                              : span_is(word, "all") ? OPEN_ALL
                                                     : OPEN_NONE);
}

/* A letter that depends on k or m gets those of the lit line, or else of the lit row. */
static bool place_example(const Call *call, Examiner examiner, Finding *finding)
{
    const State *state = call_state(call);
    const ProofPlace *place = state_proof(state);
    const Claim *line = place != NULL ? place->statement->lines.items[place->line] : NULL;
    const uint64_t m = state_row(state);
    *finding = (Finding){0};
    if (line != NULL && !claim_examine(line, 0, examiner, finding))
        return false;
    if (line == NULL || !finding->has_numbers || line->every == EVERY_NONE)
        finding->m = (int64_t)m;
    if (line == NULL || !finding->has_numbers || line->every != EVERY_K)
        finding->k = (int64_t)floor_R(&examiner.facts->prime, (uint64_t)finding->m) + 1;
    return true;
}

bool run_define(const Call *call)
{
    const ProofPlace *place = state_proof(call_state(call));
    const Statement *statement = place != NULL ? place->statement : NULL;
    Symbols symbols = {0};
    if (call->arguments.length > 0) {
        const Claim *symbol = symbol_find(statement, call->arguments);
        if (symbol == NULL)
            return FAIL_AT(call->error, call->arguments,
                           "The paper has no symbol %.*s. Type define alone for a list.",
                           SPAN_ARG(call->arguments));
        ARRAY_PUSH(&symbols, symbol);
    } else if (place != NULL) {
        symbols = line_symbols(statement, statement->lines.items[place->line], place->move);
    }
    for (size_t i = 0, listed = symbols.count; listed == 0 && i < the_paper()->symbols.count; i++)
        ARRAY_PUSH(&symbols, the_paper()->symbols.items[i]);
    const Examiner examiner = {call_facts(call), &call->session->job, EFFORT_REDRAW, call->error};
    Finding example;
    bool sound = place_example(call, examiner, &example);
    Scope scope = examiner_scope(examiner);
    scope.k = example.k;
    scope.m = example.m;
    sound = sound && report_symbols(call->out, &symbols, &scope);
    finding_free(&example);
    ARRAY_FREE(&symbols);
    return sound;
}

bool run_map(const Call *call)
{
    Reference reference = {0};
    if (call->arguments.length > 0 &&
        !reference_parse(the_paper(), call->arguments, &reference, call->error))
        return false;
    report_map(call->out, reference.statement);
    return true;
}

/* Either one statement, or all our additions, or else all that the paper has. */
typedef struct {
    Reference named;
    bool additions;
} Choice;

static bool is_chosen(Choice choice, const Statement *statement)
{
    if (choice.named.statement != NULL)
        return statement == choice.named.statement;
    return choice.additions ? statement->kind == STATEMENT_ADDITION
                            : statement_is_taught(statement);
}

static bool read_targets(const Call *call, Span text, Targets *targets, Choice *choice)
{
    const Paper *paper = the_paper();
    const bool proofs = span_take_prefix(&text, "proofs") || span_take_prefix(&text, "proof");
    text = span_trim(text);
    choice->additions = span_is(text, "additions");
    if (text.length > 0 && !span_is(text, "all") && !choice->additions &&
        !reference_parse(paper, text, &choice->named, call->error))
        return false;
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *statement = &paper->statements.items[i];
        if (is_chosen(*choice, statement))
            ARRAY_PUSH(targets, proofs ? target_of_proof(statement)
                                       : target_of((Reference){statement, choice->named.part}));
    }
    return true;
}

static bool audit_chosen(Choice choice, Job *job, Faults *faults)
{
    const Paper *paper = the_paper();
    if (choice.named.statement == NULL && !choice.additions)
        return audit_paper(paper, job, faults);
    for (size_t i = 0; i < paper->statements.count; i++)
        if (is_chosen(choice, &paper->statements.items[i]) &&
            !audit_statement(&paper->statements.items[i], job, faults))
            return false;
    return true;
}

bool run_verify(const Call *call)
{
    Session *session = call->session;
    const uint64_t p = call_facts(call)->prime.p;
    Span named = call->arguments, range_text;
    Range range = {.selection = {.low = (int64_t)p, .high = (int64_t)p}};
    Targets targets = {0};
    Choice choice = {0};
    Faults faults = {0};
    Tally tally;
    const bool ranged = span_split(&named, "for", &range_text);
    if (!ranged && span_find(named, "..") != NULL)
        return FAIL_AT(call->error, named, "Put for before the range, as in verify for 7..1000.");
    const bool sound = read_targets(call, named, &targets, &choice) &&
                       (!ranged || read_range(call, range_text, &range)) &&
                       lab_verify(&targets, range.selection, &session->job, &tally, call->error);
    const bool audited = sound && !tally.partial && audit_chosen(choice, &session->job, &faults);
    if (sound)
        report_verify(call->out, &targets, audited ? &faults : NULL, range.selection, tally);
    session->outcome.said_no |= faults.count > 0;
    ARRAY_FREE(&faults);
    for (size_t i = 0; sound && i < targets.count; i++)
        session->outcome.said_no |= targets.items[i].failed > 0;
    ARRAY_FREE(&targets);
    expr_free(&range.where);
    return sound;
}
