#include "hfloor/handouts/handout.h"

#include "hfloor/paper/symbols.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/reports.h"

enum { CASES = 4, WHOLE_TABLE = 16, HEAD_ROWS = 8, TAIL_ROWS = 4 };

static void put_statement(Sink *sink, const char *id)
{
    Reference reference;
    Prose text = {0};
    reference_parse(the_paper(), span_of(id), &reference, &(Error){0});
    claim_add_text(reference.statement->parts.items[0], &text);
    put_prose(sink, ITEM_EQUATION, text);
}

static void put_definitions(Sink *sink, const char *names)
{
    Prose text = {0};
    for (Span rest = span_of(names); rest.length > 0;) {
        prose_separate(&text, ",   ");
        symbol_add_definition(symbol_find(NULL, span_take_word(&rest)), &text);
    }
    put_prose(sink, ITEM_EQUATION, text);
}

static void put_theorem(Sink *sink)
{
    HEADING(sink, "The theorem");
    PROSE(sink,
          "Let $p = 4n − 1$ be a prime, from 7 on. Its class number $h$ counts the classes of "
          "forms $ax² + bxy + cy²$ with $a > 0$ and $b² − 4ac = −p$. We quote that it is 1 "
          "just when factors are unique in the integers of $ℚ(√−p)$. With $⌊x⌋$ for $x$ "
          "rounded down, let");
    put_definitions(sink, "R Q M");
    put_definitions(sink, "gamma");
    PROSE(sink, BOLD "Theorem 4.1." PLAIN " The class number is");
    put_statement(sink, "4.1");
}

static void put_idea(Sink *sink, const Prime *prime)
{
    enum { LARGEST_DRAWN = 1000, STAND_IN = 103 };
    const Prime drawn = prime->M >= 2 && prime->p < LARGEST_DRAWN ? *prime : prime_at(STAND_IN);
    HEADING(sink, "The idea of the proof");
    PROSE(sink, "Write $r_p(x)$ for the remainder of $x$ on division by $p$. We quote Dirichlet's "
                "formula:");
    put_statement(sink, "dirichlet");
    PROSE(sink,
          "So it is enough to add up those remainders, and by symmetry the first half of them "
          "will do. Call their sum $S$. Pair $k$ with $2n − k$, whose square leaves the same "
          "remainder as $k² − k + n$. A remainder is the number less $p$ times a floor, so "
          "what must be found are the floors of two parabolas, $k²/p$ and $(k² − k + n)/p$.");
    PROSE(sink, "One of those floors goes up by 1 whenever $k$ passes some $R_m$ or $Q_m$. That is "
                "how square roots come in. Counting the $k$ between these points, and adding up, "
                "gives");
    put_statement(sink, "3.2");
    PROSE(sink, "Put that into Dirichlet's formula and solve for $h$: the theorem follows.");
    PROSE(sink, "Here are the two parabolas for $p = %s$.", NUM(drawn.p));
    put_picture(sink, &PARABOLAS_PICTURE, (PictureArguments){drawn, .rows = {0, 2}});
}

/* The case is j, the remainder of n on division by 4. */
static Prose prime_in_case(uint64_t j)
{
    return prose_of("$16M %+d$", 4 * (int)j - 1);
}

static Prose quadratic(const Case *form)
{
    return prose_of("$32M² %+d M %+d$", form->linear, form->constant);
}

void put_quadratics(Sink *sink)
{
    static const Column COLUMNS[] = {{"p", "$p$", COLUMN_TEXT}, {"q", "$q$", COLUMN_TEXT}};
    TABLE(sink, ITEM_DISPLAY, COLUMNS);
    for (uint64_t j = 0; j < CASES; j++)
        PROSE_ROW(sink, prime_in_case(j), quadratic(case_of(&(Prime){.n = j})));
}

