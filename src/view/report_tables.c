/* The tables about one prime. */
#include "hfloor/view/number_line.h"
#include "hfloor/view/reports.h"

enum { DRAWN_ROWS = 200 };

/* Whether to go on to `next`. If not, the result is marked as partial. */
static bool goes_on(Sink *sink, Job *job, const char *letter, uint64_t next, Rows rows)
{
    if (next > rows.last)
        return false;
    if (next % 1024 == 0)
        job_report(job, "Rows", (double)(next - rows.first) / (double)(rows.last - rows.first + 1));
    if (!sink->full && !job_stopped(job))
        return true;
    put_text(sink, ITEM_PARTIAL, "stopped before %s = %s.", letter, NUM(next));
    return false;
}

void put_floor_columns(Sink *sink)
{
    static const Column COLUMNS[] = {
        {"m", "m", COLUMN_NUMBER},
        {"R", "$R_m$", COLUMN_NUMBER},
        {"floor_R", "$⌊R_m⌋$", COLUMN_NUMBER},
        {"Q", "$Q_m$", COLUMN_NUMBER},
        {"floor_Q", "$⌊Q_m⌋$", COLUMN_NUMBER},
        {"gap", "gap", COLUMN_NUMBER},
    };
    TABLE(sink, ITEM_TABLE, COLUMNS);
}

void put_floor_row(Sink *sink, const Prime *prime, uint64_t m, uint32_t decimals)
{
    ROW(sink, NUM(m), mark_decimal(prime, (Mark){MARK_R, m}, decimals).text, NUM(floor_R(prime, m)),
        mark_decimal(prime, (Mark){MARK_Q, m}, decimals).text, NUM(floor_Q(prime, m)),
        NUM(interval_at(prime, INTERVAL_GAP, m).count));
}

void report_table(Sink *sink, const Prime *prime, Rows rows, uint32_t decimals, Job *job)
{
    FloorSums sums = {0};
    uint64_t m = rows.first;
    HEADING(sink, "The floor table for $p = %s$", NUM(prime->p));
    put_floor_columns(sink);
    for (; goes_on(sink, job, "m", m, rows); m++) {
        put_floor_row(sink, prime, m, decimals);
        sums.R += floor_R(prime, m);
        sums.Q += m < prime->M ? floor_Q(prime, m) : 0;
    }
    if (m > prime->M && rows.first == 0)
        PROSE(sink, "$Σ⌊R_m⌋ = %s$ and $Σ⌊Q_m⌋ = %s$. The last $⌊Q_m⌋$ is not part of $γ$.",
              NUM(sums.R), NUM(sums.Q));
}

typedef struct {
    Figure figure;
    Prime prime;
    Rows rows;
} Intervals;

static void draw_intervals_figure(const Figure *figure, Size size, Strings *lines)
{
    const Intervals *drawn = (const Intervals *)figure;
    const Pointer pointer = figure_pointer(figure, &drawn->prime);
    const Rows rows = {drawn->rows.first,
                       MIN(drawn->rows.last, drawn->rows.first + DRAWN_ROWS - 1)};
    draw_number_lines(&drawn->prime, rows, pointer, size.width, lines);
    if (drawn->rows.last - drawn->rows.first >= DRAWN_ROWS)
        lines_wrapf(lines, size.width,
                    " The drawing stops after %d rows; the table below has them all.", DRAWN_ROWS);
    strings_add(lines, "");
    draw_close_up(&drawn->prime, pointer, size.width, lines);
}

static void compose_intervals_figure(const Figure *figure, size_t frame, Drawing *drawing)
{
    (void)frame;
    const Intervals *drawn = (const Intervals *)figure;
    compose_number_lines(&drawn->prime, drawn->rows, LINE_BOTH,
                         figure_pointer(figure, &drawn->prime), drawing);
}

void report_intervals(Sink *sink, const Prime *prime, Rows rows, Job *job)
{
    static const Column COLUMNS[] = {
        {"m", "m", COLUMN_NUMBER},         {"kind", "kind", COLUMN_TEXT},
        {"first", "first", COLUMN_NUMBER}, {"last", "last", COLUMN_NUMBER},
        {"count", "count", COLUMN_NUMBER}, {"c", "c", COLUMN_NUMBER},
    };
    Prose figure = {0};
    describe_figure(prime, true, &figure);
    HEADING(sink, "The bands $(R_m, Q_m]$ and the gaps $(Q_m, R_{m+1})$ for $p = %s$",
            NUM(prime->p));
    put_figure(
        sink,
        copy_bytes(
            &(Intervals){{compose_intervals_figure, .draw = draw_intervals_figure}, *prime, rows},
            sizeof(Intervals)));
    put_prose(sink, ITEM_PROSE, figure);
    BLANK(sink);
    TABLE(sink, ITEM_TABLE, COLUMNS);
    for (uint64_t m = rows.first; goes_on(sink, job, "m", m, rows); m++) {
        for (IntervalKind kind = INTERVAL_BAND; kind <= INTERVAL_GAP; kind++) {
            const Interval interval = interval_at(prime, kind, m);
            const bool empty = interval.count == 0;
            ROW(sink, NUM(m), kind == INTERVAL_BAND ? "band" : "gap",
                empty ? "" : NUM(interval.first),
                empty ? "" : NUM(interval.first + interval.count - 1), NUM(interval.count),
                NUM(-(i128)interval.multiple * prime->p));
        }
    }
}

typedef struct {
    Figure figure;
    Prime prime;
} Fold;

