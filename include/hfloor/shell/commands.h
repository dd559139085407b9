/* The one table of commands. It drives dispatch, completion and help. */
#ifndef HFLOOR_SHELL_COMMANDS_H
#define HFLOOR_SHELL_COMMANDS_H

#include "hfloor/shell/session.h"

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
    TAKES_STATEMENT,
    TAKES_TOPIC,
    TAKES_FILE, /* this one and those below are taken exactly as they are typed */
    TAKES_LESSON,
    TAKES_TEXT, /* the rest of the line, with any ; and # */
} Takes;

typedef struct {
    const char *name, *arguments, *summary;
    bool (*run)(const Call *call);
    Takes takes;
    const char *page;    /* of the manual */
    const char *words;   /* to complete, with spaces between */
    const char *aliases; /* likewise */
    bool is_result;      /* export writes what it puts out */
} Command;

/* The last row's name is NULL. */
extern const Command COMMANDS[];

const Command *command_find(Span word);

/* Takes the name off the front of a command: its letters, or one ? or >. */
Span take_command_word(Span *text);
/* Takes the next command off a line, and drops a comment. */
Span take_command(Span *line);

/* A remark for someone at a prompt, which a script leaves out. */
#define CHAT(call, ...)                                                                            \
    ((call)->session->mode == MODE_SCRIPT || (call)->session->lesson.running                       \
         ? (void)0                                                                                 \
         : NOTE((call)->out, __VA_ARGS__))

/* A remark that must be seen. Where the output is data, it goes to standard error. */
void call_warn(const Call *call, const char *message);

/* Ends the result so far and begins another, for a command that puts out several. */
void start_result(const Call *call, const char *name);

typedef bool CommandFunction(const Call *call);
CommandFunction run_p, run_n, run_info, run_h, run_table, run_intervals, run_pairs, run_telescope,
    run_forms, run_picture, run_mystery;
CommandFunction run_steps, run_step, run_back, run_goto, run_method, run_example, run_open,
    run_quiz, run_answer, run_walk;
CommandFunction run_show, run_proof, run_enter, run_leave, run_map, run_errata, run_verify;
CommandFunction run_eval, run_let, run_unlet, run_scan, run_test, run_fit, run_plot, run_stats;
CommandFunction run_export, run_save, run_source, run_handout, run_worksheet;
CommandFunction run_lesson, run_narrate, run_say, run_pause;
CommandFunction run_row, run_focus, run_zoom, run_scroll, run_close, run_page, run_choose, run_next,
    run_previous;
CommandFunction run_help, run_set, run_reset, run_quit;

#endif