static void put_four_cases(Sink *sink)
{
    HEADING(sink, "The formula in four cases");
    PROSE(sink, "By Lemma 2.7, $n = 4M + j$ with $j$ one of 0, 1, 2 and 3. Put that into the "
                "theorem, and its two terms without floors become a quadratic in $M$.");
    PROSE(sink, BOLD "Corollary 4.2." PLAIN " The class number is $h = q/3 − 2γ$, with $q$ from "
                     "this table.");
    put_quadratics(sink);
}

static void put_running_sum(Sink *sink, const Prime *prime)
{
    static const Column COLUMNS[] = {{"j", "$j$", COLUMN_NUMBER},
                                     {"p", "$p$", COLUMN_TEXT},
                                     {"e", "$e$", COLUMN_NUMBER},
                                     {"d", "$d$", COLUMN_NUMBER}};
    const Case *own = case_of(prime);
    HEADING(sink, "The formula as one running sum");
    PROSE(sink, "The quadratic can be spread over the rows from 1 to $M$, because");
    put_text(sink, ITEM_EQUATION, "$\\sum_{m=1}^{M} (64m + e) = 32M² + (32 + e)M$");
    PROSE(sink,
          "for any $e$. Those rows also take in $⌊Q_M⌋$, which $γ$ leaves out, so what this sum "
          "has to match is $q + 6⌊Q_M⌋$. That floor is $n$ or $n + 1$ (Lemma 2.11), so it adds "
          "$24M$ and a constant to $q$. We choose $e$ to match the terms in $M$, and call the "
          "constant that is left $3d$. For $p = %s$, where $j = %s$, this asks that "
          "$32 + e = %d + 24$, so $e = %d$.",
          NUM(prime->p), NUM(prime->n % CASES), own->linear, own->e);
    PROSE(sink, BOLD "Corollary 4.3." PLAIN " With $e$ and $d$ from the table below, let");
    put_definitions(sink, "beta0 W");
    PROSE(sink, "Then the class number is");
    put_statement(sink, "4.3");
    TABLE(sink, ITEM_DISPLAY, COLUMNS);
    for (uint64_t j = 0; j < CASES; j++) {
        const Case *form = case_of(&(Prime){.n = j});
        PROSE_ROW(sink, prose_of("$%s$", NUM(j)), prime_in_case(j), prose_of("$%d$", form->e),
                  form->d_thirds % 3 == 0 ? prose_of("$%d$", form->d_thirds / 3)
                                          : prose_of("$%d/3$", form->d_thirds));
    }
}

static void put_floors(Sink *sink, const Prime *prime, Method method)
{
    static const Column COLUMNS[] = {
        {"m", "$m$", COLUMN_NUMBER},           {"R", "$R_m$", COLUMN_NUMBER},
        {"floor_R", "$⌊R_m⌋$", COLUMN_NUMBER}, {"Q", "$Q_m$", COLUMN_NUMBER},
        {"floor_Q", "$⌊Q_m⌋$", COLUMN_NUMBER}, {"term", "adds to $W$", COLUMN_NUMBER}};
    const size_t count = COUNT(COLUMNS) - (method == METHOD_4_3 ? 0 : 1);
    put_columns(sink, ITEM_DISPLAY, COLUMNS, count);
    for (uint64_t m = 0; m <= prime->M; m++) {
        if (m == HEAD_ROWS && prime->M > WHOLE_TABLE) {
            put_row(sink, (const char *const[]){"⋮", "⋮", "⋮", "⋮", "⋮", "⋮"}, count);
            m = prime->M + 1 - TAIL_ROWS;
        }
        put_row(sink,
                (const char *const[]){
                    NUM(m), mark_decimal(prime, (Mark){MARK_R, m}, 2).text, NUM(floor_R(prime, m)),
                    mark_decimal(prime, (Mark){MARK_Q, m}, 2).text, NUM(floor_Q(prime, m)),
                    label("%s", m > 0 ? NUM(row_term(prime, m)) : "").text},
                count);
    }
}

