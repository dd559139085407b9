/* A proof, as a lecturer writes it: the goal stays at the top, each click writes under the one
 * before, and nothing moves until the pane is full and is wiped. Where a click goes depends only on
 * the clicks before it, and never on a prime's numbers. */
#include "hfloor/view/panes.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/proof_rows.h"

#include <assert.h>

/* The room that is kept for a check, whose own height depends on the prime. */
enum { LINE_CHECK_ROWS = 2, MOVE_CHECK_ROWS = 1 };

typedef struct {
    const Scene *scene;
    int32_t width, room; /* under the goal */
} Sheet;

static int32_t take_height(Strings *rows)
{
    const int32_t height = (int32_t)rows->count;
    strings_free(rows);
    return height;
}

/* A click, measured: how many rows it keeps, and how many it takes while it is lit. */
typedef struct {
    Click click;
    LineFormat format;
    int32_t kept, lit;
} Written;
typedef ARRAY(Written) Writing;

/* The line itself, and then each of its open moves. */
static Writing measure_line(Sheet sheet, size_t line, MathLevel level)
{
    const LineFormat format = line_format(sheet.scene, line, sheet.width, level);
    Writing clicks = {0};
    for (Click click = {line, 0}; click.move <= last_move(sheet.scene, line); click.move++) {
        Strings rows = {0};
        add_kept_rows(sheet.scene, click, format, &rows);
        const int32_t kept = (int32_t)rows.count;
        add_reason_rows(sheet.scene, click, sheet.width, &rows);
        add_where_rows(sheet.scene, click, sheet.width, &rows);
        const int32_t lit =
            take_height(&rows) + (click.move == 0 ? LINE_CHECK_ROWS : MOVE_CHECK_ROWS);
        ARRAY_PUSH(&clicks, (Written){click, format, kept, lit});
    }
    return clicks;
}

/* Every redraw needs the heights of all the lines in sight, and measuring them is most of its work.
 * They depend on no prime, so each line's are kept until something that they depend on changes. */
static const Writing *measured_line(Sheet sheet, size_t line, MathLevel level)
{
    typedef struct {
        const Statement *proof;
        uint32_t open_lines;
        int32_t width;
        bool is_ascii;
        Writing clicks;
    } Measured;
    static Measured kept[8 * sizeof sheet.scene->open_lines][2];
    assert(line < COUNT(kept));
    Scene bare = *sheet.scene;
    Measured *known = &kept[line][level == SET_DISPLAYED];
    if (known->proof != bare.proof || known->open_lines != bare.open_lines ||
        known->width != sheet.width || known->is_ascii != display_is_ascii()) {
        bare.worked_line = NULL;
        ARRAY_FREE(&known->clicks);
        *known = (Measured){bare.proof, bare.open_lines, sheet.width, display_is_ascii(),
                            measure_line((Sheet){&bare, sheet.width, 0}, line, level)};
    }
    return &known->clicks;
}

static bool goes_on(const Scene *scene, Click click)
{
    return click.move > 1 &&
           scene->proof->lines.items[click.line]->moves.items[click.move - 1].carried > 0;
}

/* The most that any click of a line needs. A move needs the one that it goes on from. */
static int32_t most_needed(const Scene *scene, const Writing *clicks)
{
    int32_t most = 0;
    for (size_t i = 0; i < clicks->count; i++) {
        const bool needs_before = i > 0 && goes_on(scene, clicks->items[i].click);
        most = MAX(most, clicks->items[i].lit + (needs_before ? clicks->items[i - 1].kept : 0));
    }
    return most;
}

static int32_t line_height(Sheet sheet, size_t line, MathLevel level)
{
    return most_needed(sheet.scene, measured_line(sheet, line, level));
}

/* Fractions are stacked if the whole line has room for that. */
static const Writing *measure_to_fit(Sheet sheet, size_t line)
{
    const bool has_room = line_height(sheet, line, SET_DISPLAYED) <= sheet.room;
    return measured_line(sheet, line, has_room ? SET_DISPLAYED : SET_IN_TEXT);
}

static int32_t goal_height(const Scene *scene, int32_t width, MathLevel level)
{
    Strings rows = {0};
    add_goal_rows(scene, width, level, &rows);
    return take_height(&rows);
}

int32_t proof_height(const Scene *scene, int32_t width)
{
    const Sheet sheet = {scene, width, 0};
    if (!line_has_picture(scene_line(scene)))
        return goal_height(scene, width, SET_DISPLAYED) +
               line_height(sheet, scene->line, SET_IN_TEXT);
    const Writing *clicks = measured_line(sheet, scene->line, SET_DISPLAYED);
    const int32_t own =
        scene->frame > 0 && clicks->count > 0 ? clicks->items[0].kept : most_needed(scene, clicks);
    return goal_height(scene, width, SET_IN_TEXT) + own;
}

static bool is_own_case(const Scene *scene, const Claim *line)
{
    return line->in_case == NULL || claim_applies(line->in_case, &scene->facts->prime);
}

/* Whether the line starts at the top, whatever is there. */
static bool starts_afresh(const Scene *scene, size_t index)
{
    if (index == 0 || scene->quiz)
        return true;
    const Claim *line = scene->proof->lines.items[index],
                *before = scene->proof->lines.items[index - 1];
    return aside_height(line) != aside_height(before) || line_has_picture(line) ||
           line_has_picture(before) || !is_own_case(scene, line) || !is_own_case(scene, before) ||
           goal_in_sight(scene->proof, line) != goal_in_sight(scene->proof, before);
}

/* A move is read with the one before it and, if there is room, with its line. Returns their height.
 */
