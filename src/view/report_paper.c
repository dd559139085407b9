/* Statements, proofs, misprints, and the map of what depends on what. */
#include "hfloor/view/reports.h"
#include "hfloor/view/scene.h"

#include <string.h>

static bool examine(const Claim *claim, Inquiry *inquiry, Finding *finding)
{
    const bool sound =
        claim_examine(claim, inquiry->facts, inquiry->job, EFFORT_COMMAND, finding, inquiry->error);
    if (finding->coverage.text[0] != '\0')
        text_addf(&finding->numbers, QUIET " (checked for %s)", finding->coverage.text);
    inquiry->failed |= finding->status == STATUS_FAILS;
    if (!sound)
        text_free(&finding->numbers);
    return sound;
}

static void put_head(Sink *sink, const Statement *statement, const Prime *prime)
{
    HEADING(sink, "%s: %s (p = %s)", statement_name(statement).text,
            claim_field(statement->head, FIELD_TITLE), NUM(prime->p));
    PROSE(sink, "%s", claim_field(statement->head, FIELD_TEXT));
    if (statement->head->fields[FIELD_NOTE].length > 0)
        PROSE(sink, IN_Q "%s", claim_field(statement->head, FIELD_NOTE));
}

bool report_statement(Sink *sink, Reference reference, Inquiry *inquiry)
{
    static const Column COLUMNS[] = {{"id", "part", COLUMN_TEXT},
                                     {"status", "status", COLUMN_TEXT},
                                     {"text", "with this prime's numbers", COLUMN_TEXT}};
    const Statement *statement = reference.statement;
    put_head(sink, statement, &inquiry->facts->prime);
    TABLE(sink, ITEM_TABLE, COLUMNS);
    for (size_t i = 0; i < statement->parts.count; i++) {
        const Claim *part = statement->parts.items[i];
        Finding finding;
        if (reference.part != NULL && reference.part != part)
            continue;
        if (!examine(part, inquiry, &finding))
            return false;
        Text text = {0};
        text_addf(&text, BOLD "%s" PLAIN ": %s", claim_field(part, FIELD_TEXT),
                  text_string(&finding.numbers));
        ROW(sink, part_id(statement, part).text, styled_status(finding.status), text.data);
        text_free(&text);
        text_free(&finding.numbers);
    }
    return true;
}

bool report_proof(Sink *sink, const Statement *statement, Rows lines, Inquiry *inquiry)
{
    static const Column COLUMNS[] = {
        {"line", "line", COLUMN_NUMBER},     {"status", "status", COLUMN_TEXT},
        {"text", "text", COLUMN_TEXT},       {"why", "why", COLUMN_TEXT},
        {"numbers", "numbers", COLUMN_TEXT}, {"uses", "uses", COLUMN_TEXT},
    };
    const Prime *prime = &inquiry->facts->prime;
    if (lines.first == 0)
        put_head(sink, statement, prime);
    for (size_t i = 0; lines.first == 0 && statement->parts.count > 1 && i < statement->parts.count;
         i++)
        PROSE(sink, "(%s) \t%s", statement->parts.items[i]->name,
              claim_field(statement->parts.items[i], FIELD_TEXT));
    for (size_t i = 0; lines.first == 0 && i < statement->cases.count; i++) {
        const Claim *proof_case = statement->cases.items[i];
        if (case_holds(proof_case, prime))
            PROSE(sink, "Case %s: " GOOD "this prime", proof_case->name);
        else
            PROSE(sink, "Case %s: try p %s", proof_case->name, NUM(case_example(proof_case)));
    }
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t i = lines.first; i <= lines.last; i++) {
        const Claim *line = statement->lines.items[i];
        const char *uses = claim_field(line, FIELD_USES);
        Finding finding;
        if (!examine(line, inquiry, &finding))
            return false;
        PROSE(sink, "%2s. \t" BOLD "%s", NUM(i + 1), claim_field(line, FIELD_TEXT));
        PROSE(sink, "    %s%s%s%s", claim_field(line, FIELD_WHY),
              uses[0] != '\0' ? QUIET " (uses " : "", uses, uses[0] != '\0' ? ")" : "");
        PROSE(sink, "    %s: \t%s", styled_status(finding.status), text_string(&finding.numbers));
        ROW(sink, NUM(i + 1), status_name(finding.status), claim_field(line, FIELD_TEXT),
            claim_field(line, FIELD_WHY), text_string(&finding.numbers), uses);
        text_free(&finding.numbers);
    }
    return true;
}

