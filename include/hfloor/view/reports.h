/* The results of the commands, as items. A long one stops when the sink is full or the job is
 * cancelled, and says that it is partial. */
#ifndef HFLOOR_VIEW_REPORTS_H
#define HFLOOR_VIEW_REPORTS_H

#include "hfloor/document/sink.h"
#include "hfloor/lab/fit.h"
#include "hfloor/lab/hunt.h"
#include "hfloor/lab/regress.h"
#include "hfloor/lab/stats.h"
#include "hfloor/lab/verify.h"
#include "hfloor/math/forms.h"
#include "hfloor/paper/audit.h"
#include "hfloor/paper/quiz.h"
#include "hfloor/paper/worked_line.h"
#include "hfloor/state/state.h"
#include "hfloor/view/picture.h"

/* About one prime. Those that take Facts need them worked out. */
void report_info(Sink *sink, const Prime *prime);
void report_table(Sink *sink, const Prime *prime, Rows rows, uint32_t decimals, Job *job);
void report_intervals(Sink *sink, const Prime *prime, Rows rows, Job *job);
void report_pairs(Sink *sink, const Prime *prime, Rows ks, Job *job);
void report_telescope(Sink *sink, const Prime *prime, Rows rows, Job *job);
void report_steps(Sink *sink, const Facts *facts, Plan plan, Job *job);
void report_step(Sink *sink, const Facts *facts, Plan plan, uint64_t index);
void report_h(Sink *sink, const Facts *facts);
/* Without the sums it shows a prediction, and works them out only for a format that wants the rows.
 */
void report_mystery(Sink *sink, const Facts *facts);
bool report_drift(Sink *sink, const Prime *prime, Rows ks, Job *job, Error *error);

/* About the forms. */
void report_forms(Sink *sink, const Prime *prime, Job *job);
bool report_ways(Sink *sink, const Prime *prime, uint64_t value, Job *job, Error *error);
/* It lists no more forms than `most`. */
bool report_group(Sink *sink, Facts *facts, uint64_t most, Job *job, Error *error);
bool report_roots(Sink *sink, const Prime *prime, Job *job, Error *error);
/* As frames to step through, or else as a table and one picture. */
void report_reduction(Sink *sink, const Prime *prime, Form form, bool in_frames);

/* For the tables above, one row at a time. */
void put_floor_columns(Sink *sink);
void put_floor_row(Sink *sink, const Prime *prime, uint64_t m, uint32_t decimals);

/* About the paper. These set `failed` if a claim does. */
typedef struct {
    Facts *facts;
    Job *job;
    Error *error;
    bool failed;
} Inquiry;

bool report_statement(Sink *sink, Reference reference, Inquiry *inquiry);
/* The lit line or move; all the moves of the lit line; or every line, with the moves that are open.
 */
typedef enum { PROOF_PLACE, PROOF_ALGEBRA, PROOF_WHOLE } ProofPart;
bool report_proof(Sink *sink, const State *state, ProofPart part, Inquiry *inquiry);
void report_proof_question(Sink *sink, const State *state, const Question *question);
bool report_symbols(Sink *sink, const Symbols *symbols, Scope *scope);
bool report_errata(Sink *sink, Inquiry *inquiry);
/* NULL for the whole paper. */
void report_map(Sink *sink, const Statement *statement);

/* About many primes. */
void report_partial(Sink *sink, Selection selection, Tally tally);
/* `faults` is NULL if the audit was not finished. */
void report_verify(Sink *sink, const Targets *targets, const Faults *faults, Selection selection,
                   Tally tally);
void report_test(Sink *sink, const Expr *condition, Selection selection, const TestResult *result);
void report_no_wider_fit(Sink *sink, const Exprs *terms);
void report_fit(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                const Fit *fit);
/* After a fit that failed: the command that succeeds with some of these terms, or that none does.
 */
void advise_wider_fit(const Expr *value, const Exprs *terms, Selection selection, const Fit *fit,
                      Text *advice);
void report_stats(Sink *sink, Measurement asked, Selection selection, const Stats *stats);
void report_plot(Sink *sink, Measurement asked, Selection selection, const Stats *stats);
void report_explain(Sink *sink, const Expr *value, Selection selection,
                    const Explanation *explanation);
void report_regress(Sink *sink, const Expr *value, const Exprs *terms, Selection selection,
                    const Regression *regression);
void report_hunt(Sink *sink, HuntQuestion question, const Hunt *hunt);
/* Such as "7..1000 where p % 5 == 1". */
void describe_selection(Selection selection, Text *text);
/* For a reader, with the name of its rows, such as "the primes 4n−1 in 7..1000" or "k = 1..10". */
Prose prose_of_selection(Selection selection);

#endif
