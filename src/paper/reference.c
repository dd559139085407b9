/* Naming statements, and finding them by the many ways in which people write their numbers. */
#include "hfloor/base/suggest.h"
#include "hfloor/paper/statements.h"

#include <string.h>

Label statement_name(const Statement *statement)
{
    if (statement->kind != STATEMENT_PROVED && statement->kind != STATEMENT_EXAMPLE)
        return label("%s", statement_id(statement));
    return label("%s %s", claim_field(statement->head, FIELD_KIND), statement_id(statement));
}

Label part_id(const Statement *statement, const Claim *part)
{
    return label("%s%s%s", statement_id(statement), part->name[0] != '\0' ? "." : "", part->name);
}

bool statement_uses(const Statement *statement, const Statement *other)
{
    for (Span rest = text_span(&statement->head->fields[FIELD_USES]); rest.length > 0;)
        if (span_equals(span_take_word(&rest), statement_id(other)))
            return true;
    return false;
}

static Span without_kind(Span text)
{
    static const char *const KINDS[] = {"definition", "def",     "lemma",    "lem",
                                        "corollary",  "cor",     "notation", "remark",
                                        "rem",        "theorem", "thm",      "example"};
    for (size_t i = 0; i < COUNT(KINDS); i++) {
        if (span_take_prefix(&text, KINDS[i])) {
            span_take_prefix(&text, ".");
            break;
        }
    }
    return span_trim(text);
}

bool names_a_kind(Span word)
{
    return without_kind(word).length == 0;
}

static bool find_part(Span name, Reference *reference, Error *error)
{
    while (name.length > 0 && strchr(" .(", name.start[0]) != NULL)
        name = span_after(name, 1);
    while (name.length > 0 && strchr(" .)", span_end(name)[-1]) != NULL)
        name.length--;
    if (name.length == 0)
        return true;

    const Claims *parts = &reference->statement->parts;
    for (size_t i = 0; i < parts->count; i++)
        if (span_is(name, parts->items[i]->name))
            reference->part = parts->items[i];
    if (reference->part != NULL)
        return true;
    error_set(error, ERROR_INPUT, name, "%s has no part %.*s.",
              statement_name(reference->statement).text, SPAN_ARG(name));
    for (size_t i = 0; parts->count > 1 && i < parts->count; i++)
        error_append(error, "%s%s%s", i == 0 ? " Its parts are " : ", ", parts->items[i]->name,
                     i + 1 == parts->count ? "." : "");
    return false;
}

bool reference_parse(const Paper *paper, Span text, Reference *reference, Error *error)
{
    const Span id = without_kind(span_trim(text));
    Suggestion suggestion = {.typed = id};
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *statement = &paper->statements.items[i];
        Span rest = id;
        if (span_take_prefix(&rest, statement_id(statement)) &&
            (rest.length == 0 || (!is_digit(rest.start[0]) && rest.start[0] != '-'))) {
            *reference = (Reference){statement, NULL};
            return find_part(rest, reference, error);
        }
        if (strlen(statement_id(statement)) > strlen("2.11"))
            suggestion_offer(&suggestion, statement_id(statement));
    }
    if (text.length == 0)
        error_set(error, ERROR_INPUT, (Span){0}, "Name a statement, such as 2.8.");
    else
        error_set(error, ERROR_INPUT, text, "The paper has no statement %.*s.", SPAN_ARG(text));
    suggestion_tell(&suggestion, error,
                    "There are 2.1 to 2.11, 3.1, 3.2 and 4.1 to 4.3; map lists them.");
    return false;
}

size_t reference_line(Reference reference)
{
    const Claims *lines = &reference.statement->lines;
    for (size_t i = 0; reference.part != NULL && i < lines->count; i++)
        if (strcmp(lines->items[i]->name, reference.part->name) == 0)
            return i;
    return 0;
}

const Claim *line_goal(const Statement *statement, const Claim *line)
{
    const char *name = line_part(line);
    for (size_t i = 0; name[0] != '\0' && i < statement->parts.count; i++)
        if (strcmp(statement->parts.items[i]->name, name) == 0)
            return statement->parts.items[i];
    return NULL;
}
