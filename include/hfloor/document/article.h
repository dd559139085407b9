/* What is printed or imported, as data: sheets of paper, and questions for a question bank. */
#ifndef HFLOOR_DOCUMENT_ARTICLE_H
#define HFLOOR_DOCUMENT_ARTICLE_H

#include "hfloor/document/document.h"

/* It starts a new page, and takes as many as it needs. */
typedef struct {
    Prose title, small_print;
    Document body;
} Sheet;

typedef ARRAY(Sheet) Article;

/* It takes the prose over. The sink takes the sheet's body, until the next sheet is added. */
Sink *article_add_sheet(Article *article, Prose title, Prose small_print);
void article_free(Article *article);

/* A question whose answer is an integer. The feedback is shown after any answer. */
typedef struct {
    Label category, name;
    Prose text, feedback;
    i128 answer;
} BankQuestion;

/* Those of one category stand together. */
typedef ARRAY(BankQuestion) QuestionBank;

void question_bank_free(QuestionBank *bank);

#endif
