/* Expressions, and questions over many primes. */
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/query.h"
#include "hfloor/expr/letters.h"
#include "hfloor/formula/names.h"

#include <string.h>

bool run_eval(const Call *call)
{
    static const Column COLUMNS[] = {{"value", "value", COLUMN_NUMBER}};
    Session *session = call->session;
    Scope scope = session_scope(session, call->error);
    Expr expr;
    if (!expr_parse(&expr, call->arguments, nav_vocabulary(session->nav), call->error))
        return false;
    if (expr.needs & NEEDS_H && !scope.facts->have_h)
        advise_on_h(call, scope.facts->prime.p);
    note_counter(call, expr_hidden_letter(&expr));
    const Value value = expr_evaluate(&expr, &scope);
    if (value.kind == VALUE_FAILED) {
        expr_free(&expr);
        return false;
    }
    Text text = {0};
    value_format(value, &text);
    if (!session->frontend->attended)
        put_text(call->out, ITEM_VALUE, "%s", text.data);
    else
        put_prose(call->out, ITEM_PROSE,
                  JOINED(prose_of_node(expr.root),
                         prose_of(" = " BOLD "%s" PLAIN "%s", text.data,
                                  strchr(text.data, '/') != NULL
                                      ? label(" ≈ %.8g", value_to_double(value)).text
                                  : strchr(text.data, '.') != NULL ? "…"
                                                                   : "")));
    expr_free(&expr);
    TABLE(call->out, ITEM_DATA, COLUMNS);
    ROW(call->out, text.data);
    text_free(&text);
    value_free(value);
    return true;
}

bool run_let(const Call *call)
{
    Navigator *nav = call->session->nav;
    if (call->arguments.length > 0) {
        if (!nav_define(nav, call->arguments, call->error))
            return false;
        call_chat(call, "Defined %.*s", SPAN_ARG(call->arguments));
        return true;
    }
    Strings lines = nav_definitions(nav);
    for (size_t i = 0; i < lines.count; i++)
        PROSE(call->out, "%s", lines.items[i]);
    if (lines.count == 0)
        NOTE(call->out, "Nothing is defined yet. Try let ratio = h / sqrt(p)");
    strings_free(&lines);
    return true;
}

bool run_unlet(const Call *call)
{
    return nav_undefine(call->session->nav, call->arguments, call->error);
}

typedef struct {
    Sink *out;
    size_t count;
} ScanTable;

static bool put_scan_row(void *context, const char *const *cells)
{
    const ScanTable *table = context;
    put_row(table->out, cells, table->count);
    return !table->out->full;
}

/* A prime's row can be chosen. The first column's title says which primes these are: it stays in
 * sight, and a line above the table would shift the rows, which saved states name by number. */
static ScanTable open_scan_table(const Call *call, Selection selection, const Exprs *exprs)
{
    const Label name = selection_name(selection);
    Strings names = {0};
    if (selection.kind == OVER_N)
        PROSE(call->out, "Each row has its own prime, $p = 4n - 1$.");
    const char *title = selection.kind == OVER_PRIMES ? selection_noun(selection, 1) : NULL;
    Column columns[COLUMN_LIMIT] = {{name.text, title, COLUMN_NUMBER}};
    Prose titles[COLUMN_LIMIT] = {title != NULL ? prose_of("%s", title) : prose_of_name(name.text)};
    for (size_t i = 0; i < exprs->count; i++) {
        ARRAY_PUSH(&names, span_copy(exprs->items[i].text));
        columns[i + 1] = (Column){names.items[i], NULL, COLUMN_NUMBER};
        titles[i + 1] = prose_of_expr(&exprs->items[i]);
    }
    call->out->put(call->out, &(Item){ITEM_TABLE, selection.kind == OVER_INTEGERS ? "" : name.text,
                                      exprs->count + 1, columns, .prose = titles});
    for (size_t i = 0; i <= exprs->count; i++)
        prose_free(&titles[i]);
    strings_free(&names);
    return (ScanTable){call->out, exprs->count + 1};
}

static void close_scan_table(const Call *call, Selection selection, Tally tally)
{
    tally.partial |= call->out->full;
    report_partial(call->out, selection, tally);
    if (tally.chosen == 0 && !tally.partial)
        call_warn(call, label("The selection is empty: no %s in the range meets the condition.",
                              selection_noun(selection, 1))
                            .text);
}

static bool answer_scan(const Call *call, const Query *query)
{
    const Selection selection = query->range.selection;
    Exprs shown = {0}; /* it borrows from the query */
    for (size_t i = 0; i < query->subject.count; i++)
        if (!span_equals(query->subject.items[i].text, selection_name(selection).text))
            shown.items[shown.count++] = query->subject.items[i];
    ScanTable table = open_scan_table(call, selection, &shown);
    Tally tally;
    if (!lab_scan(&shown, selection, put_scan_row, &table, &call->session->job, &tally,
                  call->error))
        return false;
    close_scan_table(call, selection, tally);
    return true;
}

static bool answer_records(const Call *call, const Query *query)
{
    const Selection selection = query->range.selection;
    ScanTable table = open_scan_table(call, selection, &query->subject);
    Tally tally;
    if (!lab_records(query->subject.items, selection, put_scan_row, &table, &call->session->job,
                     &tally, call->error))
        return false;
    close_scan_table(call, selection, tally);
    return true;
}

