/* What verify, test, fit and stats found. */
#include "hfloor/view/reports.h"

#include <string.h>

void describe_selection(Selection selection, Text *text)
{
    text_addf(text, "%s..%s", NUM(selection.low), NUM(selection.high));
    if (selection.where != NULL)
        text_addf(text, " where %.*s", SPAN_ARG(selection.where->text));
}

void report_partial(Sink *sink, Tally tally)
{
    if (tally.partial)
        put_text(sink, ITEM_PARTIAL, "stopped after %s prime%s, at p = %s.", NUM(tally.chosen),
                 PLURAL(tally.chosen), NUM(tally.reached));
}

static void explain_failure(Sink *sink, const Target *target)
{
    Facts facts = {.prime = prime_at(target->first_failure)};
    Finding finding;
    Error error;
    claim_examine(target->culprit, 0, (Examiner){&facts, &(Job){0}, EFFORT_FRAME, &error},
                  &finding);
    PROSE(sink, BAD "%s fails" PLAIN ", first at p = %s: %s", target->id.text,
          NUM(target->first_failure), text_string(&finding.numbers));
    finding_free(&finding);
}

static void explain_fault(Sink *sink, const Fault *fault)
{
    Text shown = {0};
    if (fault->move > 0)
        typeset_sides(&(Typesetter){0},
                      formula_sides(&fault->claim->moves.items[fault->move - 1].formula), &shown);
    else
        claim_add_text(fault->claim, &shown);
    PROSE(sink, BAD "%s fails" PLAIN ", as %s%s: %s", fault->id.text, fault->why,
          fault->p != 0 ? label(" for p = %s", NUM(fault->p)).text : "", text_string(&shown));
    text_free(&shown);
}

void report_verify(Sink *sink, const Targets *targets, const Faults *faults, Selection selection,
                   Tally tally)
{
    static const Column COLUMNS[] = {
        {"id", "statement", COLUMN_TEXT},
        {"checked", "checked", COLUMN_NUMBER},
        {"failed", "failed", COLUMN_NUMBER},
        {"first_failure", "first failure", COLUMN_NUMBER},
    };
    Text range = {0};
    describe_selection(selection, &range);
    if (selection.low == selection.high)
        HEADING(sink, "Checked for p = %s", NUM(selection.low));
    else
        HEADING(sink, "Checked for %s prime%s in %s", NUM(tally.chosen), PLURAL(tally.chosen),
                range.data);
    text_free(&range);
    TABLE(sink, ITEM_TABLE, COLUMNS);
    uint64_t checked = 0, failed = 0;
    for (size_t i = 0; i < targets->count; i++) {
        const Target *target = &targets->items[i];
        ROW(sink, target->id.text, NUM(target->checked), NUM(target->failed),
            target->failed > 0 ? NUM(target->first_failure) : "");
        checked += target->checked;
        failed += target->failed;
    }
    for (size_t i = 0; faults != NULL && i < faults->count; i++, failed++)
        ROW(sink, faults->items[i].id.text, "1", "1",
            faults->items[i].p != 0 ? NUM(faults->items[i].p) : "");
    for (size_t i = 0; faults != NULL && i < faults->count; i++)
        explain_fault(sink, &faults->items[i]);
    for (size_t i = 0; i < targets->count; i++)
        if (targets->items[i].failed > 0)
            explain_failure(sink, &targets->items[i]);
    if (checked == 0)
        PROSE(sink, "It applies to no prime here, so nothing was checked.");
    else if (failed == 0)
        PROSE(sink, GOOD "Nothing failed." PLAIN
                         " A statement is counted only for the primes to which it applies.");
    if (faults != NULL && failed == 0)
        PROSE(sink, "Every formula that is shown with %s, in the proofs too, holds for %s.",
              targets->count == 1 ? "it" : "them", audit_primes().text);
    report_partial(sink, tally);
}

