/* What a teacher types is shown, or is markup that was plainly meant, or is reported. A text is
 * read as narration, and its items are spelt on one line: ¶ between them, <b>, <i>, <bi> and <c>
 * before the words in a style, and a ! for each flaw. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/base/random.h"
#include "hfloor/document/document.h"
#include "hfloor/document/draft.h"
#include "hfloor/document/layout.h"
#include "hfloor/document/row.h"

#include <string.h>

typedef struct {
    Sink sink;
    Text text;
    bool in_data;
} Speller;

static void spell_prose(Text *text, const Prose *prose)
{
    Style style = STYLE_NONE;
    for (size_t i = 0; i < prose->count; i++) {
        Run run = prose->items[i];
        if (run.style != style)
            text_add(text, run.style == STYLE_BOLD          ? "<b>"
                           : run.style == STYLE_ITALIC      ? "<i>"
                           : run.style == STYLE_BOLD_ITALIC ? "<bi>"
                           : run.style == STYLE_CODE        ? "<c>"
                                                            : "</>");
        style = run.style;
        prose_add_line(&(Prose){.items = &run, .count = 1}, LINE_FOR_DATA, text);
    }
}

static void spell(Sink *sink, const Item *item)
{
    Speller *speller = (Speller *)sink;
    Text *text = &speller->text;
    if (item->kind != ITEM_ROW)
        speller->in_data = item->kind == ITEM_DATA;
    if (speller->in_data)
        return;
    text_separate(text, "¶");
    text_add(text, item->kind == ITEM_HEADING ? "<h>" : item->kind == ITEM_EQUATION ? "<eq>" : "");
    text_repeat(text, "→", item->list.depth);
    text_add(text, list_marker(item->list).text);
    if (item->kind == ITEM_VERBATIM)
        add_unstyled(text, item->text);
    for (size_t i = 0; item->prose != NULL && i < MAX(item->count, 1); i++) {
        text_add(text, item->count > 0 ? "¦" : "");
        spell_prose(text, &item->prose[i]);
    }
}

static size_t narrate(const char *typed, Sink *sink)
{
    Draft draft = {0};
    Flaws flaws = {0};
    text_addf(&draft.source, "%s\n", typed);
    draft_put(&draft, sink, &flaws);
    const size_t count = flaws.count;
    flaws_free(&flaws);
    return count;
}

static bool reads(const char *typed, const char *expected)
{
    Speller speller = {.sink = {.put = spell}};
    const size_t flaws = narrate(typed, &speller.sink);
    text_repeat(&speller.text, "!", (int64_t)flaws);
    const bool is_right = strcmp(text_string(&speller.text), expected) == 0;
    if (!is_right)
        print_error("typed:    %s\nshown:    %s\nexpected: %s\n", typed, text_string(&speller.text),
                    expected);
    text_free(&speller.text);
    return is_right;
}

static bool stays(const char *typed)
{
    char *joined = copy_string(typed);
    for (char *at = joined; (at = strchr(at, '\n')) != NULL;)
        *at = ' ';
    const bool is_right = reads(typed, joined);
    free(joined);
    return is_right;
}

typedef struct {
    const char *typed, *shown;
} Case;

static void check_cases(const Case *cases, size_t count)
{
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++)
        wrong += !reads(cases[i].typed, cases[i].shown);
    assert_int_equal(wrong, 0);
}

static void these_stay_as_typed(void **state)
{
    static const char *const TEXTS[] = {"2**3 is 8",
                                        "2**3 and 3**2",
                                        "2 ** 3 and 2 **3 or 2** 3",
                                        "x**-1 and (a+b)**(n-1)",
                                        "By (*) and (*)",
                                        "(**) and (***) give (**)",
                                        "(*1) and (2*)",
                                        "(G, *) and (H, *)",
                                        "ℤ*ℤ and ℚ*",
                                        "f'*g and F*",
                                        "Z_p^* and f_*(x) or g_*",
                                        "*a*b",
                                        "**unclosed",
                                        "x__1 and y__",
                                        "h = ___ and n = ___.",
                                        "_2F_1",
                                        "Z[i](x)",
                                        "[0, 1](2)",
                                        "5![x](y)",
                                        "[a][b] and [b]: c",
                                        "7\\-2",
                                        "7\\+2 or 7\\.5",
                                        "p\\n, p\\(2*n) and N\\{0}",
                                        "\\|x\\|",
                                        "a \\ b\\",
                                        "a < b > c",
                                        "&#35; &lt; a&b;",
                                        "~~a~~ and a ~ b",
                                        "~~~ 5",
                                        "`this' and `that'",
                                        "``a'' and ``b''",
                                        "``` x^2",
                                        "# of primes is 5",
                                        "# S = 5",
                                        "#5",
                                        "##",
                                        "####### x",
                                        ">= 3",
                                        ">5 is large",
                                        "- 3 is negative",
                                        "+ 3 is positive",
                                        "* is a product",
                                        "+ 1 if so.\n- 1 if not.",
                                        "-",
                                        "+",
                                        "163.",
                                        "007. x",
                                        "12345678901. x",
                                        "It is a\n- b",
                                        "It is a\n- b\n- c",
                                        "It equals\n- 3 here",
                                        "So 5!\n> 100",
                                        "So p\n> sqrt(p)",
                                        "a\n===\nb",
                                        "Then\n--",
                                        "Then\n=",
                                        "So h is\n___",
                                        "|x| < 1\n|y| < 2",
                                        "a | b\n:|:",
                                        "The answer:\n163. Yes"};
    (void)state;
    size_t wrong = 0;
    for (size_t i = 0; i < COUNT(TEXTS); i++)
        wrong += !stays(TEXTS[i]);
    assert_int_equal(wrong, 0);
}

static void markup_in_a_line(void **state)
{
    static const Case CASES[] = {
        {"*a* _b_ **c** __d__ ***e***", "<i>a</> <i>b</> <b>c</> <b>d</> <bi>e"},
        {"**a *b* c** and **_d_**", "<b>a <bi>b<b> c</> and <bi>d"},
        {"**so 2**3 is 8**", "<b>so 2**3 is 8"},
        {"*see (*) and 2*k*", "<i>see (*) and 2*k"},
        {"**F***", "<b>F*"},
        {"the *k*th of the **prime**s, (*so*)", "the <i>k</>th of the <b>prime</>s, (<i>so</>)"},
        {"**Note:**x **Note: **y", "<b>Note:</>x <b>Note: </>y"},
        {"**(a)**, **−3** and **$x^2$**", "<b>(a)</>, <b>−3</> and <b>x²"},
        {"**over\ntwo** lines", "<b>over two</> lines"},
        {"- *a\n- b*", "→• *a¶→• b*"},
        {"`2**3 \\pi $x$` and `` a`b ``", "<c>2**3 \\pi $x$</> and <c>a`b"},
        {"\\*a\\* \\_ \\$ \\# \\`", "*a* _ $ # `"},
        {"\\- a.\n7\\. b", "- a. 7. b"},
        {"[Z[i] *here*](https://x.org/a_(b)) and Z[i](x)", "Z[i] <i>here</> and Z[i](x)"},
        {"![A graph](a.png)", "A graph!"},
    };
    (void)state;
    check_cases(CASES, COUNT(CASES));
}

static void markup_of_whole_lines(void **state)
{
    static const Case CASES[] = {
        {"7. is prime\n11. is prime", "→7. is prime¶→11. is prime"},
        {"3. a\n2. b\n1. c\n1. d", "→3. a¶→2. b¶→1. c¶→1. d"},
        {"1. a\n1. b\n1. c", "→1. a¶→2. b¶→3. c"},
        {"1. a\n1. b\n2. c", "→1. a¶→1. b¶→2. c"},
        {"Primes:\n7. a\n11. 13. b", "Primes:¶→7. a¶→11. 13. b"},
        {"10. a\n\n  more.\n- b\n  5. c\n  9. d", "→10. a¶→more.¶→• b¶→→5. c¶→→9. d"},
        {"1. take (a +\n3) times", "→1. take (a + 3) times"},
        {"We need\n- apples\n- pears", "We need¶→• apples¶→• pears"},
        {"* a\n* b", "→• a¶→• b"},
        {"- - 3\n- # of\n- > 5", "→• - 3¶→• # of¶→• > 5"},
        {"- h = a\n  - b\n- c\n  + d", "→• h = a - b¶→• c + d"},
        {"# Title\n## of p #\n## Closed ##", "<h>Title¶<h>of p #¶<h>Closed"},
        {"Title\n=====\nText", "<h>Title¶Text"},
        {"12\n+ 34\n----\n46", "12 + 34¶----¶46"},
        {"So.\n* * *\nThen", "So.¶* * *¶Then"},
        {"> Mathematics is\n> the queen", "<i>Mathematics is the queen"},
        {"Gauss said,\n> Numbers are\n> $a +\n> b$.\nSo.", "Gauss said,¶<i>Numbers are a + b.¶So."},
        {"> So p\n> > 3", "<i>So p > 3"},
        {"> 1. a\n> 5. b", "→1. <i>a¶→5. <i>b"},
        {"```gp\n2**3 \\pi\n  - x\n```\n*a*", "  2**3 \\pi¶    - x¶<i>a"},
        {"~~~\n```\n~~~", "  ```"},
        {"```\nx", "  x!"},
    };
    (void)state;
    check_cases(CASES, COUNT(CASES));
}

static void latex_without_dollars(void **state)
{
    static const Case CASES[] = {
        {"So \\(x^2\\) and p\\(2*n) or \\( y \\)", "So x² and p\\(2*n) or y"},
        {"So\n\\[ a\n- b \\],\nthen", "So¶<eq>a − b,¶then"},
        {"\\begin{align*}\na &= b \\\\[2mm]\n&= c\n\\end{align*}", "<eq>a = b = c"},
        {"So \\begin{equation} x^2 \\end{equation}", "So¶<eq>x²"},
        {"\\begin{displaymath} x^2 \\end{displaymath}", "<eq>x²"},
        {"\\begin{flalign*} a &= b \\end{flalign*}", "<eq>a = b"},
        {"\\begin{theorem} So.\n\\end{theorem}", "\\begin{theorem} So. \\end{theorem}!!"},
        {"\\newcommand{\\Z}{\\mathbb{Z}}", "\\newcommand{\\Z}{\\mathbb{Z}}!"},
        {"2\\pi\n\\emph{so}\n50\\%\nend \\\\", "2\\pi \\emph{so} 50\\% end \\\\!!!!"},
        {"\\[ x\n\\begin{align} y\nz \\)", "\\[ x \\begin{align} y z \\)!!!"},
        {"\\(\\bad\\)", "\\(\\bad\\)!"},
    };
    (void)state;
    check_cases(CASES, COUNT(CASES));
}

static void tables(void **state)
{
    static const Case CASES[] = {
        {"|a|b|\n|-|-|\n|1|2|", "¦a¦b¶¦1¦2"},
        {"So\n# | b\n:-|--:\n- | 2\n||3|\nThen", "So¶¦#¦b¶¦-¦2¶¦¦3¶Then"},
        {"|a|\n|--|\n|\\|x\\| `a|b` $|y|$|", "¦a¶¦|x| <c>a|b</> |y|"},
        {"|*a|b*|\n|-|-|\n|**c**|2**3|", "¦*a¦b*¶¦<b>c¦2**3"},
        {"|a|\n|-|\n|1|2|", "¦a¶¦1!"},
        {"|a|b|\n|-|-|", "¦a¦b!"},
    };
    (void)state;
    check_cases(CASES, COUNT(CASES));
}

static void a_long_cell_is_wrapped_in_its_column(void **state)
{
    static const char *const EXPECTED[] = {"p  why it is so        h", "7  one two three four  1",
                                           "   five six"};
    (void)state;
    Document document = document_new(KEEP_IN_MEMORY);
    Strings lines = {0};
    narrate("|p|why it is so|h|\n|-|-|-:|\n|7|one two **three** four five six|1|", &document.sink);
    document_lay_out(&document, 24, &lines);
    assert_int_equal(lines.count, COUNT(EXPECTED));
    for (size_t i = 0; i < MIN(lines.count, COUNT(EXPECTED)); i++) {
        Text line = {0};
        add_unstyled(&line, lines.items[i]);
        assert_string_equal(text_string(&line), EXPECTED[i]);
        text_free(&line);
    }
    strings_free(&lines);
    document_clear(&document);
}

#define PICK(seed, choices) (choices)[random_below(seed, COUNT(choices))]

static void add_mathematics(Text *text, uint64_t *seed, uint32_t depth)
{
    static const char *const ATOMS[] = {"2",    "163",  "x",   "p",   "a_k",   "Q_{m}", "γ",
                                        "Z[i]", "5!",   "f'",  "ℤ",   "x²",    "|x|",   "#S",
                                        "(*)",  "(**)", "1.5", "⌊x⌋", "r_p(k)"};
    static const char *const SIGNS[] = {"*",    "**",  " * ", " ** ", "+",   " + ", "-", " - ",
                                        "/",    "^",   "<",   " > ",  " = ", "&",   "~", " | ",
                                        " \\ ", "\\-", "_",   "^*",   ", ",  "*-"};
    static const char *const BRACKETS[] = {"()", "[]", "{}", "<>", "(]"};
    const uint64_t shape = depth == 0 ? 0 : random_below(seed, 5);
    if (shape == 0) {
        text_add(text, PICK(seed, ATOMS));
    } else if (shape == 1) {
        const char *brackets = PICK(seed, BRACKETS);
        text_add(text, random_below(seed, 2) == 0 ? "Z[i]" : "");
        text_add_char(text, brackets[0]);
        add_mathematics(text, seed, depth - 1);
        text_add_char(text, brackets[1]);
    } else {
        add_mathematics(text, seed, depth - 1);
        text_add(text, PICK(seed, SIGNS));
        add_mathematics(text, seed, depth - 1);
    }
}

/* One sentence of words and mathematics, whose lines may break at any space. Some words are given
 * emphasis, and only those signs may go. */
