#include "hfloor/handouts/deck_slide.h"

#include "hfloor/math/floors.h"
#include "hfloor/paper/grounds.h"
#include "hfloor/paper/worked_line.h"
#include "hfloor/view/chain.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/strip.h"

enum { WHOLE_TABLE = 16, MOST_STEPS = 400, DECIMALS = 2 };

static void add_symbols(const Symbols *from, DeckSymbols *symbols)
{
    for (size_t i = 0; i < from->count; i++) {
        const Claim *claim = from->items[i];
        DeckSymbol symbol = {0};
        passage_add(&claim->title, NULL, &symbol.name);
        prose_add(&symbol.definition, "%s%s", claim_field(claim, FIELD_MEANS),
                  claim->text.insets.count > 0 ? ": " : "");
        symbol_add_text(claim, &symbol.definition);
        ARRAY_PUSH(symbols, symbol);
    }
}

void deck_add_glossary(DeckSymbols *symbols)
{
    Symbols all = {0};
    for (size_t i = 0; i < the_paper()->symbols.count; i++)
        ARRAY_PUSH(&all, the_paper()->symbols.items[i]);
    add_symbols(&all, symbols);
    ARRAY_FREE(&all);
}

static Label integers_of(Interval interval)
{
    if (interval.count <= 1)
        return label("%s", interval.count == 0 ? "" : NUM(interval.first));
    return label("%s..%s", NUM(interval.first), NUM(interval.first + interval.count - 1));
}

/* The rows stay in order, and each is there once. */
static void add_row(DeckSlide *slide, const Prime *prime, uint64_t m)
{
    size_t at = 0;
    while (at < slide->rows.count && slide->rows.items[at].m < m)
        at++;
    if (at < slide->rows.count && slide->rows.items[at].m == m)
        return;
    ARRAY_PUSH(&slide->rows, (DeckRow){0});
    for (size_t i = slide->rows.count - 1; i > at; i--)
        slide->rows.items[i] = slide->rows.items[i - 1];
    slide->rows.items[at] = (DeckRow){m,
                                      mark_decimal(prime, (Mark){MARK_R, m}, DECIMALS),
                                      integer_label(floor_R(prime, m), ""),
                                      mark_decimal(prime, (Mark){MARK_Q, m}, DECIMALS),
                                      integer_label(floor_Q(prime, m), ""),
                                      integers_of(interval_at(prime, INTERVAL_BAND, m)),
                                      integers_of(interval_at(prime, INTERVAL_GAP, m))};
}

/* If any step lights a row: the whole table, or else its ends and the rows that are lit. */
static void add_table(DeckSlide *slide, const Prime *prime)
{
    for (size_t i = 0; i < slide->steps.count; i++)
        if (slide->steps.items[i].row >= 0)
            add_row(slide, prime, (uint64_t)slide->steps.items[i].row);
    for (uint64_t m = 0; slide->rows.count > 0 && m <= prime->M; m++) {
        m = m == 3 && prime->M > WHOLE_TABLE ? prime->M - 1 : m;
        add_row(slide, prime, m);
    }
}

static void add_numbers(const Claim *line, const Finding *finding, uint64_t p, Prose *text)
{
    const bool has_example = finding->example.count > 0;
    prose_add(text, "%s",
              finding->status == STATUS_HOLDS   ? GOOD "✓ " PLAIN
              : finding->status == STATUS_FAILS ? BAD "✗ fails " PLAIN
                                                : "");
    if (finding->p != p)
        prose_add(text, "in another case, so with $p = %s$%s", NUM(finding->p),
                  has_example ? ", " : ": ");
    if (has_example)
        prose_join(text, JOINED(prose_of("%s", finding->p == p ? "with " : ""),
                                prose_copy(&finding->example), prose_of(": ")));
    prose_append(text, &finding->numbers);
    if (finding->grounds.text[0] != '\0')
        prose_add(text, QUIET " (%s%s)", grounds_preface(line), finding->grounds.text);
}

static bool add_moves(DeckStep *step, const Claim *line, Examiner examiner)
{
    bool sound = true;
    for (size_t i = 1; sound && i <= line->moves.count; i++) {
        DeckMove move = {0};
        Finding finding;
        sound = claim_illustrate(line, i, examiner, &finding);
        chain_add_sides(line, i, &move.left, &move.right);
        passage_add(&line->moves.items[i - 1].reason, NULL, &move.reason);
        add_numbers(line, &finding, examiner.facts->prime.p, &move.numbers);
        finding_free(&finding);
        ARRAY_PUSH(&step->moves, move);
    }
    return sound;
}

