/* For test_notation.c: reads displayed mathematics back as an expression, by the habits of
 * mathematicians. It shares nothing with the typesetter. */
#ifndef HFLOOR_TESTS_UNIT_NOTATION_READER_H
#define HFLOOR_TESTS_UNIT_NOTATION_READER_H

#include "oracle.h"

#include "hfloor/base/unicode.h"
#include "hfloor/expr/expr.h"
#include "hfloor/formula/one_line.h"

#include <string.h>

/* Looking at a tree as at a page. Neighbours touch, and only a bar, a root or a script groups. */

static void look(const Math *math, Text *seen);

static void look_between(Text *seen, const char *before, const Math *math, const char *after)
{
    text_add(seen, before);
    look(math, seen);
    text_add(seen, after);
}

static void look_at_scripts(const Math *low, const Math *high, Text *seen)
{
    if (!math_is_empty(low))
        look_between(seen, "_{", low, "}");
    if (!math_is_empty(high))
        look_between(seen, "^{", high, "}");
}

static void look(const Math *math, Text *seen)
{
    const Math *parts = math->parts.items;
    if (math->kind == MATH_ROW) {
        for (size_t i = 0; i < math->parts.count; i++) {
            if (i > 0 && parts[i].kind == MATH_FRACTION && parts[i - 1].kind == MATH_NUMBER)
                text_add(seen, "+"); /* 2½ is two and a half */
            look(&parts[i], seen);
        }
    } else if (math->kind == MATH_FRACTION || math->kind == MATH_JACOBI) {
        look_between(seen, math->kind == MATH_JACOBI ? "⟨((" : "⟦(", &parts[0], ")/");
        look_between(seen, "(", &parts[1], math->kind == MATH_JACOBI ? "))⟩" : ")⟧");
    } else if (math->kind == MATH_BINOMIAL) {
        look_between(seen, "(binomial(", &parts[0], ",");
        look_between(seen, "", &parts[1], "))");
    } else if (math->kind == MATH_ROOT) {
        look_between(seen, "⟦√(", &parts[0], ")⟧");
    } else if (math->kind == MATH_SCRIPTS) {
        look(&parts[0], seen);
        look_at_scripts(&parts[1], &parts[2], seen);
    } else if (math->kind == MATH_LARGE) {
        text_add(seen, math->text);
        look_at_scripts(&parts[0], &parts[1], seen);
    } else if (math->kind == MATH_FENCE) {
        utf8_add(seen, math->open);
        look(&parts[0], seen);
        utf8_add(seen, math->close);
    } else if (math->kind == MATH_CALL) {
        look(&parts[0], seen);
        look_between(seen, "(", &parts[1], ")");
    } else {
        assert_int_equal(math->parts.count, 0);
        text_add(seen, math->text);
    }
}

/* (a/p) is also a fraction in brackets, and only its setting tells a reader which. So ⟨ ⟩ tell this
 * reader that it is the symbol, and what stands inside them is still read from the line. */
static void mark_symbols(Math *math)
{
    for (size_t i = 0; i < math->parts.count; i++)
        mark_symbols(&math->parts.items[i]);
    if (math->kind == MATH_JACOBI)
        *math = math_fence(U'⟨', *math, U'⟩');
}

static uint32_t height_of(uint32_t code)
{
    return unraised(code) != 0 ? '^' : unlowered(code) != 0 ? '_' : 0;
}

/* On one line, with each run of small characters as ^{…} or _{…}. */
static void look_at_line(const Math *math, LineForm form, Text *seen)
{
    Math marked = math_copy(math);
    Text line = {0};
    mark_symbols(&marked);
    math_add_line(&marked, form, &line);
    uint32_t height = 0;
    for (Span rest = text_span(&line); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest), next = height_of(code);
        text_add(seen, next != height && height != 0 ? "}" : "");
        if (next != height && next != 0)
            text_addf(seen, "%c{", (char)next);
        height = next;
        const uint32_t plain = height == '^'   ? unraised(code)
                               : height == '_' ? unlowered(code)
                                               : code;
        utf8_add(seen, plain == '-' ? U'−' : plain);
    }
    text_add(seen, height != 0 ? "}" : "");
    text_free(&line);
    math_free(&marked);
}

