/* A problem becomes one of two scripts. To prove it, the roots, floors, quotients and sums are
 * unknown functions, and z3 must find the opposite of the goal impossible. To confirm it, every
 * name gets its real value at one prime, and z3 only works the assumptions out. Each script goes to
 * a z3 process of its own. */
#include "solver.h"

#include "disguise.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* In z3's own count of its steps, which is the same on a busy machine. */
static const uint32_t RESOURCE_LIMITS[] = {
    [METHOD_LINEAR] = 3000000, [METHOD_DISGUISED] = 3000000, [METHOD_POLYNOMIAL] = 300000};

static const char OPEN_NAMES[] =
    "(set-option :smt.random_seed 1) (set-option :nlsat.seed 1)\n"
    "(set-option :rewriter.push_to_real false)\n"
    "(declare-const n Int) (declare-const M Int) (declare-const h Int)\n"
    "(declare-const k Int) (declare-const m Int) (declare-const i Int)\n"
    "(declare-const letter Real)\n"
    "(declare-fun root (Real) Real) (declare-fun floor (Real) Int)\n"
    "(declare-fun quotient (Int Int) Int) (declare-fun times (Int Int) Int)\n"
    "(declare-fun ratio (Real Real) Real) (declare-fun any (Int) Int)\n";

/* z3 4.15 rewrites t·p = 0 as "t = 0 or p = 0". The linear method, to which t·p is one unknown,
 * then loses the fact. It keeps t·p = zero, as long as only two bounds say that `zero` is 0. */
static const char HIDDEN_ZERO[] = "(declare-const zero Int) (assert (<= 0 zero 0))\n";
static const char PLAIN_ZERO[] = "(define-fun zero () Int 0)\n";

/* z3 cannot round an algebraic number, so `floor` counts its way to it. */
static const char DEFINED_NAMES[] =
    "(define-fun M () Int (div (* n n) (- (* 4 n) 1)))\n"
    "(define-fun root ((x Real)) Real (ite (< x 0.0) 0.0 (^ x 0.5)))\n"
    "(define-fun-rec below ((x Real) (start Int) (step Int)) Int\n"
    "  (ite (= step 0) start (ite (<= (to_real (+ start step)) x)\n"
    "    (below x (+ start step) step) (below x start (div step 2)))))\n"
    "(define-fun floor ((x Real)) Int\n"
    "  (ite (< x 0.0) (below x (- 65536) 32768) (below x 0 16)))\n"
    "(define-fun quotient ((x Int) (y Int)) Int (ite (= y 0) 0 (div x y)))\n"
    "(define-fun any ((x Int)) Int 0)\n"
    "(define-fun times ((x Int) (y Int)) Int (* x y))\n"
    "(define-fun ratio ((x Real) (y Real)) Real (ite (= y 0.0) 0.0 (/ x y)))\n";

static const char P_AND_R[] = "(define-fun p () Int (- (* 4 n) 1))\n"
                              "(define-fun r () Int (- (* n n) (* M p)))\n";

/* All that every line may assume. That p is prime is no part of it. */
static const char DEFINITIONS[] = "(and (>= n 2) (>= M 0) (<= 0 r (- p 1)))";

static _Noreturn void give_up(const char *what, const char *detail)
{
    fprintf(stderr, "%s: %s\n", what, detail);
    exit(2);
}

