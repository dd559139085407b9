#include "hfloor/paper/statements.h"

#include "hfloor/base/assets.h"
#include "hfloor/expr/let.h"

#include <stdio.h>
#include <string.h>

static const char *const FIELD_NAMES[FIELD_COUNT] = {
    "kind:",  "title:", "text:",  "note:", "uses:",    "why:",   "printed:", "case:",
    "given:", "every:", "where:", "if:",   "numbers:", "check:", "light:",
};

const char *claim_field(const Claim *claim, Field field)
{
    return text_string(&claim->fields[field]);
}
const char *statement_id(const Statement *statement)
{
    return statement->head->name;
}

static bool compile_expr(Expr *expr, Span text, Vocabulary words, Error *error)
{
    return text.length == 0 || expr_parse(expr, text, words, error);
}

static bool compile_every(Claim *claim, Vocabulary words, Error *error)
{
    Span variable = text_span(&claim->fields[FIELD_EVERY]), first, last;
    if (variable.length == 0)
        return true;
    if (!span_split(&variable, "=", &first) || !span_split(&first, ",", &last) ||
        !(span_equals(variable, "k") || span_equals(variable, "m")))
        return FAIL(error, "Write every: k = FIRST, LAST, or the same with m.");
    claim->every = variable.start[0] == 'k' ? EVERY_K : EVERY_M;
    return expr_parse(&claim->first, first, words, error) &&
           expr_parse(&claim->last, last, words, error);
}

static bool compile(Paper *paper, Statement *statement, Claim *claim, Error *error)
{
    const Vocabulary words = {&paper->definitions, .with_k_and_m = true};
    const Text *fields = claim->fields;
    for (size_t i = 0; statement != NULL && i < statement->cases.count; i++)
        if (strcmp(statement->cases.items[i]->name, claim_field(claim, FIELD_CASE)) == 0)
            claim->in_case = statement->cases.items[i];
    if (fields[FIELD_CASE].length > 0 && claim->in_case == NULL)
        return FAIL(error, "No case has this name.");
    if (statement != NULL && statement->head == claim) {
        const Span kind = text_span(&fields[FIELD_KIND]);
        statement->kind = span_is(kind, "Quoted")     ? STATEMENT_QUOTED
                          : span_is(kind, "Example")  ? STATEMENT_EXAMPLE
                          : span_is(kind, "Misprint") ? STATEMENT_MISPRINT
                                                      : STATEMENT_PROVED;
    }

    Span row = text_span(&fields[FIELD_LIGHT]);
    claim->lights_intervals = span_is(span_take_word(&row), "intervals");
    return compile_every(claim, words, error) && compile_expr(&claim->light, row, words, error) &&
           compile_expr(&claim->given, text_span(&fields[FIELD_GIVEN]), words, error) &&
           compile_expr(&claim->where, text_span(&fields[FIELD_WHERE]), words, error) &&
           compile_expr(&claim->check, text_span(&fields[FIELD_CHECK]), words, error) &&
           template_parse(&claim->premise, text_span(&fields[FIELD_IF]), words, error) &&
           template_parse(&claim->numbers, text_span(&fields[FIELD_NUMBERS]), words, error);
}

static Statement *latest(const Paper *paper)
{
    return paper->statements.count > 0 ? &paper->statements.items[paper->statements.count - 1]
                                       : NULL;
}

static bool open_block(Paper *paper, Span line, Claim **claim, Error *error)
{
    const Span word = span_take_word(&line);
    Statement *statement = latest(paper);
    Claims *list = span_is(word, "erratum") ? &paper->errata
                   : statement == NULL      ? NULL
                   : span_is(word, "part")  ? &statement->parts
                   : span_is(word, "case")  ? &statement->cases
                   : span_is(word, "line")  ? &statement->lines
                                            : NULL;
    if (list == NULL && !span_is(word, "statement"))
        return FAIL(error, "Unknown word %.*s.", SPAN_ARG(word));
    *claim = allocate(1, sizeof **claim);
    (*claim)->name = span_copy(line);
    if (list != NULL)
        ARRAY_PUSH(list, *claim);
    else
        ARRAY_PUSH(&paper->statements, (Statement){.head = *claim});
    return true;
}

/* `field` is the one that an indented line continues. */
static bool read_field(Claim *claim, Span line, Text **field, Error *error)
{
    if (line.start[0] != ' ') {
        size_t i = 0;
        while (i < FIELD_COUNT && !span_take_prefix(&line, FIELD_NAMES[i]))
            i++;
        *field = i < FIELD_COUNT ? &claim->fields[i] : NULL;
    }
    if (*field == NULL)
        return FAIL(error, "This is no field. A new block needs an empty line before it.");
    text_separate(*field, " ");
    text_add_span(*field, span_trim(line));
    return true;
}

bool paper_read(Paper *paper, const char *text, Error *error)
{
    Claim *claim = NULL;
    Text *field = NULL;
    Span rest = span_of(text);
    for (size_t number = 1; rest.length > 0 || claim != NULL; number++) {
        Span line = span_take_line(&rest);
        bool sound = true;
        if (span_trim(line).length == 0) {
            sound = claim == NULL || compile(paper, latest(paper), claim, error);
            claim = NULL;
            field = NULL;
        } else if (line.start[0] == '#') {
            continue;
        } else if (claim != NULL) {
            sound = read_field(claim, line, &field, error);
        } else if (span_take_prefix(&line, "let ")) {
            sound = definitions_set(&paper->definitions, NULL, line, error);
        } else {
            sound = open_block(paper, line, &claim, error);
        }
        if (!sound) {
            error_append(error, " (In the block at line %zu.)", number);
            return false;
        }
    }
    return true;
}

const Paper *the_paper(void)
{
    static Paper paper;
    if (paper.statements.count > 0)
        return &paper;
    for (const Asset *file = NULL; (file = asset_next("statements", file)) != NULL;) {
        Error error;
        if (!paper_read(&paper, file->text, &error)) {
            fprintf(stderr, "hfloor was built with a fault in %s.txt: %s\n", file->name,
                    error.message);
            exit(2);
        }
    }
    return &paper;
}

static void claim_free(Claim *claim)
{
    Expr *const exprs[] = {&claim->given, &claim->first, &claim->last,
                           &claim->where, &claim->check, &claim->light};
    for (size_t i = 0; i < COUNT(exprs); i++)
        expr_free(exprs[i]);
    for (size_t i = 0; i < FIELD_COUNT; i++)
        text_free(&claim->fields[i]);
    template_free(&claim->premise);
    template_free(&claim->numbers);
    free(claim->name);
    free(claim);
}

static void claims_free(Claims *claims)
{
    for (size_t i = 0; i < claims->count; i++)
        claim_free(claims->items[i]);
    ARRAY_FREE(claims);
}

void paper_free(Paper *paper)
{
    for (size_t i = 0; i < paper->statements.count; i++) {
        Statement *statement = &paper->statements.items[i];
        claim_free(statement->head);
        claims_free(&statement->parts);
        claims_free(&statement->cases);
        claims_free(&statement->lines);
    }
    ARRAY_FREE(&paper->statements);
    claims_free(&paper->errata);
    definitions_free(&paper->definitions);
}