/* Reading. Each function adds what it reads to `out`, as an expression that holds together. */

typedef struct {
    const Definitions *definitions;
    Span rest;
    Text out;
    bool in_bars, is_lost;
} Reader;

static void read_condition(Reader *reader);
static void read_sum(Reader *reader);
static void read_term(Reader *reader);

static bool sees(Reader *reader, const char *sign)
{
    while (span_take_prefix(&reader->rest, " "))
        continue;
    return span_take_prefix(&(Span){reader->rest.start, reader->rest.length}, sign);
}

static bool takes(Reader *reader, const char *sign)
{
    return sees(reader, sign) && span_take_prefix(&reader->rest, sign);
}

static void expect(Reader *reader, const char *sign, const char *meaning)
{
    reader->is_lost |= !takes(reader, sign);
    text_add(&reader->out, meaning);
}

/* Puts `before` in front of all that was read from `start` on. */
static void lead(Reader *reader, size_t start, const char *before)
{
    char *tail = copy_string(text_string(&reader->out) + start);
    text_truncate(&reader->out, start);
    text_addf(&reader->out, "%s%s", before, tail);
    free(tail);
}

static void read_inside(Reader *reader, const char *function, const char *close)
{
    const bool was_in_bars = reader->in_bars;
    reader->in_bars = close[0] == '|';
    const size_t start = reader->out.length;
    text_addf(&reader->out, "%s(", function);
    read_condition(reader);
    if (function[0] == '\0' && takes(reader, "choose ")) {
        lead(reader, start, "binomial");
        text_add(&reader->out, ",");
        read_condition(reader);
    }
    while (function[0] != '\0' && takes(reader, ",")) {
        text_add(&reader->out, ",");
        read_condition(reader);
    }
    expect(reader, close, ")");
    reader->in_bars = was_in_bars;
}

/* Letters that touch are a word if together they spell one, and else they are factors. */
static Label take_name(Reader *reader)
{
    static const char *const GREEK[][2] = {{"γ", "gamma"},     {"π", "Pi"},         {"σ", "sigma"},
                                           {"τ", "tau"},       {"φ", "phi"},        {"μ", "mu"},
                                           {"β_{0}", "beta0"}, {"λ_{2}", "lambda2"}};
    for (size_t i = 0; i < COUNT(GREEK); i++)
        if (takes(reader, GREEK[i][0]))
            return label("%s", GREEK[i][1]);
    Span word = {reader->rest.start, 0};
    while (word.length < reader->rest.length && is_letter(word.start[word.length]))
        word.length++;
    reader->is_lost |= word.length == 0;
    if (word.length > 0 &&
        (is_letter(word.start[-1]) ||
         (name_find(word) == NULL && definitions_find(reader->definitions, word) == NULL &&
          !span_equals(word, "quotient"))))
        word.length = 1;
    reader->rest = span_after(reader->rest, word.length);
    return label("%.*s", SPAN_ARG(word));
}

static void read_script(Reader *reader)
{
    if (takes(reader, "{")) {
        read_inside(reader, "", "}");
    } else if (takes(reader, "(")) {
        read_inside(reader, "", ")");
    } else if (reader->rest.length > 0) {
        text_addf(&reader->out, "(%c)", reader->rest.start[0]);
        reader->rest = span_after(reader->rest, 1);
    }
}

/* r_p(x) is the remainder of x. */
static void read_remainder(Reader *reader)
{
    const size_t start = reader->out.length;
    read_script(reader);
    char *modulus = copy_string(text_string(&reader->out) + start);
    text_truncate(&reader->out, start);
    expect(reader, "(", "(");
    read_inside(reader, "", ")");
    text_addf(&reader->out, "%%%s)", modulus);
    free(modulus);
}

static void read_least(Reader *reader)
{
    const size_t start = reader->out.length;
    read_sum(reader);
    expect(reader, "≤", ",");
    lead(reader, start, label("least(%s=", take_name(reader).text).text);
    expect(reader, "≤", "");
    read_sum(reader);
    expect(reader, ":", ",");
    read_inside(reader, "", "}");
    text_add(&reader->out, ")");
}

