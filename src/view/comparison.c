/* Each prime has a column of three sections: its table, the end of its number line, and its sums.
 * The columns are joined a section at a time, so that like stands beside like. If the numbers are
 * too long for half of the width, the second prime comes under the first. */
#include "hfloor/view/comparison.h"

#include "hfloor/view/number_line.h"

enum { DECIMALS = 2, LAST_ROWS = 2, LEAST_ROWS = 5, LEAST_SIDE_WIDTH = 34 };
enum { CELL_M, CELL_R, CELL_FLOOR_R, CELL_Q, CELL_FLOOR_Q, CELLS };
typedef enum { SECTION_TABLE, SECTION_END, SECTION_SUMS, SECTIONS } Section;

typedef struct {
    Figure figure;
    Facts facts[SIDES];
} Comparison;

typedef struct {
    Label cells[CELLS];
} Row;

static const Row TITLES = {{{"m"}, {"Rₘ"}, {"⌊Rₘ⌋"}, {"Qₘ"}, {"⌊Qₘ⌋"}}};

/* The last ⌊Q⌋ is in brackets, as it is no part of γ. */
static Row row_of(const Prime *prime, uint64_t m)
{
    return (Row){{label("%s", NUM(m)),
                  label("%s", mark_decimal(prime, (Mark){MARK_R, m}, DECIMALS).text),
                  label("%s", NUM(floor_R(prime, m))),
                  label("%s", mark_decimal(prime, (Mark){MARK_Q, m}, DECIMALS).text),
                  label(m == prime->M ? "(%s)" : "%s", NUM(floor_Q(prime, m)))}};
}

/* The last row has the longest numbers, so it sets the width of each column. */
static Text spell_row(const Row *row, const Row *last, bool has_roots)
{
    static const char *const STYLES[CELLS] = {"", QUIET, IN_R, QUIET, IN_Q};
    Text line = {0};
    for (size_t i = 0; i < CELLS; i++) {
        if (!has_roots && (i == CELL_R || i == CELL_Q))
            continue;
        text_addf(&line, "%s%s", i == CELL_M ? " " : "  ", STYLES[i]);
        add_padded(&line, row->cells[i].text,
                   MAX(display_width(last->cells[i].text), display_width(TITLES.cells[i].text)));
        text_add(&line, PLAIN);
    }
    return line;
}

static int32_t table_width(const Prime *prime, bool has_roots)
{
    const Row last = row_of(prime, prime->M);
    Text line = spell_row(&last, &last, has_roots);
    const int32_t width = display_width(text_string(&line));
    text_free(&line);
    return width;
}

static void add_row(Row row, const Row *last, bool has_roots, Strings *lines)
{
    Text line = spell_row(&row, last, has_roots);
    strings_add(lines, text_string(&line));
    text_free(&line);
}

/* `room` has the most rows of the table, counting its ⋮. */
static void add_table(const Prime *prime, Size room, Strings *lines)
{
    const Row last = row_of(prime, prime->M);
    const bool has_roots = table_width(prime, true) <= room.width;
    lines_wrapf(lines, room.width, " " BOLD "$p = %s$" PLAIN ", $n = %s$, $M = %s$", NUM(prime->p),
                NUM(prime->n), NUM(prime->M));
    add_row(TITLES, &last, has_roots, lines);
    for (uint64_t m = 0; m <= prime->M; m++) {
        if (prime->M >= (uint64_t)room.height && m + LAST_ROWS + 1 == (uint64_t)room.height) {
            add_row((Row){{{"⋮"}, {"⋮"}, {"⋮"}, {"⋮"}, {"⋮"}}}, &last, has_roots, lines);
            m = prime->M + 1 - LAST_ROWS;
        }
        add_row(row_of(prime, m), &last, has_roots, lines);
    }
}

static void add_end(const Prime *prime, int32_t width, Strings *lines)
{
    Prose figure = prose_of(" ");
    describe_figure(prime, true, &figure);
    strings_add(lines, "");
    lines_take(lines, width, SET_IN_TEXT, figure);
    draw_close_up(prime, (Pointer){0}, width, lines);
}

static void add_sums(const Facts *facts, int32_t width, Strings *lines)
{
    strings_add(lines, "");
    if (!facts_have_all(facts)) {
        lines_wrapf(lines, width, " The sums and $h$ are computed only up to $p = 2·10^{18}$.");
        return;
    }
    const i128 h = formula_value(&facts->prime, facts_gamma(facts));
    lines_wrapf(lines, width,
                " The floors give $γ$ = " IN_R "%s" PLAIN " + " IN_Q "%s" PLAIN " = %s,",
                NUM(facts->sums.R), NUM(facts->sums.Q), NUM(facts_gamma(facts)));
    lines_wrapf(lines, width, " so " BOLD "$h(−%s) = %s$" PLAIN " by Theorem 4.1.",
                NUM(facts->prime.p), SIGNED(h));
    if (h != facts->h)
        lines_wrapf(lines, width, " " BAD "DISAGREED:" PLAIN " there are %s reduced forms.",
                    NUM(facts->h));
}

