/* The sum T as a table with a column for each m, in which one cancellation is made at a click. One
 * unit across is one character of a terminal 80 wide. */
#include "hfloor/math/floors.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

enum { WIDTH = 78, MARGIN = 14, MOST_SHOWN = 16, MOST_SINGLES = 3, DOTS_WIDTH = 4, LONGEST = 20 };

/* The heights of the table's lines. */
enum { AT_Q = 1, AT_LEAVES = 3, AT_TAKES = 5, AT_HANDS = 9, AT_M = 11, HEIGHT = 12 };

/* The first `leading` rows of T have columns. If that is not all, dots and the last row follow. */
typedef struct {
    uint64_t leading;
    bool is_cut;
    double middles[MOST_SHOWN], dots, last;
} Places;

static Prose handed_on(const Prime *prime, uint64_t m)
{
    Prose prose = prose_of("$%s·%s$", NUM(2 * m + 1), NUM(floor_R(prime, m + 1)));
    if (prose_width(&prose) <= LONGEST)
        return prose;
    prose_free(&prose);
    return prose_of("$(2m + 1)⌊R_{m+1}⌋$");
}

static int32_t column_width(const Prime *prime, uint64_t m)
{
    Prose widest = handed_on(prime, m);
    const int32_t width = prose_width(&widest) + 3;
    prose_free(&widest);
    return width;
}

static Places places_of(const Prime *prime)
{
    Places places = {0};
    int32_t used = 0;
    const int32_t room = WIDTH - MARGIN;
    while (places.leading < MIN(prime->M, MOST_SHOWN) &&
           used + column_width(prime, places.leading) <= room)
        used += column_width(prime, places.leading++);
    places.is_cut = places.leading < prime->M;
    const int32_t tail = places.is_cut ? DOTS_WIDTH + column_width(prime, prime->M - 1) : 0;
    while (used + tail > room)
        used -= column_width(prime, --places.leading);
    const int32_t spare = MIN((room - used - tail) / (int32_t)MAX(places.leading, 1), 6);
    int32_t left = MARGIN;
    for (uint64_t m = 0; m < places.leading; m++) {
        const int32_t width = column_width(prime, m) + spare;
        places.middles[m] = left + width / 2.0;
        left += width;
    }
    places.dots = left + DOTS_WIDTH / 2.0;
    places.last = left + (DOTS_WIDTH + tail) / 2.0;
    return places;
}

static uint64_t singles_of(const Places *places)
{
    return MIN(MAX(places->leading, 1) - 1, MOST_SINGLES);
}

/* The frames are: the rows as they are; single cancellations; the rest at once; and the total. */
static size_t count_frames(const Prime *prime)
{
    const Places places = places_of(prime);
    return prime->M == 0 ? 1 : 1 + singles_of(&places) + (singles_of(&places) < prime->M - 1) + 1;
}

static void add_cell(Drawing *drawing, double x, double y, Style style, Prose text)
{
    drawing_add_label(drawing, (Spot){x, y}, LABEL_ON, style, text);
}

static void add_heading(Drawing *drawing, double y, Prose text)
{
    const double x = MARGIN - 2 - prose_width(&text) / 2.0;
    add_cell(drawing, x, y, STYLE_PLAIN, text);
}

/* Cancellation m is between the rows m − 1 and m. Those up to `done` are made. */
typedef struct {
    uint64_t done, lit; /* none is lit if that is 0 */
} Progress;

static Style style_of(Progress progress, uint64_t cancellation)
{
    return cancellation == progress.lit    ? STYLE_LIT
           : cancellation <= progress.done ? STYLE_QUIET
                                           : STYLE_BOLD;
}

static void add_column(const Prime *prime, uint64_t m, double x, Progress progress,
                       Drawing *drawing)
{
    const bool is_long = m > 0 && floor_R(prime, m) > UINT64_C(9999999999);
    const Label R = label("%s", is_long ? "⌊R_m⌋" : NUM(floor_R(prime, m)));
    add_cell(drawing, x, AT_M, STYLE_PLAIN,
             is_long ? prose_of("$M − 1$") : prose_of("$%s$", NUM(m)));
    add_cell(drawing, x, AT_HANDS, style_of(progress, m + 1), handed_on(prime, m));
    add_cell(drawing, x, AT_TAKES, m == 0 ? STYLE_QUIET : style_of(progress, m),
             m == 0    ? prose_of("$0$")
             : is_long ? prose_of("$−2m⌊R_m⌋$")
                       : prose_of("$−%s·%s$", NUM(2 * m), R.text));
    if (m > 0 && m <= progress.done)
        add_cell(drawing, x, AT_LEAVES, m == progress.lit ? STYLE_LIT : STYLE_R,
                 prose_of("$−%s$", R.text));
    add_cell(drawing, x, AT_Q, STYLE_Q,
             is_long ? prose_of("$−⌊Q_m⌋$") : prose_of("$−%s$", NUM(floor_Q(prime, m))));
}

