#include "hfloor/base/text.h"

#include <stdio.h>
#include <string.h>

/* Lengthens the text and returns the new, unfilled part. */
static char *extend(Text *text, size_t extra)
{
    enum { LEAST_ROOM = 48 }; /* so that a short text is never moved */
    if (text->length + extra >= text->capacity)
        text->data =
            grow(text->data, &text->capacity, MAX(text->length + extra + 1, LEAST_ROOM), 1);
    text->length += extra;
    text->data[text->length] = '\0';
    return text->data + text->length - extra;
}

void text_add_span(Text *text, Span span)
{
    if (span.length > 0)
        memcpy(extend(text, span.length), span.start, span.length);
}

void text_add(Text *text, const char *string)
{
    text_add_span(text, span_of(string));
}
void text_add_char(Text *text, char c)
{
    *extend(text, 1) = c;
}

/* Only a long result is formatted twice: once to measure it, and once into its place. */
void text_addv(Text *text, const char *format, va_list arguments)
{
    char start[256];
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(start, sizeof start, format, measured);
    va_end(measured);
    if (length > 0 && (size_t)length < sizeof start)
        text_add_span(text, (Span){start, (size_t)length});
    else if (length > 0)
        vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_addf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_addv(text, format, arguments);
    va_end(arguments);
}

void text_repeat(Text *text, const char *string, int64_t times)
{
    const Span once = span_of(string);
    if (once.length == 1 && times > 0) {
        memset(extend(text, (size_t)times), string[0], (size_t)times);
        return;
    }
    for (int64_t i = 0; i < times; i++)
        text_add_span(text, once);
}

void text_separate(Text *text, const char *separator)
{
    if (text->length > 0)
        text_add(text, separator);
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->data[length] = '\0';
    }
}

void text_clear(Text *text)
{
    text_truncate(text, 0);
}

void text_free(Text *text)
{
    free(text->data);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->data != NULL ? text->data : "";
}
Span text_span(const Text *text)
{
    return (Span){text_string(text), text->length};
}

Label label(const char *format, ...)
{
    Label result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

Label integer_label(i128 value, const char *minus)
{
    char digits[40];
    size_t count = 0;
    u128 wide = value < 0 ? -(u128)value : (u128)value;
    for (; wide > UINT64_MAX; wide /= 10)
        digits[count++] = (char)('0' + wide % 10);
    for (uint64_t rest = (uint64_t)wide; rest > 0 || count == 0; rest /= 10)
        digits[count++] = (char)('0' + rest % 10);

    Label result;
    char *at = stpcpy(result.text, value < 0 ? minus : "");
    while (count > 0)
        *at++ = digits[--count];
    *at = '\0';
    return result;
}

void strings_addf(Strings *strings, const char *format, ...)
{
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&line, format, arguments);
    va_end(arguments);
    strings_add(strings, text_string(&line));
    text_free(&line);
}

uint32_t decimals_to_differ(const char *a, const char *b)
{
    const size_t point = strcspn(a, ".");
    size_t same = 0;
    while (a[same] != '\0' && a[same] == b[same])
        same++;
    return same > point && a[same] != '\0' ? (uint32_t)(same - point) : 0;
}
