#include "hfloor/shell/settings.h"

#include "hfloor/state/transitions.h"

#include <string.h>
#include <unistd.h>

const char *const COLOUR_NAMES[] = {"auto", "always", "never", NULL};
const char *const THEME_NAMES[] = {"auto", "dark", "light", NULL};
const char *const PICTURES_NAMES[] = {"auto", "kitty", "sixel", "braille", NULL};

int32_t session_colours(const Session *session, FILE *stream)
{
    const char *terminal = getenv("TERM"), *refusal = getenv("NO_COLOR");
    const int32_t choice = session->settings.in_effect[SETTING_COLOUR];
    const bool able = isatty(fileno(stream)) && terminal != NULL && strcmp(terminal, "dumb") != 0 &&
                      strncmp(terminal, "vt", 2) != 0;
    if (choice == COLOUR_NEVER ||
        (choice == COLOUR_AUTO && (!able || (refusal != NULL && refusal[0] != '\0'))))
        return 0;
    return terminal != NULL && strstr(terminal, "256") != NULL ? 256 : 8;
}

static Pictures best_pictures(const TerminalTraits *terminal)
{
    if (terminal->is_multiplexed || display_chose_ascii())
        return PICTURES_BRAILLE;
    return terminal->has_kitty   ? PICTURES_KITTY
           : terminal->has_sixel ? PICTURES_SIXEL
                                 : PICTURES_BRAILLE;
}

/* What is automatic follows the terminal. Only the user can force signs or pixels on one that
 * garbles them. */
static int32_t wanted(const Session *session, Setting setting)
{
    const int32_t value = nav_setting(session->nav, setting);
    if (setting == SETTING_ASCII)
        return value == true ||
               (session->terminal.needs_ascii && nav_own_setting(session->nav, setting) != false);
    if (setting == SETTING_THEME && value == THEME_AUTO)
        return (int32_t)session->terminal.background;
    if (setting == SETTING_PICTURES && value != PICTURES_BRAILLE) {
        const int32_t own = nav_own_setting(session->nav, setting);
        return own != PICTURES_AUTO ? own : (int32_t)best_pictures(&session->terminal);
    }
    return value;
}

void settings_start(Session *session)
{
    nav_set(session->nav, SETTING_COLOUR, COLOUR_AUTO);
    nav_set(session->nav, SETTING_FORMAT, 0);
    nav_set(session->nav, SETTING_MOUSE, true);
    nav_set(session->nav, SETTING_PICTURES, PICTURES_AUTO);
    nav_set(session->nav, SETTING_THEME, THEME_AUTO);
    nav_set(session->nav, SETTING_THREADS, (int32_t)session->job.threads);
    for (Setting setting = 0; setting < SETTING_COUNT; setting++)
        session->settings.in_effect[setting] = wanted(session, setting);
}

/* A result ends in the format in which it began. */
static void change_format(Writer *writer, const Format *format)
{
    const Label command = writer->command;
    put_text(&writer->sink, ITEM_END, "%s", "");
    writer->format = format;
    put_text(&writer->sink, ITEM_BEGIN, "%s", command.text);
}

static void put_into_effect(Session *session, Setting setting, int32_t value)
{
    Writer *writer = &session->stream.writer;
    session->settings.in_effect[setting] = value;
    switch (setting) {
    case SETTING_ASCII: display_set_ascii(value); break;
    case SETTING_COLOUR: writer->colours = session_colours(session, stdout); break;
    case SETTING_FORMAT: change_format(writer, &FORMATS[value]); break;
    case SETTING_THEME: writer->theme = (Theme)value; break;
    case SETTING_THREADS: session->job.threads = (uint32_t)value; break;
    case SETTING_DECIMALS: /* the state has it */
    case SETTING_MOUSE:    /* the full screen follows these two */
    case SETTING_PICTURES:
    case SETTING_COUNT: break;
    }
}

void settings_apply(Session *session)
{
    for (Setting setting = 0; session->role == ROLE_USER && setting < SETTING_COUNT; setting++)
        if (wanted(session, setting) != session->settings.in_effect[setting])
            put_into_effect(session, setting, wanted(session, setting));
}

/* A class goes on looking at the last slide, but a script that has reached the end is done with
 * the lesson. A side trip from there does not bring it back. */
void settings_apply_between_commands(Session *session)
{
    Navigator *nav = session->nav;
    if (session->frontend->attended)
        nav_suspend_lesson_settings(nav, false);
    else if (nav_lesson_leads(nav))
        nav_suspend_lesson_settings(nav, nav_forward(nav, 1).kind == TRANSITION_NONE);
    settings_apply(session);
}
