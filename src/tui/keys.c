/* Keys act on the panes while the line is empty; otherwise they edit it. */
#include "hfloor/tui/keys.h"

#include "hfloor/shell/probe.h"
#include "hfloor/shell/sequence.h"
#include "hfloor/shell/signals.h"
#include "hfloor/tui/bindings.h"
#include "hfloor/tui/editor.h"
#include "hfloor/tui/mouse.h"
#include "hfloor/tui/terminal.h"

#include <curses.h>
#include <string.h>

enum { CONTROL_L = 12, LONE_B_MILLISECONDS = 600 };

typedef struct {
    int32_t key;
    Press press;
    const char *editing; /* what readline gets if the panes do not; NULL if they always do */
} Binding;

static const Binding BINDINGS[] = {
    {'\r', PRESS_ENTER, "\r"},
    {' ', PRESS_FORWARD, " "},
    {KEY_NPAGE, PRESS_FORWARD, NULL},
    {KEY_PPAGE, PRESS_BACK, NULL},
    {KEY_RIGHT, PRESS_FORWARD, "\033[C"},
    {KEY_LEFT, PRESS_BACK, "\033[D"},
    {KEY_UP, PRESS_UP, "\033[A"},
    {KEY_DOWN, PRESS_DOWN, "\033[B"},
    {KEY_SR, PRESS_SHIFT_UP, NULL},
    {KEY_SF, PRESS_SHIFT_DOWN, NULL},
    {KEY_SLEFT, PRESS_SHIFT_LEFT, NULL},
    {KEY_SRIGHT, PRESS_SHIFT_RIGHT, NULL},
    {KEY_HOME, PRESS_HOME, "\033[H"},
    {KEY_END, PRESS_END, "\033[F"},
    {KEY_F(1), PRESS_HELP, NULL},
    {KEY_F(2), PRESS_FOCUS, NULL},
    {'\t', PRESS_FOCUS, "\t"},
    {KEY_F(3), PRESS_ZOOM, NULL},
    {KEY_F(4), PRESS_ENTER_PROOF, NULL},
    {'[', PRESS_PREVIOUS_PRIME, "["},
    {']', PRESS_NEXT_PRIME, "]"},
};

static void feed(const char *bytes)
{
    editor_feed(bytes, strlen(bytes));
}

/* False if the panes have no use for it. */
static bool press(Queue *queue, Press which)
{
    const Scene scene = queue_scene(queue);
    Text command = {0};
    press_command(&scene, which, &command);
    const bool used = command.length > 0;
    if (used)
        queue_press(queue, command.data);
    text_free(&command);
    return used;
}

static bool use_binding(Queue *queue, int32_t key)
{
    for (size_t i = 0; i < COUNT(BINDINGS); i++) {
        const Binding *binding = &BINDINGS[i];
        if (binding->key != key)
            continue;
        const bool for_panes = binding->editing == NULL || editor_is_empty();
        if (!(for_panes && press(queue, binding->press)) && binding->editing != NULL)
            feed(binding->editing);
        return true;
    }
    return false;
}

/* Where the locale has no Unicode, a pasted − still arrives as a minus. */
static void type_byte(Keyboard *keyboard, char byte)
{
    Text *typed = &keyboard->character, safe = {0}, shown = {0};
    if (((uint8_t)byte & 0xc0) != 0x80 || typed->length > 3)
        text_clear(typed);
    text_add_char(typed, byte);
    if (utf8_take(&(Span){typed->data, typed->length}) == MALFORMED)
        return;
    (keyboard->queue->pasting ? text_add_safe : text_add_span)(&safe, text_span(typed));
    (display_has_unicode() ? text_add : ascii_add)(&shown, text_string(&safe));
    text_clear(typed);
    if (keyboard->queue->pasting && !editor_is_occupied())
        editor_insert(text_string(&shown));
    else
        feed(text_string(&shown));
    text_free(&safe);
    text_free(&shown);
}

/* The user's inputrc may know it. */
static void take_sequence(Keyboard *keyboard, const char *sequence)
{
    const char typed = keypad_character(sequence);
    if (typed != 0)
        take_key(keyboard, typed);
    else if (readline_binds(sequence))
        feed(sequence);
}

