/* Lines of narration are gathered in the session's draft, with their live values worked out. When
 * the paragraph ends, its markup is read and its items go to the front end. */
#include "hfloor/shell/narration.h"

#include "hfloor/formula/template.h"
#include "hfloor/paper/quote.h"
#include "hfloor/state/slides.h"

/* The longest sum that a slide waits for, at a prime that its author never tried. */
enum { QUICK_TERMS = 10000000 };

/* What cannot be shown is a mistake to --check. To anyone else it is a warning, as the text is
 * still there to read. `lines` has the lesson's line for each line of the text. */
static void report(Session *session, Flaws *flaws, const size_t *lines, size_t count)
{
    for (size_t i = 0; i < flaws->count && !session->audience.is_muted; i++) {
        const size_t line = lines[MIN(flaws->items[i].line, count - 1)];
        Text message = {0};
        if (line > 0)
            text_addf(&message, "%s:%zu: ", nav_lesson(session->nav)->name, line);
        text_add(&message, flaws->items[i].message);
        Text safe = {0};
        text_add_safe(&safe, text_span(&message));
        if (session->audience.mistakes != NULL)
            strings_add(session->audience.mistakes, safe.data);
        else if (i == 0)
            session->frontend->warn(session, safe.data);
        text_free(&message);
        text_free(&safe);
    }
    flaws_free(flaws);
}

/* The line of the lesson that this call comes from. It is 0 outside a lesson, and in a file that a
 * slide has sourced. */
static size_t current_line(const Call *call)
{
    const Navigator *nav = call->session->nav;
    const Script *script = &call->session->script;
    return nav_slide_is_running(nav) && script->path == nav_lesson(nav)->path ? script->slide_line
                                                                              : 0;
}

typedef struct {
    Sink sink;
    Session *session;
    bool in_data; /* the rows are those of a table for CSV and JSON */
} Narrator;

/* Outside the full screen, each paragraph or table is a result of its own. */
static void narrate(Sink *sink, const Item *item)
{
    Narrator *narrator = (Narrator *)sink;
    Session *session = narrator->session;
    if (item->kind != ITEM_ROW)
        narrator->in_data = item->kind == ITEM_DATA;
    if (nav_slide_is_running(session->nav) && session->frontend->narrate != NULL) {
        if (!narrator->in_data)
            session->frontend->narrate(session, item);
        return;
    }
    if (item->kind != ITEM_ROW && item->kind != ITEM_DATA) {
        put_text(&session->out, ITEM_END, "%s", "");
        put_text(&session->out, ITEM_BEGIN, "say");
    }
    session->out.put(&session->out, item);
}

void narration_end_paragraph(Session *session)
{
    Script *script = &session->script;
    if (script->draft_lines.count == 0)
        return;
    Narrator narrator = {{.put = narrate}, session, false};
    Flaws flaws = {0};
    draft_put(&script->draft, &narrator.sink, &flaws);
    if (!nav_slide_is_running(session->nav) || session->frontend->narrate == NULL)
        put_text(&session->out, ITEM_END, "%s", "");
    report(session, &flaws, script->draft_lines.items, script->draft_lines.count);
    ARRAY_FREE(&script->draft_lines);
}

/* At the class's own prime, a number that is out of reach must not take the slide with it. */
static bool fill_numbers(const Call *call, Span source, Insert *insert)
{
    Session *session = call->session;
    Scope scope = session_scope(session, call->error);
    const bool is_lenient = nav_slide_is_running(session->nav) && nav_has_class_prime(session->nav);
    if (is_lenient) {
        scope.impatient = session->frontend->redraws;
        scope.term_limit = session->frontend->redraws ? QUICK_TERMS : 0;
    }
    Text text = {0};
    bool whole = true;
    const bool sound = template_fill(source, nav_vocabulary(session->nav), &scope, &text,
                                     &insert->math, is_lenient ? &whole : NULL);
    session->script.has_gaps |= !whole;
    prose_add_words(&insert->prose, text_span(&text));
    text_free(&text);
    return sound;
}

/* --check waits for h as long as that takes seconds. */
static Effort effort_for(Session *session)
{
    const bool is_checking =
        session->audience.doubts != NULL && nav_state(session->nav)->p <= UINT64_C(100000000000000);
    return session->frontend->redraws && !is_checking ? EFFORT_REDRAW : EFFORT_COMMAND;
}

/* A false formula is shown and marked. It is a mistake, unless the prime is the class's own. */
static bool fill_formula(const Call *call, Span source, Prose *filled, bool *is_false)
{
    Session *session = call->session;
    const bool with_numbers = span_take_prefix(&source, "$");
    source.length -= with_numbers && source.length > 0 && span_end(source)[-1] == '$';
    const Examiner examiner = {call_facts(call), &session->job, effort_for(session), call->error};
    QuoteCheck check;
    if (!quote_formula(source, nav_vocabulary(session->nav).definitions, with_numbers, examiner,
                       filled, &check))
        return false;
    session->script.has_gaps |= check == QUOTE_UNCHECKED;
    if (session->audience.doubts != NULL && (check == QUOTE_UNCHECKED || check == QUOTE_SAMPLED))
        strings_addf(session->audience.doubts, "%.*s %s, as p = %s is too large.", SPAN_ARG(source),
                     check == QUOTE_SAMPLED ? "was checked only for a sample" : "was not checked",
                     NUM(call_state(call)->p));
    if (check == QUOTE_FALSE && !nav_has_class_prime(session->nav)) {
        error_set(call->error, ERROR_INPUT, source, "This formula is false for p = %s.",
                  NUM(call_state(call)->p));
        *is_false = true;
    }
    return true;
}

