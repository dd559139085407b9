#include "problem.h"

#include <ctype.h>
#include <string.h>

void problem_free(Problem *problem)
{
    ARRAY_FREE(&problem->unknowns);
    ARRAY_FREE(&problem->series);
    ARRAY_FREE(&problem->products);
    ARRAY_FREE(&problem->single_terms);
    ARRAY_FREE(&problem->divisions);
    ARRAY_FREE(&problem->whole);
    ARRAY_FREE(&problem->laws);
    ARRAY_FREE(&problem->assumptions);
    ARRAY_FREE(&problem->ks);
    ARRAY_FREE(&problem->ms);
    strings_free(&problem->texts);
}

const char *sort_name(Sort sort)
{
    return sort == SORT_BOOL ? "Bool" : sort == SORT_INT ? "Int" : "Real";
}

Term term_of(Problem *problem, Sort sort, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    strings_add(&problem->texts, text_string(&text));
    text_free(&text);
    return (Term){problem->texts.items[problem->texts.count - 1], sort};
}

Term term_of_integer(Problem *problem, int64_t integer)
{
    return term_of(problem, SORT_INT, integer < 0 ? "(- %s)" : "%s", NUM(llabs(integer)));
}

Term term_as(Problem *problem, Sort sort, Term term)
{
    if (term.sort == sort)
        return term;
    if (sort == SORT_BOOL)
        return term_compare(problem, "distinct", term, (Term){"0", SORT_INT});
    if (term.sort == SORT_BOOL)
        term = term_of(problem, SORT_INT, "(ite %s 1 0)", term.text);
    return sort == SORT_REAL ? term_of(problem, SORT_REAL, "(to_real %s)", term.text) : term;
}

Term term_join(Problem *problem, const char *sign, Term x, Term y)
{
    const Sort sort = x.sort == SORT_REAL || y.sort == SORT_REAL ? SORT_REAL : SORT_INT;
    x = term_as(problem, sort, x);
    y = term_as(problem, sort, y);
    return term_of(problem, sort, "(%s %s %s)", sign, x.text, y.text);
}

Term term_compare(Problem *problem, const char *sign, Term x, Term y)
{
    return (Term){term_join(problem, sign, x, y).text, SORT_BOOL};
}

void terms_add(Terms *terms, Term term)
{
    for (size_t i = 0; i < terms->count; i++)
        if (strcmp(terms->items[i].text, term.text) == 0)
            return;
    ARRAY_PUSH(terms, term);
}

Term problem_name(Problem *problem, const char *prefix, Term call)
{
    for (size_t i = 0; i < problem->unknowns.count; i++)
        if (strcmp(problem->unknowns.items[i].call, call.text) == 0)
            return problem->unknowns.items[i].name;
    const Term name = term_of(problem, call.sort, "%s%zu", prefix, problem->unknowns.count);
    ARRAY_PUSH(&problem->unknowns, (Unknown){name, call.text});
    return name;
}

size_t problem_number(Problem *problem, Series series)
{
    for (size_t i = 0; i < problem->series.count; i++) {
        const Series *other = &problem->series.items[i];
        if (strcmp(other->term.text, series.term.text) == 0 &&
            strcmp(other->sorts, series.sorts) == 0)
            return i;
    }
    ARRAY_PUSH(&problem->series, series);
    return problem->series.count - 1;
}

Term term_choice(Problem *problem, Term condition, Term x, Term y)
{
    const char *start =
        term_of(problem, SORT_BOOL, "ite %s", term_as(problem, SORT_BOOL, condition).text).text;
    return term_join(problem, start, x, y);
}

Term term_logic(Problem *problem, const char *word, Term x, Term y)
{
    return term_of(problem, SORT_BOOL, "(%s %s %s)", word, term_as(problem, SORT_BOOL, x).text,
                   term_as(problem, SORT_BOOL, y).text);
}

bool term_is_true(Term term)
{
    return strcmp(term.text, TERM_TRUE.text) == 0;
}

Term term_and(Problem *problem, Term x, Term y)
{
    return term_is_true(x) ? y : term_is_true(y) ? x : term_logic(problem, "and", x, y);
}

Term term_implies(Problem *problem, Term condition, Term conclusion)
{
    return term_is_true(conclusion) ? TERM_TRUE : term_logic(problem, "=>", condition, conclusion);
}

Span term_take(Span *rest)
{
    while (rest->length > 0 && isspace((unsigned char)rest->start[0]))
        *rest = span_after(*rest, 1);
    size_t length = 0;
    for (int32_t depth = 0;
         length < rest->length && (depth > 0 || !isspace((unsigned char)rest->start[length]));
         length++)
        depth += (rest->start[length] == '(') - (rest->start[length] == ')');
    const Span term = {rest->start, length};
    *rest = span_after(*rest, length);
    return term;
}
