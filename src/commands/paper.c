/* Statements, proofs, and checking them. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/walk.h"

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

static bool open_proof(const Call *call, Span id, size_t depth)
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
                   (ProofPlace){reference.statement, reference_line(reference)});
    return true;
}

bool run_proof(const Call *call)
{
    return open_proof(call, call->arguments, nav_lesson_depth(call->session->nav)) &&
           call_show(call, EVENT_PROOF_OPENED);
}

bool run_enter(const Call *call)
{
    const State *state = call_state(call);
    Span id = call->arguments;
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
    return open_proof(call, id, state->depth) && call_show(call, EVENT_MOVED);
}

bool run_leave(const Call *call)
{
    const Move move = nav_way_out(call->session->nav);
    if (call_state(call)->depth == 0)
        return FAIL(call->error, "No proof is open.");
    if (move.kind != MOVE_LEAVE)
        return FAIL(call->error, "This proof is the lesson's own. Step on, or type lesson close.");
    return walk_move(call, move);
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

static bool read_targets(const Call *call, Span text, Targets *targets)
{
    const Paper *paper = the_paper();
    const bool proofs = span_take_prefix(&text, "proofs") || span_take_prefix(&text, "proof");
    text = span_trim(text);
    const bool all = text.length == 0 || span_is(text, "all");
    Reference named = {0};
    if (!all && !reference_parse(paper, text, &named, call->error))
        return false;
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *statement = &paper->statements.items[i];
        if (all ? statement->kind <= STATEMENT_QUOTED : statement == named.statement)
            ARRAY_PUSH(targets, proofs ? target_of_proof(statement)
                                       : target_of((Reference){statement, named.part}));
    }
    return true;
}

bool run_verify(const Call *call)
{
    Session *session = call->session;
    const uint64_t p = call_facts(call)->prime.p;
    Span named = call->arguments, range_text;
    Range range = {.selection = {.low = p, .high = p}};
    Targets targets = {0};
    Tally tally;
    const bool ranged = span_split(&named, "for", &range_text);
    if (!ranged && span_find(named, "..") != NULL)
        return FAIL_AT(call->error, named, "Put for before the range, as in verify for 7..1000.");
    const bool sound = read_targets(call, named, &targets) &&
                       (!ranged || read_range(call, range_text, &range)) &&
                       lab_verify(&targets, range.selection, &session->job, &tally, call->error);
    if (sound)
        report_verify(call->out, &targets, range.selection, tally);
    for (size_t i = 0; sound && i < targets.count; i++)
        session->outcome.said_no |= targets.items[i].failed > 0;
    ARRAY_FREE(&targets);
    expr_free(&range.where);
    return sound;
}
