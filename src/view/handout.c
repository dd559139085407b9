#include "hfloor/view/handout.h"

#include "hfloor/output/formats.h"
#include "hfloor/output/latex.h"
#include "hfloor/view/number_line.h"

enum { WHOLE_TABLE = 30, HEAD_ROWS = 12, TAIL_ROWS = 6, DRAWN_ROWS = 8 };
static const double LINE_CENTIMETRES = 16;

void write_preamble(FILE *file)
{
    fputs(
        "\\documentclass[11pt]{article}\n\\usepackage[margin=2.2cm]{geometry}\n\\usepackage{tikz}\n"
        "\\setlength{\\parindent}{0pt}\n\\sloppy\n\\begin{document}\n",
        file);
}

static void write_math(FILE *file, const char *string)
{
    Text latex = {0};
    latex_add_math(&latex, span_of(string));
    fputs(text_string(&latex), file);
    text_free(&latex);
}

static void put_abridged_table(Sink *sink, const Facts *facts)
{
    const Prime *prime = &facts->prime;
    HEADING(sink, "The floor table");
    PROSE(sink, MATH("R_m = √(mp)") " and " MATH("Q_m = (1 + √(4mp+3p−4))/2") ". The gap is " MATH(
                    "⌊R_{m+1}⌋ − ⌊Q_m⌋") ". Decimals "
                                         "are cut, not rounded.");
    put_floor_columns(sink);
    for (uint64_t m = 0; m <= prime->M; m++) {
        if (m == HEAD_ROWS && prime->M > WHOLE_TABLE) {
            ROW(sink, "…", "…", "…", "…", "…", "…");
            m = prime->M + 1 - TAIL_ROWS;
        }
        put_floor_row(sink, prime, m, 2);
    }
    PROSE(sink,
          "The column " MATH("⌊R_m⌋") " adds up to %s. Without its last row, the column " MATH(
              "⌊Q_m⌋") " adds up to %s.",
          NUM(facts->sums.R), NUM(facts->sums.Q));
}

static double position(const Prime *prime, MarkKind kind, uint64_t m)
{
    return strtod(mark_decimal(prime, (Mark){kind, m}, 4).text, NULL);
}

/* To scale, for the first rows. */
static void write_number_line(FILE *file, const Prime *prime)
{
    const uint64_t last = MIN(prime->M, DRAWN_ROWS - 1), end = floor_R(prime, last + 1) + 1;
    const double scale = LINE_CENTIMETRES / (double)end;
    const uint64_t step = label_step(scale, 0.18 * display_width(NUM(end)) + 0.15);
    fputs("\\begin{tikzpicture}[font=\\scriptsize]\n", file);
    for (uint64_t m = 0; m <= last; m++) {
        const double R = position(prime, MARK_R, m) * scale, Q = position(prime, MARK_Q, m) * scale;
        const double next = position(prime, MARK_R, m + 1) * scale;
        fprintf(file,
                "\\fill[blue!15] (%.3f,0) rectangle (%.3f,0.35);\n\\fill[orange!70] (%.3f,0) "
                "rectangle (%.3f,0.35);\n",
                R, Q, Q, MAX(next, Q));
        fprintf(file, "\\draw (%.3f,0) -- ++(0,0.9) node[above] {$R_{%s}$};\n", R, NUM(m));
        fprintf(file, "\\draw (%.3f,0) -- ++(0,0.4) node[above left,inner sep=1pt] {$Q_{%s}$};\n",
                Q, NUM(m));
    }
    fprintf(file, "\\draw (0,0) -- (%.1f,0);\n", LINE_CENTIMETRES);
    for (uint64_t k = step; k <= end; k += step)
        fprintf(file, "\\fill (%.3f,0) circle (1.3pt) node[below] {%s};\n", (double)k * scale,
                NUM(k));
    fputs("\\end{tikzpicture}\\medskip\n\n", file);
}

static void write_close_up(FILE *file, const Prime *prime)
{
    Landmark marks[CLOSE_UP_MARKS];
    const size_t count = close_up_marks(prime, marks);
    fprintf(file, "\\begin{tikzpicture}\n\\draw (0,0) -- (%.1f,0);\n", LINE_CENTIMETRES);
    for (size_t i = 0; i < count; i++) {
        const double x = LINE_CENTIMETRES * ((double)i + 0.5) / (double)count;
        const MarkKind kind = marks[i].mark.kind;
        fprintf(file, "\\node at (%.2f,0) {%s};\n\\node at (%.2f,0.6) {", x,
                kind == MARK_R   ? "\\Large("
                : kind == MARK_Q ? "\\Large]"
                                 : "$\\bullet$",
                x);
        write_math(file, marks[i].name);
        fprintf(file, "};\n\\node at (%.2f,%.1f) {\\scriptsize %s};\n", x,
                prime->p > 100000 && i % 2 == 1 ? -0.9 : -0.5, marks[i].value.text);
    }
    fputs("\\end{tikzpicture}\\medskip\n\n", file);
}

bool write_handout(FILE *file, Method method, Inquiry *inquiry)
{
    const Facts *facts = inquiry->facts;
    const Prime *prime = &facts->prime;
    Writer writer;
    Sink *sink = &writer.sink;
    writer_open(&writer, file, format_of_file(".tex"), inquiry->job);
    write_preamble(file);
    fprintf(file,
            "\\section*{The class number $h(-%s)$ from floors}\n" PAPER_CREDIT "\\smallskip\n\n",
            NUM(prime->p));
    report_info(sink, prime);
    put_abridged_table(sink, facts);

    Text figure = {0};
    describe_figure(prime, true, &figure);
    HEADING(sink, "The intervals");
    PROSE(sink,
          "The first bands " MATH("(R_m, Q_m]") " are light, and the gaps between them are dark.");
    write_number_line(file, prime);
    PROSE(sink, "Around " MATH("n") ", in order but not to scale. This is the paper's %s",
          figure.data);
    write_close_up(file, prime);
    text_free(&figure);

    fputs("\\newpage\\small\\renewcommand{\\arraystretch}{1.1}\n", file);
    Reference lemma;
    const bool sound = reference_parse(the_paper(), span_of("2.8"), &lemma, inquiry->error) &&
                       report_statement(sink, lemma, inquiry);
    report_steps(sink, facts, (Plan){.method = method}, inquiry->job);
    put_text(sink, ITEM_END, "%s", "");
    fputs("\\end{document}\n", file);
    writer_close(&writer);
    return sound && (!job_stopped(inquiry->job) || FAIL_INTERRUPTED(inquiry->error));
}
