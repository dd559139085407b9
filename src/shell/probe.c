/* All the questions are sent at once, and the replies come back among the keys. Bytes that are
 * read wait in `held` while they might still be the start of a reply to an open question. A
 * whole reply is taken out and noted, and whatever is left is a key. */
#include "hfloor/shell/probe.h"

#include "hfloor/shell/signals.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

/* F3 with a modifier is sent as a report of the cursor in one of columns 2 to 16. So the sample
 * starts in column 17, and its report cannot be a key. Each of its signs has ambiguous width. */
#define TO_SAMPLE_COLUMN "\r\033[16C"
#define SAMPLE "─γ≤"
enum { SAMPLE_COLUMN = 17, SAMPLE_CELLS = 3, LEAST_WIDTH = 30 };

/* How long a lone Esc may be the start of a reply: just after the asking, and later. */
enum { EXPECTANT_MILLISECONDS = 200, ESCAPE_MILLISECONDS = 5, SETTLE_MILLISECONDS = 20 };
enum { REPLY_LIMIT = 128 };
static const double PATIENCE = 1;

/* A reply is its opening, a body and one of its closings. */
typedef struct {
    void (*ask)(const Session *session, Text *out);
    const char *opening, *closings[2];
    bool is_like_a_key; /* its body is numbers, and what breaks off is a key and no reply */
    bool (*take)(const char *body, TerminalTraits *traits); /* false if that was not the reply */
    const char *about_pixels; /* in the place of `ask`: a question that only the full screen has */
} Query;

static void ask_background(const Session *session, Text *out)
{
    (void)session;
    text_add(out, "\033]11;?\033\\");
}

/* The body is rgb:R/G/B, with one to four hexadecimal digits in each part. Black and white have
 * the same contrast with a luminance of 0.18. */
static bool take_background(const char *body, TerminalTraits *traits)
{
    static const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};
    const char *at = strchr(body, ':');
    double luminance = 0;
    uint32_t colour = 0;
    for (size_t i = 0; i < COUNT(WEIGHTS); i++) {
        const size_t digits =
            at != NULL && *at != '\0' ? strspn(++at, "0123456789abcdefABCDEF") : 0;
        if (digits < 1 || digits > 4)
            return true;
        const double level = (double)strtol(at, NULL, 16) / ((1 << (4 * digits)) - 1);
        luminance += WEIGHTS[i] * pow(level, 2.2);
        colour = colour << 8 | (uint32_t)lround(255 * level);
        at += digits;
    }
    traits->knows_background_colour = true;
    traits->background_colour = colour;
    traits->background = luminance > 0.18 ? THEME_LIGHT : THEME_DARK;
    return true;
}

static void ask_width(const Session *session, Text *out)
{
    const bool matters =
        display_has_unicode() && nav_own_setting(session->nav, SETTING_ASCII) == AUTOMATIC;
    text_addf(out, TO_SAMPLE_COLUMN "%s\033[6n\r\033[K", matters ? SAMPLE : "");
}

/* The body is the cursor's row;column. */
static bool take_width(const char *body, TerminalTraits *traits)
{
    const char *semicolon = strchr(body, ';');
    const int64_t column = semicolon != NULL ? strtoll(semicolon + 1, NULL, 10) : 0;
    traits->has_wide_signs = column > SAMPLE_COLUMN + SAMPLE_CELLS;
    traits->needs_ascii |= traits->has_wide_signs;
    return column >= SAMPLE_COLUMN;
}

/* The body is the terminal's name. At the far end of ssh, nothing else gives tmux away. */
static bool take_name(const char *body, TerminalTraits *traits)
{
    traits->is_multiplexed |= strncmp(body, "tmux", 4) == 0 || strncmp(body, "Zellij", 6) == 0;
    traits->is_xterm = strncmp(body, "XTerm(", 6) == 0;
    return true;
}

/* The question offers an image of one pixel, which is not shown. */
static bool take_kitty(const char *body, TerminalTraits *traits)
{
    traits->has_kitty = strcmp(body, "i=31;OK") == 0;
    return true;
}

/* The number at this place of a body such as 1;0;256. It is 0 if there is none. */
static int32_t number_at(const char *body, size_t place)
{
    for (; place > 0 && body != NULL; place--)
        body = strchr(body, ';') != NULL ? strchr(body, ';') + 1 : NULL;
    const int64_t number = body != NULL ? strtoll(body, NULL, 10) : 0;
    return (int32_t)CLAMP(number, 0, INT32_MAX);
}

