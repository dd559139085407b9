/* What each key and click does. Keys act on an empty line; otherwise they edit it. */
#include "hfloor/shell/lesson.h"
#include "hfloor/tui/tui.h"

#include <curses.h>
#include <string.h>

enum { CONTROL_L = 12, SEQUENCE_LIMIT = 32 };

typedef struct {
    int32_t key;
    const char *command;
    const char
        *sequence; /* what readline gets instead if the line is in use; NULL if it never is */
} Binding;

static const Binding BINDINGS[] = {
    {KEY_NPAGE, "next", NULL},       {KEY_PPAGE, "previous", NULL},
    {KEY_RIGHT, "next", "\033[C"},   {KEY_LEFT, "previous", "\033[D"},
    {KEY_F(1), "help", NULL},        {KEY_F(2), "focus", NULL},
    {'\t', "focus", "\t"},           {KEY_F(3), "zoom", NULL},
    {KEY_F(4), "enter", NULL},       {KEY_HOME, "goto start", "\033[H"},
    {KEY_END, "goto end", "\033[F"}, {KEY_UP, NULL, "\033[A"},
    {KEY_DOWN, NULL, "\033[B"},      {KEY_BACKSPACE, NULL, "\177"},
    {KEY_DC, NULL, "\033[3~"},
};

static void feed(const char *sequence)
{
    editor_feed(sequence, strlen(sequence));
}

/* ↑ and ↓ belong to the history unless there is something to scroll. */
static bool arrows_scroll(const Session *session)
{
    const Pager *pager = &session->pager;
    if (!session->page_open)
        return session->state.focus != PANE_STEPS;
    return pager_prime(pager) != NULL || !pager_at_end(pager) || pager->top.item > 1 ||
           pager->top.line > 0;
}

static bool scroll_by_key(Screen *screen, int32_t key)
{
    Session *session = screen->session;
    const int64_t lines = key == KEY_UP || key == KEY_SR     ? -1
                          : key == KEY_DOWN || key == KEY_SF ? 1
                          : key == KEY_HOME                  ? -INT64_MAX
                          : key == KEY_END                   ? INT64_MAX
                                                             : 0;
    if (lines == 0 ||
        (key != KEY_SR && key != KEY_SF && !(editor_is_empty() && arrows_scroll(session))))
        return false;
    session_scroll(session, session->state.focus, lines);
    return true;
}

static void press_enter(Screen *screen)
{
    Session *session = screen->session;
    if (!editor_is_empty()) {
        feed("\r");
    } else if (!screen->pasting) {
        const bool browsing = session->page_open && !lesson_has_the_clicker(session);
        screen_submit(screen, !browsing                              ? "next"
                              : pager_prime(&session->pager) != NULL ? "choose"
                              : pager_at_end(&session->pager)        ? "close"
                                                                     : "next");
    }
}

/* Esc with more bytes close behind is Alt and a key, or a sequence that ncurses does not know. */
static void press_escape(Screen *screen)
{
    char sequence[SEQUENCE_LIMIT] = {KEY_ESCAPE};
    size_t length = 1;
    int32_t next = getch();
    if (next < ' ' || next > 0x7f) {
        if (next != ERR)
            ungetch(next);
        const bool editing = editor_wants_escape() && !editor_is_empty();
        if ((editing || !session_close_top(screen->session)) && editor_wants_escape())
            editor_feed(sequence, length);
        strings_free(&screen->session->message);
        return;
    }
    sequence[length++] = (char)next;
    if (next == '[' || next == 'O')
        while (length < SEQUENCE_LIMIT && (next = getch()) >= ' ' && next < 0x7f &&
               (sequence[length++] = (char)next) < '@')
            continue;
    editor_feed(sequence, length);
}

/* Where the locale has no Unicode, a pasted − still arrives as a minus. */
static void type_byte(Screen *screen, char byte)
{
    Text *typed = &screen->character, safe = {0}, shown = {0};
    if (((uint8_t)byte & 0xc0) != 0x80 || typed->length > 3)
        text_clear(typed);
    text_add_char(typed, byte);
    if (utf8_take(&(Span){typed->data, typed->length}) == MALFORMED)
        return;
    (screen->pasting ? text_add_safe : text_add_span)(&safe, text_span(typed));
    (display_has_unicode() ? text_add : ascii_add)(&shown, text_string(&safe));
    text_clear(typed);
    if (screen->pasting && !editor_is_occupied())
        editor_insert(text_string(&shown));
    else
        feed(text_string(&shown));
    text_free(&safe);
    text_free(&shown);
}

static bool use_binding(Screen *screen, int32_t key)
{
    for (size_t i = 0; i < COUNT(BINDINGS); i++) {
        const Binding *binding = &BINDINGS[i];
        if (binding->key != key)
            continue;
        if (binding->command == NULL || (binding->sequence != NULL && !editor_is_empty()))
            feed(binding->sequence);
        else
            screen_submit(screen, binding->command);
        return true;
    }
    return false;
}

void screen_key(Screen *screen, int32_t key)
{
    const bool second_half = key == '\n' && screen->after_return;
    screen->after_return = key == '\r';
    if (second_half || key == KEY_RESIZE)
        return;
    if (key == KEY_PASTE_BEGINS || key == KEY_PASTE_ENDS) {
        screen->pasting = key == KEY_PASTE_BEGINS;
    } else if (key == '\r' || key == '\n' || key == KEY_ENTER) {
        press_enter(screen);
    } else if (screen->pasting) {
        if (key <= UINT8_MAX)
            type_byte(screen, (char)key);
    } else if (key == KEY_OLD_MOUSE || key == KEY_SGR_MOUSE) {
        screen_mouse(screen, key);
    } else if (key == KEY_ESCAPE) {
        press_escape(screen);
    } else if (key == CONTROL_L) {
        terminal_resize();
    } else if (scroll_by_key(screen, key) || use_binding(screen, key)) {
        return;
    } else if (key <= UINT8_MAX) {
        type_byte(screen, (char)key);
    } else {
        char *sequence = keybound(key, 0); /* the user's inputrc may know it */
        feed(sequence != NULL ? sequence : "");
        free(sequence);
    }
}
