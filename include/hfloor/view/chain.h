/* A line's algebra, one move under another. */
#ifndef HFLOOR_VIEW_CHAIN_H
#define HFLOOR_VIEW_CHAIN_H

#include "hfloor/document/style.h"
#include "hfloor/paper/claim.h"

/* The column of its signs, after the lead. */
int32_t chain_indent(const Claim *line);
/* Up to `width`, with its sign under that of the move before. Moves count from 1. */
void chain_add_formula(const Claim *line, size_t move, const char *lead, int32_t width,
                       Strings *rows);

/* The left side, which is empty if it goes on from the move before, and the rest from its sign on.
 */
void chain_add_sides(const Claim *line, size_t move, Text *left, Text *right);

#endif
