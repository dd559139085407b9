/* The lines that keys have submitted. They run in turn, as a long one may be under way. */
#ifndef HFLOOR_TUI_QUEUE_H
#define HFLOOR_TUI_QUEUE_H

#include "hfloor/shell/scene.h"

typedef struct {
    Session *session;
    Strings lines;
    size_t running; /* the one whose turn it is */
    bool busy;      /* a command is running, and the screen is kept alive from inside it */
    bool pasting, complained;
    Size cell;       /* in pixels, if the screen was last drawn with them; otherwise nothing */
    double moved_at; /* when [ or ] last brought a prime, or 0 */
} Queue;

/* Runs a line now or, if a command is running, after it. */
void queue_submit(Queue *queue, const char *line);
/* The same for a key's command, which need not wait if it changes only the view. */
void queue_press(Queue *queue, const char *command);
/* Whether [ or ] may still be held down. Work that is no part of a frame waits until it is not. */
bool queue_is_playing(const Queue *queue);
void queue_drop_waiting(Queue *queue);
/* Runs the slide again where it stands. No command may be running. */
void queue_refresh_slide(Queue *queue);
/* Takes in work that has finished in the background. */
void queue_poll(Queue *queue);
/* The session's scene, with the running command's progress. */
Scene queue_scene(const Queue *queue);

#endif
