/* Every screen of each built-in lesson at 80×24, as a reader meets them. */
#include "oracle.h"

#include "hfloor/base/assets.h"
#include "hfloor/base/unicode.h"
#include "hfloor/commands/table.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/transitions.h"
#include "hfloor/view/screen_image.h"

#include <string.h>

typedef struct {
    Session session;
    Text plain; /* this screen, with its rows joined by spaces */
    Text read;  /* all the screens so far, with no two spaces in a row */
    Text picture;
} Reader;

static void reader_free(Reader *reader)
{
    session_close(&reader->session);
    text_free(&reader->plain);
    text_free(&reader->read);
    text_free(&reader->picture);
}

static void complain_of(const Reader *reader, const char *what, const char *which)
{
    fprintf(stderr, "%s\n", text_string(&reader->picture));
    fail_msg("%s %s", what, which);
}

static void take_in(Reader *reader, const ScreenImage *image)
{
    text_clear(&reader->plain);
    text_clear(&reader->picture);
    for (int32_t y = 0; y < image->layout.prompt; y++) {
        text_add(&reader->plain, " ");
        add_unstyled(&reader->plain, image->rows.items[y]);
        text_addf(&reader->picture, "%s\n", image->rows.items[y]);
    }
    for (size_t i = 0; i < reader->plain.length; i++)
        if (reader->plain.data[i] != ' ' || reader->plain.data[i + 1] != ' ')
            text_add_char(&reader->read, reader->plain.data[i]);
}

/* Letters in a row are a product if there is a digit before them or a capital among the later ones,
 * and otherwise a word. */
static bool is_in_a_word(const char *letter)
{
    const char *start = letter, *end = letter;
    while (is_letter(start[-1]))
        start--;
    bool has_capital = false;
    for (end = start + 1; is_letter(*end); end++)
        has_capital |= *end < 'a';
    return start[-1] == '\'' || (is_digit(start[-1]) && *start == 'e' && is_digit(start[1])) ||
           (end - start > 1 && !has_capital && !is_digit(start[-1]) &&
            strncmp(start, "Mp", 2) != 0);
}

static bool shows(const Text *screen, Span letter, bool has_index)
{
    for (const char *at = text_string(screen); *at != '\0'; at++) {
        if (strncmp(at, letter.start, letter.length) != 0 || (is_letter(*at) && is_in_a_word(at)))
            continue;
        Span after = span_of(at + letter.length);
        if (*at == 'r' && span_take_prefix(&after, "ɴ"))
            continue; /* a residue modulo N, which is not the paper's symbol */
        if (has_index == (after.length > 0 && unlowered(utf8_take(&after)) != 0))
            return true;
    }
    return false;
}

/* In any of the ways that it can be set: the row that has its first sign is enough. */
static bool has_read(const Reader *reader, const Prose *definition)
{
    bool found = false;
    for (MathLevel level = SET_IN_TEXT; level <= SET_DISPLAYED; level++) {
        Strings rows = {0};
        lines_add(&rows, INT16_MAX, level, definition);
        for (size_t i = 0; i < rows.count; i++) {
            Text row = {0}, words = {0};
            add_unstyled(&row, rows.items[i]);
            const bool is_baseline = row.length > 0 && row.data[0] != ' ';
            for (Span rest = text_span(&row); is_baseline && rest.length > 0;) {
                text_separate(&words, " ");
                text_add_span(&words, span_take_word(&rest));
            }
            found |= is_baseline && strstr(text_string(&reader->read), text_string(&words)) != NULL;
            text_free(&row);
            text_free(&words);
        }
        strings_free(&rows);
    }
    return found;
}

