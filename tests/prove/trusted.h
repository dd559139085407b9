/* What the proofs may assume though z3 never proves it. */
#ifndef HFLOOR_PROVE_TRUSTED_H
#define HFLOOR_PROVE_TRUSTED_H

#include "hfloor/paper/statements.h"

/* A quoted line is trusted, except in one of the paper's own proofs. There it must follow from the
 * quoted statement. */
bool line_is_trusted(const Statement *statement, const Claim *line);

/* Prints each trusted line, and each part of a quoted statement. False if they are not the ones
 * that trusted.c expects. */
bool trusted_print_and_compare(const Paper *paper);

#endif