/* Inside LaTeX, the words that come with a checked formula are \text. */
static Math prose_as_math(const Prose *prose)
{
    Math math = {0};
    for (size_t i = 0; i < prose->count; i++) {
        const Run *run = &prose->items[i];
        if (run->kind != RUN_TAB)
            math_append(&math, run->kind == RUN_FORMULA ? math_copy(&run->formula)
                                                        : math_leaf(MATH_TEXT, run->words));
    }
    return math;
}

static bool fill_live_value(const Call *call, Span live, Insert *insert, bool *is_false)
{
    if (insert->has_underscore || live.start[2] != '$')
        return fill_numbers(call, live, insert);
    if (live.length < 6 || span_end(live)[-3] != '$')
        return FAIL_AT(call->error, ((Span){live.start, 3}), "This {{$ has no closing $}}.");
    const bool sound = fill_formula(call, span_between(live.start + 3, span_end(live) - 3),
                                    &insert->prose, is_false);
    insert->math = prose_as_math(&insert->prose);
    return sound;
}

/* Two braces that start no live value are a mistake, except in LaTeX. */
static bool add_plain(const Call *call, Span text, Draft *draft)
{
    const char *open = span_find(text, "{{");
    text_add_span(&draft->source, span_between(text.start, open != NULL ? open : span_end(text)));
    if (open == NULL)
        return true;
    const bool is_latex = draft_is_in_formula(draft);
    text_add_span(&draft->source, span_between(open, span_end(text)));
    if (is_latex)
        return true;
    return open + 2 < span_end(text) && open[2] == '$'
               ? FAIL_AT(call->error, ((Span){open, 3}), "This {{$ has no closing $}}.")
               : FAIL_AT(call->error, ((Span){open, 2}), "This {{ has no closing }}.");
}

/* An underscore makes a live number an index, unless a pair of them puts it in italics. */
static bool is_index(Span line, Span live)
{
    if (live.start == line.start || live.start[-1] != '_' || live.start[2] == '$')
        return false;
    const bool starts_word = live.start - 1 == line.start || live.start[-2] == ' ';
    return !(starts_word && span_end(live) < span_end(line) && *span_end(live) == '_');
}

/* Adds the line with its live values as inserts, or else nothing of it. */
static bool fill(const Call *call, Span line, Draft *draft, bool *is_false)
{
    const size_t start = draft->source.length;
    bool sound = true;
    for (Span live; sound && (live = template_find(line)).start != NULL;) {
        Insert insert = {.has_underscore = is_index(line, live)};
        live = span_between(live.start - insert.has_underscore, span_end(live));
        sound = add_plain(call, span_between(line.start, live.start), draft) &&
                fill_live_value(call, live, &insert, is_false);
        inserts_add(&draft->inserts, insert, &draft->source);
        line = span_between(span_end(live), span_end(line));
    }
    sound = sound && add_plain(call, line, draft);
    if (!sound)
        text_truncate(&draft->source, start);
    return sound;
}

bool narration_add(const Call *call, Span line)
{
    Script *script = &call->session->script;
    bool is_false = false;
    if (line.length == 0 && !draft_may_go_on(&script->draft)) {
        narration_end_paragraph(call->session);
        return true;
    }
    if (!fill(call, line, &script->draft, &is_false))
        return false;
    text_add_char(&script->draft.source, '\n');
    ARRAY_PUSH(&script->draft_lines, current_line(call));
    return !is_false;
}

void narration_put(Session *session, Prose prose)
{
    Narrator narrator = {{.put = narrate}, session, false};
    put_prose(&narrator.sink, ITEM_PROSE, prose);
}

bool narration_ask(const Call *call, Span line)
{
    Draft draft = {0};
    Flaws flaws = {0};
    bool is_false = false;
    const bool sound = fill(call, line, &draft, &is_false);
    Prose question = draft_as_line(&draft, &flaws);
    if (sound)
        narration_put(call->session, JOINED(prose_of(BOLD "▸ Question:" PLAIN " \t"), question));
    else
        prose_free(&question);
    report(call->session, &flaws, &(size_t){current_line(call)}, 1);
    return sound && !is_false;
}

bool narration_read_note(const Call *call, Span line, Prose *note, Flaws *flaws)
{
    Draft draft = {0};
    bool is_false = false;
    const bool sound = fill(call, line, &draft, &is_false);
    *note = draft_as_line(&draft, flaws);
    return sound && !is_false;
}

bool narration_add_note(const Call *call, Span line)
{
    Paragraphs *notes = call->session->audience.notes;
    if (notes == NULL)
        return true;
    Prose note;
    Flaws flaws = {0};
    const bool sound = narration_read_note(call, line, &note, &flaws);
    if (note.count > 0)
        ARRAY_PUSH(notes, note);
    else
        prose_free(&note);
    report(call->session, &flaws, &(size_t){current_line(call)}, 1);
    return sound;
}

Prose narration_title(const Call *call, Span title)
{
    Flaws flaws = {0};
    const Prose prose = draft_read_line(title, &flaws);
    report(call->session, &flaws, &(size_t){current_line(call)}, 1);
    return prose;
}
