/* Expressions, and questions over many primes. */
#include "hfloor/commands/handlers.h"

#include <string.h>

bool run_eval(const Call *call)
{
    static const Column COLUMNS[] = {{"value", "value", COLUMN_NUMBER}};
    Session *session = call->session;
    Scope scope = session_scope(session, call->error);
    const Value value = expr_value_of(call->arguments, nav_vocabulary(session->nav), &scope);
    if (value.kind == VALUE_FAILED)
        return false;
    Text text = {0};
    value_format(value, &text);
    if (!session->frontend->attended)
        put_text(call->out, ITEM_VALUE, "%s", text.data);
    else
        PROSE(call->out, "%.*s = " BOLD "%s" PLAIN "%s", SPAN_ARG(call->arguments), text.data,
              strchr(text.data, '/') != NULL   ? label(" ≈ %.8g", value_to_double(value)).text
              : strchr(text.data, '.') != NULL ? "…"
                                               : "");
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

/* What a lab command is asked: SUBJECT [KEYWORD EXTRA] for RANGE. */
typedef struct {
    Exprs subject, extra;
    Range range;
} Query;

typedef struct {
    const char *example, *keyword;
    const char *default_extra;
    bool many_subjects, many_extras;
    bool (*answer)(const Call *call, const Query *query);
} Grammar;

static bool is_listed(const Exprs *exprs, Span text)
{
    for (size_t i = 0; i < exprs->count; i++)
        if (exprs->items[i].text.length == text.length &&
            memcmp(exprs->items[i].text.start, text.start, text.length) == 0)
            return true;
    return false;
}

/* Each text becomes the name of a field, so a repeated one is left out. */
static bool read_list(const Call *call, Span rest, bool many, Exprs *exprs)
{
    for (bool more = true; more;) {
        Span text = rest;
        more = span_split(&text, ",", &rest);
        if (more && !many)
            return FAIL_AT(call->error, rest, "Only one expression goes here.");
        if (exprs->count == EXPRESSION_LIMIT)
            return FAIL_AT(call->error, text, "The limit is %d expressions.", EXPRESSION_LIMIT);
        if (is_listed(exprs, text))
            continue;
        if (!expr_parse(&exprs->items[exprs->count], text, nav_vocabulary(call->session->nav),
                        call->error))
            return false;
        exprs->count++;
    }
    return true;
}

static bool read_query(const Call *call, const Grammar *grammar, Query *query)
{
    Span subject = call->arguments, range,
         extra = span_of(grammar->default_extra != NULL ? grammar->default_extra : "");
    if (!span_split(&subject, "for", &range) || subject.length == 0) {
        /* An unclosed bracket hides the word, and the parser explains that better. */
        if (span_find(subject, " for ") != NULL && !read_list(call, subject, true, &query->subject))
            return false;
        return FAIL(call->error, "Say what, and for which primes, as in: %s", grammar->example);
    }
    Span condition;
    if (span_split(&(Span){subject.start, subject.length}, "where", &condition))
        return FAIL_AT(call->error, condition,
                       "The condition comes last, as in: for 7..1000 where h == 1");
    const bool given =
        grammar->keyword != NULL && (span_split(&subject, grammar->keyword, &extra) ||
                                     span_split(&range, grammar->keyword, &extra));
    if (!given && span_equals(subject, "h") &&
        span_find(extra, ", h") != NULL) /* h = h is no news */
        extra = span_between(extra.start, span_find(extra, ", h"));
    return read_list(call, subject, grammar->many_subjects, &query->subject) &&
           ((!given && extra.length == 0) ||
            read_list(call, extra, grammar->many_extras, &query->extra)) &&
           read_range(call, range, &query->range);
}

static bool run_query(const Call *call, Grammar grammar)
{
    Query query = {0};
    const bool sound = read_query(call, &grammar, &query) && grammar.answer(call, &query);
    exprs_free(&query.subject);
    exprs_free(&query.extra);
    expr_free(&query.range.where);
    return sound;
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

static bool answer_scan(const Call *call, const Query *query)
{
    Exprs shown = {0}; /* it borrows from the query */
    Strings names = {0};
    Column columns[COLUMN_LIMIT] = {{"p", "p", COLUMN_NUMBER}};
    for (size_t i = 0; i < query->subject.count; i++) {
        if (span_equals(query->subject.items[i].text, "p"))
            continue;
        shown.items[shown.count++] = query->subject.items[i];
        ARRAY_PUSH(&names, span_copy(query->subject.items[i].text));
        columns[shown.count] = (Column){names.items[names.count - 1], NULL, COLUMN_NUMBER};
    }
    put_choices(call->out, "p", columns, shown.count + 1);
    strings_free(&names);

    Tally tally;
    const Selection selection = query->range.selection;
    if (!lab_scan(&shown, selection, put_scan_row, &(ScanTable){call->out, shown.count + 1},
                  &call->session->job, &tally, call->error))
        return false;
    tally.partial |= call->out->full;
    report_partial(call->out, tally);
    if (tally.chosen == 0 && !tally.partial)
        call_warn(call, "The selection is empty: no prime in the range meets the condition.");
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

static bool answer_fit(const Call *call, const Query *query)
{
    Fit fit;
    const bool sound = lab_fit(query->subject.items, &query->extra, query->range.selection,
                               &call->session->job, &fit, call->error);
    if (sound)
        report_fit(call->out, query->subject.items, &query->extra, &fit);
    call->session->outcome.said_no |= sound && fit.modulus == 0;
    fit_free(&fit);
    return sound;
}

static bool measure(const Call *call, const Query *query, bool plot)
{
    const Expr *value = query->subject.items,
               *by = query->extra.count > 0 ? query->extra.items : NULL;
    Stats stats;
    const bool sound = lab_stats(value, by, plot, query->range.selection, &call->session->job,
                                 &stats, call->error);
    if (sound && plot)
        report_plot(call->out, value, by, query->range.selection, &stats);
    else if (sound)
        report_stats(call->out, value, by, query->range.selection, &stats);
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

bool run_scan(const Call *call)
{
    return run_query(
        call, (Grammar){"scan h, gaps for 7..1000", .many_subjects = true, .answer = answer_scan});
}
bool run_test(const Call *call)
{
    return run_query(call, (Grammar){"test h < sqrt(p) for 7..1000", .answer = answer_test});
}
bool run_fit(const Call *call)
{
    return run_query(call, (Grammar){"fit gamma for 7..5000", "with", "p^2, p, 1, h",
                                     .many_extras = true, .answer = answer_fit});
}
bool run_plot(const Call *call)
{
    return run_query(call, (Grammar){"plot h by p % 8 for 7..1e4", "by", .answer = answer_plot});
}
bool run_stats(const Call *call)
{
    return run_query(call, (Grammar){"stats h by p % 8 for 7..1e4", "by", .answer = answer_stats});
}
