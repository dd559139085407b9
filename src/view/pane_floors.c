/* The floor table. Only the rows in sight are computed. */
#include "hfloor/math/floors.h"
#include "hfloor/view/panes.h"

typedef enum { CELL_M, CELL_R, CELL_FLOOR_R, CELL_Q, CELL_FLOOR_Q, CELL_GAP, CELL_COUNT } CellName;

/* From the most spacious to the narrowest. A card is one row on several lines. */
typedef enum { FORM_FULL, FORM_TIGHT, FORM_FLOORS_ONLY, FORM_CARDS } TableForm;

enum { CARD_LINES = 4, FOOTER_NEEDS_HEIGHT = 4, NOTE_NEEDS_HEIGHT = 8 };

typedef struct {
    Label cells[CELL_COUNT];
} Row;

typedef struct {
    TableForm form;
    int32_t widths[CELL_COUNT];
    uint64_t first, count;
    Strings footer;
} Sheet;

static Row titles(TableForm form)
{
    if (form == FORM_FULL)
        return (Row){{{"m"}, {"Rₘ"}, {"⌊Rₘ⌋"}, {"Qₘ"}, {"⌊Qₘ⌋ "}, {"gap"}}};
    return (Row){{{"m"}, {"R"}, {"⌊R⌋"}, {"Q"}, {"⌊Q⌋ "}, {"gap"}}};
}

/* Corollary 4.3 uses every floor. The other formulas use γ, which leaves out the last ⌊Q⌋. */
static bool uses_last_Q(const Scene *scene)
{
    return scene->plan.method == METHOD_4_3 && scene->proof == NULL;
}

static Row row_at(const Scene *scene, uint64_t m)
{
    const Prime *prime = &scene->facts->prime;
    const uint64_t known = scene_known_rows(scene);
    const Question *asked = m == known && scene->proof == NULL && scene->question != NULL &&
                                    scene->question->kind >= STEP_BETA
                                ? scene->question
                                : NULL;
    Row row = {{integer_label(m, ""), {"?"}, {"?"}, {"?"}, {"? "}, {"?"}}};
    if (m < known || (asked != NULL && asked->letter != 'R')) {
        row.cells[CELL_R] = mark_decimal(prime, (Mark){MARK_R, m}, scene->decimals);
        row.cells[CELL_FLOOR_R] = integer_label(floor_R(prime, m), "");
    }
    if (m < known || (asked != NULL && asked->letter == 0)) {
        row.cells[CELL_Q] = mark_decimal(prime, (Mark){MARK_Q, m}, scene->decimals);
        row.cells[CELL_FLOOR_Q] =
            label(m == prime->M && !uses_last_Q(scene) ? "(%s)" : "%s ", NUM(floor_Q(prime, m)));
    }
    if (m + 1 < known)
        row.cells[CELL_GAP] = integer_label(interval_at(prime, INTERVAL_GAP, m).count, "");
    return row;
}

static bool is_shown(TableForm form, size_t cell)
{
    return form != FORM_FLOORS_ONLY || (cell != CELL_R && cell != CELL_Q);
}

/* Measures the given rows, and returns the whole width. The bracket's place sets the gap apart. */
static int32_t measure(const Scene *scene, Sheet *sheet, uint64_t first, uint64_t last)
{
    Scene open = *scene;
    open.quiz = false;
    open.question = NULL;
    const Row rows[] = {titles(sheet->form), row_at(&open, first),
                        row_at(&open, MIN(first + 1, last)), row_at(&open, last)};
    int32_t total = 0;
    for (size_t cell = 0; cell < CELL_COUNT; cell++) {
        sheet->widths[cell] = 0;
        for (size_t i = 0; i < COUNT(rows); i++)
            sheet->widths[cell] = MAX(sheet->widths[cell], display_width(rows[i].cells[cell].text));
        sheet->widths[cell] += cell != CELL_M && (cell != CELL_GAP || sheet->form == FORM_FULL);
        total += is_shown(sheet->form, cell) ? sheet->widths[cell] : 0;
    }
    return total + 1;
}

int32_t floors_width(const Scene *scene)
{
    const Prime *prime = &scene->facts->prime;
    return measure(scene, &(Sheet){.form = FORM_FULL}, 0, prime->M);
}

static void add_sums(const Scene *scene, int32_t width, Strings *lines)
{
    const Prime *prime = &scene->facts->prime;
    const Stage stage = plan_stage(prime, scene->plan, scene->step);
    const uint64_t rows = scene->proof != NULL || stage.kind > STEP_FOLD      ? prime->M + 1
                          : stage.kind < STEP_BETA || scene->question != NULL ? stage.first
                                                                              : stage.last + 1;
    FloorSums sums = {0};
    const bool asking = scene->quiz && scene->proof == NULL && !scene_reached(scene, STEP_SUM_Q);
    const bool known = rows > 0 && !asking && sums_through(scene->facts, rows - 1, &sums);
    if (rows > prime->M && uses_last_Q(scene))
        sums.Q += floor_Q(prime, prime->M);
    Text R = {0}, Q = {0};
    text_addf(&R, " " IN_R "Σ⌊R⌋ = %s" PLAIN, known ? NUM(sums.R) : "?");
    text_addf(&Q, " " IN_Q "Σ⌊Q⌋ = %s" PLAIN, known ? NUM(sums.Q) : "?");
    const int32_t needed = display_width(R.data) + display_width(Q.data) + 1;
    if (needed <= width) {
        strings_addf(lines, "%s %s%s", R.data, Q.data,
                     known && rows <= prime->M && needed + 8 <= width ? QUIET "  so far" : "");
    } else {
        lines_wrap(lines, width, R.data);
        lines_wrap(lines, width, Q.data);
    }
    text_free(&R);
    text_free(&Q);
}

