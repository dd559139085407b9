/* Help, starting afresh and leaving. */
#include "hfloor/base/assets.h"
#include "hfloor/base/suggest.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/document/markdown.h"
#include "hfloor/shell/bookmark.h"
#include "hfloor/state/transitions.h"
#include "hfloor/view/picture_table.h"

static const Asset *page_named(Span name)
{
    for (const Asset *page = NULL; (page = asset_next("help", page)) != NULL;)
        if (span_is(name, page->name))
            return page;
    return NULL;
}

static Label describe_limits(const Name *name)
{
    if (name->limits[0] == 0)
        return label("%s", "");
    return name->limits[1] == 0
               ? label(" Up to 10^%u.", name->limits[0])
               : label(" Up to 10^%u and 10^%u.", name->limits[0], name->limits[1]);
}

static void list_names(Sink *out)
{
    HEADING(out, "The names in expressions");
    for (const Name *name = NAMES; name->name != NULL; name++)
        PROSE(out, BOLD "%-16s" PLAIN " \t%s%s", name->usage, name->meaning,
              describe_limits(name).text);
}

static void list_pictures(Sink *out)
{
    for (size_t i = 0; PICTURES[i] != NULL; i++)
        PROSE(out, "  " BOLD "%-10s" PLAIN " \t%s", PICTURES[i]->name, PICTURES[i]->title);
}

static bool refuse_topic(const Command *table, Span topic, Error *error)
{
    Suggestion suggestion = {.typed = topic};
    for (const Asset *page = NULL; (page = asset_next("help", page)) != NULL;)
        suggestion_offer(&suggestion, page->name);
    for (const Command *command = table; command->name != NULL; command++)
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
    const Command *command = command_find(call->session->commands, topic);
    if (name != NULL && command != NULL && !span_equals(topic, command->name))
        command = NULL; /* M is the name, and no other spelling of the command m */
    const Definition *definition = vocabulary_find(nav_vocabulary(call->session->nav), topic);
    Reference reference;
    if (definition != NULL) {
        Text text = {0};
        definition_format(definition, &text);
        PROSE(call->out, "You defined " BOLD "%s", text.data);
        text_free(&text);
    } else if (name != NULL) {
        PROSE(call->out, BOLD "%s" PLAIN " in an expression: %s%s", name->usage, name->meaning,
              describe_limits(name).text);
    }
    if (command != NULL) {
        PROSE(call->out, BOLD "%s %s", command->name, command->arguments);
        PROSE(call->out, "  %s%s", command->summary,
              page != NULL ? "" : label(" More in " BOLD "help %s" PLAIN ".", command->page).text);
        if (command->takes == TAKES_PICTURE)
            list_pictures(call->out);
    }
    if (page != NULL)
        markdown_put(call->out, page->text);
    else if (span_is(topic, "names"))
        list_names(call->out);
    else if (definition == NULL && name == NULL && command == NULL)
        return reference_parse(the_paper(), topic, &reference, call->error)
                   ? run_show(call)
                   : refuse_topic(call->session->commands, topic, call->error);
    return true;
}

bool run_reset(const Call *call)
{
    bookmark_mark(call->session);
    nav_reset(call->session->nav);
    return true;
}

/* A lesson must not close the program in front of a class. */
bool run_quit(const Call *call)
{
    call->session->outcome.quitting = !nav_slide_is_running(call->session->nav);
    return true;
}
