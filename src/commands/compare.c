/* `compare`: two primes side by side. What is compared may depend on what is open, so the page is
 * credited to a command that spells it out. `save`, `undo` and `]` then make the same page again.
 */
#include "hfloor/commands/handlers.h"
#include "hfloor/document/pager.h"
#include "hfloor/view/comparison.h"
#include "hfloor/view/picture_table.h"

enum { LAST_PICTURE_ROW = 2 };

typedef struct {
    const Picture *picture; /* NULL for the tables */
    PictureArguments args;
    bool is_named; /* the user has said which */
    bool has_frame;
} Subject;

/* Takes `tables` or `picture NAME` off the end of the text, if one is there. */
static bool take_subject(const Call *call, Span *text, Subject *subject)
{
    Span primes = *text, name;
    if (span_split(&primes, " picture ", &name)) {
        subject->picture = picture_find(span_trim(name));
        if (subject->picture == NULL)
            return FAIL_AT(call->error, name,
                           "No picture is called %.*s. Type help picture for the list.",
                           SPAN_ARG(name));
    } else if (!span_split(&primes, " tables", &name) || name.length > 0) {
        return true;
    }
    subject->is_named = true;
    *text = span_trim(primes);
    return true;
}

/* The picture of the open page or, without a page, the one that a proof's line has lit. A page that
 * compares pictures already has its picture's name in its command. */
static void find_open_picture(const Call *call, Subject *subject)
{
    Session *session = call->session;
    const Navigator *nav = session->nav;
    const Document *page = screen_content_page(&session->screen_content, nav_page(nav));
    const Strings *commands = &session->screen_content.own.commands;
    const ProofPlace *proof = state_proof(call_state(call));
    if (page == NULL && proof != NULL && proof->frame > 0) {
        subject->picture = picture_of_line(proof->statement->lines.items[proof->line]);
        subject->args.frame = proof->frame - 1;
        subject->has_frame = true;
    }
    if (page == NULL || page->figures.count == 0)
        return;
    const Figure *figure = page->figures.items[0];
    subject->picture = picture_of_figure(figure);
    if (figure_is_pair(figure) && nav_page(nav) == PAGE_OWN && commands->count == 1) {
        Span made_by = span_of(commands->items[0]);
        take_subject(call, &made_by, subject);
    }
    subject->has_frame = pager_film((Pager){.document = page}) != NULL;
    subject->args.frame = nav_scroll(nav).line;
}

/* A comma between two primes may also be one inside a number, as in 799,999. A comma with a space
 * after it parts them for certain. Any other does so if the whole text is no prime. */
static bool read_primes(const Call *call, Span text, Facts facts[SIDES], bool *has_both)
{
    Span first = text, second = {0};
    if (text.length == 0)
        return FAIL(call->error, "Name one prime or two, as in compare 103, 127.");
    Call trial = *call;
    trial.error = &(Error){0};
    *has_both = span_split(&first, ", ", &second) ||
                (!read_prime(&trial, text, &facts[1].prime) && span_split(&first, ",", &second));
    if (!*has_both) {
        facts[0].prime = call_facts(call)->prime;
        return read_prime(call, text, &facts[1].prime);
    }
    if (span_find(second, ", ") != NULL)
        return FAIL_AT(call->error, second,
                       "Only two primes fit side by side. For more, use scan.");
    return read_prime(call, span_trim(first), &facts[0].prime) &&
           read_prime(call, span_trim(second), &facts[1].prime);
}

/* The current prime's sums are worked out only once. Past H_LIMIT they are left out. */
static bool work_out(const Call *call, Facts *facts)
{
    Facts *known = facts->prime.p == call_state(call)->p ? call_facts(call) : facts;
    if (facts->prime.p > H_LIMIT)
        return true;
    if (!facts_need_all(known, &call->session->job, call->error))
        return false;
    *facts = *known;
    facts->background = NULL;
    call->session->outcome.said_no |= formula_value(&facts->prime, facts_gamma(facts)) != facts->h;
    return true;
}

bool run_compare(const Call *call)
{
    Session *session = call->session;
    Span text = call->arguments;
    Subject subject = {.args = {.rows = {0, LAST_PICTURE_ROW}}};
    Facts facts[SIDES] = {0};
    bool has_both = false;
    if (!take_subject(call, &text, &subject) || !read_primes(call, text, facts, &has_both) ||
        !work_out(call, &facts[0]) || !work_out(call, &facts[1]))
        return false;
    if (!subject.is_named && session->frontend->redraws && !nav_slide_is_running(session->nav))
        find_open_picture(call, &subject);
    report_comparison(call->out, facts, subject.picture, subject.args);

    Text command = {0};
    text_addf(&command, "compare %s%s%s %s%s", has_both ? NUM(facts[0].prime.p) : "",
              has_both ? ", " : "", NUM(facts[1].prime.p),
              subject.picture != NULL ? "picture " : "tables",
              subject.picture != NULL ? subject.picture->name : "");
    screen_content_claim(&session->screen_content, text_span(&command),
                         has_both ? 0 : facts[0].prime.p);
    text_free(&command);
    if (subject.picture != NULL && subject.has_frame) {
        screen_content_present(&session->screen_content, session->nav, 0);
        nav_set_scroll(session->nav, (Scroll){.line = subject.args.frame});
    }
    return true;
}
