/* Statements, proofs, symbols and misprints. */
#include "hfloor/base/notation.h"
#include "hfloor/view/chain.h"
#include "hfloor/view/line_picture.h"
#include "hfloor/view/reports.h"
#include "hfloor/view/scene.h"

static Examiner examiner_of(const Inquiry *inquiry)
{
    return (Examiner){inquiry->facts, inquiry->job, EFFORT_COMMAND, inquiry->error};
}

/* One that does not apply is n/a, but is shown at a prime where it does, if that is `wanted`. */
static bool examine(const Claim *claim, size_t move, bool wanted, Inquiry *inquiry, Status *status,
                    Text *numbers)
{
    Finding finding;
    bool sound = claim_examine(claim, move, examiner_of(inquiry), &finding);
    *status = finding.status;
    inquiry->failed |= finding.status == STATUS_FAILS;
    if (sound && wanted && !finding.has_numbers && !finding.too_large) {
        text_addf(numbers, "%s; ", text_string(&finding.numbers));
        finding_free(&finding);
        sound = claim_exhibit(claim, move, examiner_of(inquiry), &finding);
        text_addf(numbers, "for " MATH("p = %s") "%s", NUM(finding.p),
                  finding.example.text[0] != '\0' ? ", " : ": ");
    }
    if (finding.example.text[0] != '\0')
        text_addf(numbers, "%s: ", finding.example.text);
    text_add(numbers, text_string(&finding.numbers));
    if (finding.grounds.text[0] != '\0')
        text_addf(numbers, QUIET "%s(%s)", finding.numbers.length > 0 ? " " : "",
                  finding.grounds.text);
    finding_free(&finding);
    return sound;
}

static void put_passage(Sink *sink, const char *lead, const Passage *passage)
{
    Text text = {0};
    passage_add(passage, NULL, &text);
    if (text.length > 0)
        PROSE(sink, "%s%s", lead, text.data);
    text_free(&text);
}

static void put_head(Sink *sink, const Statement *statement, const Prime *prime)
{
    HEADING(sink, "%s: %s (" MATH("p = %s") ")", statement_name(statement).text,
            claim_field(statement->head, FIELD_TITLE), NUM(prime->p));
    put_passage(sink, "", &statement->head->text);
    put_passage(sink, IN_Q, &statement->head->note);
}

/* The letters of its parts, and with `of_proof` those of its lines too. */
static void put_where(Sink *sink, const Statement *statement, bool of_proof)
{
    Symbols symbols = {0};
    Text text = {0};
    for (size_t i = 0; i < statement->parts.count; i++)
        symbols_of(statement, statement->parts.items[i], 0, &symbols);
    for (size_t i = 0; of_proof && i < statement->lines.count; i++)
        symbols_of(statement, statement->lines.items[i], EVERY_MOVE, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        text_separate(&text, "; ");
        symbol_add_definition(symbols.items[i], &text);
    }
    if (text.length > 0)
        PROSE(sink, QUIET "where" PLAIN " \t%s", text.data);
    text_free(&text);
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
        Text text = {0};
        Status status;
        text_add(&text, BOLD);
        claim_add_text(part, &text);
        text_add(&text, PLAIN ": ");
        sound = examine(part, 0, false, inquiry, &status, &text);
        if (sound)
            ROW(sink, part_id(statement, part).text, styled_status(status), text.data);
        text_free(&text);
    }
    return sound;
}

static void put_goal(Sink *sink, const Statement *statement, const Prime *prime)
{
    Text text = {0};
    put_head(sink, statement, prime);
    for (size_t i = 0; i < statement->parts.count; i++) {
        const Claim *part = statement->parts.items[i];
        text_clear(&text);
        claim_add_text(part, &text);
        PROSE(sink, "%s\t" BOLD "%s",
              part->name[0] != '\0' ? label("(%s) ", part->name).text : "    ", text_string(&text));
    }
    put_where(sink, statement, true);
    for (size_t i = 0; i < statement->cases.count; i++) {
        const Claim *proof_case = statement->cases.items[i];
        text_clear(&text);
        case_add_name(proof_case, &text);
        if (claim_applies(proof_case, prime))
            PROSE(sink, "Case %s: " GOOD "this prime", text_string(&text));
        else
            PROSE(sink, "Case %s: try p %s", text_string(&text), NUM(case_example(proof_case)));
    }
    text_free(&text);
}

