#include "hfloor/view/proof_rows.h"

#include "hfloor/paper/grounds.h"
#include "hfloor/view/chain.h"

/* A letter is defined again after this many clicks without it. */
enum { LONG_AGO = 12 };
/* A reason stands beside its move only if it leaves this much for the numbers. */
enum { NUMBERS_WIDTH = 20, GUTTER = 3 };

size_t last_move(const Scene *scene, size_t line)
{
    return scene->open_lines >> line & 1 ? scene->proof->lines.items[line]->moves.count : 0;
}

static bool is_lit(const Scene *scene, Click click)
{
    return click.line == scene->line && click.move == scene->move;
}

static bool are_short(const Claims *parts)
{
    Strings rows = {0};
    for (size_t i = 0; i < parts->count && parts->count <= 2; i++) {
        Prose text = {0};
        claim_add_text(parts->items[i], &text);
        lines_take(&rows, INT16_MAX, SET_DISPLAYED, text);
    }
    const bool are = rows.count == parts->count;
    strings_free(&rows);
    return are;
}

const Claim *goal_in_sight(const Statement *proof, const Claim *line)
{
    return are_short(&proof->parts) ? NULL : line_goal(proof, line);
}

void add_goal_rows(const Scene *scene, int32_t width, MathLevel level, Strings *rows)
{
    const Statement *proof = scene->proof;
    const Claim *goal = goal_in_sight(proof, scene_line(scene));
    const Span kind = span_of(claim_field(proof->head, FIELD_KIND));
    const char *lead =
        span_is(kind, "Definition") || span_is(kind, "Notation") ? "Meaning" : "To show";
    if (goal == NULL && proof->parts.count > 2)
        lines_take(
            rows, width, SET_IN_TEXT,
            JOINED(prose_of(" " QUIET "%s" PLAIN "  \t", lead), passage_prose(&proof->head->text)));
    for (size_t i = 0; i < proof->parts.count; i++) {
        const Claim *part = proof->parts.items[i];
        if (goal != NULL ? part != goal : proof->parts.count > 2)
            continue;
        Prose text = prose_of(" " QUIET "%s" PLAIN "  %s\t", rows->count == 0 ? lead : "       ",
                              part->name[0] != '\0' ? label("(%s) ", part->name).text : "");
        claim_add_text_for(part, &scene->facts->prime, &text);
        lines_take(rows, width, level, text);
    }
}

static const char *tick_of(const Finding *finding)
{
    return finding->status == STATUS_HOLDS ? GOOD "✓" PLAIN : styled_status(finding->status);
}

/* Those of the lit line's moves. The first says which example they are for. */
static Prose numbers_beside(const Scene *scene, Click click, int32_t room)
{
    enum { TRIMMINGS = 6 + GUTTER }; /* the colon, the tick and the margins */
    const WorkedLine *worked_line = scene->worked_line;
    if (worked_line == NULL || click.line != scene->line ||
        click.move > worked_line->column.count ||
        worked_line->column.items[click.move - 1].count == 0)
        return (Prose){0};
    Prose numbers = prose_of(PLAIN);
    const int32_t both = prose_width(&worked_line->finding.example) +
                         prose_width(&worked_line->column.items[click.move - 1]);
    if (click.move == 1 && worked_line->finding.example.count > 0 && both + TRIMMINGS <= room)
        numbers = JOINED(prose_of(QUIET), prose_copy(&worked_line->finding.example),
                         prose_of(": " PLAIN));
    prose_append(&numbers, &worked_line->column.items[click.move - 1]);
    prose_add(&numbers, "  %s", is_lit(scene, click) ? tick_of(&worked_line->finding) : " ");
    return numbers;
}

/* Where the move's last row ends. */
static int32_t move_width(const Claim *line, size_t move, int32_t width, MathLevel level)
{
    Prose heading, formula = JOINED(prose_of("    "), chain_move(line, move, &heading));
    const int32_t used = line_width(width, level, &formula);
    prose_free(&heading);
    prose_free(&formula);
    return used;
}

LineFormat line_format(const Scene *scene, size_t index, int32_t width, MathLevel level)
{
    LineFormat format = {width, level, 0};
    for (size_t move = 1; move <= last_move(scene, index); move++) {
        const int32_t own = move_width(scene->proof->lines.items[index], move, width, level);
        format.column = MAX(format.column, own + GUTTER);
    }
    return format;
}

