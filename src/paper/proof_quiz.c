/* Questions about a line of a proof. They depend on nothing but the line and the prime. */
#include "hfloor/base/random.h"
#include "hfloor/math/floors.h"
#include "hfloor/paper/check.h"
#include "hfloor/paper/quiz.h"

#include <string.h>

#define HINT(question, ...) prose_add(&(question)->hint, __VA_ARGS__)

typedef struct {
    const Statement *statement;
    size_t index;
    const Claim *line;
    const Prime *prime;
    uint64_t seed;
} Setting;

static void add_choice(Question *question, Label name, Prose shown, bool is_right)
{
    question->names[question->choice_count] = name;
    question->choices[question->choice_count++] = shown;
    question->answer = is_right ? (i128)question->choice_count : question->answer;
}

/* At the first line that belongs to a case, if the cases are alternatives. */
static bool ask_case(Setting at, Question *question)
{
    const Claims *cases = &at.statement->cases;
    size_t first = 0, applying = 0;
    while (first < at.statement->lines.count && at.statement->lines.items[first]->in_case == NULL)
        first++;
    for (size_t i = 0; i < cases->count; i++)
        applying += claim_applies(cases->items[i], at.prime);
    if (first != at.index || applying != 1 || cases->count < 2 || cases->count > CHOICE_LIMIT)
        return false;
    for (size_t i = 0; i < cases->count; i++) {
        const Claim *offered = cases->items[i];
        Prose name = {0}, shown = {0};
        Text typed = {0};
        case_add_name(offered, &name);
        prose_add_line(&name, LINE_FOR_DATA, &typed);
        if (offered->fields[FIELD_TITLE].length > 0)
            shown = JOINED(prose_copy(&name), prose_of(": "));
        typeset_add_sides(&(Typesetter){0}, formula_sides(&offered->given), &shown);
        add_choice(question, label("%s", text_string(&typed)), shown,
                   claim_applies(offered, at.prime));
        prose_free(&name);
        text_free(&typed);
    }
    if (question->choice_count == 2) /* or one wrong answer would leave only the right one */
        add_choice(question, label("neither"), prose_of("neither"), false);
    const Prime *prime = at.prime;
    prose_add(&question->ask, "Here $n = %s$, $M = %s$ and $r = %s$. Which case is $p = %s$ in?",
              NUM(prime->n), NUM(prime->M), NUM(prime->r), NUM(prime->p));
    HINT(
        question,
        "Put the numbers into each condition, and work out both of its sides. A case needs all of its conditions.");
    question->topic = "the cases";
    question->command = label("show %s", statement_id(at.statement));
    return true;
}

/* The ends are left as roots, as their values would show which way to go. */
static Prose interval_reply(const Prime *prime, uint64_t m, bool is_gap)
{
    Prose R = prose_of("$√%s$", NUM(radicand_R(prime, m + is_gap))),
          Q = prose_of("$(1 + √%s)/2$", NUM(radicand_Q(prime, m)));
    return JOINED(prose_of("That runs from "), is_gap ? Q : R, prose_of(" to "), is_gap ? R : Q,
                  prose_of(". Compare $k$ with both ends, and do not round them."));
}

static bool has_number_line(const Claim *line)
{
    return span_equals(line->aside, "intervals");
}

/* Asked on a line with the number line, where that first appears or the line is about a k. Gaps are
 * rare, so the k is near the end of a band. */
static bool ask_interval(Setting at, Question *question)
{
    const Prime *prime = at.prime;
    const bool is_first =
        at.index == 0 || !has_number_line(at.statement->lines.items[at.index - 1]);
    if (!has_number_line(at.line) || prime->M == 0 || (!is_first && at.line->every != EVERY_K))
        return false;
    const uint64_t k =
        floor_Q(prime, random_below(&at.seed, MIN(prime->M, 4))) + random_below(&at.seed, 3);
    const uint64_t m = (uint64_t)((u128)k * k / prime->p),
                   first = m > 0 ? m - random_below(&at.seed, 2) : 0;
    for (uint64_t i = 0; i < CHOICE_LIMIT; i++) {
        const bool is_gap = i % 2 == 1;
        const Label name = label("%s %s", is_gap ? "gap" : "band", NUM(first + i / 2));
        question->replies[i] = interval_reply(prime, first + i / 2, is_gap);
        add_choice(question, name, prose_of("%s", name.text),
                   first + i / 2 == m && is_gap == (k > floor_Q(prime, m)));
    }
    prose_add(&question->ask,
              "Which interval holds $k = %s$? "
              "Band $m$ is $(R_m, Q_m]$, and gap $m$ is $(Q_m, R_{m+1})$.",
              NUM(k));
    HINT(question, "Its row is $m = ⌊k²/p⌋$. Work out that row's $Q_m$, and compare $k$ with it.");
    question->topic = "bands and gaps";
    question->command = label("intervals");
    return true;
}