static bool answer_test(const Call *call, const Query *query)
{
    TestResult result;
    const bool sound = lab_test(query->subject.items, query->range.selection, &call->session->job,
                                &result, call->error);
    if (sound)
        report_test(call->out, query->subject.items, query->range.selection, &result);
    call->session->outcome.said_no |= sound && result.failed > 0;
    text_free(&result.sides);
    return sound;
}

/* The terms of a fit that names none, and those that are tried if they fail. h = h is no news. */
static const struct {
    const char *usual, *wider;
} TERMS_WITH_H = {"p^2, p, 1, h", "p^3, p^2, p, 1, 1/p, p^2*h, p*h, h, h/p, h^2"},
  TERMS_FOR_H = {"p^2, p, 1", "p^3, p^2, p, 1, 1/p"};

/* It changes neither the fields nor the exit status, and a failure only means no advice. */
static void try_wider_terms(const Call *call, const Query *query, const char *list)
{
    const Expr *value = query->subject.items;
    Exprs terms = {0};
    Fit fit = {0};
    if (query_read_list(call, query, span_of(list), &terms) &&
        lab_fit(value, &terms, query->range.selection, &call->session->job, &fit, &(Error){0}) &&
        !fit.tally.partial) {
        Text advice = {0};
        if (fit.modulus == 0) {
            report_no_wider_fit(call->out, &terms);
        } else {
            advise_wider_fit(value, &terms, query->range.selection, &fit, &advice);
            call_warn(call, advice.data);
        }
        text_free(&advice);
    }
    fit_free(&fit);
    exprs_free(&terms);
}

static bool answer_fit(const Call *call, const Query *query)
{
    const Expr *value = query->subject.items;
    const Selection selection = query->range.selection;
    const bool is_h = span_equals(value->text, "h"), has_terms = query->extra.count > 0;
    Exprs usual = {0};
    const Exprs *terms = has_terms ? &query->extra : &usual;
    Fit fit = {0};
    const bool sound =
        (has_terms ||
         query_read_list(call, query, span_of(is_h ? TERMS_FOR_H.usual : TERMS_WITH_H.usual),
                         &usual)) &&
        lab_fit(value, terms, selection, &call->session->job, &fit, call->error);
    if (sound)
        report_fit(call->out, value, terms, selection, &fit);
    if (sound && !has_terms && fit.modulus == 0 && fit.outcomes[1] == FIT_REFUTED &&
        !fit.tally.partial)
        try_wider_terms(call, query, is_h ? TERMS_FOR_H.wider : TERMS_WITH_H.wider);
    call->session->outcome.said_no |= sound && fit.modulus == 0;
    fit_free(&fit);
    exprs_free(&usual);
    return sound;
}

static bool measure(const Call *call, const Query *query, bool plot)
{
    const Measurement asked = {query->subject.items,
                               query->extra.count > 0 ? query->extra.items : NULL,
                               query->against.count > 0 ? query->against.items : NULL, plot};
    Stats stats;
    const bool sound =
        lab_stats(asked, query->range.selection, &call->session->job, &stats, call->error);
    if (sound)
        (plot ? report_plot : report_stats)(call->out, asked, query->range.selection, &stats);
    stats_free(&stats);
    return sound;
}

static bool answer_plot(const Call *call, const Query *query)
{
    return measure(call, query, true);
}
static bool answer_stats(const Call *call, const Query *query)
{
    return measure(call, query, false);
}

static bool answer_explain(const Call *call, const Query *query)
{
    Explanation explanation;
    const bool sound = lab_explain(query->subject.items, query->range.selection,
                                   &call->session->job, &explanation, call->error);
    if (sound)
        report_explain(call->out, query->subject.items, query->range.selection, &explanation);
    return sound;
}

static bool answer_regress(const Call *call, const Query *query)
{
    if (query->extra.count == 0)
        return FAIL(call->error, "Name the terms, as in: regress h with 1, sqrt(p) for 7..1e4");
    Regression regression;
    const bool sound = lab_regress(query->subject.items, &query->extra, query->range.selection,
                                   &call->session->job, &regression, call->error);
    if (sound)
        report_regress(call->out, query->subject.items, &query->extra, query->range.selection,
                       &regression);
    ARRAY_FREE(&regression.residuals);
    return sound;
}

bool run_scan(const Call *call)
{
    return run_query(
        call, (Grammar){"scan h, gaps for 7..1000", .many_subjects = true, .answer = answer_scan});
}
bool run_records(const Call *call)
{
    return run_query(call, (Grammar){"records h/sqrt(p) for 7..1e5", .answer = answer_records});
}

bool run_test(const Call *call)
{
    return run_query(call, (Grammar){"test h < sqrt(p) for 7..1000", .answer = answer_test});
}
bool run_fit(const Call *call)
{
    return run_query(call, (Grammar){"fit gamma for 7..5000", "with", .primes_only = true,
                                     .many_extras = true, .answer = answer_fit});
}
bool run_plot(const Call *call)
{
    return run_query(call, (Grammar){"plot h by p % 8 for 7..1e4", "by", .takes_against = true,
                                     .answer = answer_plot});
}
bool run_stats(const Call *call)
{
    return run_query(call, (Grammar){"stats h by p % 8 for 7..1e4", "by", .answer = answer_stats});
}

bool run_explain(const Call *call)
{
    return run_query(call, (Grammar){"explain mystery/sqrt(p) for 7..1e5", .primes_only = true,
                                     .answer = answer_explain});
}

bool run_regress(const Call *call)
{
    return run_query(call, (Grammar){"regress h with 1, sqrt(p) for 7..1e4", "with",
                                     .many_extras = true, .answer = answer_regress});
}
