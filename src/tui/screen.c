/* The loop: wait, take every key that has come, then draw once. A long command runs on this same
 * thread, and its job's pulse comes back here to do one turn of the loop. */
#include "hfloor/shell/commands.h"
#include "hfloor/shell/signals.h"
#include "hfloor/tui/tui.h"

#include <curses.h>
#include <string.h>

enum { PROGRESS_MILLISECONDS = 50, EMPTY_READS = 100 };
static const double BUSY_FRAME = 0.05, LONGEST_BURST = 0.1;

static void drop_waiting_lines(Screen *screen)
{
    while (screen->queue.count > screen->running + 1)
        free(screen->queue.items[--screen->queue.count]);
}

static void run_line(Screen *screen, const char *line)
{
    Session *session = screen->session;
    job_start(&session->job);
    screen->busy = true;
    const bool sound = session_run(session, line);
    screen->busy = false;
    /* An interrupt was meant for this command, not for the line that is being typed. */
    if (signal_take(SIGNAL_INTERRUPT))
        drop_waiting_lines(screen);
    session->pager.size.width = terminal_size().width;
    if (!sound && session->complaint.error.kind != ERROR_INTERRUPTED &&
        session->lesson.name == NULL)
        document_clear(&session->incoming);
    session_present(session);
    if (!sound)
        complaint_take(&session->complaint, terminal_size().width, &session->message);
    screen->complained |= !sound;
    if (session->page_open && !session->quitting && !signals_ending())
        screen_draw(screen); /* a key that was typed ahead must find the page at its real size */
}

/* Leaving cancels any work, and a new prime cancels all but work over a range. Neither does so if
 * other lines are waiting, as they may need its result. */
static bool cancels_work(const Screen *screen, const char *line)
{
    Span rest = span_of(line), running = span_of(screen->queue.items[screen->running]), range;
    const Span word = take_command_word(&rest);
    const Command *command = command_find(word);
    CommandFunction *run = command != NULL                               ? command->run
                           : word.length == 0 && is_digit(rest.start[0]) ? run_p
                                                                         : NULL;
    const bool chooses_prime =
        rest.length > 0 && (run == run_p || run == run_n || run == run_example);
    return !screen->pasting && screen->running + 1 == screen->queue.count &&
           (run == run_quit || (chooses_prime && !span_split(&running, "for", &range)));
}

/* These touch only what is drawn, so they need not wait for a running command. */
static bool run_at_once(Screen *screen, const char *line)
{
    Span rest = span_of(line);
    const Command *command = command_find(take_command_word(&rest));
    if (command == NULL || rest.length > 0 ||
        (command->run != run_focus && command->run != run_zoom))
        return false;
    return command->run(&(Call){screen->session, rest, NULL, NULL});
}

/* Within a paste an error stays on show, or the lines after it would wipe it unseen. */
void screen_submit(Screen *screen, const char *line)
{
    Session *session = screen->session;
    if (screen->busy && run_at_once(screen, line))
        return;
    if (screen->busy && cancels_work(screen, line))
        session->job.cancelled = true;
    strings_add(&screen->queue, line);
    if (screen->busy)
        return;
    for (size_t i = 0; i < screen->queue.count && !session->quitting && !signals_ending(); i++) {
        if (!screen->complained || !screen->pasting)
            strings_free(&session->message);
        screen->complained &= screen->pasting;
        screen->running = i;
        run_line(screen, screen->queue.items[i]);
    }
    strings_free(&screen->queue);
}

static void interrupt(Screen *screen)
{
    Session *session = screen->session;
    drop_waiting_lines(screen);
    screen->pasting = false;
    if (!screen->busy && !editor_is_empty()) {
        editor_clear();
        return;
    }
    strings_free(&session->message);
    if (screen->busy)
        return;
    strings_add(&session->message,
                session->facts.background != NULL
                    ? "Stopped the floor sums. They start again when a step needs them."
                    : "To leave, type quit or press Ctrl-D.");
    facts_stop_background(&session->facts);
}

/* True if anything happened. */
static bool take_events(Screen *screen)
{
    static void (*const RESPONSES[SIGNAL_KINDS])(void) = {[SIGNAL_RESIZE] = terminal_resize,
                                                          [SIGNAL_SUSPEND] = terminal_suspend,
                                                          [SIGNAL_RESUME] = terminal_refresh};
    bool happened = signal_take(SIGNAL_INTERRUPT);
    if (happened)
        interrupt(screen);
    for (SignalKind kind = SIGNAL_RESIZE; kind < SIGNAL_KINDS && !signals_ending(); kind++) {
        if (signal_take(kind)) {
            RESPONSES[kind]();
            happened = true;
        }
    }
    const double until = seconds_now() + LONGEST_BURST;
    for (int32_t key; !screen->session->quitting && !signals_ending() && seconds_now() < until &&
                      (key = getch()) != ERR;
         happened = true)
        screen_key(screen, key);
    return happened;
}

static void pulse(void *context)
{
    Screen *screen = context;
    wait_for_input(0); /* which notices a closed terminal */
    const bool happened = take_events(screen);
    if (signals_ending()) {
        screen->session->job.cancelled = true;
    } else if (happened || seconds_now() > screen->drawn_at + BUSY_FRAME) {
        screen_draw(screen);
        screen->drawn_at = seconds_now();
    }
}

static void yield_to_keys(void *job)
{
    if (wait_for_input(0))
        ((Job *)job)->cancelled = true;
}

static bool catch_up(Session *session)
{
    Job idle = {.pulse = yield_to_keys, .pulse_context = &idle, .owner = pthread_self()};
    return session_catch_up(session, &idle) && !idle.cancelled;
}

bool run_screen(Session *session, const char *first_line)
{
    Screen screen = {.session = session};
    if (!terminal_open())
        return false;
    session->job.pulse = pulse;
    session->job.pulse_context = &screen;
    editor_start(&screen);
    session_present(session);
    if (first_line != NULL)
        lines_wrap(&session->message, terminal_size().width, first_line);

    /* A terminal that keeps claiming input and giving none is gone. */
    for (uint32_t empty_reads = 0;
         !session->quitting && !signals_ending() && empty_reads < EMPTY_READS;) {
        facts_poll_background(&session->facts);
        screen_draw(&screen);
        if (take_events(&screen) || signals_ending() || catch_up(session)) {
            empty_reads = 0;
            continue;
        }
        const bool ready =
            wait_for_input(session->facts.background != NULL ? PROGRESS_MILLISECONDS : -1);
        empty_reads = take_events(&screen) || !ready ? 0 : empty_reads + 1;
    }
    session->job.pulse = NULL;
    editor_stop();
    terminal_close();
    strings_free(&screen.queue);
    text_free(&screen.character);
    return true;
}
