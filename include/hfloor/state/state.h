/* Where the user is, as plain values. Places count from 0 here, and from 1 for the user. */
#ifndef HFLOOR_STATE_STATE_H
#define HFLOOR_STATE_STATE_H

#include "hfloor/base/scroll.h"
#include "hfloor/math/pointer.h"
#include "hfloor/paper/buildup.h"
#include "hfloor/paper/statements.h"

enum { DEFAULT_PRIME = 103, PROOF_DEPTH = 16, AUTOMATIC = -1 };
#define ALL_ANSWERED UINT32_MAX

/* PANE_STEPS shows the proof while one is open, and otherwise the build-up. */
typedef enum { PANE_STEPS, PANE_FLOORS, PANE_INTERVALS, PANE_COUNT } PaneId;
/* Ended by NULL. */
extern const char *const PANE_NAMES[];

/* A slide's results cover the panes, and the user's own results cover both. */
typedef enum { PAGE_NONE, PAGE_SLIDE, PAGE_OWN } PageId;

typedef struct {
    const Statement *statement;
    size_t line;
    size_t move;       /* of that line's algebra, from 1; 0 is the line itself */
    size_t frame;      /* of that line's picture, from 1; it is 0 while a move is lit */
    uint32_t answered; /* how many of that line's questions */
    uint32_t opened;   /* a set of lines whose algebra is stepped through */
    bool all_open;     /* so is that of every line in the prime's own case */
    /* The part, from 1, that the zoomed Intervals pane showed when this proof was entered from
     * there; or else 0. Leaving the proof goes back to it. */
    uint8_t from_part;
} ProofPlace;

/* Where questions are asked before an answer is shown: nowhere, in the build-up, or in proofs too.
 */
typedef enum { QUIZ_OFF, QUIZ_BUILD_UP, QUIZ_ALL } Quiz;
/* The words of the command. Ended by NULL. */
extern const char *const QUIZ_NAMES[];

/* How many clicks the picture of a proof's line takes. Only `view` knows the pictures, so the
 * navigator is handed this function when it is made. */
typedef size_t FrameCounter(const Claim *line, const Prime *prime);

typedef struct {
    uint64_t p;
    Plan plan;
    uint64_t step;
    Quiz quiz;
    uint32_t answered; /* how many of this step's questions */
    ProofPlace proofs[PROOF_DEPTH];
    size_t depth;
    FrameCounter *count_frames; /* the navigator's; it is needed only while a proof is open */

    int64_t row; /* AUTOMATIC follows the step, or the line of the proof */
    Pointer pointer;
    int32_t decimals; /* or AUTOMATIC; the navigator keeps it equal to the setting */
    PaneId focus;
    bool zoomed, slide_page_open, own_page_open;
    Scroll pane_scroll, slide_scroll, own_scroll;
} State;

State state_first(uint64_t p);

/* The innermost open proof, or NULL. */
const ProofPlace *state_proof(const State *state);
/* The place among that proof's lines and open moves or, without one, the step; and how many there
 * are. */
uint64_t state_place(const State *state);
uint64_t state_length(const State *state);
/* These need an open proof. */
bool state_line_is_open(const State *state, size_t line);
uint64_t state_place_of_line(const State *state, size_t line);
/* How many clicks that line's picture takes. */
size_t state_frames_in_line(const State *state, size_t line);
/* Of a frame or a move of that line, as far as it has one. */
uint64_t state_place_within(const State *state, size_t line, size_t frame, size_t move);
/* The lit line's frame, as far as this prime has so many. */
size_t state_frame(const State *state);
void state_go_to_proof_place(State *state, uint64_t place);
/* The chosen row, or else the one that the step concerns. */
uint64_t state_row(const State *state);

/* The same state at the first step for another prime. */
State state_restarted(State state, uint64_t p);
/* The same state at the step and row that play the same part for another prime. */
State state_carried_to(State state, uint64_t p);

#endif
