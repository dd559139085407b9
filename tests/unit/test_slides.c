/* Every screen of each built-in lesson at 80×24, as a reader meets them. */
#include "oracle.h"

#include "hfloor/base/assets.h"
#include "hfloor/commands/table.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/moves.h"
#include "hfloor/view/frame.h"

#include <string.h>

typedef struct {
    Session session;
    Text marked, plain; /* this screen, with its rows joined by spaces */
    Text read;          /* all the screens so far, with no two spaces in a row */
    Text picture;
} Reader;

static void reader_free(Reader *reader)
{
    session_close(&reader->session);
    text_free(&reader->marked);
    text_free(&reader->plain);
    text_free(&reader->read);
    text_free(&reader->picture);
}

static void complain_of(const Reader *reader, const char *what, const char *which)
{
    fprintf(stderr, "%s\n", text_string(&reader->picture));
    fail_msg("%s %s", what, which);
}

static void take_in(Reader *reader, const Frame *frame)
{
    text_clear(&reader->marked);
    text_clear(&reader->plain);
    text_clear(&reader->picture);
    for (int32_t y = 0; y < frame->layout.prompt; y++) {
        text_addf(&reader->marked, " %s", frame->rows.items[y]);
        text_addf(&reader->picture, "%s\n", frame->rows.items[y]);
    }
    add_unstyled(&reader->plain, text_string(&reader->marked));
    for (size_t i = 0; i < reader->plain.length; i++)
        if (reader->plain.data[i] != ' ' || reader->plain.data[i + 1] != ' ')
            text_add_char(&reader->read, reader->plain.data[i]);
}

/* In a formula any letter counts, and in prose one that stands alone or has a subscript. */
static bool shows(const Text *screen, const char *letter)
{
    bool in_formula = false;
    for (const char *at = text_string(screen); *at != '\0'; at++) {
        in_formula = *at == MATH_OPEN[0] || (in_formula && *at != MATH_CLOSE[0]);
        for (const char *const *word =
                 (const char *const[]){"drift", "mystery", "ways", "points", "sin", NULL};
             *word != NULL; word++)
            at += strncmp(at, *word, strlen(*word)) == 0
                      ? strlen(*word) - 1 + (at[strlen(*word)] != '\0')
                      : 0;
        if (strncmp(at, " (mod", 5) == 0 || strncmp(at, "r_", 2) == 0 || strncmp(at, "r₁", 3) == 0)
            at += *at == ' ' ? 4 : 0;
        else if (strncmp(at, letter, strlen(letter)) == 0 &&
                 (in_formula || !is_letter(*at) ||
                  (!is_name_char(at[-1]) && at[-1] != '\'' &&
                   (letter[1] == '_' || !is_name_char(at[1])))))
            return true;
    }
    return false;
}

static void assert_defined(const Reader *reader, const Claim *symbol)
{
    Text marked = {0}, name = {0}, definition = {0};
    passage_add(&symbol->title, NULL, &marked);
    add_unstyled(&name, text_string(&marked));
    const size_t letter = strcspn(text_string(&name), "_(");
    text_truncate(&name, letter + (text_string(&name)[letter] == '_'));
    text_clear(&marked);
    symbol_add_definition(symbol, &marked);
    add_unstyled(&definition, text_string(&marked));
    const char *wanted = strcmp(symbol->name, "h") == 0 ? "class number" : text_string(&definition);
    if (shows(&reader->marked, text_string(&name)) &&
        strstr(text_string(&reader->read), wanted) == NULL)
        complain_of(reader, "Shown before its definition:", text_string(&definition));
    text_free(&marked);
    text_free(&name);
    text_free(&definition);
}

/* p and n are in the header, k and m only count, and notation has no letter. */
static void assert_all_defined(const Reader *reader, const Claims *symbols)
{
    for (size_t i = 0; i < symbols->count; i++)
        if (symbols->items[i]->title.insets.count > 0 &&
            strstr("p n k m", symbols->items[i]->name) == NULL)
            assert_defined(reader, symbols->items[i]);
}

/* Such as 4738 = 4738, with nothing else on either side. */
static void assert_no_idle_check(const Reader *reader)
{
    const char *screen = text_string(&reader->marked);
    for (const char *sign = screen; (sign = strstr(sign + 1, " = ")) != NULL;) {
        const char *left = sign, *right = sign + 3;
        while (is_digit(left[-1]))
            left--;
        const size_t length = (size_t)(sign - left);
        const bool starts = left[-1] == MATH_OPEN[0] || strncmp(left - 2, "= ", 2) == 0;
        if (length > 0 && starts && strncmp(left, right, length) == 0 &&
            (right[length] == MATH_CLOSE[0] || strncmp(right + length, " =", 2) == 0))
            complain_of(reader,
                        "A check that says nothing:", label("%.*s", (int)length, left).text);
    }
}

static void assert_proof_is_whole(const Reader *reader, const Scene *scene)
{
    const char *screen = text_string(&reader->plain);
    size_t own;
    Symbols symbols = line_symbols(scene->proof, scene_line(scene), scene->move, &own);
    if (strstr(screen, "To show") == NULL && strstr(screen, "Meaning") == NULL)
        complain_of(reader, "Out of sight:", "the goal");
    if (scene->frame > 0 && strstr(screen, "└") == NULL)
        complain_of(reader, "Out of sight:", "the picture");
    if (own > 0 && scene->frame == 0 && strstr(screen, " where  ") == NULL)
        complain_of(reader, "Out of sight:", "the definitions");
    if (scene->frame == 0 && strstr(screen, "✓") == NULL)
        complain_of(reader, "Out of sight:", "the check");
    if (scene->narration->count == 0)
        complain_of(reader, "Out of sight:", "the narration");
    assert_all_defined(reader, &scene->proof->symbols);
    ARRAY_FREE(&symbols);
}

