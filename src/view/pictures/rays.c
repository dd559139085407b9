/* The remainder r of n² against p, for many primes. With j = n mod 4 we have 16r = (4j + 1)p + 1,
 * so the points lie on four rays. Each r is worked out by division, and not from that formula. */
#include "hfloor/math/primality.h"
#include "hfloor/view/pictures/list.h"

enum { RAYS = 4, RAY_DOTS = 24, ALL_UP_TO = 500, SAMPLED = 48, LONGEST_TICK = 99999 };

/* Every prime up to ALL_UP_TO. For a larger prime it is an even sample that ends with that one. */
static Integers shown_primes(const Prime *prime)
{
    Integers primes = {0};
    if (prime->p <= ALL_UP_TO) {
        usable_between(7, ALL_UP_TO, &primes);
        return primes;
    }
    for (uint64_t i = 1, last = 0; i < SAMPLED; i++) {
        const uint64_t p = usable_after(prime->p / SAMPLED * i);
        if (p > last && p < prime->p)
            ARRAY_PUSH(&primes, p);
        last = p;
    }
    ARRAY_PUSH(&primes, prime->p);
    return primes;
}

/* Large numbers are counted in a power of ten, which keeps the ticks short. */
static uint32_t unit_exponent(uint64_t largest)
{
    uint32_t exponent = 0;
    for (uint64_t rest = largest; largest > LONGEST_TICK && rest >= 1000; rest /= 10)
        exponent++;
    return exponent;
}

static void add_rays(double end, Drawing *drawing)
{
    for (uint32_t j = 0; j < RAYS; j++) {
        const Spot tip = {end, end * (4 * j + 1) / 16};
        Shape *ray = drawing_add(drawing, SHAPE_CLOUD, STYLE_QUIET);
        for (uint32_t i = 1; i <= RAY_DOTS; i++)
            shape_add(ray, tip.x * i / RAY_DOTS, tip.y * i / RAY_DOTS);
        drawing_add_label(drawing, (Spot){1.02 * end, tip.y}, LABEL_RIGHT, STYLE_PLAIN,
                          prose_of("$j = %u$: %u/16", j, 4 * j + 1));
    }
    drawing_add_segment(drawing, SHAPE_DASHES, STYLE_GAP, (Spot){0, 0}, (Spot){end, end / 2});
    drawing_add_label(drawing, (Spot){1.02 * end, 0.47 * end}, LABEL_RIGHT, STYLE_GAP,
                      prose_of("half of $p$"));
}

/* A line leads from the prime's point up to its name, which stands clear of the rays. */
static void mark_prime(const Prime *prime, double unit, double end, Drawing *drawing)
{
    const Spot spot = {(double)prime->p / unit, (double)prime->r / unit};
    const Spot top = {spot.x, 0.92 * end};
    Shape *line = drawing_add(drawing, SHAPE_LINE, STYLE_GOOD);
    line->texture = TEXTURE_RULED;
    shape_add(line, spot.x, spot.y);
    shape_add(line, top.x, top.y);
    shape_add(drawing_add(drawing, SHAPE_RINGS, STYLE_GOOD), spot.x, spot.y);
    drawing_add_label(drawing, top, spot.x < end / 2 ? LABEL_RIGHT : LABEL_LEFT, STYLE_GOOD,
                      prose_of("$p = %s$, $r = %s$", NUM(prime->p), NUM(prime->r)));
}

static void compose(const PictureArguments *args, Drawing *drawing)
{
    const Prime *prime = &args->prime;
    const uint64_t largest = MAX(prime->p, ALL_UP_TO);
    const uint32_t exponent = unit_exponent(largest);
    const double unit = pow(10, exponent), end = (double)largest / unit;
    drawing->x_name = prose_of("$p$");
    drawing->y_name = prose_of("$r$");
    drawing->x = (Scale){.high = 1.28 * end, .whole = true};
    drawing->y = (Scale){.high = end, .whole = true};
    add_rays(end, drawing);
    Integers primes = shown_primes(prime);
    Shape *dots = drawing_add(drawing, SHAPE_POINTS, STYLE_PLAIN);
    dots->primes = allocate(primes.count, sizeof *dots->primes);
    for (size_t i = 0; i < primes.count; i++) {
        if (primes.items[i] == prime->p)
            continue;
        dots->primes[dots->spots.count] = primes.items[i];
        shape_add(dots, (double)primes.items[i] / unit, (double)prime_at(primes.items[i]).r / unit);
    }
    mark_prime(prime, unit, end, drawing);
    drawing->title = prose_of("The remainder $r$ of $n^2$ on division by $p$, for %s up to %s",
                              prime->p > ALL_UP_TO ? "a sample of primes" : "the primes 4n − 1",
                              prime->p > ALL_UP_TO ? "this one" : NUM(ALL_UP_TO));
    drawing->caption = prose_of("$16r = (4j + 1)p + 1$, where $j = n$ mod 4. Here $j = %u$.",
                                (uint32_t)(prime->n % RAYS));
    if (exponent > 0)
        prose_add(&drawing->caption, " Both axes count in $10^{%u}$.", exponent);
    ARRAY_FREE(&primes);
}

static void put_data(const PictureArguments *args, Sink *sink)
{
    static const Column COLUMNS[] = {
        {"p", "p", COLUMN_NUMBER}, {"r", "r", COLUMN_NUMBER}, {"j", "j", COLUMN_NUMBER}};
    Integers primes = shown_primes(&args->prime);
    if (args->prime.p > ALL_UP_TO)
        NOTE(sink, "These are a sample of %s primes.", NUM(primes.count));
    TABLE(sink, ITEM_DATA, COLUMNS);
    for (size_t i = 0; i < primes.count; i++) {
        const Prime prime = prime_at(primes.items[i]);
        ROW(sink, NUM(prime.p), NUM(prime.r), NUM(prime.n % RAYS));
    }
    ARRAY_FREE(&primes);
}

const Picture RAYS_PICTURE = {
    .name = "rays",
    .title = "The remainder r lies on four rays",
    .compose = compose,
    .put_data = put_data,
};
