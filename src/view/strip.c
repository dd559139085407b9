#include "hfloor/view/strip.h"

#include "hfloor/base/display.h"
#include "hfloor/math/pairs.h"

enum { STRIP_ROWS = 3 };

/* A table on its side. Its first row is the index, and `cells` fills in the other two. */
typedef struct {
    const char *titles[STRIP_ROWS];
    void (*cells)(const Prime *prime, uint64_t index, Label cells[STRIP_ROWS]);
} SideTable;

static void square_cells(const Prime *prime, uint64_t k, Label cells[STRIP_ROWS])
{
    cells[1] = label("%s", NUM((u128)k * k));
    cells[2] = label("%s", NUM(square_residue(prime, k)));
}

static void pair_cells(const Prime *prime, uint64_t k, Label cells[STRIP_ROWS])
{
    cells[1] =
        label("%s+%s", NUM(square_residue(prime, k)), NUM(square_residue(prime, 2 * prime->n - k)));
    cells[2] = label("%s", NUM(pair_sum(prime, k)));
}

static void offset_cells(const Prime *prime, uint64_t k, Label cells[STRIP_ROWS])
{
    const uint64_t height = stair_height(prime, k);
    cells[1] = label("%s", NUM(pair_sum(prime, k)));
    cells[2] = label("%s%s", height == 1 ? "" : NUM(height), height == 0 ? "" : "p");
}

static void floor_cells(const Prime *prime, uint64_t m, Label cells[STRIP_ROWS])
{
    cells[1] = label("%s", NUM(floor_R(prime, m)));
    cells[2] = label("%s", NUM(floor_Q(prime, m)));
}

static int32_t cell_width(const SideTable *table, const Prime *prime, uint64_t index)
{
    Label cells[STRIP_ROWS] = {label("%s", NUM(index))};
    int32_t width = 0;
    table->cells(prime, index, cells);
    for (size_t row = 0; row < STRIP_ROWS; row++)
        width = MAX(width, display_width(cells[row].text) + (row == 0));
    return width + 2;
}

/* Draws as many columns around the lit one as fit, with indices from 0 to `end`. */
static void draw_table(const SideTable *table, const Prime *prime, uint64_t lit, uint64_t end,
                       int32_t width, Strings *lines)
{
    int32_t margin = 0;
    for (size_t row = 0; row < STRIP_ROWS; row++)
        margin = MAX(margin, display_width(table->titles[row]) + 1);
    uint64_t first = lit, last = lit;
    int32_t room = width - margin - cell_width(table, prime, lit);
    for (bool grew = true; grew;) {
        const bool left = first > 0 && cell_width(table, prime, first - 1) <= room;
        room -= left ? cell_width(table, prime, --first) : 0;
        const bool right = last < end && cell_width(table, prime, last + 1) <= room;
        room -= right ? cell_width(table, prime, ++last) : 0;
        grew = left || right;
    }
    for (size_t row = 0; row < STRIP_ROWS; row++) {
        Text line = {0};
        text_add(&line, QUIET);
        add_padded(&line, table->titles[row], margin);
        for (uint64_t index = first; index <= last; index++) {
            Label cells[STRIP_ROWS] = {label("%s", NUM(index))};
            table->cells(prime, index, cells);
            text_add(&line, index == lit ? BOLD : PLAIN);
            add_padded(&line,
                       label("%s%s", index == lit && row == 0 ? "▸" : "", cells[row].text).text,
                       cell_width(table, prime, index));
        }
        strings_add(lines, line.data);
        text_free(&line);
    }
}

static void draw_squares(const StripExample *example, int32_t width, Strings *lines)
{
    static const SideTable SHOWN = {{"k", "k²", "rₚ(k²)"}, square_cells};
    draw_table(&SHOWN, &example->prime, example->k, example->prime.n, width, lines);
}

static void draw_sums(const StripExample *example, int32_t width, Strings *lines)
{
    static const SideTable SHOWN = {{"k", "residues", "their sum"}, pair_cells};
    draw_table(&SHOWN, &example->prime, example->k, example->prime.n, width, lines);
}

static void draw_offsets(const StripExample *example, int32_t width, Strings *lines)
{
    static const SideTable SHOWN = {{"k", "sum aₖ", "bₖ − aₖ"}, offset_cells};
    draw_table(&SHOWN, &example->prime, example->k, example->prime.n, width, lines);
}

static void draw_floors(const StripExample *example, int32_t width, Strings *lines)
{
    static const SideTable SHOWN = {{"m", "⌊Rₘ⌋", "⌊Qₘ⌋"}, floor_cells};
    draw_table(&SHOWN, &example->prime, example->m, example->prime.M, width, lines);
}

static void draw_bands(const StripExample *example, int32_t width, Strings *lines)
{
    draw_number_line(&example->prime, example->m, width, lines);
    draw_interval_legend(&example->prime, example->m, width, lines);
}

static void draw_around_n(const StripExample *example, int32_t width, Strings *lines)
{
    draw_close_up(&example->prime, (Pointer){0}, width, lines);
}

static const Strip STRIPS[] = {
    {"squares", "Squares", .rows = STRIP_ROWS, .draw = draw_squares},
    {"sums", "Pairs", .rows = STRIP_ROWS, .draw = draw_sums},
    {"offsets", "Pairs", .rows = STRIP_ROWS, .lights_row = true, .draw = draw_offsets},
    {"floors", "Floors", .rows = STRIP_ROWS, .lights_row = true, .draw = draw_floors},
    {"intervals", "Bands and gaps", "Bands and gaps, not to scale", .rows = STRIP_ROWS,
     .extra_pixel_rows = 1, .lights_row = true, .number_line = LINE_BANDS, .draw = draw_bands},
    {"around", "Around n, not to scale", .rows = STRIP_ROWS + 1, .lights_row = true,
     .number_line = LINE_END, .draw = draw_around_n},
};

const Strip *line_strip(const Claim *line)
{
    for (size_t i = 0; i < COUNT(STRIPS); i++)
        if (span_equals(line->aside, STRIPS[i].name))
            return &STRIPS[i];
    return NULL;
}
