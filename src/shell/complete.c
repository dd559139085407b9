#include "hfloor/shell/complete.h"

#include "hfloor/base/assets.h"
#include "hfloor/view/picture_table.h"

#include <string.h>

typedef struct {
    Span typed;
    Strings *matches;
} Offer;

static void offer(const Offer *to, Span word)
{
    if (word.length >= to->typed.length &&
        strncmp(word.start, to->typed.start, to->typed.length) == 0)
        ARRAY_PUSH(to->matches, span_copy(word));
}

static void offer_commands(const Offer *to, const Command *table)
{
    for (const Command *command = table; command->name != NULL; command++)
        offer(to, span_of(command->name));
}

static void offer_assets(const Offer *to, const char *folder)
{
    for (const Asset *asset = NULL; (asset = asset_next(folder, asset)) != NULL;)
        offer(to, span_of(asset->name));
}

static void offer_names(const Offer *to, const Session *session, bool with_brackets)
{
    for (const Name *name = NAMES; name->name != NULL; name++)
        offer(to, span_of(label("%s%s", name->name,
                                with_brackets && name->takes[0] != ARG_NONE ? "(" : "")
                              .text));
    const Vocabulary words = nav_vocabulary(session->nav);
    for (size_t i = 0; i < words.definitions->count; i++)
        offer(to, span_of(words.definitions->items[i].name));
    for (size_t i = 0; i < words.others->count; i++)
        offer(to, span_of(words.others->items[i].name));
}

/* Parts are offered once their statement and a dot have been typed. */
static void offer_statements(const Offer *to)
{
    const Paper *paper = the_outline();
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *statement = &paper->statements.items[i];
        offer(to, span_of(statement_id(statement)));
        for (size_t j = 0;
             to->typed.length > strlen(statement_id(statement)) && j < statement->parts.count; j++)
            offer(to, span_of(part_id(statement, statement->parts.items[j]).text));
    }
}

Span last_command(Span line)
{
    for (const char *semicolon; (semicolon = span_find(line, ";")) != NULL;)
        line = span_between(semicolon + 1, span_end(line));
    return line;
}

bool complete(const Session *session, Span before, Span typed, Strings *matches)
{
    const Offer to = {typed, matches};
    before = last_command(before);
    if (span_trim(before).length == 0) {
        offer_commands(&to, session->commands);
        return true;
    }
    const Command *command = command_find(session->commands, take_command_word(&before));
    if (command == NULL)
        return true;
    for (Span words = span_of(command->words != NULL ? command->words : ""); words.length > 0;)
        offer(&to, span_take_word(&words));
    for (size_t i = 0; command->takes == TAKES_PICTURE && PICTURES[i] != NULL; i++)
        offer(&to, span_of(PICTURES[i]->name));
    const bool in_expression =
        command->takes == TAKES_EXPRESSION || command->takes == TAKES_PICTURE;
    if (in_expression || (command->takes == TAKES_TOPIC && typed.length > 0))
        offer_names(&to, session, in_expression);
    if (command->takes == TAKES_TOPIC && typed.length > 0)
        offer_commands(&to, session->commands);
    if (command->takes == TAKES_TOPIC || command->takes == TAKES_LESSON)
        offer_assets(&to, command->takes == TAKES_TOPIC ? "help" : "lessons");
    if (command->takes == TAKES_STATEMENT)
        offer_statements(&to);
    return command->takes != TAKES_FILE && (command->takes != TAKES_LESSON || matches->count > 0);
}
