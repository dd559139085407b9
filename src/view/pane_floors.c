/* The floor table. Only the rows in sight are computed, and they are shown in the richest form that
 * fits the pane. Rows that are left out above or below are marked with ⋮. */
#include "hfloor/math/floors.h"
#include "hfloor/view/panes.h"

typedef enum {
    CELL_M,
    CELL_R,
    CELL_FLOOR_R,
    CELL_Q,
    CELL_FLOOR_Q,
    CELL_BAND,
    CELL_GAP,
    CELL_COUNT
} CellName;

/* From the widest to the narrowest. The first also counts the integers of each band and gap. A card
 * is one row on several lines. */
typedef enum { FORM_WITH_COUNTS, FORM_ROOTS, FORM_FLOORS_ONLY, FORM_CARDS } TableForm;

enum { CARD_LINES = 3, FOOTER_NEEDS_HEIGHT = 4, MOST_PADDING = 2, LEAST_ROWS_WITH_MARKS = 3 };

typedef struct {
    Label cells[CELL_COUNT];
} Row;

static const Row TITLES = {{{"m"}, {"Rₘ"}, {"⌊Rₘ⌋"}, {"Qₘ"}, {"⌊Qₘ⌋ "}, {"band"}, {"gap"}}};

typedef struct {
    TableForm form;
    int32_t widths[CELL_COUNT];
    uint64_t first, count;
    Strings footer;
} Sheet;

/* Corollary 4.3 uses every floor. The other formulas use γ, which leaves out the last ⌊Q⌋. */
static bool uses_last_Q(const Scene *scene)
{
    return scene->plan.method == METHOD_4_3 && scene->proof == NULL;
}

/* The brackets come with γ, which the first step has not yet met. */
static bool brackets_last_Q(const Scene *scene)
{
    return !uses_last_Q(scene) && (scene->proof != NULL || scene->step > 0);
}

static Row row_at(const Scene *scene, uint64_t m)
{
    const Prime *prime = &scene->facts->prime;
    const uint64_t known = scene_known_rows(scene);
    const Question *asked = m == known && scene->proof == NULL && scene->question != NULL &&
                                    scene->question->kind >= STEP_BETA
                                ? scene->question
                                : NULL;
    Row row = {{integer_label(m, ""), {"?"}, {"?"}, {"?"}, {"? "}, {"?"}, {"?"}}};
    if (m < known || (asked != NULL && asked->letter != 'R')) {
        row.cells[CELL_R] = mark_decimal(prime, (Mark){MARK_R, m}, scene->decimals);
        row.cells[CELL_FLOOR_R] = integer_label(floor_R(prime, m), "");
    }
    if (m < known || (asked != NULL && asked->letter == 0)) {
        row.cells[CELL_Q] = mark_decimal(prime, (Mark){MARK_Q, m}, scene->decimals);
        row.cells[CELL_FLOOR_Q] =
            label(m == prime->M && brackets_last_Q(scene) ? "(%s)" : "%s ", NUM(floor_Q(prime, m)));
        row.cells[CELL_BAND] = integer_label(interval_at(prime, INTERVAL_BAND, m).count, "");
    }
    if (m + 1 < known)
        row.cells[CELL_GAP] = integer_label(interval_at(prime, INTERVAL_GAP, m).count, "");
    return row;
}

static bool is_shown(TableForm form, CellName cell)
{
    if (cell == CELL_BAND || cell == CELL_GAP)
        return form == FORM_WITH_COUNTS;
    return form != FORM_FLOORS_ONLY || (cell != CELL_R && cell != CELL_Q);
}

/* Sets the columns for these rows, with `padding` before each, and returns the whole width. It is
 * the same at every step, with or without the brackets and a quiz's question marks. */
static int32_t measure(const Scene *scene, Sheet *sheet, uint64_t first, uint64_t last,
                       int32_t padding)
{
    Scene open = *scene;
    open.quiz = false;
    open.question = NULL;
    open.step = MAX(open.step, 1);
    const Row rows[] = {TITLES, row_at(&open, first), row_at(&open, MIN(first + 1, last)),
                        row_at(&open, last)};
    int32_t total = 1;
    for (CellName cell = 0; cell < CELL_COUNT; cell++) {
        sheet->widths[cell] = 0;
        for (size_t i = 0; i < COUNT(rows); i++)
            sheet->widths[cell] = MAX(sheet->widths[cell], display_width(rows[i].cells[cell].text));
        sheet->widths[cell] += cell == CELL_M ? padding - 1 : padding;
        total += is_shown(sheet->form, cell) ? sheet->widths[cell] : 0;
    }
    return total;
}

