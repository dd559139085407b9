/* What a hunt found, and where it looked. */
#include "hfloor/view/reports.h"

#include <math.h>

static Prose decimal(double value, int32_t places)
{
    return prose_of("%s%.*f", value < 0 ? "−" : "", places, fabs(value));
}

/* A reader gets the mystery as a decimal, and a script gets the fraction. */
static void put_find(Sink *sink, const Find *find, bool is_computed)
{
    const double ratio = find_ratio(find);
    const Label data[] = {label("%s", NUM(find->p)), label("%.9f", find->predicted),
                          label("%s/%s", NUM(find->numerator), NUM(find->p)),
                          label("%.12f", ratio)};
    const char *const cells[] = {data[0].text, data[1].text, is_computed ? data[2].text : "",
                                 is_computed ? data[3].text : ""};
    Prose shown[] = {prose_of("%s", data[0].text), decimal(find->predicted, 6),
                     is_computed ? decimal(ratio * sqrt((double)find->p), 3) : (Prose){0},
                     is_computed ? decimal(ratio, 6) : (Prose){0}};
    sink->put(sink, &(Item){ITEM_ROW, "", COUNT(cells), .cells = cells, .prose = shown});
    for (size_t i = 0; i < COUNT(shown); i++)
        prose_free(&shown[i]);
}

static void put_finds(Sink *sink, const Hunt *hunt)
{
    static const Column COLUMNS[] = {{"p", "$p$", COLUMN_NUMBER},
                                     {"predicted", "predicted", COLUMN_NUMBER},
                                     {"mystery", "mystery", COLUMN_NUMBER},
                                     {"ratio", "ratio", COLUMN_NUMBER}};
    put_choices(sink, "p", COLUMNS, COUNT(COLUMNS));
    for (size_t i = 0; i < hunt->finds.count; i++)
        put_find(sink, &hunt->finds.items[i], true);
    if (hunt->finds.count == 0)
        put_find(sink, &hunt->proposed, false);
}

/* The best class, as p's residues modulo the prime powers that make up the modulus. */
static void put_classes(Sink *sink, const ChosenClasses *classes)
{
    const uint64_t modulus = 4 * classes->modulus,
                   residue = 4 * classes->chosen.items[0].number + modulus - 1;
    Prose prose =
        prose_of("The series chose %zu of the %s classes of $p$ mod %s. Its favourite is ",
                 classes->chosen.count, NUM(classes->possible), NUM(modulus));
    for (uint64_t q = 2, rest = modulus; rest > 1; q++) {
        uint64_t power = 1;
        for (; rest % q == 0; rest /= q)
            power *= q;
        if (power > 1)
            prose_add(&prose, "%s$%s%s \\pmod{%s}$", q == 2 ? "" : ", ", q == 2 ? "p ≡ " : "",
                      NUM(residue % power), NUM(power));
    }
    prose_add(&prose, ".");
    put_prose(sink, ITEM_PROSE, prose);
}

static void put_scan_method(Sink *sink, HuntQuestion question, const Hunt *hunt)
{
    PROSE(sink,
          "So small a bound needs no hunt: every prime $4n - 1$ from 7 on was computed, %s in all. "
          "So %s.",
          NUM(hunt->computed),
          hunt->computed <= question.count ? "the table has them all"
                                           : "there is none better than these");
}

void report_hunt(Sink *sink, HuntQuestion question, const Hunt *hunt)
{
    HEADING(sink, "The %s $\\text{mystery}/√p$ found for the " RANGE_PRIMES " below %s",
            question.direction == HUNT_LOW ? "lowest" : "highest", NUM(question.bound));
    put_finds(sink, hunt);
    if (hunt->finds.count > 0)
        PROSE(sink, QUIET "The ratio is the exact mystery over $√p$, and series(%u) predicted it.",
              hunt->terms);
    if (!hunt->is_scan)
        put_classes(sink, &hunt->classes);
    if (hunt->finds.count == 0)
        put_text(sink, ITEM_PARTIAL,
                 "stopped before any prime was computed, so this is only a "
                 "prediction, by series(%u).",
                 hunt->terms);
    else if (hunt->partial)
        put_text(sink, ITEM_PARTIAL,
                 "stopped after computing %s prime%s. There may be better ones.",
                 NUM(hunt->computed), PLURAL(hunt->computed));
    else if (hunt->is_scan)
        put_scan_method(sink, question, hunt);
    else
        PROSE(sink,
              "The %s most promising primes in them were computed. The table has the " BOLD
              "best found" PLAIN ", which need not be the best there is.",
              NUM(hunt->computed));
}