static int32_t wipe(Sheet sheet, const Writing *clicks, size_t move, Writing *writing)
{
    const Written *line = &clicks->items[0], *next = &clicks->items[move];
    int32_t used = goes_on(sheet.scene, next->click) ? next[-1].kept : 0;
    const bool has_before = used > 0 && used + next->lit <= sheet.room;
    used = has_before ? used : 0;
    writing->count = 0;
    if (move > 0 && used + next->lit + line->kept <= sheet.room) {
        ARRAY_PUSH(writing, *line);
        used += line->kept;
    }
    if (has_before)
        ARRAY_PUSH(writing, next[-1]);
    return used;
}

/* What is in sight, with the lit click last. */
static Writing writing_of(Sheet sheet)
{
    const Scene *scene = sheet.scene;
    Writing writing = {0};
    size_t line = scene->line;
    while (!starts_afresh(scene, line))
        line--;
    for (int32_t used = 0; line <= scene->line; line++) {
        const Writing *clicks = measure_to_fit(sheet, line);
        const size_t last = line == scene->line ? scene->move : last_move(scene, line);
        /* The algebra of the line before is rubbed out, and that line stays. */
        while (writing.count > 0 && writing.items[writing.count - 1].click.move > 0)
            used -= writing.items[--writing.count].kept;
        for (size_t move = 0; move <= last && move < clicks->count; move++) {
            if (used + clicks->items[move].lit > sheet.room)
                used = wipe(sheet, clicks, move, &writing);
            ARRAY_PUSH(&writing, clicks->items[move]);
            used += clicks->items[move].kept;
        }
    }
    return writing;
}

/* Frees `rows` unless they fit in the room, which they then take. */
static void admit(Strings *rows, int32_t *room)
{
    if ((int32_t)rows->count <= *room)
        *room -= (int32_t)rows->count;
    else
        strings_free(rows);
}

/* The goal is set as high as leaves the lit line its room, and then has an empty row under it. A
 * picture needs all the room that it can get. */
static Strings goal_rows(const Scene *scene, Size size)
{
    const Sheet sheet = {scene, size.width, 0};
    Strings rows = {0};
    if (line_has_picture(scene_line(scene))) {
        add_goal_rows(scene, size.width, SET_IN_TEXT, &rows);
        return rows;
    }
    const int32_t least = line_height(sheet, scene->line, SET_IN_TEXT),
                  best = line_height(sheet, scene->line, SET_DISPLAYED);
    const bool is_tall = goal_height(scene, size.width, SET_DISPLAYED) + least <= size.height;
    add_goal_rows(scene, size.width, is_tall ? SET_DISPLAYED : SET_IN_TEXT, &rows);
    if ((int32_t)rows.count + 1 + best <= size.height)
        strings_add(&rows, "");
    return rows;
}

/* On a small screen the least needed is left out: the earlier clicks, the letters, the goal. */
static void draw_proof(const Scene *scene, Size size, Strings *lines)
{
    const Click lit = {scene->line, scene->move};
    Strings goal = goal_rows(scene, size), earlier = {0}, own = {0}, reason = {0}, check = {0},
            where = {0};
    Writing writing = writing_of((Sheet){scene, size.width, size.height - (int32_t)goal.count});
    for (size_t i = 0; i + 1 < writing.count; i++)
        add_kept_rows(scene, writing.items[i].click, writing.items[i].format, &earlier);
    const LineFormat format = writing.count > 0 && scene->frame == 0
                                  ? writing.items[writing.count - 1].format
                                  : line_format(scene, lit.line, size.width, SET_DISPLAYED);
    const bool has_check = add_kept_rows(scene, lit, format, &own);
    ARRAY_FREE(&writing);
    if (scene->question != NULL) /* the reason and the numbers would give it away */
        add_question_rows(scene, size.width, &own);
    if (scene->question == NULL && scene->frame == 0)
        add_reason_rows(scene, lit, size.width, &reason);
    if (scene->question == NULL && scene->frame == 0 && !has_check)
        add_check_rows(scene, size.width, &check);
    if (scene->question == NULL && scene->frame == 0)
        add_grounds_rows(scene, size.width, &check);
    if (scene->frame == 0)
        add_where_rows(scene, lit, size.width, &where);
    int32_t room = size.height - (int32_t)own.count;
    Strings *const by_need[] = {&check, &reason, &goal, &where, &earlier};
    for (size_t i = 0; i < COUNT(by_need); i++)
        admit(by_need[i], &room);
    Strings *const in_order[] = {&goal, &earlier, &own, &reason, &check, &where};
    for (size_t i = 0; i < COUNT(in_order); i++)
        lines_move(lines, in_order[i]);
}

static void title_proof(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    if (scene->outer_proof != NULL)
        text_addf(title, "%s ▸ ", statement_id(scene->outer_proof));
    text_add(title, statement_name(scene->proof).text);
    if (scene->proof->kind == STATEMENT_ADDITION)
        text_add(title, " (ours)");
    if (!brief)
        text_addf(title, " · %s", claim_field(scene->proof->head, FIELD_TITLE));
    text_addf(title, " · line %zu of %zu", scene->line + 1, scene->proof->lines.count);
    if (scene->frame > 0)
        text_addf(title, " · frame %zu of %zu", scene->frame,
                  line_frames(scene_line(scene), &scene->facts->prime));
    if (scene->move > 0)
        text_addf(title, " · move %zu of %zu", scene->move, scene_line(scene)->moves.count);
}

static void click_proof(const Scene *scene, Size size, Spot cell, Text *command)
{
    (void)size, (void)cell;
    if (last_move(scene, scene->line) == 0 && scene_line(scene)->moves.count > 0)
        text_add(command, "open");
}

const Pane PROOF_PANE = {
    .title = title_proof, .draw = draw_proof, .scroll = scroll_by_steps, .click = click_proof};