static bool is_function(const Reader *reader, const char *word)
{
    const Definition *definition = definitions_find(reader->definitions, span_of(word));
    const Name *name = name_find(span_of(word));
    return definition != NULL ? definition->parameters.count > 0
                              : name != NULL && name->takes[0] != ARG_NONE;
}

static void read_named(Reader *reader)
{
    const Label name = take_name(reader);
    if (strcmp(name.text, "r") == 0 && takes(reader, "_")) {
        read_remainder(reader);
    } else if (strcmp(name.text, "min") == 0 && takes(reader, "{")) {
        read_least(reader);
    } else if (strcmp(name.text, "quotient") == 0) {
        expect(reader, "(", "(");
        read_sum(reader);
        expect(reader, ",", "\\");
        read_sum(reader);
        expect(reader, ")", ")");
    } else if (is_function(reader, name.text) && takes(reader, "(")) {
        read_inside(reader, name.text, ")");
    } else {
        text_add(&reader->out, name.text);
        if (takes(reader, "_"))
            read_script(reader);
    }
}

/* A sign of summation takes in the whole product that follows it. */
static void read_loop(Reader *reader, const char *function)
{
    if (sees(reader, "⌊")) {
        const size_t start = reader->out.length;
        read_term(reader);
        const char *term = text_string(&reader->out) + start,
                   *name = strcmp(term, "(floor((((R)))))") == 0   ? "sum_R"
                           : strcmp(term, "(floor((((Q)))))") == 0 ? "sum_Q"
                                                                   : "?";
        text_truncate(&reader->out, start);
        text_add(&reader->out, name);
        return;
    }
    const char *close = takes(reader, "_{") ? "}" : takes(reader, "(") ? ")" : "?";
    const bool was_in_bars = reader->in_bars;
    const Label variable = take_name(reader);
    reader->in_bars = false;
    if (takes(reader, "|")) {
        text_addf(&reader->out, "%sdiv(", function);
        read_sum(reader);
        text_addf(&reader->out, ",%s", variable.text);
    } else {
        expect(reader, "=", label("%s(%s=", function, variable.text).text);
        read_sum(reader);
        expect(reader, sees(reader, "..") ? ".." : sees(reader, "to ") ? "to " : "}^{", ",");
        read_sum(reader);
    }
    expect(reader, close, ",");
    reader->in_bars = was_in_bars;
    read_term(reader);
    text_add(&reader->out, ")");
}

static void read_factor(Reader *reader);

/* The last slash parts the two, and a sign or a sum in front of it would belong outside. */
static void read_symbol(Reader *reader)
{
    const size_t start = reader->out.length;
    const bool was_in_bars = reader->in_bars;
    reader->in_bars = false;
    read_term(reader);
    char *text = reader->out.data + start, *slash = NULL;
    for (int32_t depth = 0; *text != '\0'; text++) {
        depth += (*text == '(') - (*text == ')');
        slash = depth == 1 && *text == '/' ? text : slash;
    }
    reader->is_lost |= slash == NULL;
    if (slash != NULL)
        *slash = ',';
    lead(reader, start, "kronecker");
    expect(reader, ")⟩", "");
    reader->in_bars = was_in_bars;
}

static void read_number(Reader *reader)
{
    const char *at = reader->rest.start;
    while (is_digit(*at) || (at[0] == '.' && is_digit(at[1])))
        text_add_char(&reader->out, *at++);
    reader->rest = span_between(at, span_end(reader->rest));
}

/* Nobody can tell where the root ends in √2n or √p(n + 1). */
static bool starts_factor(Reader *reader);
static void read_root(Reader *reader)
{
    if (takes(reader, "(")) {
        read_inside(reader, "sqrt", ")");
        return;
    }
    text_add(&reader->out, takes(reader, "−") ? "sqrt(-" : "sqrt(");
    read_factor(reader);
    text_add(&reader->out, ")");
    reader->is_lost |=
        !sees(reader, "·") && is_name_char(reader->rest.start[-1]) && starts_factor(reader);
}