static void add_stroke(Drawing *drawing, double from, double to, bool is_lit)
{
    const double inset = (to - from) / 5;
    Shape *stroke = drawing_add(drawing, SHAPE_LINE, is_lit ? STYLE_BOLD : STYLE_QUIET);
    stroke->letter = '\\';
    shape_add(stroke, from + inset, AT_HANDS - 1.1);
    shape_add(stroke, to - inset, AT_TAKES + 1.1);
}

static void add_table(const Prime *prime, const Places *places, Progress progress, Drawing *drawing)
{
    add_heading(drawing, AT_M, prose_of("$m$"));
    add_heading(drawing, AT_HANDS, prose_of("hands on"));
    add_heading(drawing, AT_TAKES, prose_of("takes back"));
    if (progress.done > 0)
        add_heading(drawing, AT_LEAVES, prose_of("leaves"));
    add_heading(drawing, AT_Q, prose_of("$−⌊Q_m⌋$"));
    for (uint64_t m = 0; m < places->leading; m++) {
        add_column(prime, m, places->middles[m], progress, drawing);
        if (m > 0 && m <= progress.done)
            add_stroke(drawing, places->middles[m - 1], places->middles[m], m == progress.lit);
    }
    if (!places->is_cut)
        return;
    add_cell(drawing, places->dots, AT_M, STYLE_PLAIN, prose_of("…"));
    add_column(prime, prime->M - 1, places->last, progress, drawing);
    if (progress.done == prime->M - 1)
        add_stroke(drawing, places->dots, places->last, false);
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const size_t frame = args->frame;
    const Prime *prime = &args->prime;
    const Places places = places_of(prime);
    *drawing = (Drawing){.x = {.high = WIDTH}, .y = {.high = HEIGHT}, .is_diagram = true};
    if (prime->M == 0) {
        drawing->title = prose_of("Here $M = 0$, so the sum has no rows");
        add_cell(drawing, WIDTH / 2.0, HEIGHT / 2.0, STYLE_BOLD, prose_of("Nothing is to cancel."));
        drawing->caption = prose_of_total(args);
        return;
    }
    const bool is_single = frame <= singles_of(&places);
    add_table(prime, &places, is_single ? (Progress){frame, frame} : (Progress){prime->M - 1, 0},
              drawing);
    const bool is_last = frame + 1 == count_frames(prime);
    drawing->title =
        is_last ? prose_of("Add $%s$ once more and take it away again: the floors then make $γ$",
                           NUM(floor_R(prime, prime->M)))
                : prose_of("Band $m$ and gap $m$ add $(2m + 1)⌊R_{m+1}⌋ − 2m⌊R_m⌋ − ⌊Q_m⌋$ to $T$");
    /* The last caption takes two rows. The others leave one spare, so the table does not move. */
    drawing->spare_rows = !is_last;
    if (is_last) {
        drawing->caption = prose_of_total(args);
    } else if (frame == 0) {
        drawing->caption =
            prose_of("Each $m$ has a column, and $T$ is the sum of all their terms.");
    } else if (is_single) {
        const uint64_t R = floor_R(prime, frame);
        drawing->caption =
            prose_of(BOLD "$%s·%s − %s·%s = −%s$" PLAIN ", so one $⌊R_{%s}⌋$ is left to take away.",
                     NUM(2 * frame - 1), NUM(R), NUM(2 * frame), NUM(R), NUM(R), NUM(frame));
    } else {
        drawing->caption = prose_of("Each floor is left once. Nothing takes back the last term.");
    }
}

static void put_row_of(Sink *sink, const Prime *prime, uint64_t m)
{
    const i128 R = floor_R(prime, m);
    ROW(sink, NUM(m), NUM((2 * (i128)m + 1) * floor_R(prime, m + 1)), NUM(2 * (i128)m * R), NUM(R),
        NUM(floor_Q(prime, m)));
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    static const Column COLUMNS[] = {{"m", "m", COLUMN_NUMBER},
                                     {"hands_on", "hands on", COLUMN_NUMBER},
                                     {"takes_back", "takes back", COLUMN_NUMBER},
                                     {"floor_R", "$⌊R_m⌋$", COLUMN_NUMBER},
                                     {"floor_Q", "$⌊Q_m⌋$", COLUMN_NUMBER}};
    const Prime *prime = &args->prime;
    const Places places = places_of(prime);
    if (places.is_cut)
        NOTE(sink, "These are the picture's first rows and its last. Type telescope for them all.");
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (uint64_t m = 0; m < places.leading; m++)
        put_row_of(sink, prime, m);
    if (places.is_cut)
        put_row_of(sink, prime, prime->M - 1);
}

const Picture TELESCOPE_PICTURE = {
    .name = "telescope",
    .title = "The sum T, cancelled term by term",
    .compose = compose,
    .count_frames = count_frames,
    .needs_gamma = true,
    .put_data = put_data,
};
