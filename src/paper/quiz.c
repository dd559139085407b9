#include "hfloor/paper/quiz.h"

#include "hfloor/base/notation.h"
#include "hfloor/base/unicode.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/integers.h"

#define ASK(question, value, ...)                                                                  \
    (text_addf(&(question)->ask, __VA_ARGS__), (question)->answer = (i128)(value), true)

static bool ask_floor(const Prime *prime, char letter, Question *question)
{
    const uint64_t m = question->m;
    question->letter = letter;
    if (letter == 'R')
        return ASK(question, floor_R(prime, m), MATH("⌊R%s⌋ = ⌊√%s⌋"), SUB(m),
                   NUM(radicand_R(prime, m)));
    return ASK(question, floor_Q(prime, m), MATH("⌊Q%s⌋ = ⌊(1 + √%s)/2⌋"), SUB(m),
               NUM(radicand_Q(prime, m)));
}

static bool ask_row(const Prime *prime, Method method, uint32_t number, Question *question)
{
    const uint64_t m = question->m;
    if (question->kind == STEP_BETA)
        return number == 0
                   ? ask_floor(prime, 'Q', question)
                   : number == 1 && ASK(question, 2 * floor_Q(prime, 0), MATH("β₀ = 2⌊Q₀⌋"));
    if (number == 0 || (number == 1 && (m < prime->M || method == METHOD_4_3)))
        return ask_floor(prime, number == 0 ? 'R' : 'Q', question);
    return number == 2 && method == METHOD_4_3 &&
           ASK(question, row_term(prime, m), MATH("64·%s + %d − 6·%s − 6·%s"), NUM(m),
               case_of(prime)->e, NUM(floor_R(prime, m)), NUM(floor_Q(prime, m)));
}

/* Nobody is asked to add up rows that were folded away. */
static bool ask_once(const Facts *facts, Plan plan, Question *question)
{
    const Prime *prime = &facts->prime;
    const bool by_hand = plan_folded(prime, plan) == 0;
    switch (question->kind) {
    case STEP_N: return ASK(question, prime->n, "%s = 4n − 1, so n", NUM(prime->p));
    case STEP_M: return ASK(question, prime->M, MATH("M = ⌊n²/p⌋ = ⌊n/4⌋"));
    case STEP_SUM_R:
        return by_hand && ASK(question, facts->sums.R, MATH("Σ⌊R_m⌋") " for " MATH("m = 0..M"));
    case STEP_SUM_Q:
        return by_hand && ASK(question, facts->sums.Q, MATH("Σ⌊Q_m⌋") " for " MATH("m = 0..M−1"));
    case STEP_GAMMA: return ASK(question, facts_gamma(facts), MATH("γ = Σ⌊R⌋ + Σ⌊Q⌋"));
    case STEP_TOTAL:
        return by_hand && ASK(question, running_sum(prime, prime->M, facts->sums),
                              "W, the sum of the rows m = 1..M,");
    case STEP_MAIN:
        buildup_add_main_term(facts, plan.method, &question->ask);
        return ASK(question, main_term(prime, plan.method), "%s", "");
    case STEP_FORMULA:
        buildup_add_goal(facts, plan.method, &question->ask);
        return ASK(question, method_result(facts, plan.method), "%s", "");
    default: return false;
    }
}

bool quiz_question(const Facts *facts, Plan plan, uint64_t step, uint32_t number,
                   Question *question)
{
    const Stage stage = plan_stage(&facts->prime, plan, step);
    *question = (Question){.kind = stage.kind, .m = stage.first};
    const bool is_row = stage.kind == STEP_ROW || stage.kind == STEP_BETA;
    question->topic = is_row                   ? "the floors of the roots"
                      : stage.kind < STEP_BETA ? "finding n and M"
                                               : "the sums and the formula";
    question->command = label("%s", is_row ? "table" : stage.kind < STEP_BETA ? "info" : "steps");
    if (is_row)
        return ask_row(&facts->prime, plan.method, number, question);
    return number == 0 && ask_once(facts, plan, question);
}

static void explain_floor(const Prime *prime, const Question *question, Text *text)
{
    const u128 square = (question->letter == 'R' ? radicand_R : radicand_Q)(prime, question->m);
    const u128 root = isqrt128(square);
    text_addf(text, "%s² = %s ≤ %s < %s = %s².", NUM(root), NUM(root * root), NUM(square),
              NUM((root + 1) * (root + 1)), NUM(root + 1));
    text_add(text, question->letter == 'R' ? " A floor rounds down."
                                           : " Add 1 to the root, halve, and round down.");
}

void quiz_add_hint(const Facts *facts, Plan plan, const Question *question, Text *text)
{
    const Prime *prime = &facts->prime;
    if (question->choice_count > 0) {
        text_add(text, question->hint);
        return;
    }
    if (question->letter != 0) {
        explain_floor(prime, question, text);
        return;
    }
    switch (question->kind) {
    case STEP_N: text_addf(text, "Add 1 to %s, and divide by 4.", NUM(prime->p)); break;
    case STEP_M: text_addf(text, "Divide %s by 4, and drop the remainder.", NUM(prime->n)); break;
    case STEP_BETA: text_addf(text, "Double " MATH("⌊Q₀⌋ = %s") ".", NUM(floor_Q(prime, 0))); break;
    case STEP_SUM_R: text_add(text, "Add up the whole column " MATH("⌊R_m⌋") "."); break;
    case STEP_SUM_Q:
        text_add(text, "Add up the column " MATH("⌊Q_m⌋") ", but leave out its last row.");
        break;
    case STEP_GAMMA:
        text_addf(text, "Add %s and %s.", NUM(facts->sums.R), NUM(facts->sums.Q));
        break;
    case STEP_MAIN:
        text_addf(text, "Put in n = %s and M = %s.", NUM(prime->n), NUM(prime->M));
        break;
    case STEP_FORMULA:
        if (plan.method == METHOD_4_3)
            text_addf(text, "Put in W = %s and β₀ = %s.",
                      SIGNED(running_sum(prime, prime->M, facts->sums)),
                      NUM(2 * floor_Q(prime, 0)));
        else
            text_addf(text, "Take twice %s from %s.", NUM(facts_gamma(facts)),
                      NUM(main_term(prime, plan.method)));
        break;
    default: text_add(text, "Mind the signs: the result may be negative."); break;
    }
}
