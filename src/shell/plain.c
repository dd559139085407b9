/* The prompt without panes. Readline has the terminal only while it waits for a line. */
#include "hfloor/shell/prompt.h"
#include "hfloor/shell/signals.h"

#include <readline/readline.h>
#include <signal.h>
#include <string.h>

static char *entered;
static bool finished;

static void on_line(char *line)
{
    entered = line;
    finished = true;
    rl_callback_handler_remove();
}

/* Returns NULL at the end of the input. */
static char *read_line(Session *session)
{
    finished = false;
    rl_callback_handler_install(prompt_text(session).text, on_line);
    while (!finished && !signals_ending()) {
        if (wait_for_input(-1))
            rl_callback_read_char();
        if (!finished && signal_take(SIGNAL_INTERRUPT)) {
            rl_callback_sigcleanup();
            rl_free_line_state();
            rl_callback_handler_remove();
            fputs("^C\n", stdout);
            rl_callback_handler_install(prompt_text(session).text, on_line);
        }
        if (!finished && signal_take(SIGNAL_SUSPEND)) {
            rl_deprep_terminal();
            signals_suspend();
            if (signals_ending())
                break;
            rl_prep_terminal(1);
            rl_forced_update_display();
        }
        if (!finished && signal_take(SIGNAL_RESIZE))
            rl_resize_terminal();
    }
    if (!finished)
        rl_callback_handler_remove();
    return finished ? entered : NULL;
}

/* While a command runs, the terminal is in its own mode, and Ctrl-Z can just stop the process. */
static void run(Session *session, const char *line)
{
    struct sigaction caught;
    int rows, columns;
    rl_get_screen_size(&rows, &columns);
    session->writer.size = (Size){MAX(columns, 20), CLAMP(rows - 2, 10, 40)};
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &caught);
    job_start(&session->job);
    if (!session_run(session, line))
        print_complaint(session);
    signal_take(SIGNAL_INTERRUPT);
    sigaction(SIGTSTP, &caught, NULL);
}

/* A paste arrives as one line with breaks in it. Its empty lines are not steps. */
static void run_entered(Session *session, char *text)
{
    if (text[0] == '\0')
        run(session, "step");
    char *rest;
    for (char *line = strtok_r(text, "\r\n", &rest); line != NULL && !session->quitting;
         line = strtok_r(NULL, "\r\n", &rest)) {
        prompt_remember(line);
        run(session, line);
    }
}

void run_plain(Session *session, bool show_place)
{
    prompt_start(session);
    rl_initialize();
    if (show_place) {
        puts("hfloor: Enter steps through h(-p). Type a prime, help, lesson tour or quit.");
        run(session, "goto 1");
    }
    for (char *line; !session->quitting && (line = read_line(session)) != NULL; free(line))
        run_entered(session, line);
    if (!session->quitting)
        putchar('\n');
}
