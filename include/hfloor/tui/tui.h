/* The full screen. */
#ifndef HFLOOR_TUI_TUI_H
#define HFLOOR_TUI_TUI_H

#include "hfloor/tui/layout.h"

typedef struct {
    Session *session;
    Layout layout;
    Viewport views[PANE_COUNT];
    Strings queue;  /* the lines that were entered ... */
    size_t running; /* ... and the one whose turn it is */
    bool busy;      /* a command is running, and the screen is kept alive from inside it */
    bool pasting, after_return, complained;
    double drawn_at;
    Text character; /* the bytes so far of one that is being typed */
} Screen;

/* Returns when the user leaves, or at once with false if the terminal cannot be set up. */
bool run_screen(Session *session, const char *first_line);

void screen_draw(Screen *screen);
/* Runs a line now or, if a command is running, after it. */
void screen_submit(Screen *screen, const char *line);
void screen_key(Screen *screen, int32_t key);
/* Reads the rest of the report that this key began, and acts on it. */
void screen_mouse(Screen *screen, int32_t key);

/* Readline, fed with bytes and drawn by us. */
void editor_start(Screen *screen);
void editor_stop(void);
void editor_feed(const char *bytes, size_t count);
void editor_insert(const char *text);
void editor_clear(void);
void editor_set_prompt(const char *prompt);
bool editor_is_empty(void);
/* Whether it is in a search, or waiting for the rest of a key sequence. */
bool editor_is_occupied(void);
bool editor_wants_escape(void);
/* Paints the line, scrolled so that the cursor shows, and leaves the cursor there. */
void editor_draw(int32_t y, int32_t width);

#endif
