#include "hfloor/expr/vocabulary.h"

#include "hfloor/base/suggest.h"

#include <string.h>

const Definition *vocabulary_find(Vocabulary vocabulary, Span name)
{
    const Definition *own = definitions_find(vocabulary.definitions, name);
    return own != NULL ? own : definitions_find(vocabulary.others, name);
}

bool expr_is_keyword(Span word)
{
    static const char *const KEYWORDS[] = {"and", "or", "not", "for", "where", "by", "with"};
    for (size_t i = 0; i < COUNT(KEYWORDS); i++)
        if (span_is(word, KEYWORDS[i]))
            return true;
    return false;
}

bool node_calls(const Node *node, const char *name)
{
    return node->function != NULL && strcmp(node->function->name, name) == 0;
}

/* Leaves what is between the brackets of name(…). A line may have been cut short at a semicolon. */
static bool take_call(Span *text, const char *name)
{
    Span inside = span_trim(*text);
    if (!span_take_prefix(&inside, name))
        return false;
    inside = span_trim(inside);
    if (!span_take_prefix(&inside, "("))
        return false;
    size_t length = 0;
    for (int32_t depth = 1; length < inside.length; length++)
        if ((depth += (inside.start[length] == '(') - (inside.start[length] == ')')) == 0)
            break;
    *text = span_trim((Span){inside.start, length});
    return true;
}

/* What a loop's body prints, but for its strings and the loop's own variable. */
static void add_printed(Text *columns, Span body, Span variable)
{
    if (!take_call(&body, "print") && !take_call(&body, "print1"))
        return;
    Text bare = {0};
    bool quoted = false;
    for (size_t i = 0; i < body.length; i++) {
        quoted ^= body.start[i] == '"';
        if (body.start[i] == '"')
            text_add_char(&bare, ',');
        else if (!quoted && body.start[i] != '[' && body.start[i] != ']')
            text_add_char(&bare, body.start[i]);
    }
    Span rest = text_span(&bare);
    for (bool more = true; more;) {
        Span item = span_trim(rest);
        more = span_split(&item, ",", &rest);
        if (item.length > 0 && !span_same(item, variable)) {
            text_separate(columns, ", ");
            text_add_span(columns, item);
        }
    }
    text_free(&bare);
}

static void tell_scan(Span head, bool over_primes, Error *error)
{
    Span variable = head, first, last, body, condition = {"", 0};
    if (!span_split(&variable, "=", &first) || !span_split(&first, ",", &last) ||
        !span_split(&last, ",", &body)) {
        error_append(error, "scan h for 7..1000");
        return;
    }
    if (take_call(&body, "if")) {
        condition = body;
        span_split(&condition, ",", &body);
    }
    const bool is_ours = over_primes && span_equals(variable, "p"), tests = over_primes && !is_ours;
    Text columns = {0};
    add_printed(&columns, body, variable);
    error_append(error, "scan %.200s for ",
                 columns.length > 0 ? columns.data : label("%.*s", SPAN_ARG(variable)).text);
    text_free(&columns);
    if (!is_ours)
        error_append(error, "%.*s = ", SPAN_ARG(variable));
    error_append(error, "%.*s..%.*s%s", SPAN_ARG(first), SPAN_ARG(last),
                 tests || condition.length > 0 ? " where " : "");
    if (tests)
        error_append(error, "isprime(%.*s)", SPAN_ARG(variable));
    if (tests && condition.length > 0)
        error_append(error, " && (%.*s)", SPAN_ARG(condition));
    else
        error_append(error, "%.*s", SPAN_ARG(condition));
}

bool tell_gp_word(Span word, Span text, Error *error)
{
    const Label name = label("%.*s", SPAN_ARG(word));
    const bool over_primes = span_equals(word, "forprime"), is_call = take_call(&text, name.text);
    if (is_call && (over_primes || span_equals(word, "for"))) {
        error_append(error, "There is no %s loop here. Use scan%s: ", name.text,
                     over_primes ? ", where p takes only the primes 4n−1" : "");
        tell_scan(text, over_primes, error);
        return true;
    }
    if (!is_call || !gp_has_function(name.text))
        return false;
    error_append(error,
                 "%s is a function of GP that hfloor lacks. Type help names for those that it has.",
                 name.text);
    return true;
}

void vocabulary_tell_unknown(Vocabulary vocabulary, Span word, Span text, Error *error)
{
    if (tell_gp_word(word, text, error))
        return;
    const Definitions *definitions = vocabulary.definitions;
    Suggestion suggestion = {.typed = word};
    for (const Name *name = NAMES; name->name != NULL; name++)
        suggestion_offer(&suggestion, name->name);
    for (size_t i = 0; definitions != NULL && i < definitions->count; i++)
        suggestion_offer(&suggestion, definitions->items[i].name);
    error_append(error, "Unknown name %.*s.", SPAN_ARG(word));
    suggestion.best = span_equals(word, "ln") ? "log" : suggestion.best;
    suggestion_tell(&suggestion, error, "Type help names for the list.");
}
