/* What explain and regress found. */
#include "hfloor/document/plot.h"
#include "hfloor/formula/names.h"
#include "hfloor/view/reports.h"

static void put_heading(Sink *sink, const char *lead, const Expr *value, Selection selection)
{
    put_prose(sink, ITEM_HEADING,
              JOINED(prose_of("%s ", lead), prose_of_expr(value), prose_of(" for "),
                     prose_of_selection(selection)));
}

static void put_verdict(Sink *sink, Selection selection, const Explanation *explanation)
{
    const char *noun = selection_noun(selection, explanation->tally.chosen);
    Text list = {0};
    for (size_t i = 0; i < explanation->count; i++) {
        if (explanation->suspects[i].stands_out) {
            text_separate(&list, ", ");
            text_add(&list, NUM(explanation->suspects[i].modulus));
        }
    }
    if (explanation->is_constant)
        PROSE(sink, "It is constant here, so there is no variance to explain, and " BOLD
                    "none stands out" PLAIN ".");
    else if (list.length == 0)
        PROSE(sink,
              "Among these moduli " BOLD "none stands out" PLAIN
              ": none explains 1 per cent and more than chance could, in %s %s.",
              NUM(explanation->tally.chosen), noun);
    else
        PROSE(sink, "What stands out is p modulo " BOLD "%s" PLAIN ". That is measured on %s %s.",
              list.data, NUM(explanation->tally.chosen), noun);
    text_free(&list);
}

void report_explain(Sink *sink, const Expr *value, Selection selection,
                    const Explanation *explanation)
{
    enum { SHOWN = 10 };
    static const Column COLUMNS[] = {{"modulus", "modulus", COLUMN_NUMBER},
                                     {"classes", "classes", COLUMN_NUMBER},
                                     {"explained", "explained", COLUMN_NUMBER},
                                     {"remark", "", COLUMN_TEXT}};
    put_heading(sink, "The variance of", value, selection);
    TABLE(sink, ITEM_DISPLAY, COLUMNS);
    for (size_t i = 0; i < SHOWN && !explanation->is_constant; i++) {
        const Suspect *suspect = &explanation->suspects[i];
        const bool inherits = suspect->share - suspect->gain >= 0.005;
        const Label remark =
            !inherits ? label("%s", "")
                      : label("%smod %u already explains %.3f", suspect->stands_out ? "; " : "",
                              suspect->divisor, suspect->share - suspect->gain);
        ROW(sink, NUM(suspect->modulus), NUM(suspect->classes), label("%.3f", suspect->share).text,
            label("%s" QUIET "%s", suspect->stands_out ? BOLD "stands out" : "", remark.text).text);
    }
    put_verdict(sink, selection, explanation);
    PROSE(sink, QUIET "Each share allows for what that many classes would explain by chance.");
    put_columns(sink, ITEM_DATA, COLUMNS, COUNT(COLUMNS) - 1);
    for (size_t i = 0; i < explanation->count; i++) {
        const Suspect *suspect = &explanation->suspects[i];
        ROW(sink, NUM(suspect->modulus), NUM(suspect->classes), label("%.6f", suspect->share).text);
    }
    report_partial(sink, selection, explanation->tally);
}

static void put_residuals(Sink *sink, Selection selection, const Regression *regression,
                          size_t terms)
{
    enum { OTHER_ROWS = 4, MOST_SPARED = 10 };
    const Label name = selection_name(selection);
    Plot plot = {.x = {.origin = selection.low, .whole = true},
                 .x_name = prose_of_name(name.text),
                 .y_name = prose_of("residual"),
                 .spare_rows = terms + OTHER_ROWS <= MOST_SPARED ? (int32_t)terms + OTHER_ROWS : 0};
    Series series = {0};
    prose_add(&plot.title, BOLD "The residuals" PLAIN " ↑ against %s →", name.text);
    if (regression->residuals.count < regression->tally.chosen)
        prose_add(&plot.title, " for %zu of the rows, evenly spread", regression->residuals.count);
    for (size_t i = 0; i < regression->residuals.count; i++)
        ARRAY_PUSH(&series.points,
                   (Spot){regression->residuals.items[i].x, regression->residuals.items[i].value});
    for (size_t i = 0; selection.kind != OVER_INTEGERS && i < series.points.count; i++)
        ARRAY_PUSH(&series.primes,
                   selection_prime(selection, selection.low + (int64_t)series.points.items[i].x));
    ARRAY_PUSH(&plot.series, series);
    put_plot(sink, &plot);
}

void report_regress(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                    const Regression *regression)
{
    static const Column COLUMNS[] = {{"term", "term", COLUMN_TEXT},
                                     {"coefficient", "coefficient", COLUMN_NUMBER},
                                     {"error", "standard error", COLUMN_NUMBER},
                                     {"r2", "R²", COLUMN_NUMBER}};
    const uint64_t rows = regression->tally.chosen;
    put_heading(sink, "Least squares:", value, selection);
    put_columns(sink, ITEM_DISPLAY, COLUMNS, COUNT(COLUMNS) - 1);
    for (size_t i = 0; i < terms->count; i++)
        PROSE_ROW(sink, prose_of_node(terms->items[i].root),
                  prose_of("%.8g", regression->coefficients[i] + 0.0),
                  prose_of("%.2g", regression->errors[i]));
    PROSE(sink, BOLD "R² = %.4f" PLAIN "%s, measured on %s %s. The residuals' deviation is %.3g.",
          regression->r2, regression->has_constant ? "" : " about 0, as no term is constant",
          NUM(rows), selection_noun(selection, rows), regression->deviation);
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < terms->count; i++) {
        char *term = span_copy(terms->items[i].text);
        ROW(sink, term, label("%.12g", regression->coefficients[i] + 0.0).text,
            label("%.8g", regression->errors[i]).text, label("%.10g", regression->r2).text);
        free(term);
    }
    report_partial(sink, selection, regression->tally);
    put_residuals(sink, selection, regression, terms->count);
}
