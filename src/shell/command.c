#include "hfloor/shell/command.h"

#include <string.h>

const Command *command_find(const Command *table, Span word)
{
    for (const Command *command = table; command->name != NULL; command++)
        if (span_is(word, command->name) ||
            (command->alias != NULL && span_is(word, command->alias)))
            return command;
    return NULL;
}

const char *command_title(const Command *table, const char *name)
{
    const Command *command = command_find(table, span_of(name));
    return command != NULL && command->title != NULL ? command->title : name;
}

bool command_is_verbatim(const Command *command)
{
    return command->takes == TAKES_FILE || command->takes == TAKES_LESSON ||
           command->takes == TAKES_TEXT;
}

Span take_command_word(Span *text)
{
    *text = span_trim(*text);
    Span word = {text->start, 0};
    while (word.length < text->length &&
           (is_letter(word.start[word.length]) || word.start[word.length] == '_'))
        word.length++;
    if (word.length == 0 && text->length > 0 && (word.start[0] == '?' || word.start[0] == '>'))
        word.length = 1;
    *text = span_trim(span_after(*text, word.length));
    return word;
}

/* GP's comments start with two backslashes, which may also stand in a file's name. */
static bool ends_command(const Command *command, Span rest)
{
    return rest.start[0] == ';' || rest.start[0] == '#' ||
           ((command == NULL || !command_is_verbatim(command)) && span_take_prefix(&rest, "\\\\"));
}

Span take_command(const Command *table, Span *line)
{
    Span arguments = *line;
    const Command *command = command_find(table, take_command_word(&arguments));
    const char *at =
        command != NULL && command->takes == TAKES_TEXT ? span_end(*line) : line->start;
    for (; at < span_end(*line) && !ends_command(command, span_between(at, span_end(*line)));
         at++) {
        const char *close = at == arguments.start && (*at == '"' || *at == '\'')
                                ? memchr(at + 1, *at, (size_t)(span_end(*line) - at - 1))
                                : NULL;
        at = close != NULL ? close : at;
    }
    const Span taken = span_trim(span_between(line->start, at));
    *line = span_between(at < span_end(*line) && *at == ';' ? at + 1 : span_end(*line),
                         span_end(*line));
    return taken;
}

Call call_with(const Call *call, Span arguments)
{
    return (Call){call->session, arguments, call->out, call->error};
}