/* The body is the terminal's class and then its features, of which 4 is sixel. */
static bool take_features(const char *body, TerminalTraits *traits)
{
    for (size_t place = 1; place < REPLY_LIMIT / 2; place++)
        traits->has_sixel |= number_at(body, place) == 4;
    return true;
}

/* The body is 1;0;count, where the 0 means success. */
static bool take_sixel_colours(const char *body, TerminalTraits *traits)
{
    traits->sixel_colours = number_at(body, 1) == 0 ? number_at(body, 2) : 0;
    return true;
}

/* The body is 6;height;width. */
static bool take_cell(const char *body, TerminalTraits *traits)
{
    traits->cell = (Size){number_at(body, 2), number_at(body, 1)};
    return true;
}

/* Terminals answer in order, and nearly all of them report the cursor. So that question stays
 * last: once it is answered, no other reply is worth waiting for. */
static const Query QUERIES[] = {
    {ask_background, "\033]11;", {"\033\\", "\a"}, false, take_background, NULL},
    {NULL, "\033P>|", {"\033\\"}, false, take_name, "\033[>q"},
    {NULL, "\033[", {"t"}, true, take_cell, "\033[16t"},
    {NULL, "\033[?", {"S"}, true, take_sixel_colours, "\033[?1;1;0S"},
    {NULL, "\033_G", {"\033\\"}, false, take_kitty, "\033_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\033\\"},
    {NULL, "\033[?", {"c"}, true, take_features, "\033[c"},
    {ask_width, "\033[", {"R"}, true, take_width, NULL},
};

static TerminalTraits *answers; /* NULL until the questions are asked */
static bool is_open[COUNT(QUERIES)], has_news, fallback_told;
static double asked_at;
static ARRAY(int32_t) held;

static bool is_named(const char *prefix)
{
    const char *name = getenv("TERM");
    return name != NULL && strncmp(name, prefix, strlen(prefix)) == 0;
}

/* COLORFGBG ends in the number of the background's colour. The Linux console is black. It and the
 * VT100 lack the signs in their fonts, and may print a question that they do not know. */
void probe_guess(TerminalTraits *traits, bool has_panes)
{
    const char *colours = getenv("COLORFGBG"), *last = colours ? strrchr(colours, ';') : NULL;
    const int64_t number = last != NULL && is_digit(last[1]) ? strtoll(last + 1, NULL, 10) : -1;
    const bool is_old = is_named("vt") || is_named("linux");
    if (number == 7 || number == 15)
        traits->background = THEME_LIGHT;
    else if (number == 0 || is_named("linux"))
        traits->background = THEME_DARK;
    traits->needs_ascii = has_panes && is_old;
    traits->can_be_asked &= !is_old;
    traits->is_multiplexed = is_named("tmux") || is_named("screen") || getenv("TMUX") != NULL ||
                             getenv("STY") != NULL || getenv("ZELLIJ") != NULL;
    traits->may_have_pixels = has_panes && !traits->is_multiplexed;
}

/* A waiting key may be the start of `quit`. */
bool probe_is_due(const Session *session, int32_t width)
{
    return session->terminal.can_be_asked && answers == NULL && width >= LEAST_WIDTH &&
           !wait_for_input(0);
}

void probe_ask(Session *session, FILE *terminal)
{
    Text questions = {0};
    answers = &session->terminal;
    for (size_t i = 0; i < COUNT(QUERIES); i++) {
        const Query *query = &QUERIES[i];
        is_open[i] = query->ask != NULL || answers->may_have_pixels;
        if (query->ask != NULL)
            query->ask(session, &questions);
        else if (is_open[i])
            text_add(&questions, query->about_pixels);
    }
    fputs(text_string(&questions), terminal);
    fflush(terminal);
    text_free(&questions);
    asked_at = seconds_now();
}

bool probe_take_news(void)
{
    const bool had = has_news;
    has_news = false;
    return had;
}

bool probe_take_fallback(Session *session)
{
    if (fallback_told || !session->terminal.has_wide_signs)
        return false;
    fallback_told = true;
    return nav_own_setting(session->nav, SETTING_ASCII) == AUTOMATIC;
}

static bool is_recent(void)
{
    return seconds_now() < asked_at + PATIENCE;
}

/* A multiplexer may pass one question on, and so answer it after the last. */
static int32_t wait_after_escape(void)
{
    for (size_t i = 0; i < COUNT(QUERIES); i++)
        if (is_open[i] && is_recent())
            return EXPECTANT_MILLISECONDS;
    return ESCAPE_MILLISECONDS;
}