static void random_mathematical_prose_loses_nothing(void **state)
{
    static const char *const WORDS[] = {"and",   "so that", "is",     "of",
                                        "gives", "F*",      "(Z/p)*", "___"};
    static const Case MARKED[] = {{"*prime*", "<i>prime</>"},
                                  {"**odd part**", "<b>odd part</>"},
                                  {"_even_", "<i>even</>"},
                                  {"`a*b`", "<c>a*b</>"}};
    (void)state;
    uint64_t seed = 163;
    for (uint32_t run = 0; run < 4000; run++) {
        Text typed = {0}, shown = {0};
        text_add(&typed, "Take");
        text_add(&shown, "Take");
        for (uint64_t pieces = 1 + random_below(&seed, 5); pieces > 0; pieces--) {
            Text piece = {0};
            text_add(&piece, " ");
            add_mathematics(&piece, &seed, 3);
            text_addf(&piece, " %s", PICK(&seed, WORDS));
            text_add(&shown, piece.data);
            for (size_t i = 0; i < piece.length; i++)
                text_add(&typed, piece.data[i] == ' ' && random_below(&seed, 4) == 0
                                     ? "\n"
                                     : (char[]){piece.data[i], '\0'});
            text_free(&piece);
            if (random_below(&seed, 4) == 0) {
                const Case marked = PICK(&seed, MARKED);
                text_addf(&typed, " %s here", marked.typed);
                text_addf(&shown, " %s here", marked.shown);
            }
        }
        const bool is_right = reads(typed.data, shown.data);
        text_free(&typed);
        text_free(&shown);
        assert_true(is_right);
    }
}

