/* Loads a shared library while the program runs, and fills in a table of function pointers by name.
 * A run that never needs the library then spends no time on loading it. */
#include "hfloor/base/library.h"

#include "hfloor/base/text.h"

#include <dlfcn.h>
#include <string.h>

/* Tries the library's file name on Linux, on macOS, and on a BSD, which has version numbers of its
 * own. */
static void *open_library(const char *name, int32_t version)
{
    const Label files[] = {label("lib%s.so.%d", name, version),
                           label("lib%s.%d.dylib", name, version), label("lib%s.so", name)};
    void *library = NULL;
    for (size_t i = 0; i < COUNT(files) && library == NULL; i++)
        library = dlopen(files[i].text, RTLD_LAZY | RTLD_LOCAL);
    return library;
}

bool library_load(const char *name, int32_t version, const LibraryFunction *functions, size_t count)
{
    void *library = open_library(name, version);
    for (size_t i = 0; library != NULL && i < count; i++) {
        void *function = dlsym(library, functions[i].name);
        if (function == NULL)
            return false;
        memcpy(functions[i].pointer, &function, sizeof function);
    }
    return library != NULL;
}
