/* Whole LaTeX documents, for a stock pdflatex with TikZ. */
#ifndef HFLOOR_VIEW_HANDOUT_H
#define HFLOOR_VIEW_HANDOUT_H

#include "hfloor/view/reports.h"

#include <stdio.h>

enum { WORKSHEET_LIMIT = 100 };

/* Needs the facts worked out. */
bool write_handout(FILE *file, Method method, Inquiry *inquiry);

/* A page for each student and an answer key. The same count and seed give the same document. */
void write_worksheet(FILE *file, uint32_t count, uint64_t seed);

/* What both start with, up to \begin{document}. */
void write_preamble(FILE *file);
#define PAPER_CREDIT                                                                               \
    "The formula is from Jorge Garcia, \\emph{A computable formula for the class number of the "   \
    "imaginary quadratic field "                                                                   \
    "$\\mathbf{Q}(\\sqrt{-p})$, $p=4n-1$}."

#endif
