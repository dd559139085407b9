#include "hfloor/state/state.h"

#include "hfloor/paper/check.h"

#include <assert.h>

const char *const QUIZ_NAMES[] = {"off", "on", "all", NULL};
const char *const PANE_NAMES[] = {"steps", "floors", "intervals", NULL};

State state_first(uint64_t p)
{
    return (State){.p = p, .plan = {.method = METHOD_4_2}, .row = AUTOMATIC, .decimals = AUTOMATIC};
}

const ProofPlace *state_proof(const State *state)
{
    return state->depth > 0 ? &state->proofs[state->depth - 1] : NULL;
}

bool state_line_is_open(const State *state, size_t line)
{
    const ProofPlace *place = state_proof(state);
    const Claim *in_case = place->statement->lines.items[line]->in_case;
    const Prime prime = prime_at(state->p);
    return (place->opened >> line & 1) ||
           (place->all_open && (in_case == NULL || claim_applies(in_case, &prime)));
}

size_t state_frames_in_line(const State *state, size_t line)
{
    const Prime prime = prime_at(state->p);
    assert(state->count_frames != NULL);
    return state->count_frames(state_proof(state)->statement->lines.items[line], &prime);
}

static uint64_t places_in_line(const State *state, size_t line)
{
    return 1 + state_frames_in_line(state, line) +
           (state_line_is_open(state, line)
                ? state_proof(state)->statement->lines.items[line]->moves.count
                : 0);
}

uint64_t state_place_of_line(const State *state, size_t line)
{
    uint64_t place = 0;
    for (size_t i = 0; i < line; i++)
        place += places_in_line(state, i);
    return place;
}

void state_go_to_proof_place(State *state, uint64_t place)
{
    size_t line = 0;
    while (place >= places_in_line(state, line))
        place -= places_in_line(state, line++);
    state->proofs[state->depth - 1].line = line;
    const size_t frames = state_frames_in_line(state, line);
    state->proofs[state->depth - 1].frame = place <= frames ? place : 0;
    state->proofs[state->depth - 1].move = place <= frames ? 0 : place - frames;
}

uint64_t state_place_within(const State *state, size_t line, size_t frame, size_t move)
{
    const size_t frames = state_frames_in_line(state, line);
    return state_place_of_line(state, line) + (move > 0 ? frames + move : MIN(frame, frames));
}

size_t state_frame(const State *state)
{
    const ProofPlace *place = state_proof(state);
    return MIN(place->frame, state_frames_in_line(state, place->line));
}

uint64_t state_place(const State *state)
{
    const ProofPlace *place = state_proof(state);
    return place != NULL ? state_place_within(state, place->line, place->frame, place->move)
                         : state->step;
}

uint64_t state_length(const State *state)
{
    const Prime prime = prime_at(state->p);
    return state->depth > 0 ? state_place_of_line(state, state_proof(state)->statement->lines.count)
                            : plan_length(&prime, state->plan);
}

uint64_t state_row(const State *state)
{
    const Prime prime = prime_at(state->p);
    if (state->pointer.kind != POINTER_NONE)
        return pointer_interval(&prime, state->pointer).index;
    return state->row != AUTOMATIC ? (uint64_t)state->row
                                   : plan_stage(&prime, state->plan, state->step).first;
}

State state_restarted(State state, uint64_t p)
{
    state.p = p;
    state.step = state.plan.opened = state.answered = 0;
    state.row = AUTOMATIC;
    const Prime prime = prime_at(p);
    if (!pointer_exists(&prime, state.pointer))
        state.pointer = (Pointer){0};
    return state;
}

State state_carried_to(State state, uint64_t p)
{
    if (p == state.p)
        return state;
    const Prime from = prime_at(state.p), to = prime_at(p);
    const Stage stage = plan_stage(&from, state.plan, state.step);
    State carried = state_restarted(state, p);
    carried.answered = state.answered == 0 ? 0 : ALL_ANSWERED;
    if (state.step > plan_step_of_row(&from, state.plan, from.M))
        carried.step =
            plan_length(&to, carried.plan) - (plan_length(&from, state.plan) - state.step);
    else if (state.step >= plan_step_of_row(&from, state.plan, 0))
        carried.step = plan_step_of_row(&to, carried.plan,
                                        stage.first == from.M ? to.M : MIN(stage.first, to.M));
    else
        carried.step = state.step;
    return carried;
}