static const char *const FENCES[][3] = {{"(", "", ")"},      {"⟦", "", "⟧"},     {"[", "0!=", "]"},
                                        {"⌊", "floor", "⌋"}, {"⌈", "ceil", "⌉"}, {"|", "abs", "|"}};

static void read_primary(Reader *reader)
{
    for (size_t i = 0; i < COUNT(FENCES); i++) {
        if (takes(reader, FENCES[i][0])) {
            text_add(&reader->out, i == 2 ? "(" : "");
            read_inside(reader, FENCES[i][1], FENCES[i][2]);
            text_add(&reader->out, i == 2 ? ")" : "");
            return;
        }
    }
    if (takes(reader, "⟨("))
        read_symbol(reader);
    else if (takes(reader, "√"))
        read_root(reader);
    else if (takes(reader, "Σ"))
        read_loop(reader, "sum");
    else if (takes(reader, "Π"))
        read_loop(reader, "prod");
    else if (is_digit(reader->rest.start[0]))
        read_number(reader);
    else
        read_named(reader);
}

/* A second ! or a second power would mean something else, so each is left unread. */
static void read_factor(Reader *reader)
{
    read_primary(reader);
    if (takes(reader, "!")) {
        text_add(&reader->out, "!");
    } else if (takes(reader, "^")) {
        text_add(&reader->out, "^");
        read_script(reader);
    }
}

/* After a factor, a bar closes if one is open. */
static bool starts_factor(Reader *reader)
{
    static const char *const OPENERS[] = {"(", "⟦", "[", "⌊", "⌈", "⟨", "√"};
    if (reader->is_lost || sees(reader, "and ") || sees(reader, "or ") || sees(reader, "to ") ||
        sees(reader, "choose ") || reader->rest.length == 0)
        return false;
    for (size_t i = 0; i < COUNT(OPENERS); i++)
        if (sees(reader, OPENERS[i]))
            return true;
    const uint32_t code = utf8_take(&(Span){reader->rest.start, reader->rest.length});
    return code == '|' ? !reader->in_bars
                       : (code >= U'Α' && code <= U'ω') || is_letter(reader->rest.start[0]) ||
                             is_digit(reader->rest.start[0]);
}

/* A slash has all of the product that follows it below it: a/2n and a/2·n are a/(2n). */
static void read_term(Reader *reader)
{
    text_add(&reader->out, takes(reader, "−") ? "(-" : "(");
    for (bool is_below = false;; is_below = true) {
        text_add(&reader->out, is_below ? "/(" : "");
        read_factor(reader);
        while (!reader->is_lost && (takes(reader, "·") || starts_factor(reader))) {
            text_add(&reader->out, "*");
            read_factor(reader);
        }
        text_add(&reader->out, is_below ? ")" : "");
        if (!takes(reader, "/"))
            break;
    }
    text_add(&reader->out, ")");
}

static void read_sum(Reader *reader)
{
    text_add(&reader->out, "(");
    read_term(reader);
    while (sees(reader, "+") || sees(reader, "−")) {
        expect(reader, sees(reader, "+") ? "+" : "−", sees(reader, "+") ? "+" : "-");
        reader->is_lost |= sees(reader, "−");
        read_term(reader);
    }
    text_add(&reader->out, ")");
}

/* Whether "and" or "or" comes first is no common habit, and nor is the reach of "not". */
static void read_condition(Reader *reader)
{
    static const char *const RELATIONS[][2] = {{"<", "<"},  {">", ">"},  {"=", "=="}, {"≤", "<="},
                                               {"≥", ">="}, {"≠", "!="}, {"≈", "~="}};
    const char *joint = NULL;
    text_add(&reader->out, "(");
    do {
        text_add(&reader->out, joint != NULL ? label(" %s", joint).text : "");
        while (takes(reader, "not "))
            text_add(&reader->out, "!");
        read_sum(reader);
        for (size_t i = 0; i < COUNT(RELATIONS); i++) {
            if (takes(reader, RELATIONS[i][0])) {
                text_add(&reader->out, RELATIONS[i][1]);
                read_sum(reader);
                break;
            }
        }
        joint = joint != NULL ? joint : sees(reader, "and ") ? "and " : "or ";
    } while (takes(reader, joint));
    text_add(&reader->out, ")");
}

#endif
