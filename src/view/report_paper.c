/* Statements, proofs, symbols and misprints. */
#include "hfloor/base/unicode.h"
#include "hfloor/paper/grounds.h"
#include "hfloor/view/chain.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/reports.h"
#include "hfloor/view/scene.h"

static Examiner examiner_of(const Inquiry *inquiry, Effort effort)
{
    return (Examiner){inquiry->facts, inquiry->job, effort, inquiry->error};
}

/* One that does not apply is n/a. A proof's line is then shown at a prime where it does. */
static bool examine(const Claim *claim, size_t move, bool is_line, Inquiry *inquiry, Status *status,
                    Prose *numbers)
{
    const Examiner examiner = examiner_of(inquiry, is_line ? EFFORT_LINE : EFFORT_COMMAND);
    Finding finding;
    bool sound = claim_examine(claim, move, examiner, &finding);
    *status = finding.status;
    inquiry->failed |= finding.status == STATUS_FAILS;
    if (sound && is_line && !finding.has_numbers && !finding.too_large) {
        prose_append(numbers, &finding.numbers);
        finding_free(&finding);
        sound = claim_illustrate(claim, move, examiner, &finding);
        prose_add(numbers, "; for $p = %s$%s", NUM(finding.p),
                  finding.example.count > 0 ? ", " : ": ");
    }
    prose_append(numbers, &finding.example);
    prose_add(numbers, "%s", finding.example.count > 0 ? ": " : "");
    prose_append(numbers, &finding.numbers);
    if (finding.grounds.text[0] != '\0')
        prose_add(numbers, QUIET "%s(%s)", finding.numbers.count > 0 ? " " : "",
                  finding.grounds.text);
    finding_free(&finding);
    return sound;
}

static void put_passage(Sink *sink, const char *style, const Passage *passage)
{
    if (passage->insets.count + passage->tail.length > 0)
        put_prose(sink, ITEM_PROSE, JOINED(prose_of("%s", style), passage_prose(passage)));
}

static void put_head(Sink *sink, const Statement *statement, const Prime *prime)
{
    HEADING(sink,
            "%s: %s ("
            "$p = %s$)",
            statement_name(statement).text, claim_field(statement->head, FIELD_TITLE),
            NUM(prime->p));
    put_passage(sink, "", &statement->head->text);
    put_passage(sink, IN_Q, &statement->head->note);
}

/* The letters of its parts, and with `of_proof` those of its lines too. */
static void put_where(Sink *sink, const Statement *statement, bool of_proof)
{
    Symbols symbols = {0};
    Prose text = {0};
    for (size_t i = 0; i < statement->parts.count; i++)
        symbols_of(statement, statement->parts.items[i], 0, &symbols);
    for (size_t i = 0; of_proof && i < statement->lines.count; i++)
        symbols_of(statement, statement->lines.items[i], EVERY_MOVE, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        prose_separate(&text, "; ");
        symbol_add_definition(symbols.items[i], &text);
    }
    if (text.count > 0)
        put_prose(sink, ITEM_PROSE, JOINED(prose_of(QUIET "where" PLAIN " \t"), text));
    ARRAY_FREE(&symbols);
}

bool report_statement(Sink *sink, Reference reference, Inquiry *inquiry)
{
    static const Column COLUMNS[] = {{"id", "part", COLUMN_TEXT},
                                     {"status", "status", COLUMN_TEXT},
                                     {"text", "with this prime's numbers", COLUMN_TEXT}};
    const Statement *statement = reference.statement;
    bool sound = true;
    put_head(sink, statement, &inquiry->facts->prime);
    put_where(sink, statement, false);
    TABLE(sink, ITEM_TABLE, COLUMNS);
    for (size_t i = 0; sound && i < statement->parts.count; i++) {
        const Claim *part = statement->parts.items[i];
        if (reference.part != NULL && reference.part != part)
            continue;
        Prose text = prose_of(BOLD);
        Status status;
        claim_add_text(part, &text);
        prose_add(&text, PLAIN ": ");
        sound = examine(part, 0, false, inquiry, &status, &text);
        if (sound)
            PROSE_ROW(sink, prose_of("%s", part_id(statement, part).text),
                      prose_of("%s", styled_status(status)), text);
        else
            prose_free(&text);
    }
    return sound;
}