static void assert_defined(const Reader *reader, const Claim *symbol)
{
    Prose title = passage_prose(&symbol->title), definition = {0};
    Text name = {0};
    prose_add_line(&title, LINE_FOR_DATA, &name);
    const Span letter = {text_string(&name), strcspn(text_string(&name), "_(")};
    if (strcmp(symbol->name, "h") == 0)
        definition = prose_of("class number");
    else if (strcmp(symbol->name, "T") == 0 &&
             strstr(text_string(&reader->read), "this area") != NULL)
        definition = prose_of("this area, $T$");
    else if (strcmp(symbol->name, "j") == 0 &&
             strstr(text_string(&reader->read), "j = n mod 4") != NULL)
        definition = prose_of("j = n mod 4");
    else
        symbol_add_definition(symbol, &definition);
    if (shows(&reader->plain, letter, *span_end(letter) == '_') && !has_read(reader, &definition))
        complain_of(reader, "Shown before its definition:", prose_label(&definition).text);
    prose_free(&title);
    prose_free(&definition);
    text_free(&name);
}

static bool is_hidden(const Claim *symbol, const Statement *proof)
{
    for (size_t i = 0; proof != NULL && i < proof->symbols.count; i++)
        if (strcmp(proof->symbols.items[i]->name, symbol->name) == 0)
            return true;
    return false;
}

/* p and n are in the header, k and m only count, and notation has no letter. The open proof may
 * give a letter a meaning of its own. */
static void assert_all_defined(const Reader *reader, const Claims *symbols, const Statement *proof)
{
    for (size_t i = 0; i < symbols->count; i++)
        if (symbols->items[i]->title.insets.count > 0 && !is_hidden(symbols->items[i], proof) &&
            strstr("p n k m", symbols->items[i]->name) == NULL)
            assert_defined(reader, symbols->items[i]);
}

/* Such as 4738 = 4738, with nothing else on either side. */
static void assert_no_idle_check(const Reader *reader)
{
    const char *screen = text_string(&reader->plain);
    for (const char *sign = screen; (sign = strstr(sign + 1, " = ")) != NULL;) {
        const char *left = sign, *right = sign + 3;
        while (is_digit(left[-1]))
            left--;
        const size_t length = (size_t)(sign - left);
        const bool starts = left - screen >= 4 &&
                            (strncmp(left - 2, ": ", 2) == 0 || strncmp(left - 4, "✓ ", 4) == 0 ||
                             strncmp(left - 2, "= ", 2) == 0);
        if (length > 0 && starts && strncmp(left, right, length) == 0 &&
            (strncmp(right + length, "  ", 2) == 0 || strncmp(right + length, " =", 2) == 0))
            complain_of(reader,
                        "A check that says nothing:", label("%.*s", (int)length, left).text);
    }
}

static void assert_no_source_code(const Reader *reader)
{
    static const char *const MARKS[] = {"_{", "_(", "^{", "Σ_", "R_", "Q_",
                                        "r_", "\\", "$",  "==", "^("};
    for (size_t i = 0; i < COUNT(MARKS); i++)
        if (strstr(text_string(&reader->picture), MARKS[i]) != NULL)
            complain_of(reader, "No lecturer would write", MARKS[i]);
}

enum { COLUMNS = 80 };

/* The character in each cell of a row, with blanks past its end. */
typedef struct {
    uint32_t cells[COLUMNS + 3];
} Cells;

static Cells cells_of(const char *row)
{
    Cells found;
    Text plain = {0};
    add_unstyled(&plain, row);
    Span rest = text_span(&plain);
    for (size_t x = 0; x < COUNT(found.cells); x++)
        found.cells[x] = rest.length > 0 ? utf8_take(&rest) : ' ';
    text_free(&plain);
    return found;
}

static bool is_latin(uint32_t code)
{
    return code < 0x80 && is_letter((char)code);
}

/* Under any other letter stands only a limit or a numerator of the next line. */
static const char INDEXED_LETTERS[] = "RQabcrt";

/* Whether a letter stands alone at x, and an index such as M or M−1 hangs under the blanks that
 * follow it. */
