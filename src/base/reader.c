/* Reads lines in whatever encoding an editor saved them, and hands them on as safe UTF-8. The first
 * two bytes tell UTF-16 from single bytes. Bytes that are not valid UTF-8 are then read as
 * Windows-1252, line by line. A line may end in LF, CR or both. */
#include "hfloor/base/reader.h"

#include "hfloor/base/unicode.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* Windows-1252 differs from Latin-1 only at 0x80..0x9f. */
static const uint16_t WINDOWS_1252[32] = {
    0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
    0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178,
};

static int32_t next_byte(Reader *reader)
{
    return reader->ahead_count > 0 ? reader->ahead[--reader->ahead_count] : getc(reader->file);
}

static void detect_encoding(Reader *reader)
{
    const int32_t first = getc(reader->file), second = first == EOF ? EOF : getc(reader->file);
    reader->ahead[1] = first;
    reader->ahead[0] = second;
    reader->ahead_count = 2;
    if ((first == 0xff && second == 0xfe) || (first > 0 && first < 0x7f && second == 0))
        reader->encoding = ENCODING_UTF16_LE;
    else if ((first == 0xfe && second == 0xff) || (first == 0 && second > 0 && second < 0x7f))
        reader->encoding = ENCODING_UTF16_BE;
    else
        reader->encoding = ENCODING_BYTES;
}

static int32_t next_unit(Reader *reader)
{
    const int32_t first = next_byte(reader);
    if (reader->encoding == ENCODING_BYTES || first == EOF)
        return first;
    const int32_t second = next_byte(reader);
    if (second == EOF)
        return REPLACEMENT;
    return reader->encoding == ENCODING_UTF16_LE ? first | second << 8 : first << 8 | second;
}

/* A line with more stray bytes than UTF-8 sequences is Windows-1252 throughout. In any other, only
 * the stray bytes are. */
static void recode_windows(Text *bytes)
{
    size_t strays = 0, sequences = 0;
    for (Span rest = text_span(bytes); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        strays += code == MALFORMED;
        sequences += code >= 0x80 && code != MALFORMED;
    }
    if (strays == 0)
        return;
    Text recoded = {0};
    for (Span rest = text_span(bytes); rest.length > 0;) {
        Span next = {rest.start, strays > sequences ? 1 : rest.length};
        const uint8_t byte = (uint8_t)rest.start[0];
        const uint32_t code = utf8_take(&next);
        utf8_add(&recoded, code != MALFORMED ? code
                           : byte < 0xa0     ? WINDOWS_1252[byte - 0x80]
                                             : byte);
        rest = span_between(next.start, span_end(rest));
    }
    text_free(bytes);
    *bytes = recoded;
}

/* Collects one line, and returns the unit that ended it. */
static int32_t collect(Reader *reader, Text *raw)
{
    uint32_t high_half = 0;
    int32_t unit = next_unit(reader);
    if (unit == '\n' && reader->after_return)
        unit = next_unit(reader);
    for (; unit > 0 && unit != '\n' && unit != '\r' && raw->length <= LINE_LIMIT;
         unit = next_unit(reader)) {
        if (reader->encoding == ENCODING_BYTES)
            text_add_char(raw, (char)unit);
        else if (unit >> 10 == 0xd800 >> 10)
            high_half = (uint32_t)unit & 0x3ff;
        else if (unit >> 10 == 0xdc00 >> 10)
            utf8_add(raw, 0x10000 + (high_half << 10 | ((uint32_t)unit & 0x3ff)));
        else
            utf8_add(raw, (uint32_t)unit);
    }
    reader->after_return = unit == '\r';
    return unit;
}

bool reader_next(Reader *reader, Text *line, Error *error)
{
    if (reader->encoding == ENCODING_UNKNOWN)
        detect_encoding(reader);
    Text raw = {0};
    const int32_t end = collect(reader, &raw);
    bool got = end != EOF || raw.length > 0;
    error->kind = ERROR_NONE;
    if (ferror(reader->file))
        got = errno == EINTR ? FAIL_INTERRUPTED(error) : FAIL(error, "%s.", strerror(errno));
    else if (end == 0)
        got = FAIL(error, "This is a binary file, not a script. Save it as plain text.");
    else if (raw.length > LINE_LIMIT)
        got = FAIL(error, "The line is too long: the limit is %d bytes.", LINE_LIMIT);
    recode_windows(&raw);
    text_clear(line);
    text_add_safe(line, text_span(&raw));
    text_free(&raw);
    return got;
}

bool read_lines(const char *path, Strings *lines, Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return FAIL(error, "Cannot read %.300s: it is a folder, not a file.", path);
    Reader reader = {.file = fopen(path, "rb")};
    if (reader.file == NULL)
        return FAIL(error, "Cannot read %.300s: %s.", path, strerror(errno));

    Text line = {0};
    Error cause;
    size_t size = 0;
    while (size <= FILE_LIMIT && reader_next(&reader, &line, &cause)) {
        strings_add(lines, text_string(&line));
        size += line.length + 1;
    }
    fclose(reader.file);
    text_free(&line);
    if (size > FILE_LIMIT)
        error_set(&cause, ERROR_INPUT, (Span){0}, "The file is too large: the limit is 16 MB.");
    if (cause.kind == ERROR_NONE)
        return true;
    error_set(error, cause.kind, (Span){0}, "%.300s:%zu: %s", path, lines->count + 1,
              cause.message);
    strings_free(lines);
    return false;
}
