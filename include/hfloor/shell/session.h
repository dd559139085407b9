/* Everything that a user has set up, and the running of their lines. */
#ifndef HFLOOR_SHELL_SESSION_H
#define HFLOOR_SHELL_SESSION_H

#include "hfloor/document/pager.h"
#include "hfloor/output/formats.h"
#include "hfloor/view/panes.h"

enum { DEFAULT_PRIME = 103, PROOF_DEPTH = 16, SOURCE_DEPTH = 16, AUTOMATIC = -1 };
#define ALL_ANSWERED UINT32_MAX

typedef enum { EXIT_DONE = 0, EXIT_NO = 1, EXIT_BAD_INPUT = 2, EXIT_INTERRUPTED = 130 } ExitStatus;
typedef enum { MODE_SCRIPT, MODE_PROMPT, MODE_SCREEN } Mode;
typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } ColourChoice;

/* PANE_STEPS shows the proof while one is open, and otherwise the build-up. */
typedef enum { PANE_STEPS, PANE_FLOORS, PANE_INTERVALS, PANE_COUNT } PaneId;

/* Each list ends with NULL. */
extern const char *const COLOUR_NAMES[], *const PANE_NAMES[];

typedef struct {
    const Statement *statement;
    size_t line;
} ProofPlace;

/* Plain values only, so that a lesson can go back to a copy. */
typedef struct {
    uint64_t p;
    Plan plan;
    uint64_t step, row;
    bool quiz;
    uint32_t answered; /* how many of this step's questions */
    ProofPlace proofs[PROOF_DEPTH];
    size_t depth;
    PaneId focus;
    bool zoomed;
    int32_t decimals; /* or AUTOMATIC */
} State;

#define FIRST_STATE ((State){.plan = {.method = METHOD_4_2}, .decimals = AUTOMATIC})

/* The row that the current step lights. */
uint64_t state_step_row(const State *state);
/* The line of the proof at this depth or, at depth 0, the step. */
uint64_t state_place(const State *state, size_t depth);

/* What it takes to show a slide again. */
typedef struct {
    size_t first_line;
    State state;
    Strings definitions;
} Bookmark;

typedef struct {
    char *name; /* NULL while none is open */
    Text title;
    Strings script;
    ARRAY(Bookmark) slides; /* those shown so far; the last is the current one */
    size_t slide_count, next_line;
    bool running;    /* its own commands are running */
    bool walking;    /* this slide ended with `walk` */
    bool just_shown; /* its results go on a page, where they stay, however short they are */
    bool moved;      /* it has been stepped since it was opened */
    State start;     /* as the slide's commands left it */
    Strings narration;
    bool on_detour;      /* the user has gone off to a build-up of their own ... */
    State before_detour; /* ... and comes back to this */
} Lesson;

/* An error, with the command and the place in it. */
typedef struct {
    Error error;
    Text origin, command;
    size_t offset, length;
    bool has_place;
} Complaint;

typedef struct Session {
    Sink out; /* where commands put their results */
    Mode mode;
    State state;
    Facts facts;
    Definitions definitions;
    Job job;
    Lesson lesson;
    Text paragraph; /* narration that may run on */

    ColourChoice colour;
    bool mouse, files_may_overwrite;
    size_t source_depth;
    bool quitting, said_no, output_failed;
    Complaint complaint;

    Writer writer;          /* outside the full screen */
    Document last, pending; /* for export: the last result, and the one being made */
    bool recording;
    double progress_shown; /* when the progress line was drawn, or 0 if there is none */

    Document incoming; /* on the full screen: what this line has put out */
    Pager pager;
    bool page_open;
    Strings message;
    uint64_t intervals_top;

    /* Worked out for the scene when it is asked for. */
    Lemma lemma;
    Question question;
    Finding finding;
    const Claim *finding_of;
    bool finding_unfinished, finding_had_sums;
} Session;

void session_open(Session *session, Mode mode, const Format *format);
void session_close(Session *session);

/* False on bad input or an interruption, with the complaint filled in. */
bool session_run(Session *session, const char *line);
/* At the end of a script: puts out what was held back. False if the output has failed. */
bool session_flush(Session *session, Error *error);
/* Runs a file's lines, until one fails. */
bool session_source(Session *session, const char *path, Error *error);

/* Makes a complaint of an error, whose place may lie in `command`. An earlier complaint stays. */
void session_complain(Session *session, const Error *error, Span command);
void complaint_locate(Complaint *complaint, const char *file, size_t line);
/* Gives the complaint's lines and forgets it. With a width of 0 the message stays on one line. */
void complaint_take(Complaint *complaint, int32_t width, Strings *lines);

void session_set_prime(Session *session, Prime prime);
void session_restore(Session *session, const State *state);
Scope session_scope(Session *session, Error *error);
Vocabulary session_words(const Session *session);
/* The question that the quiz is waiting on, or NULL. */
const Question *session_question(Session *session);
/* Valid until the next command. */
Scene session_scene(Session *session);
/* Finishes a check that the last scene had no time for. False if there is none. */
bool session_catch_up(Session *session, Job *job);

/* Colours for a stream: 0, 8 or 256. */
int32_t session_colours(const Session *session, FILE *stream);
/* On the full screen, turns what was put out into a message or a page. */
void session_present(Session *session);
void session_clear_progress(Session *session);

/* Moving about the screen. These may be called while a command is running. */
void session_scroll(Session *session, PaneId pane, int64_t lines);
void session_choose_row(Session *session, uint64_t row);
/* Closes the page, the zoom, the proof or the detour, whichever is on top. False if none is. */
bool session_close_top(Session *session);

#endif