bool report_errata(Sink *sink, Inquiry *inquiry)
{
    static const Column COLUMNS[] = {
        {"where", "where", COLUMN_TEXT},
        {"printed", "printed", COLUMN_TEXT},
        {"corrected", "corrected", COLUMN_TEXT},
        {"numbers", "numbers", COLUMN_TEXT},
    };
    const Claims *errata = &the_paper()->errata;
    HEADING(sink, "Misprints in the paper, with the numbers for p = %s",
            NUM(inquiry->facts->prime.p));
    PROSE(sink, "The class number formulas are right as printed. The first three misprints make a "
                "formula false; the others are "
                "slips inside proofs. A journal printing may differ from the text that we read.");
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < errata->count; i++) {
        const Claim *erratum = errata->items[i];
        Finding finding;
        if (!examine(erratum, inquiry, &finding))
            return false;
        BLANK(sink);
        PROSE(sink, BOLD "%s", erratum->name);
        PROSE(sink, "  " BAD "printed:" PLAIN "   \t%s", claim_field(erratum, FIELD_PRINTED));
        PROSE(sink, "  " GOOD "corrected:" PLAIN " \t%s", claim_field(erratum, FIELD_TEXT));
        PROSE(sink, "  here:      \t%s", text_string(&finding.numbers));
        ROW(sink, erratum->name, claim_field(erratum, FIELD_PRINTED),
            claim_field(erratum, FIELD_TEXT), text_string(&finding.numbers));
        text_free(&finding.numbers);
    }
    return true;
}

typedef struct {
    Sink *sink;
    const Paper *paper;
    const Statement **parents; /* for each statement, the one under which it is drawn */
} Map;

static size_t index_of(const Map *map, const Statement *statement)
{
    return (size_t)(statement - map->paper->statements.items);
}

/* Later statements first, so that each is drawn under the nearest one that needs it. */
static void adopt(const Map *map, const Statement *parent)
{
    for (size_t i = map->paper->statements.count; i-- > 0;) {
        const Statement *used = &map->paper->statements.items[i];
        if (map->parents[i] == NULL && statement_uses(parent, used)) {
            map->parents[i] = parent;
            adopt(map, used);
        }
    }
}

static void add_users(const Paper *paper, const Statement *statement, Text *text)
{
    for (size_t i = 0; i < paper->statements.count; i++) {
        if (statement_uses(&paper->statements.items[i], statement)) {
            text_separate(text, " ");
            text_add(text, statement_id(&paper->statements.items[i]));
        }
    }
}

static void put_branch(const Map *map, const Statement *statement, const char *stem,
                       const char *twig)
{
    const Statement *all = map->paper->statements.items, *last = NULL;
    Text also = {0}, users = {0}, below = {0};
    for (size_t i = 0; i < map->paper->statements.count; i++) {
        if (map->parents[i] == statement && &all[i] != statement)
            last = &all[i];
        else if (statement_uses(statement, &all[i]))
            text_addf(&also, "%s %s", also.length == 0 ? QUIET "  also uses" : ",",
                      statement_id(&all[i]));
    }
    put_text(map->sink, ITEM_VERBATIM, "%s%s" BOLD "%s" PLAIN " %s%s%s", stem, twig,
             statement_id(statement), claim_field(statement->head, FIELD_TITLE),
             statement->kind == STATEMENT_QUOTED ? IN_Q "  quoted, not proved" : "",
             text_string(&also));
    add_users(map->paper, statement, &users);
    ROW(map->sink, statement_id(statement), claim_field(statement->head, FIELD_TITLE),
        statement->kind == STATEMENT_QUOTED ? "quoted" : "in the paper",
        claim_field(statement->head, FIELD_USES), text_string(&users));

    text_addf(&below, "%s%s", stem, twig[0] == '\0' ? "" : strcmp(twig, "├ ") == 0 ? "│ " : "  ");
    for (size_t i = 0; i < map->paper->statements.count; i++)
        if (map->parents[i] == statement && &all[i] != statement)
            put_branch(map, &all[i], text_string(&below), &all[i] == last ? "└ " : "├ ");
    text_free(&also);
    text_free(&users);
    text_free(&below);
}

void report_map(Sink *sink, const Statement *statement)
{
    static const Column COLUMNS[] = {
        {"id", "id", COLUMN_TEXT},           {"title", "title", COLUMN_TEXT},
        {"source", "source", COLUMN_TEXT},   {"uses", "uses", COLUMN_TEXT},
        {"used_by", "used by", COLUMN_TEXT},
    };
    const Paper *paper = the_paper();
    const Statement *root =
        statement != NULL ? statement : &paper->statements.items[paper->statements.count - 1];
    while (statement == NULL && root->kind != STATEMENT_PROVED)
        root--;

    const Map map = {sink, paper, allocate(paper->statements.count, sizeof *map.parents)};
    map.parents[index_of(&map, root)] = root;
    adopt(&map, root);
    HEADING(sink, "What %s rests on", statement_name(root).text);
    TABLE(sink, ITEM_DATA, COLUMNS);
    put_branch(&map, root, "", "");
    free(map.parents);

    Text users = {0};
    add_users(paper, root, &users);
    if (statement != NULL)
        PROSE(sink, "Used by: %s", users.length > 0 ? users.data : "nothing further");
    text_free(&users);
}
