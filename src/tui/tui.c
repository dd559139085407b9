/* The loop: wait, take every key that has come, then draw once. A long command runs on this same
 * thread, and its job's pulse comes back here to do one turn of the loop. */
#include "hfloor/tui/tui.h"

#include "hfloor/shell/bookmark.h"
#include "hfloor/shell/click_counter.h"
#include "hfloor/shell/notes.h"
#include "hfloor/shell/pixels.h"
#include "hfloor/shell/probe.h"
#include "hfloor/shell/prompt.h"
#include "hfloor/shell/screen.h"
#include "hfloor/shell/settings.h"
#include "hfloor/shell/signals.h"
#include "hfloor/tui/editor.h"
#include "hfloor/tui/keys.h"
#include "hfloor/tui/paint_pictures.h"
#include "hfloor/tui/terminal.h"
#include "hfloor/view/screen_image.h"

#include <curses.h>

enum { PROGRESS_MILLISECONDS = 50, EMPTY_READS = 100 };
static const double BUSY_REDRAW = 0.05, LONGEST_BURST = 0.1, FIRST_COUNT = 0.1;

typedef struct {
    Session *session;
    Queue queue;
    Keyboard keyboard;
    double drawn_at;
    size_t click, clicks; /* as the top line last showed them */
    enum { SYSTEM_UNTESTED, SYSTEM_AGREES, SYSTEM_DISAGREES } cell_source;
} Screen;

/* The terminal says the size of a cell once, and is believed. The system's figure follows a change
 * of font, but over ssh from Windows it is made up. So it is used only if it agreed with the
 * terminal, or if the terminal says nothing. */
static void compare_cells(Screen *screen)
{
    const Size said = screen->session->terminal.cell, cell = terminal_cell();
    if (screen->cell_source == SYSTEM_UNTESTED && said.width > 0)
        screen->cell_source = said.width == cell.width && said.height == cell.height
                                  ? SYSTEM_AGREES
                                  : SYSTEM_DISAGREES;
}

static bool find_pixel_mode(const Screen *screen, PixelMode *mode)
{
    const Size cell = screen->cell_source == SYSTEM_DISAGREES ? (Size){0} : terminal_cell();
    return session_pixel_mode(screen->session, terminal_size(), cell, mode);
}

/* The first frame does not wait for the libraries of pixels to load. */
static void draw(Screen *screen)
{
    Session *session = screen->session;
    session->screen_content.size = terminal_size();
    Scene scene = queue_scene(&screen->queue);
    if (queue_is_playing(&screen->queue)) { /* the clicks are counted again after the film */
        scene.click = screen->click;
        scene.clicks = screen->clicks;
    }
    screen->click = scene.click;
    screen->clicks = scene.clicks;
    PixelMode mode = {0};
    scene.has_pixels = screen->drawn_at > 0 && find_pixel_mode(screen, &mode);
    screen->queue.cell = scene.has_pixels ? mode.cell : (Size){0};
    const bool is_blank = session->screen_content.is_blank;
    ScreenImage image = is_blank ? (ScreenImage){0} : screen_image_compose(&scene);
    terminal_follow(session);
    erase();
    for (size_t y = 0; y < image.rows.count; y++)
        paint_row((int32_t)y, image.rows.items[y]);
    strings_free(&image.rows);
    editor_set_prompt(prompt_text(session).text);
    curs_set(!is_blank);
    if (!is_blank)
        editor_draw(image.layout.prompt, scene.size.width);
    refresh_with_pictures(&image.pictures, mode);
    placements_free(&image.pictures);
    screen->drawn_at = seconds_now();
}

static void interrupt(Screen *screen)
{
    Queue *queue = &screen->queue;
    Strings *message = &screen->session->screen_content.message;
    queue_drop_waiting(queue);
    screen->session->screen_content.is_blank = false;
    if (queue->pasting) {
        flushinp();
        probe_drop_keys();
    }
    queue->pasting = false;
    if (!queue->busy && !editor_is_empty()) {
        editor_clear();
        return;
    }
    strings_free(message);
    if (!queue->busy)
        strings_add(message,
                    screen_stop_background(screen->session)
                        ? "Stopped the floor sums. They start again when a step needs them."
                        : "To leave, type quit or press Ctrl-D.");
}