static void put_goal(Sink *sink, const Statement *statement, const Prime *prime)
{
    put_head(sink, statement, prime);
    for (size_t i = 0; i < statement->parts.count; i++) {
        const Claim *part = statement->parts.items[i];
        Prose text =
            prose_of("%s\t" BOLD, part->name[0] != '\0' ? label("(%s) ", part->name).text : "    ");
        claim_add_text(part, &text);
        put_prose(sink, ITEM_CLAIM, text);
    }
    put_where(sink, statement, true);
    for (size_t i = 0; i < statement->cases.count; i++) {
        const Claim *proof_case = statement->cases.items[i];
        Prose text = prose_of("Case ");
        case_add_name(proof_case, &text);
        if (claim_applies(proof_case, prime))
            prose_add(&text, ": " GOOD "this prime");
        else
            prose_add(&text, ": try p %s", NUM(case_example(proof_case)));
        put_prose(sink, ITEM_PROSE, text);
    }
}

static void put_move_text(Sink *sink, const Claim *line, size_t move, Prose *text, Prose *why)
{
    Prose heading;
    const Prose formula = chain_move(line, move, &heading);
    if (heading.count > 0)
        put_prose(sink, ITEM_CLAIM, JOINED(prose_of("      \t" BOLD), heading));
    put_prose(sink, ITEM_CLAIM, JOINED(prose_of("      " BOLD), formula));
    typeset_add_sides(&(Typesetter){0}, formula_sides(&line->moves.items[move - 1].formula), text);
    passage_add(&line->moves.items[move - 1].reason, NULL, why);
    put_prose(sink, ITEM_PROSE, JOINED(prose_of("          \t"), prose_copy(why)));
}

static void put_line_text(Sink *sink, const Claim *line, size_t index, Prose *text, Prose *why)
{
    const char *uses = claim_field(line, FIELD_USES);
    line_add_text(line, text);
    passage_add(&line->why, NULL, why);
    put_prose(sink, ITEM_CLAIM, JOINED(prose_of("%2s. \t" BOLD, NUM(index + 1)), prose_copy(text)));
    put_prose(sink, ITEM_PROSE,
              JOINED(prose_of("    "), prose_copy(why),
                     prose_of(QUIET " (%s%s%s)", grounds_name(line_grounds(line)),
                              uses[0] != '\0' ? "; uses " : "", uses)));
}

enum { PROOF_FIELDS = 8 };

static bool put_place(Sink *sink, const Statement *statement, size_t index, size_t move,
                      size_t fields, Inquiry *inquiry)
{
    const Claim *line = statement->lines.items[index];
    Prose text = {0}, why = {0}, numbers = {0};
    Status status;
    if (!examine(line, move, true, inquiry, &status, &numbers)) {
        prose_free(&numbers);
        return false;
    }
    if (move > 0)
        put_move_text(sink, line, move, &text, &why);
    else
        put_line_text(sink, line, index, &text, &why);
    put_prose(sink, ITEM_PROSE,
              JOINED(prose_of("%s%s: \t", move > 0 ? "          " : "    ", styled_status(status)),
                     prose_copy(&numbers)));
    Prose cells[PROOF_FIELDS] = {prose_of("%zu", index + 1),
                                 prose_of("%s", status_name(status)),
                                 text,
                                 why,
                                 numbers,
                                 prose_of("%s", claim_field(line, FIELD_USES))};
    if (fields == PROOF_FIELDS)
        cells[fields - 2] = prose_of("%zu", move);
    cells[fields - 1] = prose_of("%s", grounds_name(line_grounds(line)));
    put_prose_row(sink, cells, fields);
    return true;
}

