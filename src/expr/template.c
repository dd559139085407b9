#include "hfloor/expr/template.h"

#include "hfloor/base/unicode.h"
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/token.h"

#include <string.h>

enum {
    ANY_OUTCOME = WHEN_LESS | WHEN_EQUAL | WHEN_GREATER,
    FEWEST_DECIMALS = 2,
    MOST_DECIMALS = 60
};

static bool add_blank(Template *template, Blank blank, Span text, Vocabulary vocabulary,
                      Error *error)
{
    if (!expr_parse(&blank.expr, text, vocabulary, error))
        return false;
    ARRAY_PUSH(&template->blanks, blank);
    return true;
}

static bool read_decimals(Span *inside, int32_t *decimals, Error *error)
{
    Span digits;
    *decimals = -1;
    if (!span_split(inside, ":", &digits))
        return true;
    *decimals = 0;
    for (size_t i = 0; i < digits.length && *decimals <= MOST_DECIMALS; i++)
        *decimals = is_digit(digits.start[i]) ? *decimals * 10 + digits.start[i] - '0' : INT16_MAX;
    return (digits.length > 0 && *decimals <= MOST_DECIMALS) ||
           FAIL_AT(error, digits, "After the colon comes a number of decimals, 0 to %d.",
                   MOST_DECIMALS);
}

static bool parse_chain(Template *template, Span before, Span inside, Vocabulary vocabulary,
                        Error *error)
{
    Blank blank = {.before = before};
    if (!read_decimals(&inside, &blank.decimals, error))
        return false;
    Span ignored;
    bool is_logic = false;
    for (const char *const *word = (const char *const[]){"&&", "||", "and", "or", "not", NULL};
         *word != NULL; word++)
        is_logic |= span_split(&(Span){inside.start, inside.length}, *word, &ignored);

    const char *start = inside.start;
    int32_t depth = 0;
    for (Span rest = inside; rest.length > 0 && !is_logic;) {
        const Span sign = token_take(&rest).text;
        depth += span_equals(sign, "(") - span_equals(sign, ")");
        const uint32_t outcomes = span_equals(sign, "~") ? ANY_OUTCOME : token_outcomes(sign);
        if (depth > 0 || outcomes == 0)
            continue;
        if (!add_blank(template, blank, span_between(start, sign.start), vocabulary, error))
            return false;
        blank.before.length = 0;
        blank.outcomes = outcomes;
        start = span_end(sign);
    }
    return add_blank(template, blank, span_between(start, span_end(inside)), vocabulary, error);
}

bool template_parse(Template *template, Span text, Vocabulary vocabulary, Error *error)
{
    *template = (Template){.tail = text};
    for (const char *open; (open = span_find(template->tail, "{{")) != NULL;) {
        const char *close = span_find(span_between(open, span_end(text)), "}}");
        if (close == NULL)
            error_set(error, ERROR_INPUT, (Span){open, 2}, "This {{ has no closing }}.");
        if (close == NULL || !parse_chain(template, span_between(template->tail.start, open),
                                          span_between(open + 2, close), vocabulary, error)) {
            template_free(template);
            return false;
        }
        template->tail = span_between(close + 2, span_end(text));
    }
    return true;
}

void template_free(Template *template)
{
    for (size_t i = 0; i < template->blanks.count; i++)
        expr_free(&template->blanks.items[i].expr);
    ARRAY_FREE(&template->blanks);
}

static bool is_claim(const Blank *blank)
{
    return blank->outcomes != 0 && blank->outcomes != ANY_OUTCOME;
}

size_t template_claims(const Template *template)
{
    size_t count = 0;
    for (size_t i = 0; i < template->blanks.count; i++)
        count += is_claim(&template->blanks.items[i]);
    return count;
}

bool template_holds(const Template *template, Scope *scope, bool *holds)
{
    *holds = true;
    for (size_t i = 1; i < template->blanks.count && *holds; i++) {
        const Blank *blank = &template->blanks.items[i];
        int32_t order;
        if (!is_claim(blank))
            continue;
        if (!expr_compare(&blank[-1].expr, &blank->expr, scope, &order))
            return false;
        *holds = blank->outcomes >> (order + 1) & 1;
    }
    return true;
}

/* The fewest decimals at which two different values read differently. */
static uint32_t decimals_apart(Value x, Value y)
{
    if (y.kind == VALUE_FAILED)
        return 0;
    Text a = {0}, b = {0};
    value_format_decimals(x, MOST_DECIMALS, &a);
    value_format_decimals(y, MOST_DECIMALS, &b);
    const uint32_t needed = decimals_to_differ(a.data, b.data);
    text_free(&a);
    text_free(&b);
    return needed;
}