/* The reasons stand in a column beside the moves, or else under them. */
static bool add_move(const Scene *scene, Click click, LineFormat format, Strings *rows)
{
    const Claim *line = scene->proof->lines.items[click.line];
    const bool lit = is_lit(scene, click);
    const int32_t width = format.width, column = format.column;
    const MathLevel level = format.level;
    int32_t used = move_width(line, click.move, width, level);
    Prose heading,
        formula = chain_move(line, click.move, &heading),
        reason = JOINED(prose_of(IN_R), passage_prose(&line->moves.items[click.move - 1].reason));
    if (heading.count > 0)
        lines_take(rows, width, level, JOINED(prose_of("    \t%s", lit ? BOLD : ""), heading));
    formula = JOINED(prose_of("%s", lit ? "  " LIT "▸" BOLD " " : "    "), formula);
    const bool is_beside =
        column + prose_width(&reason) + NUMBERS_WIDTH <= width && prose_is_flat(&reason);
    if (is_beside) {
        formula = JOINED(formula, prose_of("%*s", column - used, ""), prose_copy(&reason));
        used = column + prose_width(&reason);
    }
    Prose numbers = numbers_beside(scene, click, width - used);
    bool has_numbers = lines_add_beside(rows, width, level, &formula, &numbers);
    if (!is_beside) {
        reason = JOINED(prose_of("       " QUIET "└ \t"), reason);
        has_numbers |= lines_add_beside(rows, width, SET_IN_TEXT, &reason,
                                        has_numbers ? &(Prose){0} : &numbers);
    }
    prose_free(&formula);
    prose_free(&reason);
    prose_free(&numbers);
    return has_numbers;
}

bool add_kept_rows(const Scene *scene, Click click, LineFormat format, Strings *rows)
{
    if (click.move > 0)
        return add_move(scene, click, format, rows);
    Prose text = prose_of("%s%2zu%s \t", is_lit(scene, click) ? LIT "▸" : QUIET " ", click.line + 1,
                          click.line == scene->line ? BOLD : PLAIN);
    line_add_text(scene->proof->lines.items[click.line], &text);
    lines_take(rows, format.width, format.level, text);
    return false;
}

void add_reason_rows(const Scene *scene, Click click, int32_t width, Strings *rows)
{
    if (click.move == 0)
        lines_take(rows, width, SET_IN_TEXT,
                   JOINED(prose_of("    \t" IN_R),
                          passage_prose(&scene->proof->lines.items[click.line]->why)));
}

void add_check_rows(const Scene *scene, int32_t width, Strings *rows)
{
    if (scene->worked_line == NULL) {
        strings_add(rows, "    " QUIET "checking");
        return;
    }
    const Finding *finding = &scene->worked_line->finding;
    Prose text = {0};
    if (finding->p != scene->facts->prime.p)
        prose_add(&text, IN_Q "another case, so take $p = %s$" PLAIN, NUM(finding->p));
    if (finding->example.count > 0)
        prose_add(&text, "%s", text.count > 0 ? ", " : "with ");
    prose_append(&text, &finding->example);
    if (finding->numbers.count > 0)
        prose_separate(&text, ": ");
    prose_add(&text, "%s", finding->value.count > 0 ? "both sides are " : "");
    prose_append(&text, finding->value.count > 0 ? &finding->value : &finding->numbers);
    const LineGrounds grounds = line_grounds(scene->proof->lines.items[scene->line]);
    if (finding->status == STATUS_HOLDS || (finding->too_large && grounds == GROUNDS_PROVED))
        text = JOINED(prose_of("%s%s" PLAIN "; ", grounds == GROUNDS_PROVED ? GOOD : "",
                               grounds_name(grounds)),
                      text);
    text = JOINED(prose_of("    %s \t", tick_of(finding)), text);
    lines_take(rows, width, SET_IN_TEXT, text);
}

void add_grounds_rows(const Scene *scene, int32_t width, Strings *rows)
{
    const Finding *finding = scene->worked_line != NULL ? &scene->worked_line->finding : NULL;
    const Claim *line = scene->proof->lines.items[scene->line];
    if (finding == NULL || finding->grounds.text[0] == '\0' || !(scene->zoomed || finding->sampled))
        return;
    const bool is_argued = scene->zoomed && line_grounds(line) == GROUNDS_CHECKED;
    lines_wrapf(rows, width, "      \t" QUIET "%s%s%s", grounds_preface(line),
                finding->grounds.text,
                is_argued ? "; its proof is the reason above, which no solver has confirmed" : "");
}

