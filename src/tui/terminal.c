/* Takes the terminal over with ncurses, and gives it back on leaving or suspending. The modes that
 * ncurses does not manage here, bracketed paste and mouse reports, are switched on and off at the
 * same moments. A row is painted from a string in which each style is one control byte. */
#include "hfloor/tui/terminal.h"

#include "hfloor/shell/probe.h"
#include "hfloor/shell/settings.h"
#include "hfloor/shell/signals.h"
#include "hfloor/tui/paint_pictures.h"

#include <curses.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <term.h>
#undef lines
#undef columns

enum { ESCAPE_MILLISECONDS = 25 };

static SCREEN *screen;
static attr_t attributes[STYLE_END];
static int32_t colours_in_use = -1;
static Theme theme_in_use;
static bool mouse_wanted;

static bool is_named(const char *prefix)
{
    const char *name = getenv("TERM");
    return name != NULL && strncmp(name, prefix, strlen(prefix)) == 0;
}

bool terminal_is_capable(void)
{
    int status;
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) || getenv("TERM") == NULL ||
        setupterm(NULL, STDOUT_FILENO, &status) != OK)
        return false;
    const bool capable = cursor_address != NULL && clear_screen != NULL;
    del_curterm(cur_term);
    return capable;
}

/* Switches bracketed paste and mouse reports on or off. A terminal may report the mouse in another
 * encoding than its terminfo entry says, so we read both ourselves and do not leave it to
 * ncurses. */
static void set_reports(bool on)
{
    if (is_named("vt"))
        return;
    fputs(on ? "\033[?2004h" : "\033[?2004l", stdout);
    fputs(on && mouse_wanted ? "\033[?1000h\033[?1006h" : "\033[?1006l\033[?1000l", stdout);
    fflush(stdout);
}

/* Terminals may send these sequences although their terminfo entry lists others, for example when a
 * key is pressed before ncurses has started. */
static void define_keys(void)
{
    static const struct {
        const char *sequence;
        int code;
    } KEYS[] = {
        {"\033[M", KEY_OLD_MOUSE},     {"\033[<", KEY_SGR_MOUSE}, {"\033[200~", KEY_PASTE_BEGINS},
        {"\033[201~", KEY_PASTE_ENDS}, {"\033[A", KEY_UP},        {"\033[B", KEY_DOWN},
        {"\033[C", KEY_RIGHT},         {"\033[D", KEY_LEFT},      {"\033[5~", KEY_PPAGE},
        {"\033[6~", KEY_NPAGE},        {"\033[H", KEY_HOME},      {"\033[F", KEY_END},
        {"\033[1~", KEY_HOME},         {"\033[4~", KEY_END},      {"\033OP", KEY_F(1)},
        {"\033OQ", KEY_F(2)},          {"\033OR", KEY_F(3)},      {"\033OS", KEY_F(4)},
    };
    define_key(NULL, KEY_MOUSE);
    for (size_t i = 0; i < COUNT(KEYS); i++)
        if (key_defined(KEYS[i].sequence) == 0)
            define_key(KEYS[i].sequence, KEYS[i].code);
}

bool terminal_open(void)
{
    use_env(FALSE);
    use_tioctl(TRUE);
    screen = newterm(NULL, stdout, stdin);
    if (screen == NULL)
        return false;

    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    noqiflush();
    define_keys();
    if (has_colors()) {
        start_color();
        use_default_colors();
    }
    /* Ctrl-S searches forwards, and must not freeze the screen. */
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
    signals_claim_suspend_key();
    def_prog_mode();
    set_reports(true);
    return true;
}

static int32_t read_key(int32_t milliseconds)
{
    timeout(milliseconds);
    const int32_t key = getch();
    timeout(0);
    return key;
}

int32_t terminal_key(void)
{
    return probe_read_key(read_key, 0);
}

/* The first refresh enters the alternate screen, so the shell's text is not written over. */
void terminal_ask(Session *session)
{
    if (!probe_is_due(session, COLS))
        return;
    refresh();
    probe_ask(session, stdout);
    clearok(curscr, TRUE);
}

static void give_back(void)
{
    if (isendwin())
        return;
    probe_settle(read_key);
    withdraw_pictures();
    endwin();
    set_reports(false);
}

void terminal_close(void)
{
    give_back();
    delscreen(screen);
}

void terminal_resize(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
}

void terminal_refresh(void)
{
    give_back();
    terminal_resize();
    refresh();
    set_reports(true);
}

void terminal_suspend(bool by_key)
{
    signals_suspend(give_back, by_key);
    if (!signals_ending())
        terminal_refresh();
}

void terminal_follow(const Session *session)
{
    const int32_t colours = has_colors() && session_colours(session, stdout) > 0 ? COLORS : 0;
    const Theme theme = (Theme)session->settings.in_effect[SETTING_THEME];
    const bool mouse = session->settings.in_effect[SETTING_MOUSE];
    const bool changed = colours != colours_in_use || theme != theme_in_use;
    for (Style style = STYLE_BOLD_ITALIC; changed && style < STYLE_END; style++) {
        const Look look = style_look(style, theme, colours);
        const int16_t pair = (int16_t)(style - STYLE_BOLD_ITALIC + 1);
        attributes[style] = (look.bold ? A_BOLD : A_NORMAL) |
                            (look.reverse ? A_REVERSE : A_NORMAL) |
                            (look.italic ? A_ITALIC : A_NORMAL);
        if (look.colour >= 0 && init_pair(pair, look.colour, -1) == OK)
            attributes[style] |= (attr_t)COLOR_PAIR(pair);
    }
    colours_in_use = colours;
    theme_in_use = theme;
    if (mouse_wanted != mouse) {
        mouse_wanted = mouse;
        set_reports(true);
    }
}

Size terminal_size(void)
{
    return (Size){COLS, LINES};
}

Size terminal_cell(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 || size.ws_col == 0)
        return (Size){0};
    return (Size){size.ws_xpixel / size.ws_col, size.ws_ypixel / size.ws_row};
}

/* Monospace fonts lack the small capital M, so a terminal borrows it from another. In bold that one
 * is wider than a cell, and is cut until it looks like an N. So it is never bold. */
static void paint_run(Span run, attr_t look)
{
    static const char SMALL_M[] = "ᴍ";
    while (run.length > 0) {
        const bool is_small_M = span_take_prefix(&(Span){run.start, run.length}, SMALL_M);
        const char *next = is_small_M ? run.start + strlen(SMALL_M) : span_find(run, SMALL_M);
        const size_t length = next != NULL ? (size_t)(next - run.start) : run.length;
        (void)attrset((int)(is_small_M ? look & ~(attr_t)A_BOLD : look));
        addnstr(run.start, (int)length);
        run = span_after(run, length);
    }
}

void paint_row(int32_t y, const char *line)
{
    if (move(y, 0) == ERR)
        return;
    Span rest = display_front(span_of(line), COLS);
    attr_t look = A_NORMAL;
    while (rest.length > 0) {
        size_t run = 0;
        while (run < rest.length && (uint8_t)rest.start[run] >= ' ')
            run++;
        if (run > 0)
            paint_run((Span){rest.start, run}, look);
        else if (is_style(rest.start[0]))
            look = attributes[(size_t)rest.start[0]];
        rest = span_after(rest, MAX(run, 1));
    }
    (void)attrset(A_NORMAL);
}