static bool has_stranded_subscript(const uint32_t *row, const uint32_t *below, size_t x)
{
    if (!is_latin(row[x]) || strchr(INDEXED_LETTERS, (int)row[x]) == NULL || is_latin(row[x - 1]) ||
        below[x - 1] != ' ' || below[x] != ' ' || !is_latin(below[x + 1]) || is_latin(below[x + 2]))
        return false;
    for (x++; x < COLUMNS && below[x] != ' '; x++)
        if (row[x] != ' ' || unlowered(below[x]) != 0)
            return false;
    /* Before a sign or a word, one blank is only the usual space. */
    return row[x] == U'⌋' || (row[x] < 0x80 && strchr(" ()],.", (int)row[x]) != NULL);
}

static bool has_limits_side_by_side(const uint32_t *row, size_t x)
{
    if (row[x] != U'Σ' && row[x] != U'Π')
        return false;
    for (x++; x < COLUMNS && unlowered(row[x]) != 0;)
        x++;
    return unraised(row[x]) != 0;
}

static void assert_fit_to_project(const Reader *reader, const ScreenImage *image)
{
    for (int32_t y = 0; y < image->layout.prompt; y++) {
        const Cells row = cells_of(image->rows.items[y]),
                    below = cells_of(y + 1 < image->layout.prompt ? image->rows.items[y + 1] : "");
        for (size_t x = 0; x < COLUMNS; x++) {
            if (x > 0 && has_stranded_subscript(row.cells, below.cells, x))
                complain_of(reader, "A subscript is stranded under", image->rows.items[y]);
            if (has_limits_side_by_side(row.cells, x))
                complain_of(reader, "Limits stand side by side in", image->rows.items[y]);
        }
    }
    static const char *const HEADINGS[] = {"━ A picture", "─ A picture", "━ A scatter plot",
                                           "─ A scatter plot"};
    for (size_t i = 0; i < COUNT(HEADINGS); i++)
        if (strstr(text_string(&reader->plain), HEADINGS[i]) != NULL)
            complain_of(reader, "A heading says nothing:", HEADINGS[i]);
}