static bool is_used(const Claim *line, const Statement *statement)
{
    Reference used;
    for (Span rest = span_of(claim_field(line, FIELD_USES)); rest.length > 0;)
        if (reference_parse(the_paper(), span_take_word(&rest), &used, &(Error){0}) &&
            used.statement == statement)
            return true;
    return false;
}

/* How easily one statement is taken for the right one: most easily if this proof uses it on another
 * line, and next if it is a neighbour that is proved by now. It is 0 for one that may justify the
 * line too, as those may on which the right one rests. */
static size_t likeness(Setting at, const Statement *right, const Statement *other)
{
    if (!statement_is_taught(other) || other == at.statement || is_used(at.line, other) ||
        statement_uses(right, other))
        return 0;
    const size_t count = the_paper()->statements.count,
                 distance = (size_t)(other < right ? right - other : other - right);
    const size_t rank = statement_uses(at.statement, other) ? 3 : other < at.statement ? 2 : 1;
    return rank * count - distance;
}

/* The likest that is not yet offered. */
static const Statement *next_wrong_choice(Setting at, const Statement *right,
                                          const Question *question)
{
    const Paper *paper = the_paper();
    const Statement *best = &paper->statements.items[0];
    size_t most = 0;
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *other = &paper->statements.items[i];
        size_t score = likeness(at, right, other);
        for (size_t j = 0; j < question->choice_count; j++)
            score = strcmp(question->names[j].text, statement_id(other)) == 0 ? 0 : score;
        best = score > most ? other : best;
        most = MAX(most, score);
    }
    return best;
}

static Prose statement_reply(Setting at, const Statement *chosen)
{
    if (chosen > at.statement)
        return prose_of("That comes later in the paper, so this proof cannot lean on it.");
    return prose_of("%s Type show %s to compare it with the line.",
                    statement_uses(at.statement, chosen)
                        ? "This proof does use that, but for another step."
                        : "That is proved by now, but it is not what this line rests on.",
                    statement_id(chosen));
}

static bool ask_lemma(Setting at, Question *question)
{
    Span uses = span_of(claim_field(at.line, FIELD_USES));
    Reference right;
    if (!reference_parse(the_paper(), span_take_word(&uses), &right, &(Error){0}) ||
        right.statement == at.statement)
        return false;
    const uint64_t place = random_below(&at.seed, CHOICE_LIMIT);
    for (size_t i = 0; i < CHOICE_LIMIT; i++) {
        const Statement *offered =
            i == place ? right.statement : next_wrong_choice(at, right.statement, question);
        if (i != place)
            question->replies[i] = statement_reply(at, offered);
        add_choice(
            question, label("%s", statement_id(offered)),
            prose_of("%s: %s", statement_id(offered), claim_field(offered->head, FIELD_TITLE)),
            i == place);
    }
    prose_add(&question->ask, "Which statement justifies this line?");
    HINT(question,
         "Look at what is new in this line, and find the statement that is about it. Type "
         "show and a statement's name to read it.");
    question->topic = claim_field(right.statement->head, FIELD_TITLE);
    question->command = label("show %s", statement_id(right.statement));
    return true;
}

bool proof_question(const Statement *statement, size_t line, const Prime *prime, uint32_t number,
                    Question *question)
{
    static bool (*const ASKERS[])(Setting, Question *) = {ask_case, ask_interval, ask_lemma};
    const Setting at = {statement, line, statement->lines.items[line], prime, prime->p + line};
    for (size_t i = 0; i < COUNT(ASKERS); i++) {
        *question = (Question){0};
        if (ASKERS[i](at, question) && number-- == 0)
            return true;
        question_free(question);
    }
    return false;
}
