/* `make prove`: holds each line of the statement files to the grounds that it claims, and then
 * tests the prover itself. With the names of statements, it tries every line of just those. */
#include "doubts.h"
#include "samples.h"
#include "solver.h"
#include "trusted.h"

#include "hfloor/base/parallel.h"
#include "hfloor/paper/grounds.h"

#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MUTANTS = 40, SEED = 22 };

typedef ARRAY(Target) Targets;

typedef struct {
    Targets lines;       /* that claim to be proved */
    Targets conclusions; /* of the statements whose lines all do */
} Work;

typedef bool Task(const Work *work, size_t index, Error *error);

static bool named(Target target, bool sound, Error *error)
{
    const Error cause = *error;
    return sound || FAIL(error, "%s: %s", target_name(target).text, cause.message);
}

static bool prove_line(const Work *work, size_t index, Error *error)
{
    const Target target = work->lines.items[index];
    return named(target, prove_claim(target, error), error);
}

static bool prove_conclusion(const Work *work, size_t index, Error *error)
{
    const Target target = work->conclusions.items[index];
    return named(target, prove_claim(target, error), error);
}

static bool compare_line(const Work *work, size_t index, Error *error)
{
    const Target target = work->lines.items[index];
    return named(target, translation_agrees(target, SEED + index, error), error);
}

static bool try_mutant(const Work *work, size_t index, Error *error)
{
    return mutant_is_rejected(work->lines.items, work->lines.count, SEED + index, error);
}

static bool try_misprint(const Work *work, size_t index, Error *error)
{
    (void)work, (void)index;
    return misprint_is_rejected(the_paper(), error);
}

static bool try_sample(const Work *work, size_t index, Error *error)
{
    (void)work;
    return sample_is_judged_rightly(index, error);
}

static _Noreturn void run_task(Task *task, const Work *work, size_t index)
{
    Error error = {0};
    const bool passed = task(work, index, &error);
    if (!passed)
        printf("FAIL %s\n", error.message);
    fflush(stdout);
    _exit(passed ? 0 : 1);
}

/* Each task has a process of its own, so a mutant changes no other task's paper. */
static bool run_all(Task *task, const Work *work, size_t count, const char *what)
{
    size_t started = 0, ended = 0, passed = 0;
    fflush(stdout);
    while (ended < count) {
        if (started < count && started - ended < processor_count()) {
            if (fork() == 0)
                run_task(task, work, started);
            started++;
            continue;
        }
        int status = 0;
        passed += wait(&status) > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
        ended++;
    }
    printf("%4zu of %zu %s\n", passed, count, what);
    return passed == count;
}

static void add_statement(Work *work, const Statement *statement, bool with_checked_lines)
{
    const Paper *paper = the_paper();
    for (size_t i = 0; i < statement->lines.count; i++) {
        const Claim *line = statement->lines.items[i];
        if (line_grounds(line) == GROUNDS_CHECKED ? with_checked_lines
                                                  : !line_is_trusted(statement, line))
            ARRAY_PUSH(&work->lines, (Target){paper, statement, line});
    }
    if (!statement_is_established(statement))
        return;
    for (size_t i = 0; i < statement->parts.count; i++)
        ARRAY_PUSH(&work->conclusions, (Target){paper, statement, statement->parts.items[i]});
    if (passage_claims(&statement->head->text) || passage_claims(&statement->head->note))
        ARRAY_PUSH(&work->conclusions, (Target){paper, statement, statement->head});
}

static bool doubt(const Work *work)
{
    bool passed = run_all(compare_line, work, work->lines.count,
                          "lines have the evaluator's values at a random prime");
    passed &= run_all(try_mutant, work, MUTANTS, "false changes are rejected");
    passed &= run_all(try_misprint, work, 1, "misprinted theorem is rejected");
    passed &= run_all(try_sample, work, sample_count(), "sample proofs get the right verdict");
    return passed;
}

/* Whether z3 finishes within its limit depends on its version, though "unsat" is right in any. */
static void tell_if_untried(const char *version)
{
    static const char *const TRIED[] = {"4.8.12", "4.15.3"};
    if (strcmp(version, TRIED[0]) != 0 && strcmp(version, TRIED[1]) != 0)
        printf(
            "This is z3 %s, and the proofs have been run only with %s and %s. If you have changed\n"
            "no statement, the version is the likely cause. Try one of those two.\n",
            version, TRIED[0], TRIED[1]);
}

int main(int argc, char **argv)
{
    const Paper *paper = the_paper();
    Work work = {0};
    for (size_t i = 0; argc == 1 && i < paper->statements.count; i++)
        add_statement(&work, &paper->statements.items[i], false);
    bool passed = true;
    for (int i = 1; passed && i < argc; i++) {
        Reference reference;
        Error error;
        passed = reference_parse(paper, span_of(argv[i]), &reference, &error);
        if (passed)
            add_statement(&work, reference.statement, true);
        else
            fprintf(stderr, "%s\n", error.message);
    }
    const Label version = solver_version();
    if (passed && version.text[0] == '\0') {
        fprintf(stderr, "z3 is missing. make deps EXTRA=prove installs it.\n");
        passed = false;
    }
    if (passed) {
        printf("The solver is z3 %s.\n", version.text);
        passed = run_all(prove_line, &work, work.lines.count, "lines follow for every prime");
        passed &= run_all(prove_conclusion, &work, work.conclusions.count,
                          "stated results follow from their lines");
        passed &= argc > 1 || doubt(&work);
        if (!passed)
            tell_if_untried(version.text);
        passed &= trusted_print_and_compare(paper);
    }
    ARRAY_FREE(&work.lines);
    ARRAY_FREE(&work.conclusions);
    return passed ? 0 : 1;
}
