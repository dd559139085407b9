/* The quiz gives nothing away: not in a hint, and not on the screen. */
#include "oracle.h"

#include "hfloor/commands/table.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/primality.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/shell/session.h"
#include "hfloor/state/transitions.h"
#include "hfloor/view/screen_image.h"

#include <string.h>

/* The hints speak of adding 1, dividing by 4, products with 6 and the like. */
enum { LARGEST_CONSTANT = 6 };

static Session session;

static size_t times_in(const char *text, i128 value)
{
    size_t count = 0;
    const Label digits = label("%s", NUM(value < 0 ? -value : value));
    for (const char *at = text; (at = strstr(at, digits.text)) != NULL; at++)
        count += (at == text || (!is_digit(at[-1]) && at[-1] != '.')) &&
                 !is_digit(at[strlen(digits.text)]);
    return count;
}

static Text hint_for(const Facts *facts, Plan plan, const Question *question, const i128 *guess)
{
    Prose hint = {0};
    Text words = {0};
    quiz_add_hint(facts, plan, question, guess, &hint);
    prose_add_line(&hint, LINE_FOR_DATA, &words);
    prose_free(&hint);
    assert_true(words.length > 0);
    return words;
}

static void check_hints(const Facts *facts, Plan plan, const Question *question)
{
    const i128 right = question->answer,
               guesses[] = {right + 1, right - 1, -right, 2 * right, 3 * right, 0, (i128)1 << 120};
    for (size_t i = 0; i <= COUNT(guesses); i++) {
        Text hint = hint_for(facts, plan, question, i < COUNT(guesses) ? &guesses[i] : NULL);
        if (right > LARGEST_CONSTANT || right < -LARGEST_CONSTANT)
            assert_int_equal(times_in(text_string(&hint), right), 0);
        text_free(&hint);
    }
}

static void no_hint_has_the_answer(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 110; p = usable_after(p)) {
        Facts facts = {.prime = prime_at(p)};
        assert_true(facts_need_all(&facts, &(Job){0}, &(Error){0}));
        for (Plan plan = {0}; plan.method < METHOD_COUNT; plan.method++) {
            for (uint64_t step = 0; step < plan_length(&facts.prime, plan); step++) {
                Question question;
                for (uint32_t i = 0; quiz_question(&facts, plan, step, i, &question); i++) {
                    check_hints(&facts, plan, &question);
                    question_free(&question);
                }
                question_free(&question);
            }
        }
    }
}

static void run(const char *line)
{
    strings_free(&session.screen_content.message);
    assert_true(screen_run(&session, line));
}

static Text screen_text(void)
{
    Text text = {0};
    const Scene scene = session_scene(&session);
    ScreenImage image = screen_image_compose(&scene);
    for (size_t y = 0; y < image.rows.count; y++) {
        add_unstyled(&text, image.rows.items[y]);
        text_add(&text, "\n");
    }
    strings_free(&image.rows);
    return text;
}

/* Where the header, the table and the steps would have the value. A bare number will not do, as one
 * row's floor is often the next one's too. */
static void assert_hidden(const Question *question)
{
    const Prime *prime = &nav_facts(session.nav)->prime;
    const uint64_t m = question->m;
    const Label answer = label("%s", SIGNED(question->answer));
    Strings places = {0};
    Prose answered = question_answered(question);
    Text row = {0}, screen = screen_text();
    prose_add_row(&answered, &row);
    strings_add(&places, text_string(&row));
    if (question->letter != 0) {
        const Mark mark = {question->letter == 'R' ? MARK_R : MARK_Q, m};
        strings_addf(&places, " %s ", mark_decimal(prime, mark, 2).text);
        strings_addf(&places, "⌊%c%s⌋ = %s", question->letter, SUB(m), answer.text);
    } else if (question->kind == STEP_ROW) {
        strings_addf(&places, "row %s adds", NUM(m));
    } else {
        static const char *const LEADS[] = {[STEP_N] = " n =",       [STEP_M] = " M =",
                                            [STEP_BETA] = "β₀ =",    [STEP_SUM_R] = "Σ⌊R⌋ =",
                                            [STEP_SUM_Q] = "Σ⌊Q⌋ =", [STEP_GAMMA] = " γ =",
                                            [STEP_TOTAL] = "W =",    [STEP_MAIN] = "main term is",
                                            [STEP_FORMULA] = ") ="};
        strings_addf(&places, "%s %s ", LEADS[question->kind], answer.text);
        strings_addf(&places, "%s %s\n", LEADS[question->kind], answer.text);
    }
    assert_non_null(strstr(text_string(&screen), "?"));
    for (size_t i = 0; i < places.count; i++)
        if (strstr(text_string(&screen), places.items[i]) != NULL)
            fail_msg("\"%s\" is in\n%s", places.items[i], screen.data);
    strings_free(&places);
    prose_free(&answered);
    text_free(&row);
    text_free(&screen);
}

