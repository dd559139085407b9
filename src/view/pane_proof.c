/* A proof, as on a board: the goal, the lit line with its algebra and numbers, and what its letters
 * mean. The screen is cut into blocks, and the most needed ones get the room first. */
#include "hfloor/view/chain.h"
#include "hfloor/view/panes.h"

/* The letters of the goal are defined too, as far as they fit in WHERE_ROWS. */
enum { GUTTER = 3, WHERE_ROWS = 2 };

/* From the most needed to the least. */
typedef enum {
    NEED_LIT = 0,
    NEED_NUMBERS = 1,
    NEED_REASON = 2,
    NEED_MOVE_BEFORE = 3,
    NEED_GOAL = 4,
    NEED_WHERE = 5,
    NEED_MOVES = 6,
    NEED_REASONS = 7, /* the last for which the pane below gives way */
    NEED_SPACE = 8,
    NEED_EXTRAS = 9,
    NEED_EARLIER = 10,
} Need;

#define NO_BLOCK SIZE_MAX

typedef struct {
    Strings rows;
    Need need;
    size_t distance; /* from the lit one; the nearer goes first */
    size_t partner;  /* a block without which it makes no sense */
    bool shown;
} Block;

typedef struct {
    const Scene *scene;
    const Claim *line;
    int32_t width;
    ARRAY(Block) blocks;
} Sheet;

/* Valid until the next block is added. */
static Strings *add_block(Sheet *sheet, Need need, size_t distance, size_t partner)
{
    ARRAY_PUSH(&sheet->blocks, (Block){.need = need, .distance = distance, .partner = partner});
    return &sheet->blocks.items[sheet->blocks.count - 1].rows;
}

static Strings *add_plain(Sheet *sheet, Need need)
{
    return add_block(sheet, need, 0, NO_BLOCK);
}

static void add_goal(Sheet *sheet)
{
    const Statement *proof = sheet->scene->proof;
    const Claim *goal = line_goal(proof, sheet->line);
    const Span kind = span_of(claim_field(proof->head, FIELD_KIND));
    const bool defines = span_is(kind, "Definition") || span_is(kind, "Notation");
    const char *lead = defines ? "Meaning" : "To show";
    Strings *rows = add_plain(sheet, NEED_GOAL);
    Text text = {0};
    if (goal == NULL && proof->parts.count > 2) {
        passage_add(&proof->head->text, NULL, &text);
        lines_wrapf(rows, sheet->width, " " QUIET "%s" PLAIN "  \t%s", lead, text_string(&text));
    }
    for (size_t i = 0; i < proof->parts.count; i++) {
        const Claim *part = proof->parts.items[i];
        if (goal != NULL ? part != goal : proof->parts.count > 2)
            continue;
        text_clear(&text);
        claim_add_text(part, &text);
        lines_wrapf(rows, sheet->width, " " QUIET "%s" PLAIN "  %s\t%s",
                    rows->count == 0 ? lead : "       ",
                    part->name[0] != '\0' ? label("(%s) ", part->name).text : "",
                    text_string(&text));
    }
    text_free(&text);
    strings_add(add_block(sheet, NEED_SPACE, 0, sheet->blocks.count - 1), "");
}

static void add_lines(Sheet *sheet)
{
    const Scene *scene = sheet->scene;
    for (size_t i = 0; i <= scene->line; i++) {
        const Claim *line = scene->proof->lines.items[i];
        const bool is_own = i == scene->line, is_lit = is_own && scene->move == 0;
        if (!is_own && line->in_case != NULL && !claim_applies(line->in_case, &scene->facts->prime))
            continue;
        Text text = {0};
        line_add_text(line, &text);
        Strings *rows = is_own ? add_plain(sheet, is_lit ? NEED_LIT : NEED_REASON)
                               : add_block(sheet, NEED_EARLIER, scene->line - i, NO_BLOCK);
        lines_wrapf(rows, sheet->width, "%s%2zu%s \t%s", is_lit ? LIT "▸" : QUIET " ", i + 1,
                    is_own ? BOLD : PLAIN, text_string(&text));
        text_free(&text);
    }
}

