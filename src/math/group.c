#include "hfloor/math/group.h"

#include "hfloor/math/libpari.h"

typedef struct {
    const Prime *prime;
    Integers *cycles;
    Form form;
    uint64_t order;
} Question;

static void find_structure(void *context)
{
    const Question *question = context;
    GEN cycles = gel(Buchquad(utoineg(question->prime->p), 0, 0, DEFAULTPREC), 2);
    for (int64_t i = 1; i < lg(cycles); i++)
        ARRAY_PUSH(question->cycles, itou(gel(cycles, i)));
}

bool group_structure(const Prime *prime, Integers *cycles, Error *error)
{
    return libpari_run(find_structure, &(Question){prime, .cycles = cycles}, error);
}

static void find_order(void *context)
{
    Question *question = context;
    const Form form = question->form;
    GEN given = mkqfb(stoi(form.a), stoi(form.b), stoi(form.c), utoineg(question->prime->p));
    question->order = itou(qfi_order(given, utoi(question->order)));
}

bool form_order(const Prime *prime, Form form, uint64_t multiple, uint64_t *order, Error *error)
{
    Question question = {prime, .form = form, .order = multiple};
    const bool sound = libpari_run(find_order, &question, error);
    *order = question.order;
    return sound;
}
