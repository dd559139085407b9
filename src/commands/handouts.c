/* What a class takes home: the handout, worksheets and decks. */
#include "hfloor/base/path.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/request.h"
#include "hfloor/handouts/handout.h"
#include "hfloor/handouts/worksheet.h"
#include "hfloor/math/primality.h"
#include "hfloor/output/articles.h"
#include "hfloor/output/decks.h"
#include "hfloor/output/formats.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/deck_recorder.h"
#include "hfloor/shell/session.h"
#include "hfloor/state/slides.h"

#include <string.h>
#include <sys/stat.h>

enum { DEFAULT_SHEETS = 20, DEFAULT_SEED = 1 };

static bool ends_in(const Text *path, const char *extension)
{
    const char *dot = strrchr(path_name(text_string(path)), '.');
    return dot != NULL && span_is(span_of(dot), extension);
}

/* Shows the warning unless it is empty, and frees it. */
static void pass_on(const Call *call, Text warning)
{
    if (warning.length > 0)
        call_warn(call, warning.data);
    text_free(&warning);
}

/* Writes the article, and frees it. */
static void put_article(const Call *call, Article article, FILE *file)
{
    Text warning = {0};
    write_latex_article(file, &article, &call->session->job, &warning);
    pass_on(call, warning);
    article_free(&article);
}

static bool put_handout(const Call *call, const Request *request, FILE *file)
{
    (void)request;
    Job *job = &call->session->job;
    if (!facts_need_all(call_facts(call), job, call->error))
        return false;
    put_article(call, compose_handout(call_facts(call), call_state(call)->plan.method), file);
    return true;
}

bool run_handout(const Call *call)
{
    Request request = {.example = "handout p103.tex force"};
    const bool sound =
        request_read(call, &request) &&
        request_has_extension(call, &request, ".tex",
                              "This is LaTeX: write a .tex file, and run pdflatex on it.") &&
        request_write(call, &request, put_handout, "the handout");
    text_free(&request.path);
    return sound;
}

/* A word after the file's name, and what follows it. */
typedef struct {
    const char *word;
    bool stands_alone, is_given;
    Text text;
} Clause;

/* In "./sheets for monday.tex", the word is part of the name. */
static bool is_rest_of_name(const Clause *clause, Span text)
{
    return strcmp(clause->word, "key") != 0 &&
           (span_find(text, ".tex") != NULL || span_find(text, ".gift") != NULL ||
            span_find(text, ".htm") != NULL);
}

/* Reads the request without these clauses. The caller frees them either way. */
static bool read_around(const Call *call, Clause *clauses, size_t count, Request *request)
{
    Text rest = {0};
    bool sound = true, has_clause = false;
    text_add_span(&rest, call->arguments);
    for (size_t i = 0; sound && i < count; i++) {
        Clause *clause = &clauses[i];
        Text others = {0};
        Span text;
        clause->is_given = request_take_clause(text_span(&rest), clause->word, &text, &others) &&
                           !is_rest_of_name(clause, text);
        if (clause->is_given) {
            has_clause = true;
            text_add_span(&clause->text, text);
            text_clear(&rest);
            text_add_span(&rest, text_span(&others));
            sound = (clause->text.length == 0) == clause->stands_alone ||
                    FAIL(call->error, "%s follow %s, as in: %s",
                         clause->stands_alone ? "Only an option can" : "Something must",
                         clause->word, request->example);
        }
        text_free(&others);
    }
    const Call inner = call_with(call, has_clause ? text_span(&rest) : call->arguments);
    sound = sound && request_read(&inner, request);
    text_free(&rest);
    return sound;
}

/* An error's place may be in a copy of the arguments, which does not outlive this. */
static void clauses_free(const Call *call, Clause *clauses, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        call->error->place = clauses[i].is_given ? (Span){0} : call->error->place;
        text_free(&clauses[i].text);
    }
}

static bool read_primes(const Call *call, Span list, Integers *primes)
{
    for (bool more = true; more;) {
        Span text = list;
        Prime prime;
        more = span_split(&text, ",", &list);
        if (!read_prime(call, text, &prime))
            return false;
        bool is_new = true;
        for (size_t i = 0; i < primes->count; i++)
            is_new &= primes->items[i] != prime.p;
        if (is_new)
            ARRAY_PUSH(primes, prime.p);
    }
    return true;
}

static bool put_key(const Call *call, const Request *request, FILE *file)
{
    const Integers *primes = request->content;
    if (ends_in(&request->companion, ".tex")) {
        put_article(call, compose_worksheet(primes, false, true), file);
        return true;
    }
    Writer writer;
    writer_open(&writer, file, format_of_file(".csv"), &call->session->job);
    report_key(&writer.sink, primes);
    put_text(&writer.sink, ITEM_END, "%s", "");
    writer_close(&writer);
    return true;
}

