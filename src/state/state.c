#include "hfloor/state/state.h"

const char *const PANE_NAMES[] = {"steps", "floors", "intervals", NULL};

State state_first(uint64_t p)
{
    return (State){.p = p, .plan = {.method = METHOD_4_2}, .row = AUTOMATIC, .decimals = AUTOMATIC};
}

const ProofPlace *state_proof(const State *state)
{
    return state->depth > 0 ? &state->proofs[state->depth - 1] : NULL;
}

uint64_t state_place(const State *state)
{
    return state->depth > 0 ? state_proof(state)->line : state->step;
}

uint64_t state_length(const State *state)
{
    const Prime prime = prime_at(state->p);
    return state->depth > 0 ? state_proof(state)->statement->lines.count
                            : plan_length(&prime, state->plan);
}

uint64_t state_row(const State *state)
{
    const Prime prime = prime_at(state->p);
    return state->row != AUTOMATIC ? (uint64_t)state->row
                                   : plan_stage(&prime, state->plan, state->step).first;
}

State state_restarted(State state, uint64_t p)
{
    state.p = p;
    state.step = state.plan.opened = state.answered = 0;
    state.row = AUTOMATIC;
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