static bool add_line(DeckSlide *slide, const State *state, size_t index, Examiner examiner)
{
    const Statement *statement = state_proof(state)->statement;
    const Claim *line = statement->lines.items[index], *goal = line_goal(statement, line);
    const Prime *prime = &examiner.facts->prime;
    DeckStep step = {label("line-%zu", index + 1), label("%zu", index + 1),
                     .is_open = state_line_is_open(state, index),
                     .picture = document_new(KEEP_IN_MEMORY)};
    Finding finding;
    Prose text = {0};
    line_add_text(line, &text);
    ARRAY_PUSH(&step.lines, text);
    if (goal != NULL && statement->parts.count > 2) {
        prose_add(&step.goal, "(%s) ", goal->name);
        claim_add_text(goal, &step.goal);
    }
    passage_add(&line->why, NULL, &step.why);
    const bool sound =
        claim_illustrate(line, 0, examiner, &finding) && add_moves(&step, line, examiner);
    add_numbers(line, &finding, prime->p, &step.numbers);
    const Strip *strip = line_strip(line);
    const bool is_about_rows = strip != NULL && strip->lights_row;
    step.row =
        is_about_rows && finding.has_row && finding.p == prime->p ? (int64_t)finding.row : -1;
    if (sound && strip != NULL && strip->number_line != 0) {
        const Prime shown = prime_at(finding.p);
        put_number_line(&step.picture.sink, &shown, finding.has_row ? MIN(finding.row, shown.M) : 0,
                        true, strip->number_line);
    }
    finding_free(&finding);
    if (line_has_picture(line))
        put_line_picture(&step.picture.sink, line, prime, 0);
    ARRAY_PUSH(&slide->steps, step);
    return sound;
}

static bool add_proof(DeckSlide *slide, const State *state, bool to_the_end, Examiner examiner)
{
    const ProofPlace *place = state_proof(state);
    const Statement *statement = place->statement;
    Symbols symbols = {0};
    if (is_digit(statement_id(statement)[0]))
        prose_add(&slide->subject, "%s: ", statement_name(statement).text);
    prose_add(&slide->subject, "%s%s", claim_field(statement->head, FIELD_TITLE),
              statement->kind == STATEMENT_ADDITION ? " (not in the paper)" : "");
    for (size_t i = 0; i < (statement->parts.count > 2 ? 1 : statement->parts.count); i++) {
        const Claim *part = statement->parts.items[i];
        Prose goal = {0};
        if (statement->parts.count > 2) {
            passage_add(&statement->head->text, NULL, &goal);
        } else {
            prose_add(&goal, "%s", part->name[0] != '\0' ? label("(%s) ", part->name).text : "");
            claim_add_text(part, &goal);
        }
        ARRAY_PUSH(&slide->goals, goal);
        symbols_of(statement, part, 0, &symbols);
    }
    bool sound = true;
    for (size_t i = place->line;
         sound && i < (to_the_end ? statement->lines.count : place->line + 1); i++) {
        symbols_of(statement, statement->lines.items[i], EVERY_MOVE, &symbols);
        sound = add_line(slide, state, i, examiner);
    }
    add_symbols(&symbols, &slide->symbols);
    ARRAY_FREE(&symbols);
    return sound;
}

/* It names the part that the step plays, which another prime has too. */
static Label key_of(Stage stage, const Prime *prime)
{
    static const char *const NAMES_OF_STEPS[] = {[STEP_N] = "n",
                                                 [STEP_M] = "M",
                                                 [STEP_BETA] = "row-0",
                                                 [STEP_ROW] = "row-last",
                                                 [STEP_FOLD] = "rows",
                                                 [STEP_SUM_R] = "first-sum",
                                                 [STEP_SUM_Q] = "second-sum",
                                                 [STEP_GAMMA] = "both-sums",
                                                 [STEP_TOTAL] = "total",
                                                 [STEP_MAIN] = "polynomial",
                                                 [STEP_FORMULA] = "formula",
                                                 [STEP_CHECK] = "check"};
    return stage.kind == STEP_ROW && stage.first < prime->M
               ? label("row-%s", NUM(stage.first))
               : label("%s", NAMES_OF_STEPS[stage.kind]);
}

static bool add_build_up(DeckSlide *slide, const State *state, bool to_the_end, Examiner examiner)
{
    const Prime *prime = &examiner.facts->prime;
    const uint64_t end = to_the_end ? plan_length(prime, state->plan) : state->step + 1;
    if (end - state->step > MOST_STEPS)
        return FAIL(examiner.error,
                    "This build-up has too many open rows for a deck: the limit is %d steps. Type "
                    "reset to fold them.",
                    MOST_STEPS);
    if (plan_needs_facts(prime, state->plan, end - 1) &&
        !facts_need_all(examiner.facts, examiner.job, examiner.error))
        return false;
    Prose goal = {0};
    prose_add(&slide->subject, "The class number by %s", method_name(state->plan.method));
    buildup_add_goal(examiner.facts, state->plan.method, &goal);
    ARRAY_PUSH(&slide->goals, goal);
    for (uint64_t index = state->step; index < end; index++) {
        Step made = buildup_step(examiner.facts, state->plan, index);
        const uint64_t row = to_the_end ? made.stage.first : state_row(state);
        ARRAY_PUSH(&slide->steps, (DeckStep){key_of(made.stage, prime), label("%s", NUM(index + 1)),
                                             made.work, .why = made.why, .row = (int64_t)row,
                                             .picture = document_new(KEEP_IN_MEMORY)});
        prose_free(&made.brief);
    }
    return true;
}

bool deck_add_walk(DeckSlide *slide, const State *state, bool to_the_end, Examiner examiner)
{
    const bool sound =
        (state->depth > 0 ? add_proof : add_build_up)(slide, state, to_the_end, examiner);
    add_table(slide, &examiner.facts->prime);
    return sound;
}
