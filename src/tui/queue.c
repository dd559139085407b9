/* Keys are still read while a command runs, so a line may be submitted before the last has
 * finished. Such lines wait here, and run in order. A key that changes only the view runs at once,
 * and a line that makes the running work pointless cancels it. */
#include "hfloor/tui/queue.h"

#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/screen.h"
#include "hfloor/shell/signals.h"

#include <string.h>

/* It is longer than the time between two repeats of a key. */
static const double PLAYING_SECONDS = 0.25;

static bool moves_to_neighbour(const char *line)
{
    return strcmp(line, "p next") == 0 || strcmp(line, "p prev") == 0;
}

bool queue_is_playing(const Queue *queue)
{
    return queue->moved_at > 0 && seconds_now() < queue->moved_at + PLAYING_SECONDS;
}

void queue_drop_waiting(Queue *queue)
{
    while (queue->lines.count > queue->running + 1)
        free(queue->lines.items[--queue->lines.count]);
}

/* Leaving cancels any work, and a new prime cancels all but work over a range. Neither does so if
 * other lines are waiting, as they may need its result. */
static bool cancels_work(const Queue *queue, const char *line)
{
    Span running = span_of(queue->lines.items[queue->running]), range;
    const uint32_t flags = line_flags(queue->session, line);
    return !queue->pasting && queue->running + 1 == queue->lines.count &&
           (flags & ENDS_WORK || (flags & CHOOSES_PRIME && !span_split(&running, "for", &range)));
}

/* Runs the waiting lines, from `first` on. During a paste an error message is kept, or the lines
 * after it would clear it before it is seen. */
static void run_waiting(Queue *queue, size_t first)
{
    Session *session = queue->session;
    for (size_t i = first;
         i < queue->lines.count && !session->outcome.quitting && !signals_ending(); i++) {
        if (!queue->complained || !queue->pasting)
            strings_free(&session->screen_content.message);
        queue->complained &= queue->pasting;
        queue->running = i;
        session->screen_content.is_passing = moves_to_neighbour(queue->lines.items[i]);
        job_start(&session->job);
        queue->busy = true;
        queue->complained |= !screen_run(session, queue->lines.items[i]);
        queue->busy = false;
        queue->moved_at = moves_to_neighbour(queue->lines.items[i]) ? seconds_now() : 0;
        /* An interrupt was meant for this command, not for the line that is being typed. */
        if (signal_take(SIGNAL_INTERRUPT))
            queue_drop_waiting(queue);
    }
    strings_free(&queue->lines);
}

void queue_submit(Queue *queue, const char *line)
{
    if (queue->busy && cancels_work(queue, line))
        queue->session->job.cancelled = true;
    strings_add(&queue->lines, line);
    if (!queue->busy)
        run_waiting(queue, 0);
}

/* If a key repeats faster than its primes can be shown, the extra presses are dropped. So each
 * frame is finished, and the film stops when the key is let go. */
void queue_press(Queue *queue, const char *command)
{
    if (queue->busy && moves_to_neighbour(command) &&
        moves_to_neighbour(queue->lines.items[queue->lines.count - 1]))
        return;
    if (!queue->busy || !session_run_meanwhile(queue->session, command))
        queue_submit(queue, command);
}

void queue_refresh_slide(Queue *queue)
{
    strings_add(&queue->lines, ""); /* it stands for the slide, while keys queue up behind it */
    queue->running = 0;
    job_start(&queue->session->job);
    queue->busy = true;
    screen_refresh_slide(queue->session);
    queue->busy = false;
    run_waiting(queue, 1);
}

void queue_poll(Queue *queue)
{
    ScreenContent *content = &queue->session->screen_content;
    if (content->is_passing && !queue_is_playing(queue)) {
        content->is_passing = false;
        screen_present(queue->session);
    }
    if (screen_poll(queue->session))
        queue_refresh_slide(queue);
}

Scene queue_scene(const Queue *queue)
{
    Scene scene = session_scene(queue->session);
    const Job *job = &queue->session->job;
    scene.busy = queue->busy;
    scene.cell = queue->cell;
    scene.has_pixels = scene.cell.width > 0;
    if (queue->busy && (scene.work == NULL || job->stage != NULL))
        scene.work = job;
    return scene;
}