/* Such as "with p = 19, k = 5", or "". */
static void add_example(const Sheet *sheet, Text *text)
{
    const Finding *finding = &sheet->scene->exhibit->finding;
    if (finding->p != sheet->scene->facts->prime.p)
        text_addf(text, IN_Q "another case, so take p = %s" PLAIN, NUM(finding->p));
    if (finding->example.text[0] != '\0')
        text_addf(text, "%s%s", text->length > 0 ? ", " : "with ", finding->example.text);
}

static void add_numbers(Sheet *sheet)
{
    const Scene *scene = sheet->scene;
    if (scene->exhibit == NULL) {
        strings_add(add_plain(sheet, NEED_NUMBERS), "    " QUIET "checking");
        return;
    }
    const Finding *finding = &scene->exhibit->finding;
    Text text = {0};
    add_example(sheet, &text);
    if (finding->numbers.length > 0)
        text_separate(&text, ": ");
    if (finding->value.length > 0)
        text_addf(&text, "both sides are %s", finding->value.data);
    else
        text_add(&text, text_string(&finding->numbers));
    const char *mark =
        finding->status == STATUS_HOLDS ? GOOD "✓" PLAIN : styled_status(finding->status);
    Strings *rows = add_plain(sheet, NEED_NUMBERS);
    const int32_t together = 5 + display_width(mark) + display_width(text_string(&text)) + 3 +
                             display_width(finding->grounds.text);
    if (together <= sheet->width || text.length == 0) {
        lines_wrapf(rows, sheet->width, "    %s \t%s%s" QUIET "%s", mark, text_string(&text),
                    text.length > 0 ? "   " : "", finding->grounds.text);
    } else {
        lines_wrapf(rows, sheet->width, "    %s \t%s", mark, text_string(&text));
        if (finding->grounds.text[0] != '\0')
            lines_wrapf(add_plain(sheet, NEED_REASON), sheet->width, "      " QUIET "%s",
                        finding->grounds.text);
    }
    if (finding->reason_numbers.length > 0)
        lines_wrapf(add_plain(sheet, NEED_EXTRAS), sheet->width,
                    "      \t" QUIET "in the reason: %s", finding->reason_numbers.data);
    text_free(&text);
}

static void add_why(Sheet *sheet)
{
    Text why = {0};
    passage_add(&sheet->line->why, NULL, &why);
    lines_wrapf(add_plain(sheet, NEED_REASON), sheet->width, "    \t" IN_R "%s", text_string(&why));
    text_free(&why);
}

/* Puts the text at `column` of the last row, or further right. False if it does not fit there. */
static bool append_at(Strings *rows, int32_t column, const char *text, int32_t width)
{
    char **row = &rows->items[rows->count - 1];
    const int32_t start = MAX(column, display_width(*row) + GUTTER);
    if (start + display_width(text) > width)
        return false;
    Text longer = {0};
    add_padded(&longer, *row, -start);
    text_add(&longer, text);
    free(*row);
    *row = longer.data;
    return true;
}

typedef struct {
    Strings formula;
    Text reason, numbers;
} MoveRow;

static MoveRow row_of(const Sheet *sheet, size_t move)
{
    const Exhibit *exhibit = sheet->scene->exhibit;
    const size_t lit = sheet->scene->move;
    MoveRow row = {0};
    chain_add_formula(sheet->line, move,
                      move == lit  ? "  " LIT "▸" BOLD " " BOLD
                      : move > lit ? "    " QUIET
                                   : "    " PLAIN,
                      sheet->width, &row.formula);
    text_add(&row.reason, move > lit ? QUIET : IN_R);
    passage_add(&sheet->line->moves.items[move - 1].reason, NULL, &row.reason);
    if (exhibit != NULL && move <= exhibit->column.count &&
        exhibit->column.items[move - 1][0] != '\0')
        text_addf(&row.numbers, "%s%s", move > lit ? QUIET : PLAIN,
                  exhibit->column.items[move - 1]);
    return row;
}

typedef struct {
    int32_t reasons; /* 0 if they do not all fit beside their formulas, and so stand under them */
    int32_t numbers;
} Margins;