Size floors_size(const Scene *scene)
{
    enum { OTHER_ROWS = 4, MOST_ROWS = 1000 }; /* the rule, the titles and the sums */
    const uint64_t M = scene->facts->prime.M;
    return (Size){measure(scene, &(Sheet){.form = FORM_ROOTS}, 0, M, 1),
                  (int32_t)MIN(M + 1, MOST_ROWS) + OTHER_ROWS};
}

/* The sums of the two columns, each from the step that adds it up. */
static void add_sums(const Scene *scene, int32_t width, Strings *lines)
{
    const Facts *facts = scene->facts;
    const bool in_proof = scene->proof != NULL;
    FloorSums sums;
    if (uses_last_Q(scene) || !(in_proof || scene_reached(scene, STEP_SUM_R)) ||
        !sums_through(facts, facts->prime.M, &sums))
        return;
    const Label R = label(" " IN_R "Σ⌊R⌋ = %s" PLAIN, NUM(sums.R)),
                Q = in_proof || scene_reached(scene, STEP_SUM_Q)
                        ? label(" " IN_Q "Σ⌊Q⌋ = %s" PLAIN, NUM(sums.Q))
                        : label("%s", "");
    if (2 * display_width(R.text) + 1 <= width) {
        strings_addf(lines, "%s %s", R.text, Q.text);
        return;
    }
    lines_wrap(lines, width, R.text);
    lines_wrap(lines, width, Q.text);
}

static Sheet plan_sheet(const Scene *scene, Size size)
{
    const uint64_t rows = scene->facts->prime.M + 1;
    Sheet sheet = {0};
    if (size.height >= FOOTER_NEEDS_HEIGHT)
        add_sums(scene, size.width, &sheet.footer);
    if ((int32_t)sheet.footer.count * 2 > size.height)
        strings_free(&sheet.footer);
    const int32_t room = size.height - (int32_t)sheet.footer.count;
    for (;; sheet.form++) {
        sheet.count = MIN(
            rows, (uint64_t)MAX(sheet.form == FORM_CARDS ? (room - 2) / CARD_LINES : room - 1, 1));
        sheet.first = MIN(scene->row - MIN(scene->row, sheet.count / 2), rows - sheet.count);
        if (sheet.form == FORM_CARDS)
            return sheet;
        if (sheet.form == FORM_FLOORS_ONLY && scene->zoomed)
            continue;
        for (int32_t padding = MOST_PADDING; padding > 0; padding--) {
            const int32_t spare = size.width - measure(scene, &sheet, sheet.first,
                                                       sheet.first + sheet.count - 1, padding);
            if (spare < 0)
                continue;
            /* Each root stands with its floor, and a little apart from the rest. */
            sheet.widths[CELL_Q] += spare > 1;
            sheet.widths[CELL_R] += spare > 2;
            return sheet;
        }
    }
}

static const char *style_of_cell(CellName cell)
{
    static const char *const STYLES[CELL_COUNT] = {PLAIN, IN_R, IN_R, IN_Q, IN_Q, PLAIN, IN_GAP};
    return STYLES[cell];
}

/* A gap runs from the Q of its row to the R of the next. Anything else lights its whole row. */
static bool is_lit(const Scene *scene, uint64_t m, CellName cell)
{
    const Pointer lit = pointer_interval(&scene->facts->prime, scene->pointer);
    if (lit.kind != POINTER_GAP)
        return scene_has_row(scene) && m == scene->row;
    return m == lit.index ? cell == CELL_Q || cell == CELL_FLOOR_Q || cell == CELL_GAP
                          : m == lit.index + 1 && (cell == CELL_R || cell == CELL_FLOOR_R);
}

/* `m` is past the table for its titles. */
static void add_row(const Scene *scene, const Sheet *sheet, const Row *row, uint64_t m,
                    Strings *lines)
{
    Text line = {0};
    text_add(&line, scene_has_row(scene) && m == scene->row ? LIT "▸" : " ");
    for (CellName cell = 0; cell < CELL_COUNT; cell++) {
        if (!is_shown(sheet->form, cell))
            continue;
        text_add(&line,
                 m <= scene->facts->prime.M && is_lit(scene, m, cell) ? LIT : style_of_cell(cell));
        add_padded(&line, row->cells[cell].text, sheet->widths[cell]);
    }
    strings_add(lines, text_string(&line));
    text_free(&line);
}