void add_question_rows(const Scene *scene, int32_t width, Strings *rows)
{
    const Question *question = scene->question;
    lines_take(rows, width, SET_IN_TEXT,
               JOINED(prose_of("    \t" IN_Q), prose_copy(&question->ask)));
    for (size_t i = 0; i < question->choice_count; i++)
        lines_take(rows, width, SET_IN_TEXT,
                   JOINED(prose_of("      " BOLD "%zu)" PLAIN " \t", i + 1),
                          prose_copy(&question->choices[i])));
    lines_wrap(rows, width, "    \t" QUIET "Type its number, or hint. Enter alone gives up.");
}

/* Adds the symbols of the line at this click, and those of the parts of the statement that stand
 * above it on the screen: its goal, or else every part if there are at most two. */
static void add_symbols_at(const Scene *scene, Click click, bool shows_all, Symbols *symbols)
{
    const Statement *proof = scene->proof;
    const Claim *line = proof->lines.items[click.line],
                *goal = shows_all ? NULL : line_goal(proof, line);
    symbols_of(proof, line, click.move, symbols);
    for (size_t i = 0; i < proof->parts.count; i++)
        if (goal != NULL ? proof->parts.items[i] == goal : proof->parts.count <= 2)
            symbols_of(proof, proof->parts.items[i], 0, symbols);
}

/* Lists the symbols of the last few clicks, and then those that are new at this one. Returns how
 * many are of the first kind, so that the caller can skip them. */
static size_t list_symbols(const Scene *scene, Click click, Symbols *symbols)
{
    const bool shows_all = are_short(&scene->proof->parts);
    Click at = click;
    for (size_t back = 0; back < LONG_AGO && at.line + at.move > 0; back++) {
        at = at.move > 0 ? (Click){at.line, at.move - 1}
                         : (Click){at.line - 1, last_move(scene, at.line - 1)};
        add_symbols_at(scene, at, shows_all, symbols);
    }
    const size_t seen = symbols->count;
    add_symbols_at(scene, click, shows_all, symbols);
    return seen;
}

/* The values are those of the lit line's example, and a question has its own. */
static Prose where_entry(const Scene *scene, const Claim *symbol, bool with_value)
{
    const WorkedLine *worked_line =
        with_value && scene->question == NULL ? scene->worked_line : NULL;
    Prose entry = {0};
    symbol_add_definition(symbol, &entry);
    for (size_t i = 0; worked_line != NULL && i < worked_line->values.count; i++)
        if (worked_line->symbols.items[i] == symbol && worked_line->values.items[i].count > 0)
            entry = JOINED(entry, prose_of(" = "), prose_copy(&worked_line->values.items[i]));
    return entry;
}

static Prose where_row(const Scene *scene, const Symbols *symbols, size_t first, size_t end,
                       bool with_values)
{
    Prose row = {0};
    for (size_t i = first; i < end; i++) {
        prose_separate(&row, "   ");
        prose_join(&row, where_entry(scene, symbols->items[i], with_values));
    }
    return row;
}

static bool fits(Prose row, int32_t room)
{
    const int32_t width = prose_width(&row);
    prose_free(&row);
    return width <= room;
}

/* Values come only where they need no further row. */
void add_where_rows(const Scene *scene, Click click, int32_t width, Strings *rows)
{
    enum { LEAD = 12 }; /* with the margin on the right */
    Symbols symbols = {0};
    const size_t seen = list_symbols(scene, click, &symbols);
    for (size_t first = seen, end; first < symbols.count; first = end) {
        end = first + 1;
        while (end < symbols.count &&
               fits(where_row(scene, &symbols, first, end + 1, false), width - LEAD))
            end++;
        const bool with_values = is_lit(scene, click) &&
                                 fits(where_row(scene, &symbols, first, end, true), width - LEAD);
        lines_take(
            rows, width, SET_IN_TEXT,
            JOINED(prose_of("    " QUIET "%s" PLAIN "  \t", first == seen ? "where" : "     "),
                   where_row(scene, &symbols, first, end, with_values)));
    }
    ARRAY_FREE(&symbols);
}