static void read_lesson(const char *name, const char *prime)
{
    static Reader reader;
    Session *session = &reader.session;
    reader = (Reader){0};
    session_open(session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(screen_run(session, label("lesson %s; %s", name, prime).text));
    for (bool more = true; more;) {
        session_catch_up(session, &(Job){0});
        const Scene scene = session_scene(session);
        Frame frame = frame_compose(&scene);
        take_in(&reader, &frame);
        strings_free(&frame.rows);
        if (frame.overflows || scene.message->count > 0)
            complain_of(&reader, "A line is cut off, or a command complains, in", name);
        assert_all_defined(&reader, &the_paper()->symbols);
        assert_no_idle_check(&reader);
        if (scene.proof != NULL && scene.page == NULL)
            assert_proof_is_whole(&reader, &scene);
        more = nav_forward(session->nav, 1).kind != MOVE_NONE ||
               (scene.page != NULL && !pager_at_end(scene_pager(&scene), scene.scroll));
        assert_true(screen_run(session, "next"));
    }
    reader_free(&reader);
}

static void every_lesson_reads_well(void **state)
{
    (void)state;
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;)
        read_lesson(asset->name, "");
}

static void the_lecture_reads_well_at_other_primes(void **state)
{
    (void)state;
    for (const char *const *p =
             (const char *const[]){"p 19", "p 7", "p 31", "p 43", "p 799999", NULL};
         *p != NULL; p++)
        read_lesson("lecture", *p);
    for (const char *const *p = (const char *const[]){"p 7", "p 23", "p 163", NULL}; *p != NULL;
         p++)
        read_lesson("why", *p);
}

/* What each slide of format 1 showed, from the lessons of that version. */
static const struct {
    const char *lesson, *slides;
} RELEASED[] = {
    {"lecture",
     "Definition 2.1|Dirichlet|folded onto|Lemma 2.2|Lemma 2.3|Corollary 2.4|Notation 2.5|picture|"
     "Remark 2.9|Remark 2.10|Q_{M−1}|Lemma 2.6|Lemma 2.7|Lemma 2.8|Lemma 2.11|Theorem 3.1 "
     "·|telescope|"
     "Corollary 3.2 ·|Theorem 4.1|Corollary 4.2 ·|Corollary 4.3|step 1 of 15"},
    {"tour",
     "Every prime|that table for|from that table|why floors come in|picture|p = 163|Theorem "
     "4.1|plot|lesson lecture"},
    {"examples", "Example 5.1|nearly cancel|Example 5.2|sinks far below"},
    {"intervals", "They take turns|get thin|The trouble|after R_M|p = 127|decides|collects|Lemma "
                  "2.8 ·|Lemma 2.11"},
    {"class-number", "Since Fermat|Put x + y|reduced|Why care|special|The last is 163|jumps "
                     "about|unexpected|whoever"},
    {"mystery", "difference|success|finds nothing|roughly|conjecture|is false|true one|stays "
                "near|mod 5|no proof"},
};

static void assert_opens_on(const char *lesson, size_t slide, const char *more, Span material)
{
    static Reader reader;
    Strings lines = {0};
    reader = (Reader){0};
    strings_add(&lines, "# Saved by hfloor. Bring it back with: source FILE");
    strings_add(&lines, "reset");
    strings_addf(&lines, "lesson \"%s\"", lesson);
    strings_addf(&lines, "goto %zu", slide);
    strings_add(&lines, more);
    session_open(&reader.session, &SCREEN_FRONTEND, COMMANDS);
    assert_true(session_run_lines(&reader.session, &lines, "saved"));
    screen_present(&reader.session);
    const Scene scene = session_scene(&reader.session);
    Frame frame = frame_compose(&scene);
    take_in(&reader, &frame);
    const Label wanted = label("%.*s", SPAN_ARG(material));
    if (strstr(text_string(&reader.read), wanted.text) == NULL)
        complain_of(&reader, "A saved slide lacks", wanted.text);
    strings_free(&frame.rows);
    strings_free(&lines);
    reader_free(&reader);
}

static void saved_slides_open_on_the_same_material(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(RELEASED); i++) {
        Span rest = span_of(RELEASED[i].slides);
        for (size_t slide = 1; rest.length > 0; slide++) {
            Span material = rest;
            if (!span_split(&material, "|", &rest))
                rest.length = 0;
            assert_opens_on(RELEASED[i].lesson, slide, "", material);
        }
    }
    assert_opens_on("lecture", 14, "step 12", span_of("line 13 of 13 ━"));
    assert_opens_on("lecture", 22, "step 3", span_of("step 4 of 15"));
    assert_opens_on("intervals", 9, "step 4", span_of("line 5 of 6"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_lesson_reads_well),
                                       cmocka_unit_test(saved_slides_open_on_the_same_material),
                                       cmocka_unit_test(the_lecture_reads_well_at_other_primes)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