static void put_move_text(Sink *sink, const Claim *line, size_t move, Text *text, Text *why)
{
    enum { UNBROKEN = 1000 };
    Strings rows = {0};
    chain_add_formula(line, move, "      " BOLD, UNBROKEN, &rows);
    for (size_t i = 0; i < rows.count; i++)
        PROSE(sink, "%s", rows.items[i]);
    strings_free(&rows);
    typeset_sides(&(Typesetter){0}, formula_sides(&line->moves.items[move - 1].formula), text);
    passage_add(&line->moves.items[move - 1].reason, NULL, why);
    PROSE(sink, "          \t%s", text_string(why));
}

static void put_line_text(Sink *sink, const Claim *line, size_t index, Text *text, Text *why)
{
    const char *uses = claim_field(line, FIELD_USES);
    line_add_text(line, text);
    passage_add(&line->why, NULL, why);
    PROSE(sink, "%2s. \t" BOLD "%s", NUM(index + 1), text_string(text));
    PROSE(sink, "    %s%s", text_string(why),
          uses[0] != '\0' ? label(QUIET " (uses %s)", uses).text : "");
}

static bool put_place(Sink *sink, const Statement *statement, size_t index, size_t move,
                      size_t fields, Inquiry *inquiry)
{
    const Claim *line = statement->lines.items[index];
    Text text = {0}, why = {0}, numbers = {0};
    Status status;
    const bool sound = examine(line, move, true, inquiry, &status, &numbers);
    if (sound) {
        if (move > 0)
            put_move_text(sink, line, move, &text, &why);
        else
            put_line_text(sink, line, index, &text, &why);
        PROSE(sink, "%s%s: \t%s", move > 0 ? "          " : "    ", styled_status(status),
              text_string(&numbers));
        put_row(sink,
                (const char *const[]){NUM(index + 1), status_name(status), text_string(&text),
                                      text_string(&why), text_string(&numbers),
                                      claim_field(line, FIELD_USES), NUM(move)},
                fields);
    }
    text_free(&text);
    text_free(&why);
    text_free(&numbers);
    return sound;
}

/* The field `move` is there only once some algebra is open. */
bool report_proof(Sink *sink, const State *state, ProofPart part, Inquiry *inquiry)
{
    static const Column COLUMNS[] = {
        {"line", "line", COLUMN_NUMBER},     {"status", "status", COLUMN_TEXT},
        {"text", "text", COLUMN_TEXT},       {"why", "why", COLUMN_TEXT},
        {"numbers", "numbers", COLUMN_TEXT}, {"uses", "uses", COLUMN_TEXT},
        {"move", "move", COLUMN_NUMBER},
    };
    const ProofPlace *place = state_proof(state);
    const size_t fields = COUNT(COLUMNS) - (place->opened == 0 && !place->all_open);
    uint64_t first = part == PROOF_WHOLE ? 0 : state_place(state), end = first + 1;
    if (part == PROOF_WHOLE)
        end = state_length(state);
    if (part == PROOF_ALGEBRA) {
        first = state_place_within(state, place->line, 0, 1);
        end = state_place_of_line(state, place->line + 1);
    }
    if (first == 0)
        put_goal(sink, place->statement, &inquiry->facts->prime);
    put_columns(sink, ITEM_DATA, COLUMNS, fields);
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
    Text line = {0};
    line_add_text(place->statement->lines.items[place->line], &line);
    PROSE(sink, "%2zu. \t" BOLD "%s", place->line + 1, text_string(&line));
    PROSE(sink, "    %s", text_string(&question->ask));
    for (size_t i = 0; i < question->choice_count; i++)
        PROSE(sink, "      %zu) \t%s", i + 1, question->choices[i].text);
    text_free(&line);
}