static void add_section(const Facts *facts, Section section, Size room, Strings *lines)
{
    switch (section) {
    case SECTION_TABLE: add_table(&facts->prime, room, lines); break;
    case SECTION_END: add_end(&facts->prime, room.width, lines); break;
    case SECTION_SUMS: add_sums(facts, room.width, lines); break;
    case SECTIONS: break;
    }
}

static void add_columns(const Facts facts[SIDES], int32_t width, int32_t rows, Strings *lines)
{
    for (Section section = 0; section < SECTIONS; section++) {
        Strings sides[SIDES] = {0};
        for (size_t i = 0; i < SIDES; i++)
            add_section(&facts[i], section, (Size){side_width(width), rows}, &sides[i]);
        lines_join_sides(lines, width, sides);
    }
}

/* The tables get the rows that the rest leaves, which a trial with the shortest tables finds. */
static void draw_comparison(const Figure *figure, Size size, Strings *lines)
{
    const Facts *facts = ((const Comparison *)figure)->facts;
    const int32_t needed =
        MAX(table_width(&facts[0].prime, false), table_width(&facts[1].prime, false));
    if (side_width(size.width) >= MAX(needed, LEAST_SIDE_WIDTH)) {
        Strings trial = {0};
        add_columns(facts, size.width, LEAST_ROWS, &trial);
        add_columns(facts, size.width, LEAST_ROWS + MAX(size.height - (int32_t)trial.count, 0),
                    lines);
        strings_free(&trial);
        return;
    }
    for (size_t i = 0; i < SIDES; i++) {
        if (i > 0)
            strings_add(lines, "");
        for (Section section = 0; section < SECTIONS; section++)
            add_section(&facts[i], section, (Size){size.width, LEAST_ROWS}, lines);
    }
}

static void put_fields(Sink *sink, const Facts facts[SIDES])
{
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER},           {"n", "n", COLUMN_NUMBER},
        {"M", "M", COLUMN_NUMBER},           {"r", "r", COLUMN_NUMBER},
        {"figure", "figure", COLUMN_NUMBER}, {"sum_R", "sum_R", COLUMN_NUMBER},
        {"sum_Q", "sum_Q", COLUMN_NUMBER},   {"gamma", "gamma", COLUMN_NUMBER},
        {"h", "h", COLUMN_NUMBER},
    };
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (const Facts *side = facts; side < facts + SIDES; side++) {
        const Prime *prime = &side->prime;
        const bool has_sums = facts_have_all(side);
        ROW(sink, NUM(prime->p), NUM(prime->n), NUM(prime->M), NUM(prime->r),
            NUM(prime_figure(prime)), has_sums ? NUM(side->sums.R) : "",
            has_sums ? NUM(side->sums.Q) : "", has_sums ? NUM(facts_gamma(side)) : "",
            has_sums ? NUM(formula_value(prime, facts_gamma(side))) : "");
    }
}

typedef struct {
    Figure figure;
    const Picture *picture;
    PictureArguments args;
} Side;

/* Half of a screen has no room for a picture's notes and caption. */
static void compose_side(const Figure *figure, size_t frame, Drawing *drawing)
{
    const Side *side = (const Side *)figure;
    PictureArguments args = side->args;
    args.frame = frame;
    compose_picture(side->picture, args, drawing);
    paragraphs_free(&drawing->notes);
    prose_free(&drawing->caption);
    drawing->spare_rows = 0;
    drawing->title = JOINED(prose_of(BOLD "$p = %s$" PLAIN "%s", NUM(args.prime.p),
                                     drawing->title.count > 0 ? " · " : ""),
                            drawing->title);
}

static void draw_side(const Figure *figure, Size size, Strings *lines)
{
    const Side *side = (const Side *)figure;
    lines_wrapf(lines, size.width, " " BOLD "$p = %s$", NUM(side->args.prime.p));
    side->picture->draw(&side->args, size.width, lines);
}

static Figure *side_new(const Facts *facts, const Picture *picture, PictureArguments args)
{
    const Prime *prime = &facts->prime;
    const size_t last_frame = picture_frames(picture, prime) - 1;
    const bool is_in_reach = picture->largest_prime == 0 || prime->p <= picture->largest_prime;
    args.prime = *prime;
    args.frame = 0;
    args.rows = (Rows){MIN(args.rows.first, prime->M), MIN(args.rows.last, prime->M)};
    args.has_gamma = facts->have_sums;
    args.gamma = facts_gamma(facts);
    const Side side = {{.compose = compose_side,
                        .draw = picture->draw != NULL && is_in_reach ? draw_side : NULL,
                        .last_frame = last_frame,
                        .still_frame = last_frame - picture->close_ups},
                       picture,
                       args};
    return copy_bytes(&side, sizeof side);
}

void report_comparison(Sink *sink, const Facts facts[SIDES], const Picture *picture,
                       PictureArguments args)
{
    const Comparison comparison = {{.draw = draw_comparison}, {facts[0], facts[1]}};
    if (picture != NULL)
        put_figure_pair(sink, side_new(&facts[0], picture, args),
                        side_new(&facts[1], picture, args));
    else
        put_figure(sink, copy_bytes(&comparison, sizeof comparison));
    put_fields(sink, facts);
}
