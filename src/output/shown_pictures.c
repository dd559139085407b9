/* Remembers the place and the bitmap of each picture on the terminal, so that a redraw sends only
 * what changed. A picture at the same place with the same serial number is not even drawn again.
 * Any other is drawn, and sent only if its pixels differ from those already there. */
#include "hfloor/output/shown_pictures.h"

#include <string.h>

/* xterm cuts a sixel image off at this many pixels each way, so a larger one goes in tiles. */
enum { LARGEST_TILE = 1000 };

/* A row of a terminal is about this many times as high as its font. */
static const double ROW_IN_FONTS = 1.2;

bool pixels_load(Protocol protocol, Error *error)
{
    return pen_load(error) && graphics_load(protocol, error);
}

static bool same_size(Size a, Size b)
{
    return a.width == b.width && a.height == b.height;
}

static bool same_mode(PixelMode a, PixelMode b)
{
    return a.protocol == b.protocol && same_size(a.cell, b.cell) &&
           a.has_clear_paper == b.has_clear_paper && a.colouring.theme == b.colouring.theme &&
           a.colouring.paper == b.colouring.paper && a.colouring.is_grey == b.colouring.is_grey &&
           a.colouring.most_colours == b.colouring.most_colours;
}

static size_t area(Size size)
{
    return (size_t)size.width * (size_t)size.height;
}

static bool same_bitmap(const Bitmap *a, const Bitmap *b)
{
    return same_size(a->size, b->size) && a->palette.count == b->palette.count &&
           memcmp(a->palette.colours, b->palette.colours, a->palette.count * sizeof(Colour)) == 0 &&
           memcmp(a->pixels, b->pixels, area(a->size)) == 0;
}

static ShownPicture *picture_at(const ShownPictures *shown, const Placement *place)
{
    for (size_t i = 0; i < shown->pictures.count; i++) {
        const Placement *old = &shown->pictures.items[i].place;
        if (old->x == place->x && old->y == place->y && same_size(old->size, place->size))
            return &shown->pictures.items[i];
    }
    return NULL;
}

static double formula_font(const Placement *place, PixelMode mode)
{
    return pen_formula_font(place->formula, place->size, mode.cell,
                            mode.cell.height / ROW_IN_FONTS);
}

static bool is_fit(const ShownPictures *shown, const Placement *place, PixelMode mode)
{
    const ShownPicture *old = same_mode(shown->mode, mode) ? picture_at(shown, place) : NULL;
    if (place->formula == NULL || (old != NULL && old->place.serial == place->serial))
        return true;
    return mode.has_clear_paper && formula_font(place, mode) > 0;
}

void pictures_drop_unfit(const ShownPictures *shown, Placements *wanted, PixelMode mode)
{
    size_t kept = 0;
    for (size_t i = 0; i < wanted->count; i++) {
        if (is_fit(shown, &wanted->items[i], mode))
            wanted->items[kept++] = wanted->items[i];
        else
            placement_free(&wanted->items[i]);
    }
    wanted->count = kept;
}

/* Unless text erases it, a sixel picture is safely gone only if a new one covers the very same
 * cells. */
bool pictures_need_clearing(const ShownPictures *shown, const Placements *wanted, PixelMode mode)
{
    if (shown->pictures.count == 0)
        return false;
    if (wanted->count > 0 && shown->mode.protocol != mode.protocol)
        return true;
    if (shown->mode.text_erases && (wanted->count == 0 || same_mode(shown->mode, mode)))
        return false;
    size_t covered = 0;
    for (size_t i = 0; i < wanted->count && same_size(shown->mode.cell, mode.cell); i++)
        covered += picture_at(shown, &wanted->items[i]) != NULL;
    return shown->mode.protocol == PROTOCOL_SIXEL && covered < shown->pictures.count;
}

/* Draws a placement, with labels as large as the terminal's text. */
static Bitmap bitmap_for(const Placement *place, PixelMode mode)
{
    if (place->formula != NULL)
        return pen_formula_bitmap(place->formula, place->size, mode.cell, formula_font(place, mode),
                                  mode.colouring);
    const Size size = {place->size.width * mode.cell.width, place->size.height * mode.cell.height};
    return pen_bitmap(place->drawing, size, mode.cell.height / ROW_IN_FONTS, mode.colouring);
}

