#include "hfloor/shell/settings.h"
#include "hfloor/base/parallel.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/math/floors.h"
#include "hfloor/output/shown_pictures.h"
#include "hfloor/shell/player.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"

static const char *const SWITCH[] = {"off", "on", NULL};

static bool set(const Call *call, Setting setting, int32_t value)
{
    nav_set(call->session->nav, setting, value);
    settings_apply(call->session);
    return true;
}

static bool set_choice(const Call *call, Setting setting, const char *const *names, Span value)
{
    size_t choice;
    return read_choice(value, names, &choice, call->error) && set(call, setting, (int32_t)choice);
}

static bool set_ascii(const Call *call, Span value)
{
    size_t on;
    if (!read_choice(value, SWITCH, &on, call->error))
        return false;
    if (!on && !display_has_unicode())
        return FAIL(call->error,
                    "This locale has only ASCII. Start hfloor with LANG=C.UTF-8 for more.");
    return set(call, SETTING_ASCII, (int32_t)on);
}

static bool set_colour(const Call *call, Span value)
{
    return set_choice(call, SETTING_COLOUR, COLOUR_NAMES, value);
}

/* A slide's page may have a floor table on it. */
static bool set_decimals(const Call *call, Span value)
{
    Navigator *nav = call->session->nav;
    uint64_t number = 0;
    if (!span_is(value, "auto") && !read_bounded(call, value, "decimals", 0, MAX_DECIMALS, &number))
        return false;
    nav_set_decimals(nav, span_is(value, "auto") ? AUTOMATIC : (int32_t)number);
    if (nav_lesson_leads(nav) && screen_content_slide_has_page(&call->session->screen_content))
        nav_refresh_slide(nav);
    return play_due_slide(call);
}

static bool set_format(const Call *call, Span value)
{
    const Format *format = format_named(value, call->error);
    return format != NULL && set(call, SETTING_FORMAT, (int32_t)(format - FORMATS));
}

static bool set_mouse(const Call *call, Span value)
{
    return set_choice(call, SETTING_MOUSE, SWITCH, value);
}

static bool set_pictures(const Call *call, Span value)
{
    size_t choice;
    Error lack = {0};
    if (!read_choice(value, PICTURES_NAMES, &choice, call->error))
        return false;
    if ((choice == PICTURES_KITTY || choice == PICTURES_SIXEL) && call_is_typed(call) &&
        !pixels_load(choice == PICTURES_KITTY ? PROTOCOL_KITTY : PROTOCOL_SIXEL, &lack))
        call_warn(call, lack.message);
    return set(call, SETTING_PICTURES, (int32_t)choice);
}

static bool set_theme(const Call *call, Span value)
{
    return set_choice(call, SETTING_THEME, THEME_NAMES, value);
}

static bool set_threads(const Call *call, Span value)
{
    uint64_t number;
    return read_bounded(call, value, "threads", 1, MAX_THREADS, &number) &&
           set(call, SETTING_THREADS, (int32_t)number);
}

static void list_settings(const Call *call)
{
    static const Column COLUMNS[] = {{"name", "setting", COLUMN_TEXT},
                                     {"value", "value", COLUMN_TEXT},
                                     {"text", "choices", COLUMN_TEXT}};
    const Session *session = call->session;
    const int32_t decimals = call_state(call)->decimals;
    Text formats = {0};
    add_format_names(&formats);
    text_add(&formats, ", without the panes");
    TABLE(call->out, ITEM_TABLE, COLUMNS);
    ROW(call->out, "ascii", SWITCH[display_is_ascii()], "on or off");
    ROW(call->out, "color", COLOUR_NAMES[nav_setting(session->nav, SETTING_COLOUR)],
        "auto, always or never");
    ROW(call->out, "decimals", decimals == AUTOMATIC ? "auto" : NUM(decimals),
        "auto or 0 to 40, for R and Q in the floor table");
    ROW(call->out, "format", session->stream.writer.format->name, formats.data);
    ROW(call->out, "mouse", SWITCH[nav_setting(session->nav, SETTING_MOUSE)],
        "on or off; off lets the terminal select text");
    ROW(call->out, "threads", NUM(session->job.threads), "1 to 256");
    ROW(call->out, "theme", THEME_NAMES[nav_setting(session->nav, SETTING_THEME)],
        "auto, dark or light, for the terminal's background");
    ROW(call->out, "pictures", PICTURES_NAMES[nav_setting(session->nav, SETTING_PICTURES)],
        "auto, kitty, sixel or braille, on the full screen");
    text_free(&formats);
}

bool run_set(const Call *call)
{
    static const struct {
        const char *name;
        bool (*set)(const Call *call, Span value);
    } SETTINGS[] = {{"ascii", set_ascii},   {"color", set_colour},     {"decimals", set_decimals},
                    {"format", set_format}, {"mouse", set_mouse},      {"threads", set_threads},
                    {"theme", set_theme},   {"pictures", set_pictures}};
    if (call->arguments.length == 0) {
        list_settings(call);
        return true;
    }
    const char *names[COUNT(SETTINGS) + 1] = {0};
    for (size_t i = 0; i < COUNT(SETTINGS); i++)
        names[i] = SETTINGS[i].name;
    Span value = call->arguments;
    const Span name = take_command_word(&value);
    span_take_prefix(&value, "=");
    size_t index;
    return read_choice(span_is(name, "colour") ? span_of("color") : name, names, &index,
                       call->error) &&
           SETTINGS[index].set(call, span_trim(value));
}
