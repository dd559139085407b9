/* Help, settings and leaving. */
#include "hfloor/base/assets.h"
#include "hfloor/base/parallel.h"
#include "hfloor/base/suggest.h"
#include "hfloor/document/markdown.h"
#include "hfloor/math/floors.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/lesson.h"

static const Asset *page_named(Span name)
{
    for (const Asset *page = NULL; (page = asset_next("help", page)) != NULL;)
        if (span_is(name, page->name))
            return page;
    return NULL;
}

static void list_names(Sink *out)
{
    HEADING(out, "The names in expressions");
    for (const Name *name = NAMES; name->name != NULL; name++)
        PROSE(out, BOLD "%-16s" PLAIN " \t%s", name->usage, name->meaning);
}

static bool refuse_topic(Span topic, Error *error)
{
    Suggestion suggestion = {.typed = topic};
    for (const Asset *page = NULL; (page = asset_next("help", page)) != NULL;)
        suggestion_offer(&suggestion, page->name);
    for (const Command *command = COMMANDS; command->name != NULL; command++)
        suggestion_offer(&suggestion, command->name);
    for (const Name *name = NAMES; name->name != NULL; name++)
        suggestion_offer(&suggestion, name->name);
    error_set(error, ERROR_INPUT, topic, "There is no help on %.*s.", SPAN_ARG(topic));
    suggestion_tell(&suggestion, error, "Type help for the list of pages.");
    return false;
}

/* A word may be a name, a command and a page all at once. */
bool run_help(const Call *call)
{
    const Span topic = call->arguments.length > 0 ? call->arguments : span_of("start");
    const Asset *page =
        page_named(span_is(topic, "class number") ? span_of("class-number") : topic);
    const Name *name = name_find(topic);
    const Command *command = command_find(topic);
    if (name != NULL && command != NULL && !span_equals(topic, command->name))
        command = NULL; /* M is the name, and no other spelling of the command m */
    const Definition *definition = definitions_find(&call->session->definitions, topic);
    Reference reference;
    if (definition != NULL) {
        Text text = {0};
        definition_format(definition, &text);
        PROSE(call->out, "You defined " BOLD "%s", text.data);
        text_free(&text);
    } else if (name != NULL) {
        PROSE(call->out, BOLD "%s" PLAIN " in an expression: %s", name->usage, name->meaning);
    }
    if (command != NULL) {
        PROSE(call->out, BOLD "%s %s", command->name, command->arguments);
        PROSE(call->out, "  %s%s", command->summary,
              page != NULL ? "" : label(" More in " BOLD "help %s" PLAIN ".", command->page).text);
    }
    if (page != NULL)
        markdown_put(call->out, page->text);
    else if (span_is(topic, "names"))
        list_names(call->out);
    else if (definition == NULL && name == NULL && command == NULL)
        return reference_parse(the_paper(), topic, &reference, call->error)
                   ? run_show(call)
                   : refuse_topic(topic, call->error);
    return true;
}

typedef enum {
    SETTING_ASCII,
    SETTING_COLOUR,
    SETTING_DECIMALS,
    SETTING_FORMAT,
    SETTING_MOUSE,
    SETTING_THREADS
} Setting;
static const char *const SETTINGS[] = {"ascii", "color",   "decimals", "format",
                                       "mouse", "threads", NULL};
static const char *const SWITCH[] = {"off", "on", NULL};

static void list_settings(const Call *call)
{
    static const Column COLUMNS[] = {{"name", "setting", COLUMN_TEXT},
                                     {"value", "value", COLUMN_TEXT},
                                     {"text", "choices", COLUMN_TEXT}};
    const Session *session = call->session;
    const int32_t decimals = session->state.decimals;
    TABLE(call->out, ITEM_TABLE, COLUMNS);
    ROW(call->out, SETTINGS[SETTING_ASCII], SWITCH[display_is_ascii()], "on or off");
    ROW(call->out, SETTINGS[SETTING_COLOUR], COLOUR_NAMES[session->colour],
        "auto, always or never");
    ROW(call->out, SETTINGS[SETTING_DECIMALS], decimals == AUTOMATIC ? "auto" : NUM(decimals),
        "auto or 0 to 40, for R and Q in the floor table");
    ROW(call->out, SETTINGS[SETTING_FORMAT], session->writer.format->name,
        "text, csv, json or latex, without the panes");
    ROW(call->out, SETTINGS[SETTING_MOUSE], SWITCH[session->mouse],
        "on or off; off lets the terminal select text");
    ROW(call->out, SETTINGS[SETTING_THREADS], NUM(session->job.threads), "1 to 256");
}

static bool set_number(const Call *call, Setting setting, Span value)
{
    uint64_t number;
    if (setting == SETTING_DECIMALS && span_is(value, "auto"))
        call->session->state.decimals = AUTOMATIC;
    else if (setting == SETTING_DECIMALS &&
             read_bounded(call, value, "decimals", 0, MAX_DECIMALS, &number))
        call->session->state.decimals = (int32_t)number;
    else if (setting == SETTING_THREADS &&
             read_bounded(call, value, "threads", 1, MAX_THREADS, &number))
        call->session->job.threads = (uint32_t)number;
    else
        return false;
    return true;
}

bool run_set(const Call *call)
{
    Session *session = call->session;
    Span value = call->arguments;
    const Span name = take_command_word(&value);
    size_t setting = SETTING_COLOUR, choice;
    if (call->arguments.length == 0) {
        list_settings(call);
        return true;
    }
    span_take_prefix(&value, "=");
    value = span_trim(value);
    if (!span_is(name, "colour") && !read_choice(name, SETTINGS, &setting, call->error))
        return false;
    if (setting == SETTING_DECIMALS || setting == SETTING_THREADS)
        return set_number(call, (Setting)setting, value);
    if (setting == SETTING_FORMAT) {
        const Format *format = format_named(value, call->error);
        session->writer.format = format != NULL ? format : session->writer.format;
        return format != NULL;
    }
    if (!read_choice(value, setting == SETTING_COLOUR ? COLOUR_NAMES : SWITCH, &choice,
                     call->error))
        return false;
    if (setting == SETTING_ASCII && !choice && !display_has_unicode())
        return FAIL(call->error,
                    "This locale has only ASCII. Start hfloor with LANG=C.UTF-8 for more.");
    if (setting == SETTING_ASCII)
        display_set_ascii(choice);
    session->colour = setting == SETTING_COLOUR ? (ColourChoice)choice : session->colour;
    session->mouse = setting == SETTING_MOUSE ? choice : session->mouse;
    session->writer.colours = session_colours(session, stdout);
    return true;
}

bool run_reset(const Call *call)
{
    Session *session = call->session;
    if (!session->lesson.running)
        lesson_close(&session->lesson);
    session->state = FIRST_STATE;
    session->page_open = false;
    session_set_prime(session, session->facts.prime);
    return true;
}

/* A lesson must not close the program in front of a class. */
bool run_quit(const Call *call)
{
    call->session->quitting = !call->session->lesson.running;
    return true;
}