Projection placement_projection(const Placement *place, Size cell, size_t panel)
{
    const Size size = {place->size.width * cell.width, place->size.height * cell.height};
    const Projection pixels =
        pen_projection(place->drawing, size, cell.height / ROW_IN_FONTS, panel);
    return (Projection){{pixels.zero.x / cell.width, pixels.zero.y / cell.height},
                        {pixels.unit.x / cell.width, pixels.unit.y / cell.height}};
}

static void add_move(Text *out, int32_t x, int32_t y)
{
    text_addf(out, "\033[%d;%dH", y + 1, x + 1);
}

static void add_tile(Text *out, const Bitmap *whole, int32_t left, int32_t top, Size most)
{
    const Size size = {MIN(most.width, whole->size.width - left),
                       MIN(most.height, whole->size.height - top)};
    const Bitmap tile = {size, whole->palette, allocate(area(size), 1)};
    for (int32_t y = 0; y < size.height; y++)
        memcpy(tile.pixels + area((Size){size.width, y}),
               whole->pixels + area((Size){whole->size.width, top + y}) + left, (size_t)size.width);
    sixel_add(out, &tile);
    free(tile.pixels);
}

static void add_tiles(Text *out, const ShownPicture *picture, Size cell)
{
    const Placement *place = &picture->place;
    const Size step = {MAX(LARGEST_TILE / cell.width, 1), MAX(LARGEST_TILE / cell.height, 1)};
    for (int32_t y = 0; y < place->size.height; y += step.height)
        for (int32_t x = 0; x < place->size.width; x += step.width) {
            add_move(out, place->x + x, place->y + y);
            add_tile(out, &picture->bitmap, x * cell.width, y * cell.height,
                     (Size){step.width * cell.width, step.height * cell.height});
        }
}

static void add_picture(Text *out, const ShownPicture *picture, PixelMode mode)
{
    switch (mode.protocol) {
    case PROTOCOL_SIXEL: add_tiles(out, picture, mode.cell); break;
    case PROTOCOL_KITTY:
        add_move(out, picture->place.x, picture->place.y);
        kitty_add(out, &picture->bitmap, picture->number, mode.has_clear_paper);
        break;
    }
}

/* The picture to show at this place, which is sent if it is new. If `old` can stay, its bitmap is
 * moved to the result, so that pictures_forget will not delete it. */
static ShownPicture next_picture(ShownPicture *old, const Placement *place, ShownPictures *next,
                                 Text *out)
{
    ShownPicture picture = {.place = *place};
    picture.place.drawing = NULL;
    picture.place.formula = NULL;
    const bool is_known = old != NULL && place->serial != 0 && place->serial == old->place.serial;
    if (!is_known)
        picture.bitmap = bitmap_for(place, next->mode);
    if (old != NULL && (is_known || same_bitmap(&old->bitmap, &picture.bitmap))) {
        free(picture.bitmap.pixels);
        picture.bitmap = old->bitmap;
        picture.number = old->number;
        old->bitmap.pixels = NULL;
    } else {
        picture.number = ++next->last_number;
        add_picture(out, &picture, next->mode);
    }
    return picture;
}

/* New pictures are sent before the old ones are deleted, so that the screen does not flicker. */
void pictures_update(ShownPictures *shown, const Placements *wanted, PixelMode mode, Text *out)
{
    ShownPictures next = {.mode = mode, .last_number = shown->last_number};
    for (size_t i = 0; i < wanted->count; i++) {
        const Placement *place = &wanted->items[i];
        ShownPicture *old = same_mode(shown->mode, mode) ? picture_at(shown, place) : NULL;
        const ShownPicture picture = next_picture(old, place, &next, out);
        ARRAY_PUSH(&next.pictures, picture);
    }
    pictures_forget(shown, out);
    *shown = next;
}

void pictures_forget(ShownPictures *shown, Text *out)
{
    for (size_t i = 0; i < shown->pictures.count; i++) {
        const ShownPicture *picture = &shown->pictures.items[i];
        if (picture->bitmap.pixels != NULL && shown->mode.protocol == PROTOCOL_KITTY)
            kitty_add_deletion(out, picture->number);
        free(picture->bitmap.pixels);
    }
    ARRAY_FREE(&shown->pictures);
}