/* As many pairs as fit, and always the last one and the fold itself. */
static void draw_fold(const Figure *figure, Size size, Strings *lines)
{
    const uint64_t n = ((const Fold *)figure)->prime.n;
    const int32_t cell = display_width(NUM(2 * n)) + 1;
    const uint64_t room = (uint64_t)MAX((size.width - 14) / cell - 2, 1);
    Text above = {0}, below = {0};
    for (uint64_t k = 1; k < n; k++) {
        if (k > room && k + 1 < n) {
            text_add(&above, " …");
            text_add(&below, " …");
            k = n - 1;
        }
        add_padded(&above, NUM(k), cell);
        add_padded(&below, NUM(2 * n - k), cell);
    }
    strings_addf(lines, QUIET "     k" PLAIN "%s ┐", text_string(&above));
    strings_addf(lines, QUIET "2n − k" PLAIN "%s ┘ " BOLD "%s", text_string(&below), NUM(n));
    text_free(&above);
    text_free(&below);
}

/* c comes from the residues themselves, and the case from the intervals. */
void report_pairs(Sink *sink, const Prime *prime, Rows ks, Job *job)
{
    static const Column COLUMNS[] = {
        {"k", "k", COLUMN_NUMBER},
        {"residue", "$r_p(k²)$", COLUMN_NUMBER},
        {"partner", "$r_p((2n−k)²)$", COLUMN_NUMBER},
        {"a", "$a_k$", COLUMN_NUMBER},
        {"b", "$b_k$", COLUMN_NUMBER},
        {"c", "$c_k$", COLUMN_NUMBER},
        {"m", "m", COLUMN_NUMBER},
        {"case", "case", COLUMN_TEXT},
    };
    const i128 p = prime->p, n = prime->n;
    HEADING(sink, "$k$ folded onto $2n − k$, for $p = %s$", NUM(p));
    put_figure(sink, copy_bytes(&(Fold){{.draw = draw_fold}, *prime}, sizeof(Fold)));
    PROSE(sink, "$a_k$ is the sum of the two residues, $b_k = 2k² − k + n$, and "
                "$c_k = a_k − b_k$. Watch $c_k$: it is $−2mp$ in case i, and $−(2m+1)p$ in "
                "case ii.");
    TABLE(sink, ITEM_TABLE, COLUMNS);
    for (uint64_t index = ks.first; goes_on(sink, job, "k", index, ks); index++) {
        const i128 k = index, residue = k * k % p, partner = (2 * n - k) * (2 * n - k) % p,
                   b = 2 * k * k - k + n;
        const uint64_t m = (uint64_t)(k * k / p);
        ROW(sink, NUM(k), NUM(residue), NUM(partner), NUM(residue + partner), NUM(b),
            NUM(residue + partner - b), NUM(m), index <= floor_Q(prime, m) ? "i" : "ii");
    }
}

void report_telescope(Sink *sink, const Prime *prime, Rows rows, Job *job)
{
    static const Column COLUMNS[] = {
        {"m", "m", COLUMN_NUMBER},
        {"term", "row of T", COLUMN_NUMBER},
        {"total", "so far", COLUMN_NUMBER},
        {"text", "the same, after cancelling", COLUMN_TEXT},
    };
    HEADING(sink, "From Theorem 3.1 to Corollary 3.2, for $p = %s$", NUM(prime->p));
    if (prime->M == 0)
        PROSE(sink, "$M = 0$, so there are no rows: $T = γ = 0$.");
    else
        PROSE(sink,
              "Row $m$ of $T$ is $2m(⌊Q_m⌋ − ⌊R_m⌋) + (2m+1)(⌊R_{m+1}⌋ − ⌊Q_m⌋)$. It takes $⌊R_m⌋$ "
              "out $2m$ times, after the row before put it in $2m − 1$ times. So each floor stays "
              "behind once. In the bracket are all the earlier floors, and then this row's two:");
    TABLE(sink, ITEM_TABLE, COLUMNS);
    uint64_t m = rows.first;
    FloorSums skipped;
    if (!floor_sums(prime, 0, m, job, &skipped))
        return;
    i128 left_behind = (i128)(skipped.R + skipped.Q),
         total = (2 * (i128)m - 1) * floor_R(prime, m) - left_behind;
    for (; prime->M > 0 && goes_on(sink, job, "m", m, rows); m++) {
        const uint64_t R = floor_R(prime, m), Q = floor_Q(prime, m), next = floor_R(prime, m + 1);
        const i128 term = 2 * (i128)m * (Q - R) + (2 * (i128)m + 1) * (next - Q);
        const i128 earlier = left_behind;
        total += term;
        left_behind += (i128)R + Q;
        PROSE_ROW(sink, prose_of("%s", NUM(m)), prose_of("%s", NUM(term)),
                  prose_of("%s", NUM(total)),
                  prose_of("$%s·%s − (%s + %s + %s) = %s$", NUM(2 * m + 1), NUM(next), NUM(earlier),
                           NUM(R), NUM(Q), SIGNED((2 * (i128)m + 1) * next - left_behind)));
    }
    const uint64_t last = floor_R(prime, prime->M);
    if (m == prime->M && m > 0)
        PROSE(sink,
              "Adding and taking away one more $⌊R_M⌋$ completes $γ$: "
              "$T = 2M⌊R_M⌋ − γ = %s·%s − %s = %s$.",
              NUM(2 * m), NUM(last), NUM(left_behind + last),
              SIGNED(2 * (i128)m * last - left_behind - last));
}
