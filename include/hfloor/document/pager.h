/* A document to scroll through. Only the items in sight are laid out, so any length is instant. */
#ifndef HFLOOR_DOCUMENT_PAGER_H
#define HFLOOR_DOCUMENT_PAGER_H

#include "hfloor/document/document.h"

typedef struct {
    size_t item, line;
} Position;

typedef struct {
    Document document;
    Position top;
    size_t cursor; /* the chosen item, in a table of primes */
    Size size;
} Pager;

/* Goes to the top of what the document now holds. */
void pager_rewind(Pager *pager);
void pager_draw(Pager *pager, Strings *lines);
/* False if it could not move at all. */
bool pager_scroll(Pager *pager, int64_t lines);
/* How far to scroll for the next page, so that no line is skipped. */
int64_t pager_page_length(const Pager *pager);
bool pager_at_end(const Pager *pager);
/* The command whose result is at the top. */
const char *pager_title(const Pager *pager);

/* All its lines, if they are no more than `limit` and hold no table or drawing. */
bool pager_as_message(const Pager *pager, size_t limit, Strings *lines);

/* The prime of the chosen row, or NULL if this is no table of primes. */
const char *pager_prime(const Pager *pager);
void pager_move_cursor(Pager *pager, int64_t rows);
/* Chooses the row that is drawn on this line. False if there is none. */
bool pager_point(Pager *pager, int32_t line);

#endif