/* The field `move` is there only once some algebra is open. */
bool report_proof(Sink *sink, const State *state, ProofPart part, Inquiry *inquiry)
{
    Column columns[PROOF_FIELDS] = {
        {"line", "line", COLUMN_NUMBER},     {"status", "status", COLUMN_TEXT},
        {"text", "text", COLUMN_TEXT},       {"why", "why", COLUMN_TEXT},
        {"numbers", "numbers", COLUMN_TEXT}, {"uses", "uses", COLUMN_TEXT},
        {"move", "move", COLUMN_NUMBER},
    };
    const ProofPlace *place = state_proof(state);
    const size_t fields = place->opened == 0 && !place->all_open ? PROOF_FIELDS - 1 : PROOF_FIELDS;
    columns[fields - 1] = (Column){"grounds", "grounds", COLUMN_TEXT};
    uint64_t first = part == PROOF_WHOLE ? 0 : state_place(state), end = first + 1;
    if (part == PROOF_WHOLE)
        end = state_length(state);
    if (part == PROOF_ALGEBRA) {
        first = state_place_within(state, place->line, 0, 1);
        end = state_place_of_line(state, place->line + 1);
    }
    if (first == 0)
        put_goal(sink, place->statement, &inquiry->facts->prime);
    put_columns(sink, ITEM_DATA, columns, fields);
    for (State at = *state; first < end; first++) {
        state_go_to_proof_place(&at, first);
        const ProofPlace *here = state_proof(&at);
        const Claim *line = place->statement->lines.items[here->line];
        const Prime *prime = &inquiry->facts->prime;
        if ((here->frame == 0 || part == PROOF_PLACE) &&
            !put_place(sink, place->statement, here->line, here->move, fields, inquiry))
            return false;
        if (here->frame > 0 && (part == PROOF_PLACE || here->frame == line_frames(line, prime)))
            put_line_picture(sink, line, prime, here->frame);
    }
    return true;
}

void report_proof_question(Sink *sink, const State *state, const Question *question)
{
    const ProofPlace *place = state_proof(state);
    Prose line = prose_of("%2zu. \t" BOLD, place->line + 1);
    line_add_text(place->statement->lines.items[place->line], &line);
    put_prose(sink, ITEM_CLAIM, line);
    put_prose(sink, ITEM_PROSE, JOINED(prose_of("    "), prose_copy(&question->ask)));
    for (size_t i = 0; i < question->choice_count; i++)
        put_prose(sink, ITEM_PROSE,
                  JOINED(prose_of("      %zu) \t", i + 1), prose_copy(&question->choices[i])));
}

static Label origin_of(const Claim *symbol)
{
    Reference origin;
    if (!reference_parse(the_paper(), span_of(claim_field(symbol, FIELD_USES)), &origin,
                         &(Error){0}))
        return label("no statement");
    return origin.statement->kind == STATEMENT_PROVED
               ? statement_name(origin.statement)
               : label("%s", claim_field(origin.statement->head, FIELD_TITLE));
}

/* With a plain minus, and without the dots of a real. */
static Prose as_data(const Prose *value)
{
    Text line = {0};
    prose_add_line(value, LINE_FOR_DATA, &line);
    Span digits = text_span(&line);
    const bool is_negative = span_take_prefix(&digits, "−");
    const char *cut = span_find(digits, "…");
    const Prose number = prose_of("%s%.*s", is_negative ? "-" : "",
                                  SPAN_ARG(cut != NULL ? span_between(digits.start, cut) : digits));
    text_free(&line);
    return number;
}

/* Scripts rely on the spelling R_m, also where the index is typed in words. Frees the prose.
 */
static Prose with_plain_indices(Prose prose)
{
    Text line = {0}, spelt = {0};
    prose_add_line(&prose, LINE_FOR_DATA, &line);
    for (Span rest = text_span(&line); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest), index = unlowered(code);
        if (index >= 'a' && index <= 'z')
            text_addf(&spelt, "_%c", (char)index);
        else
            utf8_add(&spelt, code);
    }
    const Prose plain = prose_of("%s", text_string(&spelt));
    prose_free(&prose);
    text_free(&line);
    text_free(&spelt);
    return plain;
}