/* True if any had come. */
static bool take_signals(Screen *screen)
{
    bool any = false;
    for (SignalKind kind = 0; kind < SIGNAL_KINDS && !signals_ending(); kind++) {
        if (!signal_take(kind))
            continue;
        any = true;
        switch (kind) {
        case SIGNAL_INTERRUPT: interrupt(screen); break;
        case SIGNAL_RESIZE: terminal_resize(); break;
        case SIGNAL_SUSPEND: terminal_suspend(false); break;
        case SIGNAL_RESUME: terminal_refresh(); break;
        case SIGNAL_KINDS: break;
        }
    }
    screen->session->screen_content.size = terminal_size();
    return any;
}

/* True if anything happened. */
static bool take_events(Screen *screen)
{
    bool happened = take_signals(screen);
    const double until = seconds_now() + LONGEST_BURST;
    for (int32_t key; !screen->session->outcome.quitting && !signals_ending() &&
                      seconds_now() < until && (key = terminal_key()) != ERR;
         happened = true)
        take_key(&screen->keyboard, key);
    return happened;
}

static void pulse(void *context)
{
    Screen *screen = context;
    wait_for_input(0); /* which notices a closed terminal */
    const bool happened = take_events(screen);
    if (signals_ending())
        screen->session->job.cancelled = true;
    else if (happened || seconds_now() > screen->drawn_at + BUSY_REDRAW)
        draw(screen);
}

static void yield_to_keys(void *job)
{
    if (wait_for_input(0) || signals_waiting())
        ((Job *)job)->cancelled = true;
}

static bool catch_up(Session *session, bool may_count)
{
    Job idle = {.pulse = yield_to_keys, .pulse_context = &idle, .owner = pthread_self()};
    const bool is_free = may_count && facts_background_job(nav_facts(session->nav)) == NULL;
    return (session_catch_up(session, &idle) || (is_free && count_clicks(session, &idle))) &&
           (!idle.cancelled || signals_waiting());
}

/* Most lessons are counted before their screen is drawn. The others go on between keys. */
static void start_counting(Session *session)
{
    if (nav_lesson(session->nav) == NULL ||
        !click_count_update(&session->click_count, session->nav, session->screen_content.size))
        return;
    Job brief = {0};
    job_limit(&brief, FIRST_COUNT);
    count_clicks(session, &brief);
}

/* A slide's page may have been laid out for the signs. */
static void follow_replies(Screen *screen)
{
    Session *session = screen->session;
    settings_apply(session);
    compare_cells(screen);
    if (!probe_take_fallback(session))
        return;
    if (nav_lesson_leads(session->nav))
        queue_refresh_slide(&screen->queue);
    strings_add(&session->screen_content.message, " " PROBE_NOTE);
    terminal_resize(); /* which paints all again, as the cells are not where ncurses thinks */
}

static void loop(Screen *screen)
{
    Session *session = screen->session;
    /* A terminal that keeps claiming input and giving none is gone. */
    for (uint32_t empty_reads = 0;
         !session->outcome.quitting && !signals_ending() && empty_reads < EMPTY_READS;) {
        terminal_ask(session);
        follow_replies(screen);
        queue_poll(&screen->queue);
        const bool is_playing = queue_is_playing(&screen->queue);
        if (!is_playing)
            start_counting(session);
        const int32_t until_blank = follow_lone_b(&screen->keyboard);
        const bool is_first = screen->drawn_at == 0;
        draw(screen);
        if (is_first && find_pixel_mode(screen, &(PixelMode){0}))
            draw(screen);
        if (!is_playing)
            bookmark_store(session);
        notes_publish(session);
        if (take_events(screen) || signals_ending() || probe_take_news() ||
            catch_up(session, !is_playing)) {
            empty_reads = 0;
            continue;
        }
        const bool working = is_playing || facts_background_job(nav_facts(session->nav)) != NULL;
        const bool ready = wait_for_input(working ? PROGRESS_MILLISECONDS : until_blank);
        empty_reads = take_events(screen) || !ready ? 0 : empty_reads + 1;
    }
    bookmark_store(session);
}

bool run_screen(Session *session, const char *first_line)
{
    Screen screen = {
        .session = session, .queue = {.session = session}, .keyboard = {.queue = &screen.queue}};
    if (!terminal_open())
        return false;
    session->job.pulse = pulse;
    session->job.pulse_context = &screen;
    session->screen_content.size = terminal_size();
    editor_start(&screen.queue);
    screen_present(session);
    if (first_line != NULL)
        strings_add(&session->screen_content.message, first_line);
    loop(&screen);
    session->job.pulse = NULL;
    editor_stop();
    terminal_close();
    strings_free(&screen.queue.lines);
    text_free(&screen.keyboard.character);
    return true;
}
