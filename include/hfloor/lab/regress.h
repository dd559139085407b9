/* Least squares on real terms, in floating point and constant memory. */
#ifndef HFLOOR_LAB_REGRESS_H
#define HFLOOR_LAB_REGRESS_H

#include "hfloor/lab/search.h"
#include "hfloor/lab/stats.h"

typedef struct {
    Tally tally;
    double coefficients[EXPRESSION_LIMIT], errors[EXPRESSION_LIMIT];
    double r2, deviation;   /* of the residuals */
    bool has_constant;      /* R² is then about the mean, and otherwise about 0 */
    ARRAY(Point) residuals; /* of rows that are evenly spread */
} Regression;

/* The caller frees the residuals either way. */
bool lab_regress(const Expr *value, const Exprs *terms, Selection selection, Job *job,
                 Regression *regression, Error *error);

#endif