static Margins margins_of(const MoveRow *rows, size_t count, int32_t width)
{
    int32_t formulas = 0, reasons = 0, numbers = 0;
    for (size_t i = 0; i < count; i++) {
        formulas =
            MAX(formulas, display_width(rows[i].formula.items[rows[i].formula.count - 1]) + GUTTER);
        reasons = MAX(reasons, display_width(rows[i].reason.data) + GUTTER);
        numbers = MAX(numbers, display_width(text_string(&rows[i].numbers)));
    }
    if (formulas + reasons + numbers <= width)
        return (Margins){formulas, formulas + reasons};
    return (Margins){0, MIN(MAX(formulas, width * 5 / 8), width - 1 - numbers)};
}

/* It uses up the row. */
static void add_move(Sheet *sheet, size_t move, MoveRow row, Margins margins)
{
    const size_t lit = sheet->scene->move, distance = move < lit ? lit - move : move - lit;
    const bool is_before = move + 1 == lit && sheet->line->moves.items[move].carried > 0;
    const char *numbers = text_string(&row.numbers);
    Strings below = {0};
    if (margins.reasons > 0)
        append_at(&row.formula, margins.reasons, row.reason.data, sheet->width);
    else
        lines_wrapf(&below, sheet->width, "%*s" QUIET "└ \t%s", chain_indent(sheet->line) + 4, "",
                    row.reason.data);
    if (numbers[0] != '\0' && !append_at(&row.formula, margins.numbers, numbers, sheet->width) &&
        (below.count == 0 || !append_at(&below, margins.numbers, numbers, sheet->width)))
        lines_wrapf(&below, sheet->width, "%*s\t%s", MAX(margins.numbers, 0), "", numbers);
    lines_move(add_block(sheet,
                         move == lit ? NEED_LIT
                         : is_before ? NEED_MOVE_BEFORE
                                     : NEED_MOVES,
                         distance, NO_BLOCK),
               &row.formula);
    lines_move(add_block(sheet, move == lit ? NEED_REASON : NEED_REASONS, distance,
                         sheet->blocks.count - 1),
               &below);
    text_free(&row.reason);
    text_free(&row.numbers);
}

static void add_moves(Sheet *sheet)
{
    const size_t count = sheet->line->moves.count;
    MoveRow *rows = allocate(count, sizeof *rows);
    for (size_t i = 0; i < count; i++)
        rows[i] = row_of(sheet, i + 1);
    const Margins margins = margins_of(rows, count, sheet->width);
    for (size_t i = 0; i < count; i++)
        add_move(sheet, i + 1, rows[i], margins);
    free(rows);
}

static void add_where(Sheet *sheet)
{
    const Scene *scene = sheet->scene;
    size_t own;
    Symbols symbols = line_symbols(scene->proof, sheet->line, scene->move, &own);
    Strings *rows = NULL;
    size_t partner = NO_BLOCK, own_rows = 0, extra_rows = 0;
    if (symbols.count > 0)
        strings_add(add_block(sheet, NEED_SPACE, 1, sheet->blocks.count + 1), "");
    for (size_t i = 0; i < symbols.count; i++) {
        Text entry = {0};
        symbol_add_definition(symbols.items[i], &entry);
        /* The values are those of the line's example, and a question has its own. */
        if (scene->exhibit != NULL && scene->question == NULL && i < scene->exhibit->values.count &&
            scene->exhibit->values.items[i][0] != '\0')
            text_addf(&entry, " = %s", scene->exhibit->values.items[i]);
        if ((rows == NULL || !append_at(rows, 0, entry.data, sheet->width)) &&
            (i < own || ++extra_rows + own_rows <= WHERE_ROWS)) {
            own_rows += i < own;
            rows = add_block(sheet, i < own ? NEED_WHERE : NEED_EXTRAS, i, partner);
            partner = sheet->blocks.count - 1;
            lines_wrapf(rows, sheet->width, " " QUIET "%s" PLAIN "  \t%s",
                        i == 0 ? "where" : "     ", entry.data);
        }
        text_free(&entry);
    }
    ARRAY_FREE(&symbols);
}

