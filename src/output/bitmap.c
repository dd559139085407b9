/* Reduces a picture to a palette. The palette has the picture's own inks first, and then blends of
 * each ink with the paper, for smooth edges. Each pixel takes the nearest entry, and a small hash
 * table remembers the colours that have been looked up. */
#include "hfloor/output/bitmap.h"

/* More steps from the paper to an ink than this cannot be seen. */
enum { MOST_STEPS = 8, REMEMBERED = 4093, ALL_CHANNELS = 0xffffff };

void colours_add(Colours *colours, Colour colour)
{
    for (size_t i = 0; i < colours->count; i++)
        if (colours->colours[i] == colour)
            return;
    if (colours->count < MOST_COLOURS)
        colours->colours[colours->count++] = colour;
}

static int32_t channel(Colour colour, uint32_t index)
{
    return (int32_t)(colour >> (8 * index) & 0xff);
}

static int32_t distance(Colour a, Colour b)
{
    int32_t sum = 0;
    for (uint32_t i = 0; i < 3; i++)
        sum += (channel(a, i) - channel(b, i)) * (channel(a, i) - channel(b, i));
    return sum;
}

static Colour blend(Colour paper, Colour ink, int32_t step)
{
    Colour mixed = 0;
    for (uint32_t i = 0; i < 3; i++)
        mixed |= (Colour)((channel(paper, i) * (MOST_STEPS - step) + channel(ink, i) * step) /
                          MOST_STEPS)
                 << (8 * i);
    return mixed;
}

/* The inks, and then their blends with the paper. Half-and-half blends come first, then quarters,
 * then eighths, because the palette may have no room for all. */
static Colours palette_of(const Colours *inks, size_t most)
{
    static const int32_t STEPS[MOST_STEPS - 1] = {4, 2, 6, 1, 3, 5, 7};
    Colours palette = *inks;
    for (size_t step = 0; step < COUNT(STEPS); step++)
        for (size_t i = 1; i < inks->count; i++)
            colours_add(&palette, blend(inks->colours[0], inks->colours[i], STEPS[step]));
    palette.count = MIN(palette.count, most);
    return palette;
}

static uint8_t nearest(const Colours *palette, Colour colour)
{
    size_t best = 0;
    for (size_t i = 1; i < palette->count; i++)
        if (distance(palette->colours[i], colour) < distance(palette->colours[best], colour))
            best = i;
    return (uint8_t)best;
}

Bitmap bitmap_of(const Colour *pixels, Size size, const Colours *inks, size_t most)
{
    const size_t count = (size_t)size.width * (size_t)size.height;
    const Bitmap bitmap = {size, palette_of(inks, most), allocate(count, 1)};
    struct {
        Colour colour;
        uint8_t place;
        bool is_known;
    } seen[REMEMBERED] = {0};
    for (size_t i = 0; i < count; i++) {
        const Colour colour = pixels[i] & ALL_CHANNELS;
        if (colour == inks->colours[0])
            continue;
        const size_t slot = colour % REMEMBERED;
        if (!seen[slot].is_known || seen[slot].colour != colour) {
            seen[slot].colour = colour;
            seen[slot].place = nearest(&bitmap.palette, colour);
            seen[slot].is_known = true;
        }
        bitmap.pixels[i] = seen[slot].place;
    }
    return bitmap;
}
