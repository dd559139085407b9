/* The words of an expression. */
#ifndef HFLOOR_EXPR_TOKEN_H
#define HFLOOR_EXPR_TOKEN_H

#include "hfloor/expr/expr.h"

typedef enum { TOKEN_END, TOKEN_NUMBER, TOKEN_WORD, TOKEN_SYMBOL } TokenKind;

typedef struct {
    TokenKind kind;
    Span text;
} Token;

/* Takes the next token off `rest`. A character that means nothing is a symbol too. */
Token token_take(Span *rest);

/* The exact value of a number: 1.5 is 3/2. False if it has too many digits. */
bool token_number(Span text, Value *value);

/* The Outcomes for which a comparison sign is true, or 0 for any other text. */
uint32_t token_outcomes(Span text);

#endif
