/* Allocation that never returns NULL, and growing arrays. */
#ifndef HFLOOR_BASE_MEMORY_H
#define HFLOOR_BASE_MEMORY_H

#include "hfloor/base/types.h"

#include <stdlib.h>

/* The memory is zeroed. When there is none, the program exits with status 2. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *copy_bytes(const void *bytes, size_t size) __attribute__((returns_nonnull));
char *copy_string(const char *string) __attribute__((returns_nonnull));

/* Makes room for `needed` elements. */
void *grow(void *items, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));

#define ARRAY(type)                                                                                \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

#define ARRAY_PUSH(array, ...)                                                                     \
    do {                                                                                           \
        (array)->items =                                                                           \
            grow((array)->items, &(array)->capacity, (array)->count + 1, sizeof *(array)->items);  \
        (array)->items[(array)->count] = (__VA_ARGS__);                                            \
        (array)->count++;                                                                          \
    } while (0)

#define ARRAY_FREE(array)                                                                          \
    do {                                                                                           \
        free((array)->items);                                                                      \
        (array)->items = NULL;                                                                     \
        (array)->count = (array)->capacity = 0;                                                    \
    } while (0)

/* A list that owns its strings. */
typedef ARRAY(char *) Strings;

void strings_add(Strings *strings, const char *string);
void strings_free(Strings *strings);

#endif