/* The digits before the point are the floor, and are set apart. */
static void add_card(const Row *row, bool is_present, Strings *lines)
{
    strings_addf(lines, "%sm = %s", is_present ? LIT "▸" : BOLD " ", row->cells[CELL_M].text);
    for (CellName cell = CELL_R; cell <= CELL_Q; cell += 2) {
        Span whole = span_of(row->cells[cell].text), decimals = {"", 0};
        const bool has_point = span_split(&whole, ".", &decimals);
        strings_addf(lines, "  %s = %s%.*s" PLAIN "%s%.*s", cell == CELL_R ? "R" : "Q",
                     style_of_cell(cell), SPAN_ARG(whole), has_point ? "." : "",
                     SPAN_ARG(decimals));
    }
}

/* The first and the last row in sight give way to the mark, if rows lie beyond them. */
static bool is_mark(const Scene *scene, const Sheet *sheet, uint64_t m)
{
    return sheet->count >= LEAST_ROWS_WITH_MARKS &&
           ((m == sheet->first && m > 0) ||
            (m + 1 == sheet->first + sheet->count && m < scene->facts->prime.M));
}

static void add_cards(const Scene *scene, const Sheet *sheet, Size size, Strings *lines)
{
    const uint64_t end = sheet->first + sheet->count;
    const bool has_marks = size.height >= CARD_LINES + 2 + (int32_t)sheet->footer.count;
    if (has_marks)
        strings_add(lines, sheet->first > 0 ? " ⋮" : "");
    for (uint64_t m = sheet->first; m < end; m++) {
        const Row row = row_at(scene, m);
        add_card(&row, scene_has_row(scene) && m == scene->row, lines);
    }
    if (has_marks && end <= scene->facts->prime.M)
        strings_add(lines, " ⋮");
}

static void add_table(const Scene *scene, const Sheet *sheet, Size size, Strings *lines)
{
    static const Row MARKS = {{{"⋮"}, {""}, {"⋮"}, {""}, {"⋮ "}, {""}, {""}}};
    if (size.height > 1)
        add_row(scene, sheet, &TITLES, UINT64_MAX, lines);
    for (uint64_t m = sheet->first; m < sheet->first + sheet->count; m++) {
        const bool marks = is_mark(scene, sheet, m);
        const Row row = marks ? MARKS : row_at(scene, m);
        add_row(scene, sheet, &row, marks ? UINT64_MAX : m, lines);
    }
}

static void draw_floors(const Scene *scene, Size size, Strings *lines)
{
    if (scene->quiz && scene->proof == NULL && !scene_reached(scene, STEP_M)) {
        lines_wrap(lines, size.width, QUIET " First find n and M.");
        return;
    }
    if (scene->proof != NULL && scene->question != NULL) {
        lines_wrap(lines, size.width, QUIET " The table comes back after the question.");
        return;
    }
    Sheet sheet = plan_sheet(scene, size);
    (sheet.form == FORM_CARDS ? add_cards : add_table)(scene, &sheet, size, lines);
    lines_move(lines, &sheet.footer);
}

static void title_floors(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    text_add(title, "Floors");
    if (!brief && !scene->quiz)
        text_addf(title, " · m = 0..%s", NUM(scene->facts->prime.M));
}

static void scroll_floors(const Scene *scene, Size size, int64_t lines, Text *command)
{
    (void)size;
    text_addf(command, "row %s",
              NUM(CLAMP((i128)scene->row + lines, 0, (i128)scene->facts->prime.M)));
}

/* The first line holds the titles, or a card's mark. */
static void click_floors(const Scene *scene, Size size, Spot cell, Text *command)
{
    Sheet sheet = plan_sheet(scene, size);
    strings_free(&sheet.footer);
    const uint64_t index =
        (uint64_t)MAX(cell.y - 1, 0) / (sheet.form == FORM_CARDS ? CARD_LINES : 1);
    if (cell.y >= 1 && index < sheet.count)
        text_addf(command, "row %s", NUM(sheet.first + index));
}

const Pane FLOORS_PANE = {
    .title = title_floors, .draw = draw_floors, .scroll = scroll_floors, .click = click_floors};