/* Each question gets a wrong answer. Then every other one is given up. */
static uint32_t take_quiz(void)
{
    uint32_t asked = 0;
    while (nav_forward(session.nav, 1).kind != TRANSITION_NONE) {
        Question question;
        const bool asks = nav_question(session.nav, &question);
        if (asks) {
            assert_hidden(&question);
            run(label("answer %s", NUM(question.answer + 1)).text);
            assert_hidden(&question);
        }
        asked += asks;
        run(asks && asked % 2 == 0 ? label("answer %s", NUM(question.answer)).text : "next");
        question_free(&question);
    }
    return asked;
}

static void no_pane_shows_what_is_asked(void **state)
{
    (void)state;
    static const struct {
        uint64_t p;
        Size size;
    } CASES[] = {{7, {80, 24}}, {19, {160, 50}}, {47, {80, 24}}, {59, {80, 24}}, {907, {80, 24}}};
    for (size_t i = 0; i < COUNT(CASES); i++) {
        for (Method method = 0; method < METHOD_COUNT; method++) {
            session_open(&session, &SCREEN_FRONTEND, COMMANDS);
            session.screen_content.size = CASES[i].size;
            run(label("p %s; method %s; quiz", NUM(CASES[i].p), method_id(method)).text);
            assert_true(take_quiz() >= 5);
            session_close(&session);
        }
    }
}

static void giving_up_leaves_the_next_question(void **state)
{
    (void)state;
    static const struct {
        const char *line, *next;
    } CASES[] = {{"quiz; goto step 4", "⌊Q₁⌋ = ⌊(1 + √717)/2⌋ = ?"},
                 {"method 4.3; quiz; goto step 3", "β₀ = 2⌊Q₀⌋ = ?"},
                 {"proof 2.11; quiz; goto line 2", "Which statement"}};
    for (size_t i = 0; i < 2 * COUNT(CASES); i++) {
        session_open(&session, &SCREEN_FRONTEND, COMMANDS);
        session.screen_content.size = (Size){80, 24};
        run(CASES[i / 2].line);
        run(i % 2 == 0 ? "next" : "answer ?");
        Text screen = screen_text();
        assert_non_null(strstr(text_string(&screen), "The answer is"));
        assert_non_null(strstr(text_string(&screen), CASES[i / 2].next));
        text_free(&screen);
        session_close(&session);
    }
}

static void no_pane_answers_a_question_of_a_proof(void **state)
{
    (void)state;
    static const struct {
        const char *line, *sign;
    } CASES[] = {{"proof 2.4; focus floors", "10.14"},
                 {"proof 2.4; focus intervals", "╌10"},
                 {"proof 2.11; row M; focus intervals", "Lemma 2.8"}};
    for (size_t i = 0; i < COUNT(CASES); i++) {
        session_open(&session, &SCREEN_FRONTEND, COMMANDS);
        session.screen_content.size = (Size){120, 50};
        run(CASES[i].line);
        Text before = screen_text();
        run("quiz");
        Text asking = screen_text();
        assert_non_null(strstr(text_string(&before), CASES[i].sign));
        assert_non_null(strstr(text_string(&asking), "after the question"));
        assert_null(strstr(text_string(&asking), CASES[i].sign));
        text_free(&before);
        text_free(&asking);
        session_close(&session);
    }
}

static bool offers(const Question *question, const char *name)
{
    for (size_t i = 0; i < question->choice_count; i++)
        if (strcmp(question->names[i].text, name) == 0)
            return true;
    return false;
}

static void check_choices(const Facts *facts, const Question *question)
{
    assert_true(question->choice_count >= 3);
    const char *right = question->names[question->answer - 1].text;
    for (i128 guess = 0; guess <= (i128)question->choice_count; guess++) {
        if (guess == question->answer)
            continue;
        Text hint = hint_for(facts, (Plan){0}, question, guess > 0 ? &guess : NULL);
        for (const char *at = text_string(&hint); (at = strstr(at, right)) != NULL; at++)
            assert_true(is_digit(at[strlen(right)])); /* as 2.1 is in 2.10 */
        text_free(&hint);
    }
}

static void a_wrong_choice_is_near_and_tells_nothing(void **state)
{
    (void)state;
    const Paper *paper = the_paper();
    Question question;
    for (uint64_t p = 7; p < 110; p = usable_after(p)) {
        const Facts facts = {.prime = prime_at(p)};
        for (size_t i = 0; i < paper->statements.count; i++) {
            const Statement *statement = &paper->statements.items[i];
            for (size_t line = 0; line < statement->lines.count; line++) {
                for (uint32_t number = 0;
                     proof_question(statement, line, &facts.prime, number, &question); number++) {
                    check_choices(&facts, &question);
                    if (strcmp(statement_id(statement), "4.1") == 0)
                        assert_true(offers(&question, "3.2") && !offers(&question, "4.2"));
                    question_free(&question);
                }
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_hint_has_the_answer),
        cmocka_unit_test(no_pane_shows_what_is_asked),
        cmocka_unit_test(giving_up_leaves_the_next_question),
        cmocka_unit_test(no_pane_answers_a_question_of_a_proof),
        cmocka_unit_test(a_wrong_choice_is_near_and_tells_nothing),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
