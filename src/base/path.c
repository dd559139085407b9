#include "hfloor/base/path.h"

#include "hfloor/base/unicode.h"

#include <ctype.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void add_unescaped(Text *path, Span name)
{
    for (size_t i = 0; i < name.length; i++) {
        const char *at = name.start + i;
        if (*at == '%' && i + 2 < name.length && isxdigit((uint8_t)at[1]) &&
            isxdigit((uint8_t)at[2])) {
            text_add_char(path, (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16));
            i += 2;
        } else {
            text_add_char(path, *at);
        }
    }
}

bool read_path(Span *rest, Text *path, Error *error)
{
    Span name = *rest = span_trim(*rest);
    *rest = span_after(*rest, rest->length);
    if (name.length > 0 && (name.start[0] == '"' || name.start[0] == '\'')) {
        const char *close = memchr(name.start + 1, name.start[0], name.length - 1);
        if (close == NULL)
            return FAIL_AT(error, name, "The closing quote is missing.");
        *rest = span_trim(span_between(close + 1, span_end(name)));
        name = span_between(name.start + 1, close);
    }
    if (name.length == 0)
        return FAIL(error, "Name a file.");
    if (span_take_prefix(&name, "file:///")) {
        text_add(path, "/");
        add_unescaped(path, name);
        return true;
    }
    const char *home = getenv("HOME");
    if (home != NULL && span_take_prefix(&name, "~/"))
        text_addf(path, "%s/", home);
    for (size_t i = 0; i < name.length; i++) /* a dragged-in path has a \ before each space */
        if (name.start[i] != '\\' || i + 1 == name.length || name.start[i + 1] != ' ')
            text_add_char(path, name.start[i]);
    return true;
}

void add_quoted_path(Text *text, const char *path)
{
    Text safe = {0};
    text_add_safe(&safe, span_of(path));
    const bool plain = strcmp(text_string(&safe), path) == 0 && strpbrk(path, "\"\\") == NULL;
    text_free(&safe);
    if (plain) {
        text_addf(text, "\"%s\"", path);
        return;
    }
    text_add(text, "file://");
    for (; *path != '\0'; path++) {
        if (is_name_char(*path) || strchr("/.-", *path) != NULL)
            text_add_char(text, *path);
        else
            text_addf(text, "%%%02X", (uint8_t)*path);
    }
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

Text find_file(const char *path, const char *neighbour)
{
    const char *const tails[] = {path, path_name(path)};
    Text found = {0};
    text_add(&found, path);
    for (size_t i = 0; access(text_string(&found), F_OK) != 0; i++) {
        text_free(&found);
        if (neighbour == NULL || i == COUNT(tails))
            break;
        text_add_span(&found, span_between(neighbour, path_name(neighbour)));
        text_add(&found, tails[i]);
    }
    return found;
}

Text state_file_path(const char *name)
{
    const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
    Text path = {0};
    if (state != NULL && state[0] == '/')
        text_addf(&path, "%s/hfloor/%s", state, name);
    else if (home != NULL && access(home, F_OK) == 0)
        text_addf(&path, "%s/.local/state/hfloor/%s", home, name);
    return path;
}

void make_folders_for(const char *path)
{
    for (const char *at = path; *at != '\0'; at++) {
        if (*at == '/' && at > path) {
            char *folder = span_copy(span_between(path, at));
            mkdir(folder, 0700);
            free(folder);
        }
    }
}

void path_add_resolved(Text *text, const char *path)
{
    Text folder = {0};
    text_add_span(&folder, span_between(path, path_name(path)));
    char *resolved = realpath(folder.length > 0 ? folder.data : ".", NULL);
    text_addf(text, "%s/%s", resolved != NULL ? resolved : text_string(&folder), path_name(path));
    free(resolved);
    text_free(&folder);
}