/* All that z3 prints. HFLOOR_SMT prints each script and answer. */
static Text z3_answer(const char *script)
{
    enum { NOT_FOUND = 127 };
    FILE *input = tmpfile(), *output = tmpfile();
    if (input == NULL || output == NULL || fputs(script, input) == EOF ||
        fseek(input, 0, SEEK_SET) != 0)
        give_up("Cannot write a script for z3", strerror(errno));
    const pid_t child = fork();
    if (child == 0) {
        dup2(fileno(input), STDIN_FILENO);
        dup2(fileno(output), STDOUT_FILENO);
        execlp("z3", "z3", "-in", (char *)NULL);
        _exit(NOT_FOUND);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
        give_up("z3 did not run to its end on", script);
    Text answer = {0};
    rewind(output);
    for (int c; (c = getc(output)) != EOF;)
        text_add_char(&answer, (char)c);
    fclose(input);
    fclose(output);
    const char *text = text_string(&answer);
    if (getenv("HFLOOR_SMT") != NULL)
        printf("%s; z3: %s(reset)\n\n", script, text);
    /* A script that z3 cannot read must not pass for the rejection of a false formula. */
    if (strstr(text, "(error") != NULL && strstr(text, "resource limit") == NULL &&
        strstr(text, "canceled") == NULL)
        give_up("z3 refused a script", text);
    return answer;
}

static bool z3_answers(const char *script, const char *word)
{
    Text answer = z3_answer(script);
    const bool is_word = strcmp(text_string(&answer), label("%s\n", word).text) == 0;
    text_free(&answer);
    return is_word;
}

Label solver_version(void)
{
    Text answer = z3_answer("(get-info :version)\n");
    const char *quote = strchr(text_string(&answer), '"');
    const Label version =
        quote == NULL ? (Label){0} : label("%.*s", (int)strcspn(quote + 1, "\""), quote + 1);
    text_free(&answer);
    return version;
}

static void add_each(Text *script, const char *before, const Terms *terms, const char *after)
{
    for (size_t i = 0; i < terms->count; i++)
        text_addf(script, "%s%s%s\n", before, terms->items[i].text, after);
}

#define MULTIPLY_OUT                                                                               \
    "simplify blast-term-ite (with simplify :som true :som_blowup 1000 :sort_sums true)"
#define SOLVE_LINEAR "(with smt :arith.nl false :arith.solver 2)"

/* With these options z3 prints each term in full, with no names for its parts. */
static const char *const COMMANDS[] = {
    [METHOD_LINEAR] = "(check-sat-using (then " MULTIPLY_OUT "\n  " SOLVE_LINEAR "))\n",
    [METHOD_DISGUISED] =
        "(set-option :pp.min_alias_size 1000000) (set-option :pp.max_depth 1000000)\n"
        "(set-option :pp.single_line true) (apply (then " MULTIPLY_OUT "))\n",
    [METHOD_POLYNOMIAL] = "(check-sat-using qfnra-nlsat)\n",
};

static void define_unknown(Text *script, const Unknown *unknown)
{
    text_addf(script, "(define-fun %s () %s %s)\n", unknown->name.text,
              sort_name(unknown->name.sort), unknown->call);
}

static Text script_start(const Problem *problem, Method method)
{
    Text script = {0};
    text_addf(&script, "(set-option :rlimit %" PRIu32 ")\n%s%s(assert %s)\n%s",
              RESOURCE_LIMITS[method], OPEN_NAMES, P_AND_R, DEFINITIONS,
              method == METHOD_POLYNOMIAL ? PLAIN_ZERO : HIDDEN_ZERO);
    for (size_t i = 0; i < problem->series.count; i++) {
        const Series *series = &problem->series.items[i];
        text_addf(&script, "(declare-fun series%zu (Int%s) %s) ; %s\n", i, series->sorts,
                  sort_name(series->term.sort), series->term.text);
    }
    return script;
}

/* The first script has z3 multiply everything out, and print the result. A second one asks whether
 * that is impossible even with its products disguised. */
static bool is_impossible_in_disguise(const Problem *problem, const char *first_script)
{
    Text result = z3_answer(first_script), script = script_start(problem, METHOD_DISGUISED);
    const bool is_read = disguise_add_assertions(&script, problem, text_span(&result));
    text_add(&script, "(check-sat-using " SOLVE_LINEAR ")\n");
    const bool is_impossible = is_read && z3_answers(script.data, "unsat");
    text_free(&result);
    text_free(&script);
    return is_impossible;
}

bool solver_proves(const Problem *problem, Method method)
{
    Text script = script_start(problem, method);
    for (size_t i = 0; i < problem->unknowns.count; i++) {
        const Unknown *unknown = &problem->unknowns.items[i];
        if (method == METHOD_POLYNOMIAL)
            text_addf(&script, "(declare-const %s %s) ; %s\n", unknown->name.text,
                      sort_name(unknown->name.sort), unknown->call);
        else
            define_unknown(&script, unknown);
    }
    add_each(&script, "(assert ", &problem->laws, ")");
    if (method == METHOD_POLYNOMIAL)
        add_each(&script, "(assert ", &problem->whole, ")");
    add_each(&script, "(assert ", &problem->assumptions, ")");
    text_addf(&script, "(assert (not %s))\n%s", problem->goal.text, COMMANDS[method]);
    const bool proved = method == METHOD_DISGUISED ? is_impossible_in_disguise(problem, script.data)
                                                   : z3_answers(script.data, "unsat");
    text_free(&script);
    return proved;
}

/* F(0) = 0, and the sum runs outwards from there in both directions. */
static void define_series(Text *script, size_t number, const Series *series)
{
    const char *sort = sort_name(series->term.sort), *others = series->arguments;
    text_addf(script, "(define-fun term%zu ((x0 Int)%s) %s %s)\n", number, series->parameters, sort,
              series->term.text);
    text_addf(script, "(define-fun-rec series%zu ((x0 Int)%s) %s (ite (= x0 0) %s (ite (> x0 0)\n",
              number, series->parameters, sort, series->term.sort == SORT_REAL ? "0.0" : "0");
    text_addf(script, "  (+ (series%zu (- x0 1)%s) (term%zu x0%s))\n", number, others, number,
              others);
    text_addf(script, "  (- (series%zu (+ x0 1)%s) (term%zu (+ x0 1)%s)))))\n", number, others,
              number, others);
}

static void define_integer(Text *script, const char *name, int64_t value)
{
    text_addf(script, "(define-fun %s () Int (- %s %s))\n", name, NUM(MAX(value, 0)),
              NUM(MAX(-value, 0)));
}

bool solver_confirms(const Problem *problem, Point point)
{
    Text script = {0};
    define_integer(&script, "n", point.n);
    define_integer(&script, "h", point.h);
    define_integer(&script, "k", point.k);
    define_integer(&script, "m", point.m);
    define_integer(&script, "i", point.i);
    text_addf(&script, "(define-fun letter () Real (- %f %f))\n%s%s", MAX(point.letter, 0),
              MAX(-point.letter, 0), DEFINED_NAMES, P_AND_R);
    text_add(&script, PLAIN_ZERO);
    for (size_t i = 0; i < problem->series.count; i++)
        define_series(&script, i, &problem->series.items[i]);
    for (size_t i = 0; i < problem->unknowns.count; i++)
        define_unknown(&script, &problem->unknowns.items[i]);
    text_addf(&script, "(simplify (and %s\n", DEFINITIONS);
    add_each(&script, "  ", &problem->laws, "");
    add_each(&script, "  ", &problem->whole, "");
    add_each(&script, "  ", &problem->assumptions, "");
    text_add(&script, "))\n");
    const bool confirmed = z3_answers(script.data, "true");
    text_free(&script);
    return confirmed;
}