void report_test(Sink *sink, const Expr *condition, Selection selection, const TestResult *result)
{
    static const Column COLUMNS[] = {
        {"checked", "checked", COLUMN_NUMBER},
        {"failed", "failed", COLUMN_NUMBER},
        {"first_failure", "first failure", COLUMN_NUMBER},
    };
    const uint64_t checked = result->tally.chosen;
    Text range = {0}, others = {0};
    selection.high = result->tally.partial ? result->tally.reached : selection.high;
    describe_selection(selection, &range);
    for (size_t i = 1; i < MIN(result->failed, FAILURES_KEPT); i++)
        text_addf(&others, "%s%s", i == 1 ? "; then " : ", ", NUM(result->failures[i]));
    if (result->failed == 0) {
        PROSE(sink,
              GOOD "No counterexample:" PLAIN
                   " %.*s holds for all %s prime%s checked in %s. That is evidence, not proof.",
              SPAN_ARG(condition->text), NUM(checked), PLURAL(checked), range.data);
    } else {
        PROSE(sink, BAD "False:" PLAIN " %.*s fails for %s of %s prime%s in %s.",
              SPAN_ARG(condition->text), NUM(result->failed), NUM(checked), PLURAL(checked),
              range.data);
        PROSE(sink, "First counterexample: " BOLD "p = %s" PLAIN "%s%s%s%s%s.",
              NUM(result->failures[0]), result->sides.length > 0 ? " (" : "",
              text_string(&result->sides), result->sides.length > 0 ? ")" : "",
              text_string(&others), result->failed > FAILURES_KEPT ? " and more" : "");
    }
    text_free(&range);
    text_free(&others);
    TABLE(sink, ITEM_DATA, COLUMNS);
    ROW(sink, NUM(checked), NUM(result->failed),
        result->failed > 0 ? NUM(result->failures[0]) : "");
    report_partial(sink, result->tally);
}

/* p^2 as p², p*h as p·h, and a sum in brackets. */
static void add_term(Text *text, const Expr *term, bool bare)
{
    const Op op = term->root->op;
    const bool bracketed =
        !bare &&
        (op == OP_ADD || op == OP_SUBTRACT || (op >= OP_DIVIDE && op <= OP_NOT && op != OP_POWER) ||
         !is_letter(term->text.start[0])) &&
        term->text.start[0] != '(';
    text_add(text, bracketed ? "(" : "");
    for (Span rest = term->text; rest.length > 0;) {
        const bool one_digit =
            rest.length == 2 || (rest.length > 2 && !is_name_char(rest.start[2]) &&
                                 strchr(".^", rest.start[2]) == NULL);
        if (one_digit && span_take_prefix(&rest, "^2"))
            text_add(text, "²");
        else if (one_digit && span_take_prefix(&rest, "^3"))
            text_add(text, "³");
        else if (span_take_prefix(&rest, "**"))
            text_add(text, "^");
        else if (span_take_prefix(&rest, "*"))
            text_add(text, "·");
        else
            utf8_add(text, utf8_take(&rest));
    }
    text_add(text, bracketed ? ")" : "");
}

static Strings coefficients_of(const Exprs *terms, const Fitted *formula)
{
    Strings coefficients = {0};
    for (size_t i = 0; i < terms->count; i++) {
        Text text = {0};
        value_format(formula->coefficients[i], &text);
        ARRAY_PUSH(&coefficients, text.data);
    }
    return coefficients;
}

/* As in p²/48 − p/16 − 1/12 − h/2. */
static void add_formula(Text *text, const Exprs *terms, const Fitted *formula)
{
    Strings coefficients = coefficients_of(terms, formula);
    bool any = false;
    for (size_t i = 0; i < terms->count; i++) {
        Span above = span_of(coefficients.items[i]), below = {"", 0};
        const bool negative = span_take_prefix(&above, "-"),
                   divided = span_split(&above, "/", &below);
        const Expr *term = &terms->items[i];
        const bool constant = span_equals(term->text, "1"), unit = span_equals(above, "1");
        if (span_equals(above, "0"))
            continue;
        text_add(text, any ? (negative ? " − " : " + ") : negative ? "−" : "");
        if (constant || !unit)
            text_add_span(text, above);
        if (!constant && !unit && (term->text.length > 1 && is_name_char(term->text.start[1])))
            text_add(text, "·");
        if (!constant)
            add_term(text, term,
                     unit && !negative && !divided && term->root->op < OP_COMPARE &&
                         term->root->op != OP_REMAINDER);
        text_add(text, divided ? "/" : "");
        text_add_span(text, below);
        any = true;
    }
    text_add(text, any ? "" : "0");
    strings_free(&coefficients);
}

static void add_term_list(Text *text, const Exprs *terms, uint32_t chosen)
{
    for (size_t i = 0; i < terms->count; i++) {
        if (chosen >> i & 1) {
            text_separate(text, ", ");
            text_add_span(text, terms->items[i].text);
        }
    }
}

