/* Adds, replaces and removes the user's definitions. A definition is kept as text, and others may
 * depend on it. So a change is first made on trial: the definitions that mention the name are
 * checked again, and the change is undone if any of them no longer works. */
#include "hfloor/expr/let.h"

#include "hfloor/expr/expr.h"

#include <string.h>

static bool check_name(Span name, Error *error)
{
    bool sound = name.length > 0 && name.length <= NAME_LIMIT && is_letter(name.start[0]);
    for (size_t i = 0; sound && i < name.length; i++)
        sound = is_name_char(name.start[i]);
    if (!sound)
        return FAIL_AT(error, name, "A name is a letter, then letters, digits or _, %d at most.",
                       NAME_LIMIT);
    return !expr_is_keyword(name) ||
           FAIL_AT(error, name, "%.*s is a word of the commands. Choose another name.",
                   SPAN_ARG(name));
}

static bool read_head(Span head, Definition *definition, Error *error)
{
    const char *bracket = span_find(head, "(");
    const Span name = span_trim(bracket != NULL ? span_between(head.start, bracket) : head);
    const Name *built_in = name_find(name);
    if (!check_name(name, error))
        return false;
    if (built_in != NULL && built_in->reserved)
        return FAIL_AT(error, name, "%s is built in. Choose another name.", built_in->name);
    definition->name = span_copy(name);
    if (bracket == NULL)
        return true;
    if (span_end(head)[-1] != ')')
        return FAIL_AT(error, head, "Write it like this: let f(x) = x^2 %% p");
    Span rest = span_between(bracket + 1, span_end(head) - 1);
    for (bool more = true; more;) {
        Span parameter = span_trim(rest);
        more = span_split(&parameter, ",", &rest);
        if (!check_name(parameter, error))
            return false;
        if (definition->parameters.count == PARAMETER_LIMIT)
            return FAIL_AT(error, parameter, "The limit is %d parameters.", PARAMETER_LIMIT);
        ARRAY_PUSH(&definition->parameters, span_copy(parameter));
    }
    return true;
}

/* Only a definition whose text mentions a name can depend on it directly. */
static bool rest_still_work(Vocabulary words, const char *changed, Error *error)
{
    const Definitions *definitions = words.definitions;
    for (size_t i = 0; i < definitions->count; i++) {
        const Definition *other = &definitions->items[i];
        Error cause;
        if (strstr(other->body, changed) != NULL &&
            !expr_check_definition(words, other, span_of(other->body), &cause))
            return FAIL(error, "That would break %s: %s", other->name, cause.message);
    }
    return true;
}

/* The caller must free the definition, even after a failure. */
static bool read_definition(Span text, Definition *definition, Span *body, Error *error)
{
    Span head = text;
    *definition = (Definition){0};
    if (!span_split(&head, "=", body) || head.length == 0 || body->length == 0)
        return FAIL_AT(error, text, "Write it like this: let ratio = h / sqrt(p)");
    definition->body = span_copy(*body);
    return read_head(head, definition, error);
}

bool definitions_add_unchecked(Definitions *definitions, Span text, Error *error)
{
    Definition fresh;
    const bool sound = read_definition(text, &fresh, &(Span){0}, error);
    if (sound)
        ARRAY_PUSH(definitions, fresh);
    else
        definition_free(&fresh);
    return sound;
}

bool definitions_set(Definitions *definitions, const Definitions *others, Span text, Error *error)
{
    const Vocabulary words = {.definitions = definitions, .others = others};
    Span body = {0};
    Definition fresh;
    bool sound = read_definition(text, &fresh, &body, error);
    const Definition *old = sound ? definitions_find(definitions, span_of(fresh.name)) : NULL;
    if (sound && old == NULL && definitions->count == DEFINITION_LIMIT)
        sound =
            FAIL(error, "The limit is %d definitions. Remove one with unlet.", DEFINITION_LIMIT);
    if (!sound) {
        definition_free(&fresh);
        return false;
    }

    const bool added = old == NULL;
    const size_t index = added ? definitions->count : (size_t)(old - definitions->items);
    if (added)
        ARRAY_PUSH(definitions, (Definition){0});
    Definition previous = definitions->items[index];
    definitions->items[index] = fresh;
    if (expr_check_definition(words, &definitions->items[index], body, error) &&
        rest_still_work(words, fresh.name, error)) {
        definition_free(&previous);
        return true;
    }
    definitions->items[index] = previous;
    definitions->count -= added;
    definition_free(&fresh);
    return false;
}

bool definitions_remove(Definitions *definitions, const Definitions *others, Span name,
                        Error *error)
{
    const Vocabulary words = {.definitions = definitions, .others = others};
    const Definition *found = definitions_find(definitions, name);
    if (found == NULL)
        return FAIL_AT(error, name, "Nothing of this name is defined. Type let for the list.");
    Definition removed = *found, *place = &definitions->items[found - definitions->items];
    *place = definitions->items[--definitions->count];
    if (!rest_still_work(words, removed.name, error)) {
        definitions->items[definitions->count++] = *place;
        *place = removed;
        return false;
    }
    definition_free(&removed);
    return true;
}

/* A definition is ready once it can be read with those that are already listed. */
Strings definitions_in_order(const Definitions *definitions, const Definitions *others)
{
    Strings ordered = {0};
    Definitions listed = {0};
    Definitions outside = {0}; /* the others that none of these hides */
    for (size_t i = 0; others != NULL && i < others->count; i++)
        if (definitions_find(definitions, span_of(others->items[i].name)) == NULL)
            ARRAY_PUSH(&outside, others->items[i]);
    const Vocabulary words = {.definitions = &listed, .others = &outside};
    Text text = {0};
    Error error;
    for (size_t before = SIZE_MAX; listed.count != before;) {
        before = listed.count;
        for (size_t i = 0; i < definitions->count; i++) {
            const Definition *next = &definitions->items[i];
            if (definitions_find(&listed, span_of(next->name)) != NULL ||
                !expr_check_definition(words, next, span_of(next->body), &error))
                continue;
            ARRAY_PUSH(&listed, *next);
            text_clear(&text);
            definition_format(next, &text);
            strings_add(&ordered, text_string(&text));
        }
    }
    ARRAY_FREE(&listed);
    ARRAY_FREE(&outside);
    text_free(&text);
    return ordered;
}
