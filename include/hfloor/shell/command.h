/* What a command is, and how a line is cut into commands. */
#ifndef HFLOOR_SHELL_COMMAND_H
#define HFLOOR_SHELL_COMMAND_H

#include "hfloor/base/error.h"
#include "hfloor/document/sink.h"

typedef struct Session Session;

typedef struct {
    Session *session;
    Span arguments;
    Sink *out;
    Error *error;
} Call;

/* What follows a command's name, for completion and for how it is read. */
typedef enum {
    TAKES_NOTHING,
    TAKES_WORDS, /* only the command's own */
    TAKES_EXPRESSION,
    TAKES_PICTURE, /* a picture's name, or an expression */
    TAKES_STATEMENT,
    TAKES_TOPIC,
    TAKES_FILE,
    TAKES_LESSON,
    TAKES_TEXT, /* the rest of the line, with any ; and # */
} Takes;

typedef enum {
    IS_RESULT = 1 << 0,      /* export can write what it puts out */
    ONLY_SHOWS = 1 << 1,     /* it changes nothing, so a slide that is passed over can skip it */
    GOES_STALE = 1 << 2,     /* what it shows depends on the prime, or on where the user is */
    RUNS_MEANWHILE = 1 << 3, /* it changes only the view, so its key need not wait for other work */
    CHOOSES_PRIME = 1 << 4,  /* it cancels work on the old prime */
    ENDS_WORK = 1 << 5,      /* it cancels any work */
    RUNS_ON = 1 << 6,        /* its text joins that of the command before */
    FOLLOWS_PRIME = 1 << 7,  /* its page is made again when another prime is chosen */
    JUMPS = 1 << 8,          /* undo can take it back, as it can any that chooses a prime */
    YIELDS_TO_QUIZ = 1 << 12, /* its name may be the answer to a question, or start one */
} CommandFlag;

typedef bool CommandFunction(const Call *call);

/* A table of these ends with a row whose name is NULL. */
typedef struct {
    const char *name, *arguments, *summary;
    CommandFunction *run;
    Takes takes;
    const char *page;  /* of the manual */
    const char *words; /* to complete, with spaces between */
    const char *alias;
    uint32_t flags;
    /* Stands above its output when that fills a page. It should not repeat the output's heading. */
    const char *title;
} Command;

const Command *command_find(const Command *table, Span word);
/* The title of the command with this name, or else the name itself. */
const char *command_title(const Command *table, const char *name);
/* Whether pasted mathematics is left as it is, rather than respelt. */
bool command_is_verbatim(const Command *command);

/* Takes the name off the front of a command: its letters, or one ? or >. */
Span take_command_word(Span *text);
/* Takes the next command off a line, and drops a comment. */
Span take_command(const Command *table, Span *line);

/* The same call with other arguments. */
Call call_with(const Call *call, Span arguments);

#endif
