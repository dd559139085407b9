/* A QR factorisation that takes in one row at a time, by Givens rotations. Unlike the normal
 * equations, it does not square the condition number. */
#include "hfloor/lab/regress.h"

#include <math.h>
#include <string.h>

enum { KEPT_ROWS = 2048, WIDTH = EXPRESSION_LIMIT + 1 };
/* A term with less than this share of its length outside the earlier ones is lost in the rounding.
 */
static const double INDEPENDENT = 1e-11;

/* The terms, then the value. */
typedef struct {
    double x, cells[WIDTH];
} Row;

typedef struct {
    const Expr *value;
    const Exprs *terms;
    int64_t low;
    uint64_t rows, stride;
    double triangle[WIDTH][WIDTH]; /* its last entry is the length of the residuals */
    double mean, squares;          /* of the value */
    bool varies[WIDTH];
    size_t kept_count;
    Row kept[KEPT_ROWS];
} Squares;

static bool visit(const void *context, Scope *scope, Record *record)
{
    const Squares *squares = context;
    for (size_t i = 0; i <= squares->terms->count; i++) {
        const Expr *expr = i < squares->terms->count ? &squares->terms->items[i] : squares->value;
        if (!record_estimate(record, expr, scope) ||
            !record_is_moderate(record, expr, scope->error))
            return false;
    }
    return true;
}

/* Every stride-th row is kept. When the array is full, every other row is dropped. */
static void keep_some(Squares *squares, const Row *row)
{
    if (squares->rows % squares->stride != 0)
        return;
    if (squares->kept_count == KEPT_ROWS) {
        for (size_t i = 0; i < KEPT_ROWS / 2; i++)
            squares->kept[i] = squares->kept[2 * i];
        squares->kept_count /= 2;
        squares->stride *= 2;
    }
    squares->kept[squares->kept_count++] = *row;
}

static void rotate_in(Squares *squares, double *cells)
{
    const size_t width = squares->terms->count + 1;
    for (size_t i = 0; i < width; i++) {
        double *pivot = squares->triangle[i];
        if (cells[i] == 0)
            continue;
        const double length = hypot(pivot[i], cells[i]), cosine = pivot[i] / length,
                     sine = cells[i] / length;
        for (size_t j = i; j < width; j++) {
            const double above = pivot[j];
            pivot[j] = cosine * above + sine * cells[j];
            cells[j] = cosine * cells[j] - sine * above;
        }
    }
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    Squares *squares = context;
    const size_t terms = squares->terms->count;
    Row row = {.x = (double)((i128)sample->at - squares->low)};
    memcpy(row.cells, sample->roughs, (terms + 1) * sizeof *row.cells);
    keep_some(squares, &row);
    for (size_t i = 0; i < terms; i++)
        squares->varies[i] |= row.cells[i] != squares->kept[0].cells[i];
    const double away = row.cells[terms] - squares->mean;
    squares->mean += away / (double)++squares->rows;
    squares->squares += away * (row.cells[terms] - squares->mean);
    rotate_in(squares, row.cells);
    return true;
}

/* Rotations preserve a column's length, so the triangle gives that of the original column. */
static double column_length(const Squares *squares, size_t column)
{
    double length = 0;
    for (size_t i = 0; i <= column; i++)
        length = hypot(length, squares->triangle[i][column]);
    return length;
}

static bool is_determined(const Squares *squares, Selection selection, Error *error)
{
    const Exprs *terms = squares->terms;
    if (squares->rows <= terms->count)
        return FAIL(error,
                    "Too few rows: %zu term%s and the errors need at least %zu, and this range has "
                    "%s %s. Widen it.",
                    terms->count, PLURAL(terms->count), terms->count + 1, NUM(squares->rows),
                    selection_noun(selection, squares->rows));
    for (size_t i = 0; i < terms->count; i++) {
        const double length = column_length(squares, i);
        if (squares->triangle[i][i] <= INDEPENDENT * length)
            return FAIL_AT(error, terms->items[i].text,
                           "The terms are dependent: here %.*s is %s, as far as floating point can "
                           "tell. Leave it out.",
                           SPAN_ARG(terms->items[i].text),
                           length == 0 ? "always 0" : "a combination of the terms before it");
    }
    return true;
}

/* Replaces `x` by the solution of triangle·solution = x. */
static void solve(const Squares *squares, double *x)
{
    for (size_t i = squares->terms->count; i-- > 0;) {
        for (size_t j = i + 1; j < squares->terms->count; j++)
            x[i] -= squares->triangle[i][j] * x[j];
        x[i] /= squares->triangle[i][i];
    }
}

/* A coefficient's error is the residuals' deviation times the length of its row of the inverse. */
static void conclude(const Squares *squares, Regression *regression)
{
    const size_t terms = squares->terms->count;
    const double left = squares->triangle[terms][terms];
    regression->deviation = left / sqrt((double)(squares->rows - terms));
    for (size_t i = 0; i < terms; i++) {
        double column[WIDTH] = {0};
        column[i] = regression->deviation;
        solve(squares, column);
        for (size_t j = 0; j <= i; j++)
            regression->errors[j] = hypot(regression->errors[j], column[j]);
        regression->coefficients[i] = squares->triangle[i][terms];
        regression->has_constant |= !squares->varies[i];
    }
    solve(squares, regression->coefficients);
    const double whole =
        regression->has_constant ? sqrt(squares->squares) : column_length(squares, terms);
    regression->r2 = whole > 0 ? MAX(1 - pow(left / whole, 2), 0) : 1;
    for (size_t i = 0; i < squares->kept_count; i++) {
        Point point = {squares->kept[i].x, squares->kept[i].cells[terms]};
        for (size_t j = 0; j < terms; j++)
            point.value -= regression->coefficients[j] * squares->kept[i].cells[j];
        ARRAY_PUSH(&regression->residuals, point);
    }
}

static bool is_finite(const Regression *regression, size_t terms, Error *error)
{
    for (size_t i = 0; i < terms; i++)
        if (!isfinite(regression->coefficients[i]) || !isfinite(regression->errors[i]))
            return FAIL(error, "A coefficient is too large for floating point. Scale the terms.");
    return true;
}

bool lab_regress(const Expr *value, const Exprs *terms, Selection selection, Job *job,
                 Regression *regression, Error *error)
{
    Squares *squares = allocate(1, sizeof *squares);
    squares->value = value;
    squares->terms = terms;
    squares->low = selection.low;
    squares->stride = 1;
    *regression = (Regression){0};
    const Sweep sweep = {selection,
                         SWEEP_STAGE(selection, "Fitting"),
                         value->needs | exprs_needs(terms),
                         squares,
                         visit,
                         collect};
    const bool sound = sweep_run(&sweep, job, &regression->tally, error) &&
                       tally_has_rows(regression->tally, selection, error) &&
                       is_determined(squares, selection, error);
    if (sound)
        conclude(squares, regression);
    free(squares);
    return sound && is_finite(regression, terms->count, error);
}
