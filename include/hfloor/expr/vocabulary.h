/* What is said of a word that means nothing here. */
#ifndef HFLOOR_EXPR_VOCABULARY_H
#define HFLOOR_EXPR_VOCABULARY_H

#include "hfloor/expr/expr.h"

/* Ends the error's message. `text` starts with the word, and runs on to the end of the line. */
void vocabulary_tell_unknown(Vocabulary vocabulary, Span word, Span text, Error *error);
/* The same if the word is GP's: a loop gets the matching scan. False for any other word. */
bool tell_gp_word(Span word, Span text, Error *error);

#endif