/* The key is the last page, unless it has a file of its own. */
static bool put_worksheet(const Call *call, const Request *request, FILE *file)
{
    const Integers *primes = request->content;
    if (ends_in(&request->path, ".gift")) {
        QuestionBank bank = compose_questions(primes);
        write_gift(file, &bank);
        question_bank_free(&bank);
    } else {
        put_article(call, compose_worksheet(primes, true, request->companion.length == 0), file);
    }
    return true;
}

/* Files that exist are compared as files, since a link can give one of them two names. */
static bool are_one_file(const char *a, const char *b)
{
    struct stat first, second;
    if (stat(a, &first) == 0 && stat(b, &second) == 0)
        return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    Text one = {0}, other = {0};
    path_add_resolved(&one, a);
    path_add_resolved(&other, b);
    const bool is_same = span_same(text_span(&one), text_span(&other));
    text_free(&one);
    text_free(&other);
    return is_same;
}

static bool read_key_path(const Call *call, Span clause, const Text *sheets, Text *key)
{
    if (!read_path(&clause, key, call->error))
        return false;
    if (!ends_in(key, ".tex") && !ends_in(key, ".csv"))
        return FAIL(call->error, "The key is a .tex or a .csv file, as in key answers.csv");
    return !are_one_file(key->data, text_string(sheets)) ||
           FAIL(call->error, "The key needs a file of its own.");
}

static bool suits_sheet(const Call *call, uint64_t p)
{
    return (p >= WORKSHEET_LEAST_PRIME && p <= WORKSHEET_PRIME_BOUND) ||
           FAIL(call->error, "%s is too %s. A worksheet takes " RANGE_PRIMES " from %d to %d.",
                NUM(p),
                p < WORKSHEET_LEAST_PRIME
                    ? "small: its table lacks the floors that a sheet asks for"
                    : "large: its table would not fit on a page",
                WORKSHEET_LEAST_PRIME, WORKSHEET_PRIME_BOUND);
}

static bool read_listed(const Call *call, Span list, const Request *request, Integers *primes)
{
    if (request->options[0].given || request->options[1].given)
        return FAIL(call->error, "Each prime after with gets one sheet, so leave out count and "
                                 "seed. To draw " RANGE_PRIMES " from a range, write for A..B.");
    bool sound = read_primes(call, list, primes);
    for (size_t i = 0; sound && i < primes->count; i++)
        sound = suits_sheet(call, primes->items[i]);
    return sound && (primes->count <= WORKSHEET_LIMIT ||
                     FAIL(call->error, "A worksheet has at most %d sheets.", WORKSHEET_LIMIT));
}

static bool draw_from_range(const Call *call, Span text, const Request *request, Integers *primes)
{
    const FileOption *count = &request->options[0];
    Range range;
    Integers all = {0};
    bool sound = read_range(call, text, &range) &&
                 (range.selection.where == NULL ||
                  FAIL(call->error, "A worksheet's range takes no condition. List the primes "
                                    "instead, as in: with 43, 47, 59")) &&
                 suits_sheet(call, usable_before((uint64_t)range.selection.high + 1));
    if (sound)
        usable_between((uint64_t)MAX(range.selection.low, WORKSHEET_LEAST_PRIME),
                       (uint64_t)range.selection.high, &all);
    if (sound && all.count < (count->given ? (size_t)count->value : 1))
        sound = FAIL(call->error,
                     "This range has only %zu %s for a worksheet, and each sheet needs its "
                     "own. Widen the range, or lower the count.",
                     all.count, selection_noun(range.selection, all.count));
    if (sound)
        *primes = worksheet_primes_among(&all, (uint32_t)count->value,
                                         (uint64_t)request->options[1].value);
    expr_free(&range.where);
    ARRAY_FREE(&all);
    return sound;
}

static bool choose_primes(const Call *call, const Clause *range, const Clause *list,
                          const Request *request, Integers *primes)
{
    if (range->is_given && list->is_given)
        return FAIL(call->error, "Choose the primes in one way: for A..B, or with P1, P2.");
    if (range->is_given)
        return draw_from_range(call, text_span(&range->text), request, primes);
    if (list->is_given)
        return read_listed(call, text_span(&list->text), request, primes);
    *primes =
        worksheet_primes((uint32_t)request->options[0].value, (uint64_t)request->options[1].value);
    return true;
}

