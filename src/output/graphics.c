/* Encodes a Bitmap as the escape sequences that show it in a terminal: sixel through libsixel, or a
 * PNG in base 64 for kitty. Each library is loaded when its protocol is first used. A build without
 * pixels has only empty versions of the encoders. */
#include "hfloor/output/graphics.h"

void kitty_add_deletion(Text *out, uint32_t number)
{
    text_addf(out, "\033_Ga=d,d=I,i=%" PRIu32 ",q=2\033\\", number);
}

#ifdef HFLOOR_PIXELS

#include "hfloor/base/library.h"

#include <png.h>
#if __has_include(<sixel/sixel.h>)
#include <sixel/sixel.h>
#else
#include <sixel.h>
#endif

/* clang-format off */
#define SIXEL_FUNCTIONS(F) \
    F(dither_new) F(dither_set_palette) F(dither_set_pixelformat) F(dither_unref) F(encode) \
    F(output_new) F(output_set_skip_dcs_envelope) F(output_unref)
/* clang-format on */

#define DECLARE(name) __typeof__(sixel_##name) *(name);
static struct {
    SIXEL_FUNCTIONS(DECLARE)
} sixel;

static __typeof__(png_image_write_to_memory) *write_png_to_memory;

bool graphics_load(Protocol protocol, Error *error)
{
#define ENTRY(name) {"sixel_" #name, (void *)&sixel.name},
    static const LibraryFunction SIXEL[] = {SIXEL_FUNCTIONS(ENTRY)},
                                 PNG[] = {
                                     {"png_image_write_to_memory", (void *)&write_png_to_memory}};
    static bool tried[2], loaded[2];
    const bool is_sixel = protocol == PROTOCOL_SIXEL;
    if (!tried[protocol])
        loaded[protocol] = is_sixel ? library_load("sixel", 1, SIXEL, COUNT(SIXEL))
                                    : library_load("png16", 16, PNG, COUNT(PNG));
    tried[protocol] = true;
    return loaded[protocol] || FAIL(error, "These pixels need the library %s. Install it.",
                                    is_sixel ? "libsixel" : "libpng");
}

/* Red, green and blue for each colour, and with a stride of 4 its opacity too. */
static void spell_palette(const Colours *palette, size_t stride, uint8_t *bytes)
{
    for (size_t i = 0; i < palette->count; i++)
        for (size_t part = 0; part < stride; part++)
            bytes[i * stride + part] =
                part < 3 ? (uint8_t)(palette->colours[i] >> (16 - 8 * part)) : UINT8_MAX;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type is libsixel's */
static int add_bytes(char *bytes, int count, void *out)
{
    text_add_span(out, (Span){bytes, (size_t)count});
    return count;
}

/* Sixel comes in bands of six rows. The parameter 1 in the opening sequence keeps the pixels under
 * the unused rows of the last band as they are. */
void sixel_add(Text *out, const Bitmap *bitmap)
{
    uint8_t palette[MOST_COLOURS * 3];
    sixel_output_t *output = NULL;
    sixel_dither_t *dither = NULL;
    spell_palette(&bitmap->palette, 3, palette);
    if (SIXEL_SUCCEEDED(sixel.output_new(&output, add_bytes, out, NULL)) &&
        SIXEL_SUCCEEDED(sixel.dither_new(&dither, (int)bitmap->palette.count, NULL))) {
        sixel.output_set_skip_dcs_envelope(output, 1);
        sixel.dither_set_palette(dither, palette);
        sixel.dither_set_pixelformat(dither, SIXEL_PIXELFORMAT_PAL8);
        text_add(out, "\033P0;1");
        sixel.encode(bitmap->pixels, bitmap->size.width, bitmap->size.height, 1, dither, output);
        text_add(out, "\033\\");
    }
    sixel.dither_unref(dither);
    sixel.output_unref(output);
}

static void add_base64(Text *out, const uint8_t *bytes, size_t count)
{
    static const char DIGITS[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    enum { PADDING = 64 };
    for (size_t i = 0; i < count; i += 3) {
        uint32_t group = 0;
        for (size_t j = i; j < i + 3; j++)
            group = group << 8 | (j < count ? bytes[j] : 0);
        for (size_t j = 0; j < 4; j++)
            text_add_char(out, DIGITS[i + j <= count ? group >> (18 - 6 * j) & 63 : PADDING]);
    }
}

/* Sends the bitmap as a PNG, which is about a hundredth of the size of its raw pixels, in chunks of
 * 4096 characters. */
void kitty_add(Text *out, const Bitmap *bitmap, uint32_t number, bool has_clear_paper)
{
    enum { CHUNK = 3072 };
    uint8_t palette[MOST_COLOURS * 4];
    spell_palette(&bitmap->palette, 4, palette);
    palette[3] = has_clear_paper ? 0 : UINT8_MAX;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (uint32_t)bitmap->size.width,
                       .height = (uint32_t)bitmap->size.height,
                       .format = PNG_FORMAT_RGBA_COLORMAP,
                       .flags = PNG_IMAGE_FLAG_FAST,
                       .colormap_entries = (uint32_t)bitmap->palette.count};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *png = allocate(size, 1);
    if (!write_png_to_memory(&image, png, &size, 0, bitmap->pixels, 0, palette))
        size = 0;
    for (size_t at = 0; at < size; at += CHUNK) {
        text_add(out, "\033_G");
        if (at == 0)
            text_addf(out, "a=T,f=100,C=1,i=%" PRIu32 ",", number);
        text_addf(out, "q=2,m=%d;", at + CHUNK < size);
        add_base64(out, png + at, MIN(size - at, CHUNK));
        text_add(out, "\033\\");
    }
    free(png);
}

#else

bool graphics_load(Protocol protocol, Error *error)
{
    (void)protocol;
    return FAIL(error, "This hfloor was built without pixels.");
}

void sixel_add(Text *out, const Bitmap *bitmap)
{
    (void)out, (void)bitmap;
}

void kitty_add(Text *out, const Bitmap *bitmap, uint32_t number, bool has_clear_paper)
{
    (void)out, (void)bitmap, (void)number, (void)has_clear_paper;
}

#endif
