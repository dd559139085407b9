/* A block's fields are kept as text. claim_compile parses them into formulas and expressions, which
 * borrow that text, and refuses any that the checks would pass over or misread. */
#include "hfloor/paper/claim.h"

const char *claim_field(const Claim *claim, Field field)
{
    return text_string(&claim->fields[field]);
}

static bool compile_expr(Expr *expr, Span text, Vocabulary words, Error *error)
{
    return text.length == 0 || expr_parse(expr, text, words, error);
}

static bool compile_formula(Formula *formula, const Text *text, Vocabulary words, Error *error)
{
    return text->length == 0 || formula_parse(formula, text_span(text), words, error);
}

static bool compile_range(Span text, Expr *first, Expr *last, Vocabulary words, Error *error)
{
    Span end;
    if (text.length > 0 && !span_split(&text, ",", &end))
        return FAIL(error, "A range is FIRST, LAST.");
    return text.length == 0 ||
           (expr_parse(first, text, words, error) && expr_parse(last, end, words, error));
}

static bool compile_letters(Claim *claim, Vocabulary words, Error *error)
{
    Span rest = text_span(&claim->fields[FIELD_AS]);
    for (bool more = rest.length > 0; more;) {
        Span name = rest;
        Expr letter;
        more = span_split(&name, ",", &rest);
        if (!expr_parse(&letter, name, words, error))
            return false;
        ARRAY_PUSH(&claim->letters, letter);
    }
    return true;
}

/* `given:` and the range of `every:` are worked out before k and m have values. */
static Vocabulary without_k_and_m(Vocabulary words)
{
    words.with_k_and_m = false;
    return words;
}

static bool compile_every(Claim *claim, Vocabulary words, Error *error)
{
    Span range = text_span(&claim->fields[FIELD_EVERY]);
    claim->every = span_take_prefix(&range, "k =")   ? EVERY_K
                   : span_take_prefix(&range, "m =") ? EVERY_M
                                                     : EVERY_NONE;
    if (claim->every == EVERY_NONE && range.length > 0)
        return FAIL(error, "Write every: k = FIRST, LAST, or the same with m.");
    if (claim->every != EVERY_K && claim->fields[FIELD_ROWS].length > 0)
        return FAIL(error, "rows: needs every: k = FIRST, LAST.");
    return compile_range(range, &claim->first, &claim->last, without_k_and_m(words), error) &&
           compile_range(text_span(&claim->fields[FIELD_ROWS]), &claim->first_row, &claim->last_row,
                         words, error) &&
           compile_letters(claim, words, error);
}

static bool compile_light(Claim *claim, Vocabulary words, Error *error)
{
    Span row = text_span(&claim->fields[FIELD_LIGHT]);
    claim->aside = span_take_word(&row);
    return compile_expr(&claim->light, row, words, error);
}

/* The sides that a move takes over from the one before: its last clause if the move starts with an
 * arrow, and its last side if it starts with a relation. */
static Sides carried_from(const ProofMove *before, const Link *link)
{
    Sides rest = formula_sides(&before->formula), last = {rest.items + rest.count - 1, 1};
    while (link_is_arrow(link) && rest.count > 0)
        last = sides_take_clause(&rest);
    return last;
}

static bool compile_move(Claim *claim, const char *field, Vocabulary words, Error *error)
{
    const char *bar = span_find(span_of(field), " | ");
    const Link *link = link_take(&(Span){field, span_of(field).length});
    if (bar == NULL || (link->kind != LINK_NONE && claim->moves.count == 0))
        return FAIL(error,
                    "Write move: FORMULA | REASON. Only a later move can start with a sign.");
    ProofMove move = {0};
    if (link->kind != LINK_NONE) {
        const Sides carried = carried_from(&claim->moves.items[claim->moves.count - 1], link);
        move.carried = carried.count;
        text_add_span(&move.source,
                      span_between(carried.items[0].expr.text.start,
                                   span_end(carried.items[carried.count - 1].expr.text)));
        text_add(&move.source, " ");
    }
    text_add_span(&move.source, span_between(field, bar));
    const bool sound = formula_parse(&move.formula, text_span(&move.source), words, error) &&
                       passage_parse(&move.reason, span_of(bar + 3), words, error);
    ARRAY_PUSH(&claim->moves, move);
    return sound;
}

typedef struct {
    Passage *passage;
    Field field;
} ProseField;

enum { PROSE_FIELDS = 6 };

static ProseField prose_field(Claim *claim, size_t index)
{
    const ProseField all[PROSE_FIELDS] = {
        {&claim->title, FIELD_TITLE},     {&claim->text, FIELD_TEXT},
        {&claim->why, FIELD_WHY},         {&claim->note, FIELD_NOTE},
        {&claim->printed, FIELD_PRINTED}, {&claim->brief, FIELD_BRIEF}};
    return all[index];
}