static void put_work(Sink *sink, const Facts *facts, Method method, uint64_t index,
                     const char *lead)
{
    Step step = buildup_step(facts, (Plan){.method = method}, index);
    put_prose(sink, ITEM_PROSE, prose_of_literal(lead));
    for (size_t i = 0; i < step.work.count; i++)
        put_prose(sink, ITEM_EQUATION, prose_copy(&step.work.items[i]));
    step_free(&step);
}

static void put_example(Sink *sink, const Facts *facts, Method method)
{
    static const char *const LEADS[] = {
        [STEP_SUM_R] = "The floors of the first kind add up to",
        [STEP_SUM_Q] = "Those of the second kind, without the last row, add up to",
        [STEP_GAMMA] = "Together they make",
        [STEP_TOTAL] = "The rows from 1 on add up to",
        [STEP_MAIN] = "The part of the formula that has no floors is",
        [STEP_FORMULA] = "So the class number is"};
    const Prime *prime = &facts->prime;
    const Plan plan = {.method = method};
    const bool runs = method == METHOD_4_3, shows_row_1 = prime->M > (runs ? 0 : 1);
    Prose goal = {0};
    HEADING(sink, "Example: $p = %s$", NUM(prime->p));
    if (method == METHOD_4_1)
        PROSE(sink, "Here $n = %s$ and $M = %s$. We use Theorem 4.1:", NUM(prime->n),
              NUM(prime->M));
    else
        PROSE(sink, "Here $n = %s$ and $M = %s$, so $j = %s$. In that case %s says", NUM(prime->n),
              NUM(prime->M), NUM(prime->n % CASES), method_name(method));
    buildup_add_goal(facts, method, &goal);
    put_prose(sink, ITEM_EQUATION, goal);
    if (runs || !shows_row_1)
        put_work(sink, facts, method, plan_step_of_row(prime, plan, 0),
                 runs ? "Row 0 of the table gives $β_0$." : "Row 0 of the table goes like this.");
    if (shows_row_1)
        put_work(sink, facts, method, plan_step_of_row(prime, plan, 1),
                 "Row 1 of the table goes like this.");
    PROSE(sink, "%s Decimals are cut, not rounded.",
          prime->M > 0 ? "The other rows go the same way." : "There is no other row.");
    put_floors(sink, prime, method);
    for (uint64_t index = plan_step_of_row(prime, plan, prime->M) + 1;
         index + 1 < plan_length(prime, plan); index++)
        put_work(sink, facts, method, index, LEADS[plan_stage(prime, plan, index).kind]);
    PROSE(sink,
          "As a check, counting the reduced forms, which needs no floor, gives $h(−%s) = %s$.",
          NUM(prime->p), NUM(facts->h));
}

static void put_intervals(Sink *sink, const Prime *prime)
{
    Prose figure =
        prose_of("The last interval is cut off at $n$, and Lemma 2.8 says how. Here are the "
                 "points around $n$, in order but not to scale. With $r = n² − Mp$, this is "
                 "the paper's ");
    describe_figure(prime, true, &figure);
    HEADING(sink, "The intervals of this example");
    PROSE(sink, "In a band $(R_m, Q_m]$, shown as a bar, the two parabolas have the same floor. In "
                "the gap after it, the upper one is ahead.");
    put_number_line(sink, prime, 0, false, LINE_BANDS);
    put_prose(sink, ITEM_PROSE, figure);
    put_number_line(sink, prime, 0, false, LINE_END);
}

Article compose_handout(const Facts *facts, Method method)
{
    const Prime *prime = &facts->prime;
    Article article = {0};
    Sink *sink = article_add_sheet(
        &article, prose_of("The class number $h(−%s)$ from floors", NUM(prime->p)), (Prose){0});
    PROSE(sink, PAPER_CREDIT " The numbering is that paper's; the words are ours.");
    put_theorem(sink);
    put_idea(sink, prime);
    if (method != METHOD_4_1)
        put_four_cases(sink);
    if (method == METHOD_4_3)
        put_running_sum(sink, prime);
    put_example(sink, facts, method);
    put_intervals(sink, prime);
    return article;
}