static void add_question(Sheet *sheet)
{
    const Question *question = sheet->scene->question;
    Strings *rows = add_plain(sheet, NEED_LIT);
    lines_wrapf(rows, sheet->width, "    \t" IN_Q "%s", text_string(&question->ask));
    for (size_t i = 0; i < question->choice_count; i++)
        lines_wrapf(rows, sheet->width, "      " BOLD "%zu)" PLAIN " \t%s", i + 1,
                    question->choices[i].text);
    lines_wrap(add_plain(sheet, NEED_REASON), sheet->width,
               "    \t" QUIET "Type its number, or hint. Enter alone gives up.");
}

static Sheet sheet_of(const Scene *scene, int32_t width)
{
    Sheet sheet = {scene, scene_line(scene), width, {0}};
    add_goal(&sheet);
    add_lines(&sheet);
    if (scene->question != NULL) { /* the reason and the numbers would give it away */
        add_question(&sheet);
        add_where(&sheet);
    }
    if (scene->question != NULL || scene->frame > 0)
        return sheet;
    if (scene->move == 0)
        add_why(&sheet);
    else
        add_moves(&sheet);
    add_numbers(&sheet);
    add_where(&sheet);
    return sheet;
}

static void sheet_free(Sheet *sheet)
{
    for (size_t i = 0; i < sheet->blocks.count; i++)
        strings_free(&sheet->blocks.items[i].rows);
    ARRAY_FREE(&sheet->blocks);
}

int32_t proof_height(const Scene *scene, int32_t width)
{
    Sheet sheet = sheet_of(scene, width);
    size_t height = 0;
    for (size_t i = 0; i < sheet.blocks.count; i++)
        height += sheet.blocks.items[i].need <= NEED_REASONS ? sheet.blocks.items[i].rows.count : 0;
    sheet_free(&sheet);
    return (int32_t)height;
}

/* A sort stops at the first of its blocks that does not fit, so that none is skipped. */
static void admit(Sheet *sheet, Need need, int32_t *room)
{
    for (size_t distance = 0; distance <= sheet->blocks.count; distance++) {
        for (size_t i = 0; i < sheet->blocks.count; i++) {
            Block *block = &sheet->blocks.items[i];
            if (block->need != need || block->distance != distance ||
                (block->partner != NO_BLOCK && !sheet->blocks.items[block->partner].shown))
                continue;
            if (need != NEED_LIT && (int32_t)block->rows.count > *room)
                return;
            block->shown = true;
            *room -= (int32_t)block->rows.count;
        }
    }
}

static void draw_proof(const Scene *scene, Size size, Strings *lines)
{
    Sheet sheet = sheet_of(scene, size.width);
    int32_t room = size.height;
    for (Need need = NEED_LIT; need <= NEED_EARLIER; need++)
        admit(&sheet, need, &room);
    for (size_t i = 0; i < sheet.blocks.count; i++)
        if (sheet.blocks.items[i].shown)
            lines_move(lines, &sheet.blocks.items[i].rows);
    sheet_free(&sheet);
}

static void title_proof(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    if (scene->outer_proof != NULL)
        text_addf(title, "%s ▸ ", statement_id(scene->outer_proof));
    text_add(title, statement_name(scene->proof).text);
    if (!brief)
        text_addf(title, " · %s", claim_field(scene->proof->head, FIELD_TITLE));
    text_addf(title, " · line %zu of %zu", scene->line + 1, scene->proof->lines.count);
    if (scene->frame > 0)
        text_addf(title, " · frame %zu of %zu", scene->frame,
                  line_frames(scene_line(scene), &scene->facts->prime));
    if (scene->move > 0)
        text_addf(title, " · move %zu of %zu", scene->move, scene_line(scene)->moves.count);
}

static void click_proof(const Scene *scene, Size size, int32_t line, Text *command)
{
    (void)size, (void)line;
    if (!scene->line_is_open && scene_line(scene)->moves.count > 0)
        text_add(command, "open");
}

const Pane PROOF_PANE = {title_proof, draw_proof, scroll_by_steps, click_proof};