/* Whatever the signs around them are taken for, letters and digits reach the reader. */
static void random_markup_keeps_its_letters_or_is_reported(void **state)
{
    static const char *const PIECES[] = {
        "x",   "Word", "7",  " ",  " ",  "\n",  "\n",  "\n\n", "*",   "**",  "_",       "`", "```",
        "~~~", "# ",   "> ", "- ", "+ ", "7. ", "9) ", "|",    "|-|", "---", "=",       "[", "]",
        "(",   ")",    "!",  "<",  "&",  "  ",  "\\",  "$",    "\\(", "\\)", "](y.pdf)"};
    (void)state;
    uint64_t seed = 7;
    for (uint32_t run = 0; run < 20000; run++) {
        Text typed = {0};
        for (uint64_t count = 1 + random_below(&seed, 16); count > 0; count--)
            text_add(&typed, PICK(&seed, PIECES));
        Speller speller = {.sink = {.put = spell}};
        int32_t missing[UINT8_MAX + 1] = {0};
        const bool is_reported = narrate(typed.data, &speller.sink) > 0;
        for (size_t i = 0; i < typed.length; i++)
            missing[(uint8_t)typed.data[i]]++;
        for (size_t i = 0; i < speller.text.length; i++) {
            assert_true((uint8_t)speller.text.data[i] >= ' ');
            missing[(uint8_t)speller.text.data[i]]--;
        }
        const bool names_language = strstr(typed.data, "```") || strstr(typed.data, "~~~");
        const bool is_whole = missing['x'] == 0 && missing['W'] == 0 && missing['7'] == 0 &&
                              missing['9'] == 0 && missing['&'] == 0 && missing['n'] == 0;
        if (!is_whole && !is_reported && !names_language)
            fail_msg("typed: %s\nshown: %s", typed.data, text_string(&speller.text));
        text_free(&typed);
        text_free(&speller.text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(these_stay_as_typed),
        cmocka_unit_test(markup_in_a_line),
        cmocka_unit_test(markup_of_whole_lines),
        cmocka_unit_test(latex_without_dollars),
        cmocka_unit_test(tables),
        cmocka_unit_test(a_long_cell_is_wrapped_in_its_column),
        cmocka_unit_test(random_mathematical_prose_loses_nothing),
        cmocka_unit_test(random_markup_keeps_its_letters_or_is_reported),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