typedef enum { MATCH_NONE, MATCH_SO_FAR, MATCH_WHOLE, MATCH_BROKEN } Match;

/* Moves `at` past the text if all of it is there. */
static Match match_text(const char *text, size_t *at)
{
    for (size_t i = 0; text[i] != '\0'; i++) {
        if (*at + i == held.count)
            return MATCH_SO_FAR;
        if (held.items[*at + i] != text[i])
            return MATCH_NONE;
    }
    *at += strlen(text);
    return MATCH_WHOLE;
}

static bool is_in_body(const Query *query, int32_t key)
{
    return query->is_like_a_key ? (key >= '0' && key <= '?') : (key >= ' ' && key < 0x7f);
}

static Match match_reply(const Query *query, size_t *at, char body[REPLY_LIMIT])
{
    Match match = match_text(query->opening, at);
    if (match != MATCH_WHOLE)
        return match;
    size_t length = 0;
    while (*at < held.count && length + 1 < REPLY_LIMIT && is_in_body(query, held.items[*at]))
        body[length++] = (char)held.items[(*at)++];
    body[length] = '\0';
    for (size_t i = 0; i < COUNT(query->closings) && query->closings[i] != NULL; i++)
        if ((match = match_text(query->closings[i], at)) != MATCH_NONE)
            return match;
    return query->is_like_a_key ? MATCH_NONE : MATCH_BROKEN;
}

static void remove_held(size_t from, size_t to)
{
    memmove(held.items + from, held.items + to, (held.count - to) * sizeof *held.items);
    held.count -= to - from;
}

/* Most terminals ignore some questions about pixels, and a key such as Alt-_ begins like a reply.
 */
static void close_ignored(void)
{
    for (size_t i = 0; i < COUNT(QUERIES) && !is_open[COUNT(QUERIES) - 1]; i++)
        is_open[i] &= QUERIES[i].about_pixels == NULL;
}

/* Takes a whole or broken reply out, if one starts at that place. */
static Match take_reply(size_t start)
{
    Match best = MATCH_NONE;
    for (size_t i = 0; i < COUNT(QUERIES); i++) {
        char body[REPLY_LIMIT];
        size_t end = start;
        const Match match = is_open[i] ? match_reply(&QUERIES[i], &end, body) : MATCH_NONE;
        has_news |= match == MATCH_WHOLE;
        if (match == MATCH_WHOLE)
            is_open[i] = !QUERIES[i].take(body, answers);
        if (match == MATCH_WHOLE || match == MATCH_BROKEN) {
            remove_held(start, end);
            close_ignored();
            return match;
        }
        best = match == MATCH_SO_FAR ? match : best;
    }
    return best;
}

/* Takes out the replies, and says how many keys stand before one that is still arriving. */
static size_t sift(void)
{
    size_t keys = 0;
    for (Match match; keys < held.count && (match = take_reply(keys)) != MATCH_SO_FAR;)
        keys += match == MATCH_NONE;
    return keys;
}

int32_t probe_read_key(KeySource *source, int32_t milliseconds)
{
    while (sift() == 0) {
        const bool is_lone_escape = held.count == 1;
        const int32_t key = source(is_lone_escape ? wait_after_escape() : milliseconds);
        if (key >= 0)
            ARRAY_PUSH(&held, key);
        else if (is_lone_escape)
            break;
        else
            return key;
    }
    const int32_t key = held.items[0];
    remove_held(0, 1);
    return key;
}

void probe_unread_key(int32_t key)
{
    ARRAY_PUSH(&held, key);
    memmove(held.items + 1, held.items, (held.count - 1) * sizeof *held.items);
    held.items[0] = key;
}

bool probe_holds_key(void)
{
    return sift() > 0 || held.count == 1;
}

void probe_drop_keys(void)
{
    const size_t keys = sift();
    if (keys > 0)
        remove_held(0, keys);
}

/* It may be closed, or the shell may have it after a signal from elsewhere. */
static bool terminal_is_ours(void)
{
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    return isatty(STDIN_FILENO) && (owner < 0 || owner == getpgrp());
}

void probe_settle(KeySource *source)
{
    while (is_open[COUNT(QUERIES) - 1] && is_recent() && terminal_is_ours()) {
        const int32_t key = source(SETTLE_MILLISECONDS);
        if (key >= 0)
            ARRAY_PUSH(&held, key);
        sift();
    }
}
