#include "hfloor/shell/save.h"

#include "hfloor/expr/let.h"

#include <string.h>

static void write_proofs(const State *state, size_t first, FILE *file)
{
    for (size_t i = first; i < state->depth; i++)
        fprintf(file, "enter %s\ngoto %zu\n", statement_id(state->proofs[i].statement),
                state->proofs[i].line + 1);
}

/* A step asks its questions only if the quiz is on when it is reached. */
static void write_walk(const State *state, FILE *file)
{

    const bool asking = state->quiz && state->answered != ALL_ANSWERED;
    fprintf(file, "method %s\np %s\n", method_id(state->plan.method), NUM(state->p));
    if (state->plan.opened > 0)
        fprintf(file, "open %s\n", NUM(state->plan.opened));
    if (asking)
        fputs("quiz on\n", file);
    if (state->step > 0)
        fprintf(file, "goto %s\n", NUM(state->step + 1));
    if (state->quiz && !asking)
        fputs(state->step > 0 ? "quiz on\n" : "quiz on\nstep\n", file);
    write_proofs(state, 0, file);
    if (state->depth == 0 && state->row != state_step_row(state))
        fprintf(file, "row %s\n", NUM(state->row));
}

static void write_lesson(const Lesson *lesson, const State *state, FILE *file)
{
    const char quote = strchr(lesson->name, '"') != NULL ? '\'' : '"';
    const size_t depth = lesson->start.depth;
    const uint64_t start =
        depth == 0 && state->p != lesson->start.p ? 0 : state_place(&lesson->start, depth);
    fprintf(file, "lesson %c%s%c\ngoto %zu\n", quote, lesson->name, quote, lesson->slides.count);
    if (state->p != lesson->start.p)
        fprintf(file, "p %s\n", NUM(state->p));
    if (lesson->walking && state_place(state, depth) > start)
        fprintf(file, "step %s\n", NUM(state_place(state, depth) - start));
    write_proofs(state, depth, file);
}

void write_state(const Session *session, FILE *file)
{
    const State *state = &session->state;
    const Lesson *lesson = &session->lesson;
    fputs("# Saved by hfloor. Bring it back with: source FILE\nreset\n", file);
    if (lesson->name != NULL)
        write_lesson(lesson, lesson->on_detour ? &lesson->before_detour : state, file);
    if (lesson->name == NULL || lesson->on_detour)
        write_walk(state, file);
    if (state->decimals != AUTOMATIC)
        fprintf(file, "set decimals %d\n", state->decimals);
    Strings definitions = definitions_in_order(&session->definitions);
    for (size_t i = 0; i < definitions.count; i++)
        fprintf(file, "let %s\n", definitions.items[i]);
    strings_free(&definitions);
    if (state->zoomed || state->focus != PANE_STEPS)
        fprintf(file, "%s %s\n", state->zoomed ? "zoom" : "focus", PANE_NAMES[state->focus]);
}