static void assert_proof_is_whole(const Reader *reader, const Scene *scene)
{
    const char *screen = text_string(&reader->plain);
    if (strstr(screen, "To show") == NULL && strstr(screen, "Meaning") == NULL)
        complain_of(reader, "Out of sight:", "the goal");
    /* A picture has an axis, or else a curve in blocks. */
    if (scene->frame > 0 && strstr(screen, "└") == NULL && strstr(screen, "▄") == NULL)
        complain_of(reader, "Out of sight:", "the picture");
    if (scene->frame == 0 && strstr(screen, "✓") == NULL)
        complain_of(reader, "Out of sight:", "the check");
    if (scene->narration->offsets.count == 0)
        complain_of(reader, "Out of sight:", "the narration");
    assert_all_defined(reader, &scene->proof->symbols, NULL);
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
        ScreenImage image = screen_image_compose(&scene);
        take_in(&reader, &image);
        assert_fit_to_project(&reader, &image);
        strings_free(&image.rows);
        if (image.overflows || scene.message->count > 0)
            complain_of(&reader, "A line is cut off, or a command complains, in", name);
        assert_all_defined(&reader, &the_paper()->symbols, scene.proof);
        assert_no_idle_check(&reader);
        assert_no_source_code(&reader);
        if (scene.proof != NULL && scene.page == NULL)
            assert_proof_is_whole(&reader, &scene);
        more = nav_forward(session->nav, 1).kind != TRANSITION_NONE ||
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

static void the_faults_are_recognised(void **state)
{
    (void)state;
    assert_true(has_stranded_subscript(cells_of("⌊R ⌋").cells, cells_of("  M").cells, 1));
    assert_true(has_stranded_subscript(cells_of("⌊Q   ⌋").cells, cells_of("  M−1").cells, 1));
    assert_true(has_limits_side_by_side(cells_of("Σₖ₌₁ⁿ k").cells, 0));
}

static void look_at_screen(Reader *reader)
{
    screen_present(&reader->session);
    session_catch_up(&reader->session, &(Job){0});
    const Scene scene = session_scene(&reader->session);
    ScreenImage image = screen_image_compose(&scene);
    text_clear(&reader->read);
    take_in(reader, &image);
    assert_fit_to_project(reader, &image);
    strings_free(&image.rows);
}

static void every_proof_is_fit_to_project(void **state)
{
    (void)state;
    static Reader reader;
    size_t screens = 0;
    for (size_t i = 0; i < the_paper()->statements.count; i++) {
        const Statement *statement = &the_paper()->statements.items[i];
        if (statement->lines.count == 0)
            continue;
        reader = (Reader){0};
        session_open(&reader.session, &SCREEN_FRONTEND, COMMANDS);
        assert_true(screen_run(&reader.session, label("proof %s", statement->head->name).text));
        for (bool more = true; more; screens++) {
            look_at_screen(&reader);
            more = nav_forward(reader.session.nav, 1).kind != TRANSITION_NONE &&
                   screen_run(&reader.session, "next") && nav_state(reader.session.nav)->depth > 0;
        }
        reader_free(&reader);
    }
    assert_true(screens > 100);
}

static void a_heading_says_once_what_is_shown(void **state)
{
    (void)state;
    static const char *const CASES[][2] = {
        {"picture", "The two parabolas"},
        {"picture cloud", "The residue"},
        {"picture staircase", "The staircase"},
        {"picture ends", "The two ways in which the number line can end"},
        {"plot h for 7..500", "h ↑ against p"},
    };
    static Reader reader;
    for (size_t i = 0; i < COUNT(CASES); i++) {
        reader = (Reader){0};
        session_open(&reader.session, &SCREEN_FRONTEND, COMMANDS);
        assert_true(screen_run(&reader.session, CASES[i][0]));
        look_at_screen(&reader);
        const char *rule = strstr(text_string(&reader.plain), label("━ %s", CASES[i][1]).text);
        if (rule == NULL || strstr(rule + sizeof "━ ", CASES[i][1]) != NULL)
            complain_of(&reader, "The rule, and only the rule, should say", CASES[i][1]);
        reader_free(&reader);
    }
}

/* What each slide of format 1 showed, from the lessons of that version. */
static const struct {
    const char *lesson, *slides;
} RELEASED[] = {
    {"lecture",
     "Definition 2.1|Dirichlet|folded onto|Lemma 2.2|Lemma 2.3|Corollary 2.4|Notation 2.5|picture|"
     "Remark 2.9|Remark 2.10|Figure|Lemma 2.6|Lemma 2.7|Lemma 2.8|Lemma 2.11|Theorem 3.1 "
     "·|it collapses|"
     "Corollary 3.2 ·|Theorem 4.1|Corollary 4.2 ·|Corollary 4.3|step 1 of 15"},
    {"tour",
     "Every prime|that table for|from that table|why floors come in|picture|p = 163|Theorem "
     "4.1|plot|lesson lecture"},
    {"examples", "Example 5.1|nearly cancel|Example 5.2|sinks far below"},
    {"intervals",
     "They take turns|get thin|The trouble|has to be counted apart|p = 127|decides|collects|Lemma "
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
    ScreenImage image = screen_image_compose(&scene);
    take_in(&reader, &image);
    const Label wanted = label("%.*s", SPAN_ARG(material));
    if (strstr(text_string(&reader.read), wanted.text) == NULL)
        complain_of(&reader, "A saved slide lacks", wanted.text);
    strings_free(&image.rows);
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
    assert_opens_on("tour", 3, "step 3", span_of("step 4 of 15"));
    assert_opens_on("intervals", 9, "step 4", span_of("line 5 of 6"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_lesson_reads_well),
                                       cmocka_unit_test(the_faults_are_recognised),
                                       cmocka_unit_test(every_proof_is_fit_to_project),
                                       cmocka_unit_test(a_heading_says_once_what_is_shown),
                                       cmocka_unit_test(saved_slides_open_on_the_same_material),
                                       cmocka_unit_test(the_lecture_reads_well_at_other_primes)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