static bool put_symbol(Sink *sink, const Claim *symbol, Scope *scope)
{
    Text name = {0}, definition = {0}, value = {0}, meaning = {0};
    Reference origin;
    passage_add(&symbol->title, NULL, &name);
    passage_add(&symbol->text, NULL, &definition);
    const bool sound =
        !symbol_has_value(symbol, EVERY_K) || symbol_add_value(symbol, scope, &value);
    text_addf(&meaning, "%s%s%s", claim_field(symbol, FIELD_MEANS),
              definition.length > 0 ? ": " : "", text_string(&definition));
    const Label at = symbol->every == EVERY_NONE
                         ? label("%s", "")
                         : label(" at " MATH("%c = %s"), symbol->every == EVERY_K ? 'k' : 'm',
                                 NUM(symbol->every == EVERY_K ? scope->k : scope->m));
    const bool has_origin = reference_parse(the_paper(), span_of(claim_field(symbol, FIELD_USES)),
                                            &origin, &(Error){0});
    Text lead = {0}, now = {0};
    add_padded(&lead, text_string(&name), -7);
    if (value.length > 0)
        text_addf(&now, " Now " MATH("%s") "%s.", value.data,
                  span_equals(span_of(symbol->name), "k") || span_equals(span_of(symbol->name), "m")
                      ? ""
                      : at.text);
    PROSE(sink, BOLD "%s" PLAIN " \t%s.%s" QUIET " It enters in %s.", lead.data, meaning.data,
          text_string(&now),
          !has_origin ? "no statement"
          : origin.statement->kind != STATEMENT_PROVED
              ? claim_field(origin.statement->head, FIELD_TITLE)
              : statement_name(origin.statement).text);
    Span digits = text_span(&value);
    const bool is_negative = span_take_prefix(&digits, "−");
    const char *cut = span_find(digits, "…");
    ROW(sink, text_string(&name), meaning.data,
        label("%s%.*s", is_negative ? "-" : "",
              SPAN_ARG(cut != NULL ? span_between(digits.start, cut) : digits))
            .text);
    Text *const texts[] = {&name, &definition, &value, &meaning, &lead, &now};
    for (size_t i = 0; i < COUNT(texts); i++)
        text_free(texts[i]);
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
    Text printed = {0}, corrected = {0}, numbers = {0};
    passage_add(&erratum->printed, NULL, &printed);
    passage_add(&erratum->text, NULL, &corrected);
    if (finding->numbers.length + finding->reason_numbers.length > 0)
        text_addf(&numbers, MATH("p = %s") "%s%s: ", NUM(finding->p),
                  finding->example.text[0] != '\0' ? ", " : "", finding->example.text);
    if (finding->numbers.length > 0)
        text_addf(&numbers, "printed %s%s", finding->numbers.data,
                  finding->reason_numbers.length > 0 ? "; " : "");
    if (finding->reason_numbers.length > 0)
        text_addf(&numbers, "corrected %s", finding->reason_numbers.data);
    BLANK(sink);
    PROSE(sink, BOLD "%s", erratum->name);
    PROSE(sink, "  " BAD "printed:" PLAIN "   \t%s", text_string(&printed));
    PROSE(sink, "  " GOOD "corrected:" PLAIN " \t%s", text_string(&corrected));
    if (numbers.length > 0)
        PROSE(sink, "  numbers:   \t%s", numbers.data);
    ROW(sink, erratum->name, text_string(&printed), text_string(&corrected), text_string(&numbers));
    text_free(&printed);
    text_free(&corrected);
    text_free(&numbers);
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
        sound = erratum_exhibit(errata->items[i], examiner_of(inquiry), &finding);
        inquiry->failed |= finding.status == STATUS_FAILS;
        if (sound)
            put_erratum(sink, errata->items[i], &finding);
        finding_free(&finding);
    }
    return sound;
}
