/* Fills in the {{…}} blanks of a text. A blank may be a chain, such as {{a < b}}, which is cut into
 * one Blank for each side. All are evaluated before any is written, so that each gets enough
 * decimals to tell it from its neighbours. The sign written between two values is one that is true
 * of them, even if the text claimed another. */
#include "hfloor/formula/template.h"

#include "hfloor/base/unicode.h"
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/token.h"
#include "hfloor/formula/numeral.h"

#include <string.h>

enum { ANY_OUTCOME = WHEN_LESS | WHEN_EQUAL | WHEN_GREATER };

typedef struct {
    Span before;       /* the text up to here; empty inside a chain */
    uint32_t outcomes; /* claimed between the previous value and this one; 0 starts a chain */
    int32_t decimals;  /* −1 unless they are given */
    Expr expr;
} Blank;

/* It borrows the text and the definitions that it was parsed from. */
typedef struct {
    ARRAY(Blank) blanks;
    Span tail;
} Template;

static void template_free(Template *template)
{
    for (size_t i = 0; i < template->blanks.count; i++)
        expr_free(&template->blanks.items[i].expr);
    ARRAY_FREE(&template->blanks);
}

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
        const uint32_t outcomes = span_equals(sign, "~")    ? ANY_OUTCOME
                                  : span_equals(sign, "~=") ? WHEN_NEAR
                                                            : token_outcomes(sign);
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

static bool template_parse(Template *template, Span text, Vocabulary vocabulary, Error *error)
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

/* With decimals that were asked for, even a rational is rounded. */
static Math rounded_as_math(Value value, uint32_t decimals)
{
    Text text = {0};
    Math math = {0};
    value_show(value, false, decimals, &text);
    Span digits = text_span(&text);
    if (span_take_prefix(&digits, "−"))
        math_append(&math, math_leaf(MATH_SIGN, "−"));
    math_append(&math, math_leaf_of(MATH_NUMBER, digits));
    text_free(&text);
    return math;
}

static void add_value(const Template *template, const Value *values, size_t index, Text *text,
                      Math *math)
{
    const Blank *blank = &template->blanks.items[index];
    const Value value = values[index];
    if (text->length > 0 && text->data[text->length - 1] == '_' && value.kind == VALUE_SMALL &&
        value.small >= 0) {
        text_truncate(text, text->length - 1);
        text_add(text, SUB((uint64_t)value.small));
        math_append(math, value_as_math(value, 0, ""));
        return;
    }
    const bool linked_on = index + 1 < template->blanks.count && blank[1].outcomes != 0;
    const uint32_t decimals =
        blank->decimals >= 0
            ? (uint32_t)blank->decimals
            : value_decimals(value, blank->outcomes != 0 ? values[index - 1] : FAILED,
                             linked_on ? values[index + 1] : FAILED);
    value_show(value, blank->decimals < 0, decimals, text);
    math_append(math, blank->decimals < 0 ? value_as_math(value, decimals, "")
                                          : rounded_as_math(value, decimals));
}

/* Only reals may need another evaluation, at a higher precision. */
static bool compare_with_previous(const Blank *blank, const Value *value, Scope *scope,
                                  int32_t *order)
{
    if (blank->outcomes == WHEN_NEAR)
        return expr_compare_nearly(&blank[-1].expr, &blank->expr, scope, order);
    if (value[-1].kind == VALUE_REAL || value->kind == VALUE_REAL)
        return expr_compare(&blank[-1].expr, &blank->expr, scope, order);
    const Value sign = value_compare(scope, value_copy(value[-1]), value_copy(*value));
    *order = (int32_t)sign.small;
    return sign.kind == VALUE_SMALL || expr_compare(&blank[-1].expr, &blank->expr, scope, order);
}

/* If `whole` is given, a blank without a value sets it to false, and only an interruption makes
 * this fail. Otherwise any such blank does. */
static bool fill(const Template *template, Scope *scope, Text *text, Math *math, bool *whole)
{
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
            math_append(math, math_leaf(MATH_TEXT, " against "));
        } else if (blank->outcomes != 0) {
            sound = compare_with_previous(blank, &values[i], scope, &order);
            text_addf(text, " %s ", true_sign(blank->outcomes, order));
            math_append(math, math_leaf(MATH_RELATION, true_sign(blank->outcomes, order)));
        }
        add_value(template, values, i, text, math);
    }
    text_add_span(text, template->tail);
    for (size_t i = 0; i < count; i++)
        value_free(values[i]);
    free(values);
    return sound;
}

bool template_fill(Span source, Vocabulary vocabulary, Scope *scope, Text *text, Math *math,
                   bool *whole)
{
    Template template;
    if (!template_parse(&template, source, vocabulary, scope->error))
        return false;
    const bool filled = fill(&template, scope, text, math, whole);
    template_free(&template);
    return filled;
}

Span template_find(Span line)
{
    for (const char *open; (open = span_find(line, "{{")) != NULL;) {
        const Span rest = span_between(open + 2, span_end(line));
        size_t length = 0;
        while (length < rest.length && rest.start[length] != '{' && rest.start[length] != '}')
            length++;
        if (span_take_prefix(&(Span){rest.start + length, rest.length - length}, "}}"))
            return (Span){open, length + 4};
        line = span_between(open + 1, span_end(line));
    }
    return (Span){0};
}
