/* A row's value is kept with a double near it, and with what is needed to evaluate it again. Two
 * rows are compared by their doubles if those are far enough apart. Otherwise both are evaluated at
 * rising precision, until their difference has a sign or they count as a tie. */
#include "hfloor/lab/row_value.h"

#include "hfloor/expr/arithmetic.h"

#include <math.h>

static const double LARGEST_VALUE = 1e140;
/* If two doubles differ by less than this share of their size, their difference is not trusted. */
static const double NEAR = 1e-6;

static bool add_number(Record *record, Value value, const Expr *expr, Scope *scope)
{
    if (value_must_stop(scope, value, SMALL(0))) {
        scope->error->place = value_is_residue(value) ? expr->text : scope->error->place;
        return false;
    }
    ARRAY_PUSH(&record->values, value);
    ARRAY_PUSH(&record->roughs, value_to_double(value));
    return true;
}

bool record_number(Record *record, const Expr *expr, Scope *scope)
{
    return add_number(record, expr_evaluate(expr, scope), expr, scope);
}

/* A running total depends on earlier rows and cannot be worked out again, so it is never estimated.
 */
bool record_estimate(Record *record, const Expr *expr, Scope *scope)
{
    if (expr->needs & NEEDS_TOTALS)
        return record_number(record, expr, scope);
    return add_number(record, expr_estimate(expr, scope), expr, scope);
}

bool record_is_moderate(const Record *record, const Expr *expr, Error *error)
{
    return fabs(record->roughs.items[record->roughs.count - 1]) <= LARGEST_VALUE ||
           FAIL_AT(error, expr->text,
                   "This is too large for a plot or a mean: the limit is 10^140. Try its log.");
}

RowValue row_value_take(const Sample *sample, size_t index)
{
    const Value value = sample->values[index];
    sample->values[index] = SMALL(0);
    return (RowValue){value, sample->roughs[index], sample->at, *sample->facts,
                      value.kind == VALUE_REAL ? mpfr_get_prec(value.real->low) : 0};
}

void row_value_keep(RowValue *kept, const RowValue *row_value)
{
    value_free(kept->value);
    *kept = *row_value;
    kept->value = value_copy(row_value->value);
}

static bool is_exact(const RowValue *row_value)
{
    return row_value->value.kind != VALUE_REAL && row_value->value.kind != VALUE_BALL;
}

static void refine(RowValue *row_value, const Expr *expr, mpfr_prec_t precision, Job *job)
{
    if (is_exact(row_value) || row_value->precision >= precision || expr->needs & NEEDS_TOTALS)
        return;
    Error error;
    Scope scope = {.facts = &row_value->facts, .job = job, .error = &error, .k = row_value->at};
    const Value finer = expr_evaluate_finely(expr, &scope, precision);
    if (finer.kind == VALUE_FAILED)
        return;
    value_free(row_value->value);
    row_value->value = finer;
    row_value->precision = precision;
}

void row_value_settle(RowValue *row_value, const Expr *expr, Job *job)
{
    refine(row_value, expr, FIRST_PRECISION, job);
}

static double radius_of(const RowValue *row_value)
{
    return row_value->value.kind == VALUE_BALL ? row_value->value.radius : 0;
}

double row_value_blur(const RowValue *row_value)
{
    return value_is_rational(row_value->value)
               ? 0
               : radius_of(row_value) + fabs(row_value->rough) * DBL_EPSILON;
}

Difference row_value_difference(RowValue *x, RowValue *y, const Expr *expr, Job *job)
{
    const double rough = x->rough - y->rough;
    if (fabs(rough) > NEAR * fabs(y->rough) + (radius_of(x) + radius_of(y)) / NEAR &&
        isnormal(rough))
        return (Difference){rough > 0 ? 1 : -1, rough, false};
    const mpfr_prec_t last = is_exact(x) && is_exact(y) ? LAST_PRECISION : TIE_PRECISION;
    Error error;
    Scope scope = {.facts = &x->facts, .job = job, .error = &error};
    for (scope.precision = FIRST_PRECISION; scope.precision <= last;
         scope.precision *= PRECISION_FACTOR) {
        refine(x, expr, scope.precision, job);
        refine(y, expr, scope.precision, job);
        const Value apart = value_subtract(&scope, value_copy(x->value), value_copy(y->value));
        const Value sign = value_peek_sign(&scope, apart);
        const bool decided = sign.kind == VALUE_SMALL;
        const double size = decided ? value_to_double(apart) : 0;
        value_free(apart);
        if (decided)
            return (Difference){(int32_t)sign.small, size, false};
    }
    return (Difference){.is_tie = true};
}
