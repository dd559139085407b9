/* Loads a shared library while the program runs, and fills in a table of function pointers by name.
 * A run that never needs the library then spends no time on loading it. */
#include "hfloor/base/library.h"

#include "hfloor/base/text.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#ifdef __APPLE__

/* Given a bare name, macOS also looks in the current folder, where a stranger's lesson may have
 * brought a file of that name. So only whole paths are tried. */
static void *open_library(const char *name, int32_t version)
{
    static const char *const FOLDERS[] = {
#ifdef HFLOOR_LIBRARY_FOLDER
        HFLOOR_LIBRARY_FOLDER,
#endif
        "/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib"};
    void *library = NULL;
    for (size_t i = 0; i < COUNT(FOLDERS) && library == NULL; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/lib%s.%d.dylib", FOLDERS[i], name, version);
        library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
    }
    return library;
}

#else

/* Here a bare name is looked for only in the system's folders, and in those that the user or the
 * build has named. The second name is for a BSD, which has version numbers of its own. */
static void *open_library(const char *name, int32_t version)
{
    const Label files[] = {label("lib%s.so.%d", name, version), label("lib%s.so", name)};
    void *library = NULL;
    for (size_t i = 0; i < COUNT(files) && library == NULL; i++)
        library = dlopen(files[i].text, RTLD_LAZY | RTLD_LOCAL);
    return library;
}

#endif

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
