/* What the commands that write a file share. */
#ifndef HFLOOR_COMMANDS_REQUEST_H
#define HFLOOR_COMMANDS_REQUEST_H

#include "hfloor/shell/arguments.h"

/* A word and a number after the file's name, such as `count 24`. */
typedef struct {
    const char *word, *what;
    i128 low, high, value;
    bool given;
} FileOption;

typedef struct Request Request;
typedef bool FileWriter(const Call *call, const Request *request, FILE *file);

struct Request {
    FileOption options[2]; /* those that the command has, with their defaults */
    const char *example;
    Text path;
    bool force;
    const void *content; /* for its writer */
    Text companion;      /* the path of a second file that must fit the first, or empty */
    FileWriter *write_companion;
};

/* Takes `word` and what follows it, up to the next option, out of what comes after the file's name.
 * `others` gets the rest of the arguments. False if the word is not there. */
bool request_take_clause(Span arguments, const char *word, Span *clause, Text *others);
/* The caller frees the path either way. */
bool request_read(const Call *call, Request *request);
/* The file and any companion appear whole, or neither does. `what` tells the user what they hold.
 */
bool request_write(const Call *call, const Request *request, FileWriter *write, const char *what);

/* Fails if the file's extension names a format that is not in `fitting`, which has spaces between.
 * `advice` then says what to do. */
bool request_has_extension(const Call *call, const Request *request, const char *fitting,
                           const char *advice);

#endif
