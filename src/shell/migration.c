/* An old saved state is changed line by line as it runs. Its first line names the format, a
 * small state machine follows the lines that such a file must have, and the numbers of slides,
 * steps and moves in them are replaced by today's. */
#include "hfloor/shell/migration.h"

#include "hfloor/state/save.h"

#include <string.h>

#define FORMAT_1_HEADER "# Saved by hfloor. Bring it back with: source FILE"
#define FORMAT_2_HEADER "# Saved by hfloor, format 2. Bring it back with: source FILE"
#define TOUR_BUILD_UP "goto slide 5; goto step 1"
enum { MOST_SLIDES = 22, TOUR_BUILD_UP_IN_FORMAT_1 = 3 };

/* Where each slide of format 1 is now. A test compares the material on both. */
static const struct {
    const char *name;
    uint8_t slides[MOST_SLIDES];
} LESSONS[] = {
    {"lecture",
     {4, 2, 8, 6, 7, 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 22, 23, 24, 26, 27, 29, 31}},
    {"tour", {1, 4, 5, 6, 7, 8, 9, 10, 12}},
    {"class-number", {1, 2, 4, 6, 9, 10, 12, 13, 14}},
    {"examples", {3, 4, 6, 7}},
    {"intervals", {3, 4, 5, 6, 7, 8, 9, 10, 11}},
};

/* The lines that have gained a move in front of some that format 2 knew. Four more lines gained
 * moves at their ends, which displace none. Format 1 had no moves. */
static const struct {
    const char *statement;
    size_t line;    /* from 1 */
    uint64_t added; /* the number of the new move; the old move of that number comes next */
} ADDED_MOVES[] = {{"2.6-paper", 4, 4}, {"3.1", 5, 1}, {"3.1", 6, 1}};

/* Today's number for a move of the open line, given its number in format 2. */
static uint64_t present_move(const ProofPlace *place, uint64_t move)
{
    for (size_t i = 0; i < COUNT(ADDED_MOVES); i++)
        if (strcmp(statement_id(place->statement), ADDED_MOVES[i].statement) == 0 &&
            place->line + 1 == ADDED_MOVES[i].line && move >= ADDED_MOVES[i].added)
            move++;
    return move;
}

static bool find_lesson(Span line, size_t *lesson)
{
    for (*lesson = 0; *lesson < COUNT(LESSONS); ++*lesson)
        if (span_equals(line, label("lesson \"%s\"", LESSONS[*lesson].name).text))
            return true;
    return false;
}

/* 0 unless the line is this command and a small number. */
static uint64_t number_after(const char *command, Span rest)
{
    const bool fits = span_take_prefix(&rest, command) && rest.length > 0 && rest.length <= 2 &&
                      strspn(rest.start, "0123456789") == rest.length;
    return fits ? strtoull(rest.start, NULL, 10) : 0;
}

/* After its header and reset, a file in format 1 has lesson "NAME", goto SLIDE, perhaps p PRIME,
 * and perhaps step COUNT. All that follows them still means the same. Format 2 has other lines
 * before its lesson, and names no step if it is the slide's first. An editor or its user may have
 * added spaces, empty lines and comments. */
Label migrate_line(Migration *migration, const State *state, const char *stored)
{
    const Span line = span_trim((Span){stored, strcspn(stored, "#")});
    const Span with_comment = span_trim(span_of(stored));
    if (span_equals(with_comment, FORMAT_1_HEADER))
        *migration = (Migration){.stage = MIGRATING_HEADER};
    if (span_equals(with_comment, FORMAT_2_HEADER))
        *migration = (Migration){.stage = MIGRATING_FORMAT_2, .has_old_moves = true};
    if (span_equals(with_comment, SAVED_HEADER))
        *migration = (Migration){0};
    if (line.length == 0)
        return label("%s", "");
    const uint64_t move = number_after("goto move ", line);
    if (migration->has_old_moves && move > 0 && state_proof(state) != NULL)
        return label("goto move %s", NUM(present_move(state_proof(state), move)));

    const Migration before = *migration;
    const uint64_t slide = number_after("goto ", line), steps = number_after("step ", line);
    migration->stage = MIGRATING_NOTHING;
    switch (before.stage) {
    case MIGRATING_NOTHING: break;
    case MIGRATING_HEADER:
        if (span_equals(line, "reset"))
            migration->stage = MIGRATING_HEADER;
        else if (find_lesson(line, &migration->lesson))
            migration->stage = MIGRATING_SLIDE;
        break;
    case MIGRATING_SLIDE:
        if (slide == 0 || slide > MOST_SLIDES || LESSONS[before.lesson].slides[slide - 1] == 0)
            break;
        migration->stage = MIGRATING_PLACE;
        if (slide == TOUR_BUILD_UP_IN_FORMAT_1 && strcmp(LESSONS[before.lesson].name, "tour") == 0)
            return label("%s", TOUR_BUILD_UP);
        return label("goto %d", LESSONS[before.lesson].slides[slide - 1]);
    case MIGRATING_PLACE:
        if (strncmp(line.start, "p ", 2) == 0)
            migration->stage = MIGRATING_PLACE;
        else if (steps > 0 && state->depth > 0)
            return label("goto line %s", NUM(steps + 1));
        else if (steps > 0 && strcmp(LESSONS[before.lesson].name, "tour") == 0)
            return label("goto step %s", NUM(steps + 1)); /* without printing those between */
        break;
    case MIGRATING_FORMAT_2:
        if (span_equals(line, "lesson \"tour\""))
            migration->stage = MIGRATING_TOUR_2;
        else if (strncmp(line.start, "lesson ", strlen("lesson ")) != 0)
            migration->stage = MIGRATING_FORMAT_2;
        break;
    case MIGRATING_TOUR_2:
        if (span_equals(line, "goto slide 5"))
            return label("%s", TOUR_BUILD_UP);
        break;
    }
    return label("%s", "");
}
