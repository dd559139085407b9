#include "hfloor/commands/query.h"

#include "hfloor/expr/letters.h"
#include "hfloor/expr/totals.h"
#include "hfloor/shell/session.h"

#include <math.h>

static const char QUICKER_WAY[] =
    "This will take a while, as h assumes nothing. qfbclassno(-p) is instant, but above 2·10^10 it "
    "assumes the generalised Riemann hypothesis (GRH).";

void note_counter(const Call *call, Span letter)
{
    if (letter.length > 0)
        call_warn(call,
                  label("In this loop %.*s is only a counter: the prime stays fixed while it runs.",
                        SPAN_ARG(letter))
                      .text);
}

void advise_on_h(const Call *call, uint64_t p)
{
    if (p >= UINT64_C(10000000000000) && p <= H_LIMIT)
        call_warn(call, QUICKER_WAY);
}

/* Each prime takes about √p steps, and PARI is quicker only for large ones. */
static void advise_on_range(const Call *call, const Query *query)
{
    const Selection selection = query->range.selection;
    const double low = (double)selection_prime(selection, selection.low),
                 high = (double)selection_prime(selection, selection.high);
    const uint32_t needs = exprs_needs(&query->subject) | exprs_needs(&query->extra) |
                           exprs_needs(&query->against) | query->range.where.needs;
    if (needs & NEEDS_H && selection.kind != OVER_INTEGERS && low >= 1e10 &&
        high <= (double)H_LIMIT && (high - low) * sqrt(high) >= 1e10)
        call_warn(call, QUICKER_WAY);
}

static bool is_listed(const Exprs *exprs, Span text)
{
    for (size_t i = 0; i < exprs->count; i++)
        if (span_same(exprs->items[i].text, text))
            return true;
    return false;
}

bool query_read_list(const Call *call, const Query *query, Span list, Exprs *exprs)
{
    for (bool more = true; more;) {
        Span text = list;
        more = span_split(&text, ",", &list);
        if (exprs->count == EXPRESSION_LIMIT)
            return FAIL_AT(call->error, text, "The limit is %d expressions.", EXPRESSION_LIMIT);
        if (is_listed(exprs, text))
            continue;
        if (!expr_parse(&exprs->items[exprs->count], text, range_vocabulary(call, &query->range),
                        call->error))
            return false;
        exprs->count++;
    }
    return true;
}

static bool read_part(const Call *call, Query *query, Span text, bool many, Exprs *exprs)
{
    Span first = text, rest;
    if (!many && span_split(&first, ",", &rest))
        return FAIL_AT(call->error, rest, "Only one expression goes here.");
    const bool sound = query_read_list(call, query, text, exprs);
    for (size_t i = 0; sound && i < exprs->count; i++)
        totals_find(&query->totals, &exprs->items[i]);
    return sound;
}

/* A user may have given that word a meaning of their own. */
static bool split_against(const Call *call, Span *text, Span *against)
{
    return vocabulary_find(nav_vocabulary(call->session->nav), span_of("against")) == NULL &&
           span_split(text, "against", against);
}

static bool read_query(const Call *call, const Grammar *grammar, Query *query)
{
    Span subject = call->arguments, range, condition, extra = {0}, against = {0};
    if (!span_split(&subject, "for", &range) || subject.length == 0) {
        /* An unclosed bracket hides the word, and the parser explains that better. */
        if (span_find(subject, " for ") != NULL &&
            !query_read_list(call, query, subject, &query->subject))
            return false;
        return FAIL(call->error, "Say what, and for which " RANGE_PRIMES ", as in: %s",
                    grammar->example);
    }
    if (span_split(&(Span){subject.start, subject.length}, "where", &condition))
        return FAIL_AT(call->error, condition,
                       "The condition comes last, as in: for 7..1000 where h == 1");
    const bool has_extra =
        grammar->keyword != NULL && (span_split(&subject, grammar->keyword, &extra) ||
                                     span_split(&range, grammar->keyword, &extra));
    const bool has_against =
        grammar->takes_against && (split_against(call, &subject, &against) ||
                                   (has_extra && split_against(call, &extra, &against)));
    if (!(grammar->primes_only ? read_range : read_any_range)(call, range, &query->range))
        return false;
    query->range.selection.totals = &query->totals;
    return read_part(call, query, subject, grammar->many_subjects, &query->subject) &&
           (!has_extra || read_part(call, query, extra, grammar->many_extras, &query->extra)) &&
           (!has_against || read_part(call, query, against, false, &query->against));
}

/* All its expressions, with the condition last. NULL after that. */
static const Expr *query_expression(const Query *query, size_t index)
{
    const Exprs *const lists[] = {&query->subject, &query->extra, &query->against};
    for (size_t i = 0; i < COUNT(lists); index -= lists[i++]->count)
        if (index < lists[i]->count)
            return &lists[i]->items[index];
    return index == 0 ? query->range.selection.where : NULL;
}

/* n means (p + 1)/4, unless the question shows that it only counts. */
static bool settle_letters(const Call *call, Query *query)
{
    Selection *selection = &query->range.selection;
    bool uses_quantity = false;
    Span hidden = {0};
    const Expr *expr;
    for (size_t i = 0; (expr = query_expression(query, i)) != NULL; i++) {
        uses_quantity |= expr_uses_quantity(expr);
        hidden = hidden.length > 0 ? hidden : expr_hidden_letter(expr);
    }
    if (uses_quantity && span_equals(selection->variable, "n")) {
        if (!give_n_its_primes(call, selection))
            return false;
    } else if (is_paper_letter(selection->variable)) {
        call_warn(call, label("Here %s is only a counter: the prime stays fixed at p = %s.",
                              selection_name(*selection).text, NUM(call_state(call)->p))
                            .text);
    }
    note_counter(call, hidden);
    return true;
}

bool run_query(const Call *call, Grammar grammar)
{
    Query query = {0};
    bool sound = read_query(call, &grammar, &query) && settle_letters(call, &query);
    if (sound && query.range.selection.kind == OVER_INTEGERS)
        screen_content_set_prime(&call->session->screen_content, call->session->nav,
                                 call_state(call)->p);
    if (sound)
        advise_on_range(call, &query);
    sound = sound && grammar.answer(call, &query);
    totals_free(&query.totals);
    exprs_free(&query.subject);
    exprs_free(&query.extra);
    exprs_free(&query.against);
    expr_free(&query.range.where);
    return sound;
}