/* Esc with more bytes close behind is Alt and a key, or a sequence that ncurses does not know. */
static void take_escape(Keyboard *keyboard)
{
    const int32_t next = terminal_key();
    if (sequence_starts(next)) {
        take_sequence(keyboard, sequence_read(next, terminal_key).bytes);
    } else if (next >= ' ' && next <= 0x7f) {
        editor_feed((char[]){KEY_ESCAPE, (char)next}, 2);
    } else {
        if (next != ERR)
            probe_unread_key(next);
        strings_free(&keyboard->queue->session->screen_content.message);
        const bool editing = editor_wants_escape() && !editor_is_empty();
        if ((editing || !press(keyboard->queue, PRESS_ESCAPE)) && editor_wants_escape())
            editor_feed((char[]){KEY_ESCAPE}, 1);
    }
}

static void take_pasted(Keyboard *keyboard, int32_t key)
{
    if (key == '\r' && !editor_is_empty())
        feed("\r");
    else if (key != '\r' && key <= UINT8_MAX)
        type_byte(keyboard, (char)key);
}

static void take_special(Keyboard *keyboard, int32_t key)
{
    char *sequence = keybound(key, 0);
    if (key == KEY_BACKSPACE || key == KEY_DC)
        feed(key == KEY_DC ? "\033[3~" : "\177");
    else if (sequence != NULL)
        take_sequence(keyboard, sequence);
    free(sequence);
}

int32_t follow_lone_b(Keyboard *keyboard)
{
    ScreenContent *content = &keyboard->queue->session->screen_content;
    if (keyboard->lone_b_at == 0 || content->is_blank || !editor_holds("b"))
        return -1;
    const int32_t left =
        LONE_B_MILLISECONDS - (int32_t)MIN(1000 * (seconds_now() - keyboard->lone_b_at), 1e6);
    content->is_blank = left <= 0;
    return content->is_blank ? -1 : left;
}

/* In a quiz, b and Enter may be an answer. */
static bool is_clickers(const Keyboard *keyboard, int32_t key)
{
    if (key == '\r')
        return !nav_is_asking(keyboard->queue->session->nav);
    return key == 'b' || key == '.' || key == ' ' || key == KEY_NPAGE || key == KEY_PPAGE ||
           key == KEY_RIGHT || key == KEY_LEFT || key == KEY_UP || key == KEY_DOWN;
}

/* A clicker's blank button sends . or b. The key that ends a blank does nothing else, unless it
 * edits the line. True if the key was dealt with here. */
static bool take_blank_key(Keyboard *keyboard, int32_t key)
{
    ScreenContent *content = &keyboard->queue->session->screen_content;
    const bool was_blank = content->is_blank,
               after_b = keyboard->lone_b_at > 0 && editor_holds("b"),
               by_clicker = is_clickers(keyboard, key);
    content->is_blank = false;
    keyboard->lone_b_at = 0;
    if (keyboard->queue->pasting)
        return false;
    if (after_b && (by_clicker || key == KEY_ESCAPE))
        editor_clear();
    if (was_blank && key == KEY_ESCAPE) {
        const int32_t next = terminal_key();
        if (sequence_starts(next))
            sequence_read(next, terminal_key);
        else if (next != ERR)
            probe_unread_key(next);
        return true;
    }
    if ((was_blank && (by_clicker || (key == '\r' && !after_b))) || (after_b && key == 'b'))
        return true;
    if (key == '.' && editor_is_empty()) {
        content->is_blank = true;
        return true;
    }
    if (key == 'b' && editor_is_empty())
        keyboard->lone_b_at = seconds_now();
    return false;
}

void take_key(Keyboard *keyboard, int32_t key)
{
    Queue *queue = keyboard->queue;
    const bool second_half = key == '\n' && keyboard->after_return;
    keyboard->after_return = key == '\r';
    key = key == '\n' || key == KEY_ENTER ? '\r' : key;
    if (second_half || key == KEY_RESIZE || take_blank_key(keyboard, key))
        return;
    if (key == KEY_PASTE_BEGINS || key == KEY_PASTE_ENDS)
        queue->pasting = key == KEY_PASTE_BEGINS;
    else if (queue->pasting)
        take_pasted(keyboard, key);
    else if (key == KEY_OLD_MOUSE || key == KEY_SGR_MOUSE)
        take_mouse(queue, key);
    else if (key == KEY_ESCAPE)
        take_escape(keyboard);
    else if (is_suspend_key(key))
        terminal_suspend(true);
    else if (key == CONTROL_L)
        terminal_resize();
    else if (use_binding(queue, key))
        return;
    else if (key <= UINT8_MAX)
        type_byte(keyboard, (char)key);
    else
        take_special(keyboard, key);
}