static bool put_symbol(Sink *sink, const Claim *symbol, Scope *scope)
{
    enum { NAME_WIDTH = 7 };
    const Prose name = passage_prose(&symbol->title);
    Prose value = {0}, meaning = prose_of("%s%s", claim_field(symbol, FIELD_MEANS),
                                          symbol->fields[FIELD_TEXT].length > 0 ? ": " : "");
    symbol_add_text(symbol, &meaning);
    const bool sound =
        !symbol_has_value(symbol, EVERY_K) || symbol_add_value(symbol, scope, &value);
    Prose text = JOINED(prose_of(BOLD), prose_copy(&name),
                        prose_of(PLAIN "%*s \t", MAX(NAME_WIDTH - prose_width(&name), 0), ""),
                        prose_copy(&meaning), prose_of("."));
    if (value.count > 0) {
        text = JOINED(text, prose_of(" Now "), prose_copy(&value));
        if (symbol->every != EVERY_NONE && !span_equals(span_of(symbol->name), "k") &&
            !span_equals(span_of(symbol->name), "m"))
            prose_add(&text, " at $%c = %s$", symbol->every == EVERY_K ? 'k' : 'm',
                      NUM(symbol->every == EVERY_K ? scope->k : scope->m));
        prose_add(&text, ".");
    }
    prose_add(&text, QUIET " It enters in %s.", origin_of(symbol).text);
    put_prose(sink, ITEM_PROSE, text);
    PROSE_ROW(sink, with_plain_indices(name), with_plain_indices(meaning), as_data(&value));
    prose_free(&value);
    return sound;
}

bool report_symbols(Sink *sink, const Symbols *symbols, Scope *scope)
{
    static const Column COLUMNS[] = {{"symbol", "symbol", COLUMN_TEXT},
                                     {"meaning", "meaning", COLUMN_TEXT},
                                     {"value", "value", COLUMN_NUMBER}};
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < symbols->count; i++)
        if (!put_symbol(sink, symbols->items[i], scope))
            return false;
    return true;
}

static void put_erratum(Sink *sink, const Claim *erratum, const Finding *finding)
{
    const Prose printed = passage_prose(&erratum->printed),
                corrected = passage_prose(&erratum->text);
    Prose numbers = {0};
    if (finding->numbers.count + finding->reason_numbers.count > 0)
        numbers =
            JOINED(prose_of("$p = %s$%s", NUM(finding->p), finding->example.count > 0 ? ", " : ""),
                   prose_copy(&finding->example), prose_of(": "));
    if (finding->numbers.count > 0)
        numbers = JOINED(numbers, prose_of("printed "), prose_copy(&finding->numbers),
                         prose_of("%s", finding->reason_numbers.count > 0 ? "; " : ""));
    if (finding->reason_numbers.count > 0)
        numbers = JOINED(numbers, prose_of("corrected "), prose_copy(&finding->reason_numbers));
    BLANK(sink);
    PROSE(sink, BOLD "%s", erratum->name);
    put_prose(sink, ITEM_CLAIM,
              JOINED(prose_of("  " BAD "printed:" PLAIN "   \t"), prose_copy(&printed)));
    put_prose(sink, ITEM_CLAIM,
              JOINED(prose_of("  " GOOD "corrected:" PLAIN " \t"), prose_copy(&corrected)));
    if (numbers.count > 0)
        put_prose(sink, ITEM_PROSE, JOINED(prose_of("  numbers:   \t"), prose_copy(&numbers)));
    PROSE_ROW(sink, prose_of("%s", erratum->name), printed, corrected, numbers);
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
    bool sound = true;
    HEADING(sink, "Misprints in the paper");
    PROSE(
        sink,
        "The class number formulas are right as printed. The first three misprints make a formula "
        "false, "
        "the next three leave out a condition, and the others are slips inside proofs. Each has "
        "the "
        "current prime's numbers if it bites there, and else those of a small prime where it does. "
        "A journal printing may differ from the text that we read.");
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; sound && i < errata->count; i++) {
        Finding finding;
        sound =
            erratum_illustrate(errata->items[i], examiner_of(inquiry, EFFORT_COMMAND), &finding);
        inquiry->failed |= finding.status == STATUS_FAILS;
        if (sound)
            put_erratum(sink, errata->items[i], &finding);
        finding_free(&finding);
    }
    return sound;
}