/* W starts at row 1, so with one row it has none. */
static const char *last_Q_note(const Scene *scene)
{
    if (!uses_last_Q(scene))
        return QUIET " The last ⌊Q⌋ is not in γ";
    return scene->facts->prime.M > 0 ? QUIET " The last ⌊Q⌋ is in W too"
                                     : QUIET " The only ⌊Q⌋ is in β₀";
}

static Sheet plan_sheet(const Scene *scene, Size size)
{
    const uint64_t rows = scene->facts->prime.M + 1;
    Sheet sheet = {0};
    if (size.height >= FOOTER_NEEDS_HEIGHT)
        add_sums(scene, size.width, &sheet.footer);
    const bool is_just_full = rows + 1 + sheet.footer.count == (uint64_t)size.height;
    if (size.height >= NOTE_NEEDS_HEIGHT && !is_just_full)
        lines_wrap(&sheet.footer, size.width, last_Q_note(scene));
    if ((int32_t)sheet.footer.count * 2 > size.height)
        strings_free(&sheet.footer);
    const int32_t room = size.height - (int32_t)sheet.footer.count;
    for (;; sheet.form++) {
        sheet.count =
            MIN(rows, (uint64_t)MAX(sheet.form == FORM_CARDS ? room / CARD_LINES : room - 1, 1));
        sheet.first = MIN(scene->row - MIN(scene->row, sheet.count / 2), rows - sheet.count);
        if (sheet.form == FORM_CARDS ||
            (measure(scene, &sheet, sheet.first, sheet.first + sheet.count - 1) <= size.width &&
             !(sheet.form == FORM_FLOORS_ONLY && scene->zoomed)))
            return sheet;
    }
}

static void add_row(const Sheet *sheet, const Row *row, const char *lead, bool coloured,
                    Strings *lines)
{
    static const char *const STYLES[CELL_COUNT] = {"", PLAIN, IN_R, PLAIN, IN_Q, PLAIN};
    Text line = {0};
    text_add(&line, lead);
    for (size_t cell = 0; cell < CELL_COUNT; cell++) {
        const char *text = row->cells[cell].text;
        if (!is_shown(sheet->form, cell))
            continue;
        text_add(&line, !coloured                                             ? ""
                        : cell == CELL_GAP && text[0] > '0' && text[0] != '?' ? IN_GAP
                                                                              : STYLES[cell]);
        add_padded(&line, text, sheet->widths[cell]);
    }
    strings_add(lines, text_string(&line));
    text_free(&line);
}

/* The digits before the point are the floor, and are set apart. */
static void add_card(const Row *row, bool current, Strings *lines)
{
    strings_addf(lines, "%sm = %s", current ? LIT "▸" : BOLD " ", row->cells[CELL_M].text);
    for (size_t cell = CELL_R; cell <= CELL_Q; cell += 2) {
        Span whole = span_of(row->cells[cell].text), decimals = {"", 0};
        const bool has_point = span_split(&whole, ".", &decimals);
        strings_addf(lines, "  %s = %s%.*s" PLAIN "%s%.*s", cell == CELL_R ? "R" : "Q",
                     cell == CELL_R ? IN_R : IN_Q, SPAN_ARG(whole), has_point ? "." : "",
                     SPAN_ARG(decimals));
    }
    strings_addf(lines, "  gap = %s", row->cells[CELL_GAP].text);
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
    if (sheet.form != FORM_CARDS && size.height > 1) {
        const Row head = titles(sheet.form);
        add_row(&sheet, &head, BOLD " ", false, lines);
    }
    for (uint64_t m = sheet.first; m < sheet.first + sheet.count; m++) {
        const Row row = row_at(scene, m);
        if (sheet.form == FORM_CARDS)
            add_card(&row, m == scene->row, lines);
        else
            add_row(&sheet, &row, m == scene->row ? LIT "▸" : " ", m != scene->row, lines);
    }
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

static void click_floors(const Scene *scene, Size size, int32_t line, Text *command)
{
    Sheet sheet = plan_sheet(scene, size);
    strings_free(&sheet.footer);
    const int32_t index = sheet.form == FORM_CARDS ? line / CARD_LINES : line - 1;
    if (index >= 0 && (uint64_t)index < sheet.count)
        text_addf(command, "row %s", NUM(sheet.first + (uint64_t)index));
}

const Pane FLOORS_PANE = {
    .title = title_floors, .draw = draw_floors, .scroll = scroll_floors, .click = click_floors};