static void add_value(const Template *template, const Value *values, size_t index, Text *text)
{
    const Blank *blank = &template->blanks.items[index];
    const Value value = values[index];
    if (text->length > 0 && text->data[text->length - 1] == '_' && value.kind == VALUE_SMALL &&
        value.small >= 0) {
        text_truncate(text, text->length - 1);
        text_add(text, SUB((uint64_t)value.small));
        return;
    }
    Text digits = {0};
    if (value.kind == VALUE_FAILED) {
        text_add(&digits, "?");
    } else if (blank->decimals >= 0) {
        value_format_decimals(value, (uint32_t)blank->decimals, &digits);
    } else if (value_is_rational(value)) {
        value_format(value, &digits);
    } else {
        const bool linked_on = index + 1 < template->blanks.count && blank[1].outcomes != 0;
        const uint32_t left = blank->outcomes != 0 ? decimals_apart(value, values[index - 1]) : 0;
        const uint32_t right = linked_on ? decimals_apart(value, values[index + 1]) : 0;
        value_format_decimals(value, MAX(FEWEST_DECIMALS, MAX(left, right)), &digits);
    }
    Span shown = text_span(&digits);
    text_add(text, span_take_prefix(&shown, "-") ? "−" : "");
    text_add_span(text, shown);
    text_free(&digits);
}

static const char *sign_for(uint32_t claimed, int32_t order)
{
    const bool holds = claimed >> (order + 1) & 1;
    if (holds && claimed == (WHEN_LESS | WHEN_EQUAL))
        return " ≤ ";
    if (holds && claimed == (WHEN_GREATER | WHEN_EQUAL))
        return " ≥ ";
    if (order != 0 && (claimed == WHEN_EQUAL || claimed == (WHEN_LESS | WHEN_GREATER)))
        return " ≠ ";
    return order < 0 ? " < " : order > 0 ? " > " : " = ";
}

/* Only reals may need another evaluation, at a higher precision. */
static bool compare_with_previous(const Blank *blank, const Value *value, Scope *scope,
                                  int32_t *order)
{
    if (value[-1].kind == VALUE_REAL || value->kind == VALUE_REAL)
        return expr_compare(&blank[-1].expr, &blank->expr, scope, order);
    const Value sign = value_compare(scope, value_copy(value[-1]), value_copy(*value));
    *order = (int32_t)sign.small;
    return sign.kind == VALUE_SMALL || expr_compare(&blank[-1].expr, &blank->expr, scope, order);
}

/* With `whole`, only an interruption is a failure. */
static bool fill(const Template *template, Scope *scope, Text *text, bool *holds, bool *whole)
{
    *holds = true;
    const size_t count = template->blanks.count;
    Value *values = allocate(count + 1, sizeof *values);
    bool sound = true;
    for (size_t i = 0; sound && i < count; i++) {
        values[i] = expr_evaluate(&template->blanks.items[i].expr, scope);
        if (values[i].kind != VALUE_FAILED)
            continue;
        sound = whole != NULL && scope->error->kind != ERROR_INTERRUPTED;
        if (sound)
            *whole = false;
    }
    for (size_t i = 0; sound && i < count; i++) {
        const Blank *blank = &template->blanks.items[i];
        int32_t order = 0;
        text_add_span(text, blank->before);
        if (blank->outcomes != 0 &&
            (values[i - 1].kind == VALUE_FAILED || values[i].kind == VALUE_FAILED)) {
            text_add(text, " against ");
        } else if (blank->outcomes != 0) {
            sound = compare_with_previous(blank, &values[i], scope, &order);
            *holds = *holds && (blank->outcomes >> (order + 1) & 1);
            text_add(text, sign_for(blank->outcomes, order));
        }
        add_value(template, values, i, text);
    }
    text_add_span(text, template->tail);
    for (size_t i = 0; i < count; i++)
        value_free(values[i]);
    free(values);
    return sound;
}

bool template_fill(const Template *template, Scope *scope, Text *text, bool *holds)
{
    return fill(template, scope, text, holds, NULL);
}

bool template_expand(Span source, Vocabulary vocabulary, Scope *scope, Text *text)
{
    return template_expand_partly(source, vocabulary, scope, text, NULL);
}

bool template_expand_partly(Span source, Vocabulary vocabulary, Scope *scope, Text *text,
                            bool *whole)
{
    Template template;
    if (!template_parse(&template, source, vocabulary, scope->error))
        return false;
    bool holds;
    const bool filled = fill(&template, scope, text, &holds, whole);
    template_free(&template);
    return filled;
}
