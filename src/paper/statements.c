#include "hfloor/paper/statements.h"

#include "hfloor/base/assets.h"
#include "hfloor/expr/let.h"
#include "hfloor/paper/grounds.h"

#include <stdio.h>
#include <string.h>

static const char *const FIELD_NAMES[FIELD_COUNT] = {
    [FIELD_KIND] = "kind:",   [FIELD_TITLE] = "title:",     [FIELD_TEXT] = "text:",
    [FIELD_WHY] = "why:",     [FIELD_NOTE] = "note:",       [FIELD_PRINTED] = "printed:",
    [FIELD_BRIEF] = "brief:", [FIELD_MEANS] = "means:",     [FIELD_USES] = "uses:",
    [FIELD_FOR] = "for:",     [FIELD_CASE] = "case:",       [FIELD_GIVEN] = "given:",
    [FIELD_IF] = "if:",       [FIELD_EVERY] = "every:",     [FIELD_ROWS] = "rows:",
    [FIELD_AS] = "as:",       [FIELD_AT] = "at:",           [FIELD_LIGHT] = "light:",
    [FIELD_BY] = "by:",       [FIELD_GROUNDS] = "grounds:",
};

const char *statement_id(const Statement *statement)
{
    return statement->head->name;
}

bool statement_is_taught(const Statement *statement)
{
    return statement->kind == STATEMENT_PROVED || statement->kind == STATEMENT_QUOTED;
}

static StatementKind kind_named(Span name)
{
    static const struct {
        const char *name;
        StatementKind kind;
    } KINDS[] = {{"Quoted", STATEMENT_QUOTED},
                 {"Alternative", STATEMENT_ALTERNATIVE},
                 {"Addition", STATEMENT_ADDITION},
                 {"Example", STATEMENT_EXAMPLE},
                 {"Misprint", STATEMENT_MISPRINT}};
    for (size_t i = 0; i < COUNT(KINDS); i++)
        if (span_is(name, KINDS[i].name))
            return KINDS[i].kind;
    return STATEMENT_PROVED;
}

typedef struct {
    Paper *paper;
    Statement *statement; /* the last one of this file, or NULL */
    Claim *claim;         /* the block that is being read, or NULL */
    Text *field;          /* the one that an indented line continues */
    Text move;
    bool is_detail; /* that block is a line or an erratum */
} Reader;

static void end_move(Reader *reader)
{
    if (reader->move.length > 0)
        strings_add(&reader->claim->move_fields, reader->move.data);
    text_free(&reader->move);
}

/* A block outside any statement can borrow the letters of the one that it uses. */
static Vocabulary vocabulary_of(const Reader *reader)
{
    const Paper *paper = reader->paper;
    const Statement *owner = reader->statement;
    for (size_t i = 0; reader->statement == NULL && i < paper->statements.count; i++)
        if (strcmp(statement_id(&paper->statements.items[i]),
                   claim_field(reader->claim, FIELD_USES)) == 0)
            owner = &paper->statements.items[i];
    return (Vocabulary){owner != NULL ? &owner->definitions : NULL, true,
                        .others = &paper->definitions};
}

static bool end_block(Reader *reader, Error *error)
{
    Statement *statement = reader->statement;
    Claim *claim = reader->claim;
    end_move(reader);
    if (reader->paper->is_outline && reader->is_detail)
        return true;
    for (size_t i = 0; statement != NULL && i < statement->cases.count; i++)
        if (strcmp(statement->cases.items[i]->name, claim_field(claim, FIELD_CASE)) == 0)
            claim->in_case = statement->cases.items[i];
    if (claim->fields[FIELD_CASE].length > 0 && claim->in_case == NULL)
        return FAIL(error, "No case has this name.");
    if (claim->fields[FIELD_GROUNDS].length > 0 && line_grounds(claim) == GROUNDS_CHECKED)
        return FAIL(error, "The grounds are proved, quoted or definition. Leave out any other.");
    if (statement != NULL && statement->lines.count > LINE_COUNT_LIMIT)
        return FAIL(error, "A proof has at most %d lines.", LINE_COUNT_LIMIT);
    if (statement != NULL && statement->head == claim)
        statement->kind = kind_named(text_span(&claim->fields[FIELD_KIND]));
    return claim_compile(claim, vocabulary_of(reader), error);
}