bool run_worksheet(const Call *call)
{
    Integers primes = {0};
    Request request = {{{"count", "The count", 1, WORKSHEET_LIMIT, .value = DEFAULT_SHEETS},
                        {"seed", "The seed", 0, UINT64_MAX, .value = DEFAULT_SEED}},
                       .example =
                           "worksheet class.tex for 40..400 count 24 seed 7 key answers.csv force",
                       .content = &primes,
                       .write_companion = put_key};
    Clause clauses[] = {{.word = "key"}, {.word = "for"}, {.word = "with"}};
    const Clause *key = &clauses[0], *range = &clauses[1], *list = &clauses[2];
    const bool sound =
        read_around(call, clauses, COUNT(clauses), &request) &&
        request_has_extension(
            call, &request, ".tex .gift",
            "Write a .tex file and run pdflatex on it, or a .gift file for Moodle.") &&
        (!key->is_given ||
         read_key_path(call, text_span(&key->text), &request.path, &request.companion)) &&
        choose_primes(call, range, list, &request, &primes) &&
        request_write(call, &request, put_worksheet,
                      key->is_given ? "the key, and the worksheet" : "the worksheet");
    if (sound && range->is_given && primes.count < (size_t)request.options[0].value)
        call_chat(call, "It has a sheet for each of the range's " RANGE_PRIMES ", %zu in all.",
                  primes.count);
    if (sound && !key->is_given && !ends_in(&request.path, ".gift"))
        call_chat(call, "Its last page is the key. To have that apart, add key FILE.");
    clauses_free(call, clauses, COUNT(clauses));
    text_free(&request.path);
    text_free(&request.companion);
    ARRAY_FREE(&primes);
    return sound;
}

typedef struct {
    Integers primes;
    DeckUse use;
} DeckChoice;

static bool put_deck(const Call *call, const Request *request, FILE *file)
{
    const DeckChoice *choice = request->content;
    const Integers *primes = &choice->primes;
    Job *job = &call->session->job;
    Deck deck = {.is_lesson = nav_lesson_leads(call->session->nav)};
    bool sound = true;
    for (size_t i = 0; sound && i < MAX(primes->count, 1); i++)
        sound = deck_record(call, primes->count > 0 ? primes->items[i] : 0, &deck);
    Prose credit = prose_of(PAPER_CREDIT);
    Text warning = {0};
    if (sound && ends_in(&request->path, ".tex"))
        write_beamer_deck(file, &deck, choice->use, &credit, job, &warning);
    else if (sound)
        write_web_deck(file, &deck, &credit, job);
    pass_on(call, warning);
    prose_free(&credit);
    deck_free(&deck);
    return sound;
}

static bool suits_deck(const Call *call, const Text *path, const DeckChoice *choice)
{
    const size_t primes = choice->primes.count;
    if (primes > DECK_PRIME_LIMIT)
        return FAIL(call->error, "A deck holds at most %d primes.", DECK_PRIME_LIMIT);
    if (choice->use == DECK_TO_PRINT && !ends_in(path, ".tex"))
        return FAIL(call->error,
                    "The version to print is a .tex file. A browser prints a web deck as it is.");
    if (ends_in(path, ".tex"))
        return primes <= 1 ||
               FAIL(call->error, "Beamer cannot switch primes. Give one, or write a .html file.");
    return ends_in(path, ".html") || ends_in(path, ".htm") ||
           FAIL(call->error,
                "A deck is a .html file for a browser, or a .tex file for beamer and pdflatex.");
}

bool run_deck(const Call *call)
{
    DeckChoice choice = {0};
    Request request = {.example = "deck class.html with 19, 103, 163 force", .content = &choice};
    Clause clauses[] = {{.word = "print", .stands_alone = true}, {.word = "with"}};
    const Clause *print = &clauses[0], *list = &clauses[1];
    const char *what = nav_lesson_leads(call->session->nav) ? "the lesson"
                       : call_state(call)->depth > 0        ? "the proof"
                                                            : "the build-up";
    bool sound = read_around(call, clauses, COUNT(clauses), &request);
    choice.use = print->is_given ? DECK_TO_PRINT : DECK_TO_SHOW;
    sound =
        sound && (!list->is_given || read_primes(call, text_span(&list->text), &choice.primes)) &&
        suits_deck(call, &request.path, &choice) && request_write(call, &request, put_deck, what);
    /* A script that has written a lesson out does not want it played as well. */
    if (sound && nav_lesson(call->session->nav) != NULL)
        nav_mark_lesson_stepped(call->session->nav);
    clauses_free(call, clauses, COUNT(clauses));
    text_free(&request.path);
    ARRAY_FREE(&choice.primes);
    return sound;
}
