/* One run of the program: the navigator, the front end, and where results go. */
#ifndef HFLOOR_SHELL_SESSION_H
#define HFLOOR_SHELL_SESSION_H

#include "hfloor/document/draft.h"
#include "hfloor/output/formats.h"
#include "hfloor/paper/lemma.h"
#include "hfloor/paper/worked_line.h"
#include "hfloor/shell/click_count.h"
#include "hfloor/shell/complaint.h"
#include "hfloor/shell/frontend.h"
#include "hfloor/shell/score.h"
#include "hfloor/shell/screen_content.h"
#include "hfloor/shell/trail.h"
#include "hfloor/state/settings.h"

typedef enum { EXIT_DONE = 0, EXIT_NO = 1, EXIT_BAD_INPUT = 2, EXIT_INTERRUPTED = 130 } ExitStatus;

typedef struct {
    int32_t in_effect[SETTING_COUNT];
    bool files_may_overwrite;
} Settings;

/* How pictures reach the terminal. What is in effect is never PICTURES_AUTO. */
typedef enum { PICTURES_AUTO, PICTURES_KITTY, PICTURES_SIXEL, PICTURES_BRAILLE } Pictures;

/* What is known of the terminal. A number that is not known is 0. */
typedef struct {
    bool can_be_asked;
    bool has_wide_signs; /* it draws characters of ambiguous width in two cells */
    bool needs_ascii;    /* for that reason, or for its font */
    Theme background;
    bool knows_background_colour;
    uint32_t background_colour; /* 0xRRGGBB */
    bool is_multiplexed;        /* tmux or screen stands between, so pixels are in doubt */
    bool may_have_pixels;       /* so it is asked about them */
    bool has_kitty, has_sixel;
    bool is_xterm;
    int32_t sixel_colours;
    Size cell; /* in pixels */
} TerminalTraits;

/* How the run is going. */
typedef struct {
    bool quitting, said_no, output_failed;
    Complaint complaint;
} Outcome;

/* What a session is for, from its start to its end. Settings take effect only in the user's. */
typedef enum { ROLE_USER, ROLE_CHECKER, ROLE_CLICK_COUNTER, ROLE_DECK_RECORDER } Role;

/* Who the running lines are for: what is shown, and what is collected. {0} is the user. */
typedef struct {
    bool is_muted;         /* nothing is put out */
    bool wants_only_state; /* commands that only show something are skipped */
    Strings *mistakes;     /* if this is set, a slide's errors are collected here */
    Strings *doubts;       /* and so are its formulas that were not fully checked */
    Paragraphs *notes;     /* and so are its speaker's notes; otherwise they go nowhere */
} Audience;

/* The lines that are being run. */
typedef struct {
    size_t depth;              /* of files inside files */
    const char *path;          /* of the innermost, or NULL */
    bool meanwhile;            /* a key's command runs inside a long one */
    bool continuing;           /* one command is going on from one result to the next */
    size_t slide_line;         /* while a slide runs, the lesson's line that is running, from 1 */
    Draft draft;               /* narration that may run on */
    ARRAY(size_t) draft_lines; /* the slide_line of each of its lines, or 0 outside a lesson */
    bool has_gaps;             /* some of the slide's live numbers are still being worked out */
} Script;

/* For export. */
typedef struct {
    Document last, pending;
    const char *command; /* that made the last one */
    bool recording;
    uint64_t fresh_at; /* nav_changes when it was made; 0 once anything else is shown */
    bool stepped_since;
} Results;

/* The output of the script and the prompt. */
typedef struct {
    Writer writer;
    double progress_shown; /* when the progress line was drawn, or 0 if there is none */
} Stream;

/* What was last worked out for a scene. */
typedef struct {
    Lemma lemma;
    Question question;
    WorkedLine worked_line;
    const Claim *line;
    size_t move;
    uint64_t p;
    bool unfinished, had_sums;
} SceneCache;

/* Where the last lesson was left, as lines of commands. */
typedef struct {
    Strings lines;
    Text stored; /* what was last written to its file */
} Bookmark;

struct Session {
    Sink out; /* where commands put their results */
    const Frontend *frontend;
    const Command *commands;
    Navigator *nav;
    Job job;
    Role role;
    Audience audience; /* only session_run_for changes it */
    Settings settings;
    TerminalTraits terminal;
    Outcome outcome;
    Script script;
    Results results;
    Stream stream;
    ScreenContent screen_content;
    SceneCache scene_cache;
    ClickCount click_count;
    Bookmark bookmark;
    Score score;
    Trail trail;
};

void session_open(Session *session, const Frontend *frontend, const Command *commands);
void session_close(Session *session);

/* Some work that is part of a command. It returns false if it fails. */
typedef bool (*Task)(const Call *call, void *context);
/* Runs the task for another audience, and then gives the session its former audience back. */
bool session_run_for(const Call *call, Audience audience, Task task, void *context);
/* The session's audience, changed so that it is shown nothing. */
Audience muted_audience(const Session *session);

Scope session_scope(Session *session, Error *error);

const State *call_state(const Call *call);
Facts *call_facts(const Call *call);
/* Lets the front end show what has happened. */
bool call_show(const Call *call, Event event);
/* A remark that must be seen, and is no part of the result. */
void call_warn(const Call *call, const char *message);
/* Whether someone has just typed it, and no file or script holds it. */
bool call_is_typed(const Call *call);
/* A remark on a command that someone has just typed. A file's commands get none. */
void call_chat(const Call *call, const char *format, ...) PRINTF_LIKE(2, 3);
/* Ends the result so far and begins another, for a command that puts out several. */
void start_result(const Call *call, const char *name);

#endif
