#include "hfloor/base/memory.h"

#include <stdio.h>
#include <string.h>

static void *checked(void *memory)
{
    if (memory == NULL) {
        fputs("hfloor: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *allocate(size_t count, size_t size)
{
    return checked(calloc(MAX(count, 1), MAX(size, 1)));
}

void *copy_bytes(const void *bytes, size_t size)
{
    return memcpy(allocate(size, 1), bytes, size);
}

char *copy_string(const char *string)
{
    return copy_bytes(string, strlen(string) + 1);
}

void *grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items != NULL && needed <= *capacity)
        return items;
    *capacity = MAX(needed + 8, 2 * *capacity);
    return checked(*capacity > SIZE_MAX / size ? NULL : realloc(items, *capacity * size));
}

void strings_add(Strings *strings, const char *string)
{
    ARRAY_PUSH(strings, copy_string(string));
}

void strings_free(Strings *strings)
{
    for (size_t i = 0; i < strings->count; i++)
        free(strings->items[i]);
    ARRAY_FREE(strings);
}