bool claim_compile(Claim *claim, Vocabulary words, Error *error)
{
    bool sound = compile_every(claim, words, error) && compile_light(claim, words, error) &&
                 compile_formula(&claim->given, &claim->fields[FIELD_GIVEN], without_k_and_m(words),
                                 error) &&
                 compile_formula(&claim->premise, &claim->fields[FIELD_IF], words, error);
    for (size_t i = 0; sound && i < PROSE_FIELDS; i++) {
        const ProseField prose = prose_field(claim, i);
        sound = passage_parse(prose.passage, text_span(&claim->fields[prose.field]), words, error);
    }
    if (sound && passage_claims(&claim->title))
        return FAIL(error, "A title is not checked, so it can hold no relation.");
    for (size_t i = 0; sound && i < claim->move_fields.count; i++)
        sound = compile_move(claim, claim->move_fields.items[i], words, error);
    return sound;
}

void claim_free(Claim *claim)
{
    Expr *const exprs[] = {&claim->first, &claim->last, &claim->first_row, &claim->last_row,
                           &claim->light};
    for (size_t i = 0; i < COUNT(exprs); i++)
        expr_free(exprs[i]);
    for (size_t i = 0; i < claim->letters.count; i++)
        expr_free(&claim->letters.items[i]);
    ARRAY_FREE(&claim->letters);
    for (size_t i = 0; i < PROSE_FIELDS; i++)
        passage_free(prose_field(claim, i).passage);
    for (size_t i = 0; i < claim->moves.count; i++) {
        formula_free(&claim->moves.items[i].formula);
        passage_free(&claim->moves.items[i].reason);
        text_free(&claim->moves.items[i].source);
    }
    for (size_t i = 0; i < FIELD_COUNT; i++)
        text_free(&claim->fields[i]);
    ARRAY_FREE(&claim->moves);
    strings_free(&claim->move_fields);
    formula_free(&claim->given);
    formula_free(&claim->premise);
    free(claim->name);
    free(claim);
}

void case_add_name(const Claim *proof_case, Prose *text)
{
    if (proof_case->fields[FIELD_TITLE].length > 0)
        passage_add(&proof_case->title, NULL, text);
    else
        typeset_add_sides(&(Typesetter){0}, formula_sides(&proof_case->given), text);
}

static void add_condition(const char *before, const Formula *condition, const char *after,
                          Prose *text)
{
    if (condition->count == 0)
        return;
    prose_add(text, "%s", before);
    typeset_add_sides(&(Typesetter){0}, formula_sides(condition), text);
    prose_add(text, "%s", after);
}

void claim_add_text(const Claim *claim, Prose *text)
{
    if (claim->in_case != NULL) {
        case_add_name(claim->in_case, text);
        prose_add(text, ": ");
    }
    add_condition("If ", &claim->premise, ", then ", text);
    passage_add(&claim->text, NULL, text);
    add_condition(" (for ", &claim->given, ")", text);
}

const char *line_part(const Claim *line)
{
    return line->name[0] != '\0' ? line->name : claim_field(line, FIELD_FOR);
}

void line_add_text(const Claim *line, Prose *text)
{
    if (line_part(line)[0] != '\0')
        prose_add(text, "(%s) ", line_part(line));
    claim_add_text(line, text);
}

static void visit_passage(const Passage *passage, SidesVisitor *visit, void *context)
{
    for (size_t i = 0; i < passage->insets.count; i++)
        visit(context, passage_formula(passage, i));
}

void claim_visit(const Claim *claim, size_t move, SidesVisitor *visit, void *context)
{
    const bool all = move == EVERY_MOVE;
    if (all || move == 0) {
        visit_passage(&claim->text, visit, context);
        visit_passage(&claim->why, visit, context);
        visit_passage(&claim->note, visit, context);
        visit_passage(&claim->brief, visit, context);
    }
    for (size_t i = 0; i < claim->moves.count; i++) {
        if (all || move == i + 1) {
            visit(context, formula_sides(&claim->moves.items[i].formula));
            visit_passage(&claim->moves.items[i].reason, visit, context);
        }
    }
}

typedef struct {
    const char *letter;
    bool found;
} Search;

static void match_name(void *context, const Node *name)
{
    Search *search = context;
    search->found |= span_equals(name->name, search->letter);
}

static void match_sides(void *context, Sides sides)
{
    sides_visit_names(sides, match_name, context);
}

bool claim_shows(const Claim *claim, size_t move, const char *letter)
{
    Search search = {letter, false};
    match_sides(&search, formula_sides(&claim->premise));
    claim_visit(claim, move, match_sides, &search);
    return search.found;
}