static Claims *list_named(const Reader *reader, Span word)
{
    Paper *paper = reader->paper;
    Statement *statement = reader->statement;
    if (span_is(word, "erratum"))
        return &paper->errata;
    if (span_is(word, "step"))
        return &paper->steps;
    if (span_is(word, "symbol"))
        return statement != NULL ? &statement->symbols : &paper->symbols;
    if (statement != NULL && span_is(word, "part"))
        return &statement->parts;
    if (statement != NULL && span_is(word, "case"))
        return &statement->cases;
    return statement != NULL && span_is(word, "line") ? &statement->lines : NULL;
}

static bool open_block(Reader *reader, Span line, Error *error)
{
    Paper *paper = reader->paper;
    const Span word = span_take_word(&line);
    Claims *list = list_named(reader, word);
    if (list == NULL && !span_is(word, "statement"))
        return FAIL(error, "Unknown word %.*s.", SPAN_ARG(word));
    reader->is_detail = span_is(word, "line") || span_is(word, "erratum");
    reader->claim = allocate(1, sizeof(Claim));
    reader->claim->name = span_copy(line);
    if (list != NULL) {
        ARRAY_PUSH(list, reader->claim);
    } else {
        ARRAY_PUSH(&paper->statements, (Statement){.head = reader->claim});
        reader->statement = &paper->statements.items[paper->statements.count - 1];
    }
    return true;
}

static bool read_field(Reader *reader, Span line, Error *error)
{
    if (line.start[0] != ' ') {
        end_move(reader);
        reader->field = span_take_prefix(&line, "move:") ? &reader->move : NULL;
        for (size_t i = 0; i < FIELD_COUNT && reader->field == NULL; i++)
            reader->field =
                span_take_prefix(&line, FIELD_NAMES[i]) ? &reader->claim->fields[i] : NULL;
    }
    if (reader->field == NULL)
        return FAIL(error, "This is no field. A new block needs an empty line before it.");
    text_separate(reader->field, " ");
    text_add_span(reader->field, span_trim(line));
    return true;
}

static bool read_line(Reader *reader, Span line, Error *error)
{
    if (span_trim(line).length == 0) {
        const bool sound = reader->claim == NULL || end_block(reader, error);
        reader->claim = NULL;
        reader->field = NULL;
        return sound;
    }
    if (line.start[0] == '#')
        return true;
    if (span_take_prefix(&line, "let "))
        return definitions_add_unchecked(reader->statement != NULL ? &reader->statement->definitions
                                                                   : &reader->paper->definitions,
                                         line, error);
    return reader->claim != NULL ? read_field(reader, line, error)
                                 : open_block(reader, line, error);
}

bool paper_read(Paper *paper, const char *text, Error *error)
{
    Reader reader = {.paper = paper};
    Span rest = span_of(text);
    for (size_t number = 1; rest.length > 0 || reader.claim != NULL; number++) {
        if (!read_line(&reader, span_take_line(&rest), error)) {
            error_append(error, " (In the block at line %zu.)", number);
            return false;
        }
    }
    return true;
}

static const Paper *read_once(Paper *paper)
{
    if (paper->statements.count > 0)
        return paper;
    for (const Asset *file = NULL; (file = asset_next("statements", file)) != NULL;) {
        Error error;
        if (!paper_read(paper, file->text, &error)) {
            fprintf(stderr, "hfloor was built with a fault in %s.txt: %s\n", file->name,
                    error.message);
            exit(2);
        }
    }
    return paper;
}

const Paper *the_paper(void)
{
    static Paper paper;
    return read_once(&paper);
}

const Paper *the_outline(void)
{
    static Paper outline = {.is_outline = true};
    return read_once(&outline);
}