static void put_no_fit(Sink *sink, const Expr *value, const Exprs *terms, const Fit *fit)
{
    const uint64_t primes = fit->tally.chosen;
    Text list = {0}, open = {0};
    add_term_list(&list, terms, UINT32_MAX);
    uint32_t undecided = 0;
    for (uint32_t modulus = 2; modulus <= MODULUS_LIMIT; modulus++)
        if (fit->outcomes[modulus] == FIT_TOO_FEW && undecided++ == 0)
            text_addf(&open, "%u", modulus);
    if (fit->outcomes[1] == FIT_TOO_FEW) {
        PROSE(sink,
              BAD "Too few primes" PLAIN " to conclude anything: %s. A formula needs %d primes to "
                  "confirm it, beyond the one for each term "
                  "that fixes it. Widen the range.",
              NUM(primes), CONFIRMATIONS);
    } else {
        PROSE(sink, BAD "No formula found" PLAIN " for %.*s in %s, from %s primes.",
              SPAN_ARG(value->text), list.data, NUM(primes));
        PROSE(sink,
              "Tried one formula for all, which breaks at p = %s, and one for each class of p "
              "modulo 2 to %d.",
              NUM(fit->first_misfit), MODULUS_LIMIT);
        if (undecided > 0)
            PROSE(sink,
                  "Too few primes to tell for %u of those moduli, the first being %s. A wider "
                  "range may find one.",
                  undecided, open.data);
    }
    text_free(&list);
    text_free(&open);
}

static void put_formulas(Sink *sink, const Expr *value, const Exprs *terms, const Fit *fit)
{
    Text text = {0};
    uint64_t confirming = 0, fixing = 0;
    uint32_t dependent = 0;
    if (fit->modulus > 1)
        PROSE(sink,
              "No one formula holds, but one holds in each class of p modulo %u:", fit->modulus);
    for (size_t i = 0; i < fit->formulas.count; i++) {
        const Fitted *formula = &fit->formulas.items[i];
        text_clear(&text);
        if (fit->modulus > 1)
            text_addf(&text, "  p ≡ %2s (mod %u):  ", NUM(formula->residue), fit->modulus);
        text_addf(&text, "\t" BOLD "%.*s = ", SPAN_ARG(value->text));
        add_formula(&text, terms, formula);
        PROSE(sink, "%s", text.data);
        confirming += formula->confirming;
        fixing += formula->fixing;
        dependent |= formula->dependent;
    }
    PROSE(sink,
          "Found from %s prime%s, and confirmed by the other %s. That is evidence, not proof.",
          NUM(fixing), PLURAL(fixing), NUM(confirming));
    text_clear(&text);
    add_term_list(&text, terms, dependent);
    if (dependent != 0)
        PROSE(sink, "The terms depend on each other%s, so these got the coefficient 0: %s.",
              fit->modulus > 1 ? " in some class" : "", text.data);
    if (fit->lone_prime != 0)
        PROSE(sink, "p = %s divides the modulus and is alone in its class, so it is left out.",
              NUM(fit->lone_prime));
    text_free(&text);
}

void report_fit(Sink *sink, const Expr *value, const Exprs *terms, const Fit *fit)
{
    Column columns[COLUMN_LIMIT] = {{"modulus", "modulus", COLUMN_NUMBER},
                                    {"residue", "residue", COLUMN_NUMBER}};
    Strings names = {0};
    for (size_t i = 0; i < terms->count; i++) {
        ARRAY_PUSH(&names, span_copy(terms->items[i].text));
        columns[i + 2] = (Column){names.items[i], NULL, COLUMN_NUMBER};
    }
    (fit->modulus == 0 ? put_no_fit : put_formulas)(sink, value, terms, fit);
    put_columns(sink, ITEM_DATA, columns, terms->count + 2);
    for (size_t i = 0; i < fit->formulas.count; i++) {
        const Label modulus = integer_label(fit->modulus, ""),
                    residue = integer_label(fit->formulas.items[i].residue, "");
        const char *cells[COLUMN_LIMIT] = {modulus.text, residue.text};
        Strings coefficients = coefficients_of(terms, &fit->formulas.items[i]);
        for (size_t j = 0; j < terms->count; j++)
            cells[j + 2] = coefficients.items[j];
        put_row(sink, cells, terms->count + 2);
        strings_free(&coefficients);
    }
    strings_free(&names);
    report_partial(sink, fit->tally);
}
