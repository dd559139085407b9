/* A file is written under a temporary name in the folder where it belongs. Only when it is complete
 * and on the disk does it get its real name, in one step. So a failure leaves neither half a file
 * nor a damaged older one. */
#include "hfloor/base/outfile.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool refuse_existing(const char *path, Error *error)
{
    return FAIL(error, "%.300s already exists. To replace it, end the command with the word force.",
                path);
}

static bool refuse(const char *path, int32_t cause, Error *error)
{
    return FAIL(error, "Cannot write %.300s: %s.", path, strerror(cause));
}

static void release(Outfile *file)
{
    text_free(&file->path);
    text_free(&file->draft);
}

bool outfile_open(Outfile *file, const char *path, bool overwrite, Error *error)
{
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return FAIL(error, "Cannot write %.300s: it is %s.", path,
                    S_ISDIR(status.st_mode) ? "a folder" : "not a regular file");
    if (!overwrite && lstat(path, &(struct stat){0}) == 0)
        return refuse_existing(path, error);
    if (exists && access(path, W_OK) != 0)
        return refuse(path, errno, error);

    *file = (Outfile){.overwrite = overwrite};
    char *target = exists ? realpath(path, NULL) : NULL; /* a symbolic link stays one */
    text_add(&file->path, target != NULL ? target : path);
    free(target);
    const char *full = text_string(&file->path), *slash = strrchr(full, '/');
    text_add_span(&file->draft, span_between(full, slash != NULL ? slash + 1 : full));
    text_add(&file->draft, ".hfloor-XXXXXX");

    const int descriptor = mkstemp(file->draft.data);
    file->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (file->stream == NULL) {
        refuse(path, errno, error);
        release(file);
        return false;
    }
    const mode_t mask = umask(0);
    umask(mask);
    fchmod(descriptor, exists ? status.st_mode & 0777 : 0666 & ~mask);
    return true;
}

/* Unlike rename(), link() fails if another program has taken the name in the meantime. Some file
 * systems, as on memory sticks, have no links, so rename() is the fallback. */
static bool move_into_place(const Outfile *file, Error *error)
{
    const char *draft = file->draft.data, *path = text_string(&file->path);
    struct stat status;
    if (!file->overwrite && link(draft, path) == 0)
        return true;
    if (!file->overwrite && lstat(path, &status) == 0)
        return refuse_existing(path, error);
    return rename(draft, path) == 0 || refuse(path, errno, error);
}

/* Puts the draft on the disk and closes it. Returns the errno of a failure, or 0. A stream
 * remembers that a write failed, but not why, so one more byte is written to meet that cause again.
 */
static int32_t finish_draft(FILE *stream)
{
    const bool has_failed = ferror(stream) != 0;
    if (has_failed)
        fputc('\n', stream);
    int32_t cause = has_failed ? EIO : 0;
    if (fflush(stream) != 0 || fsync(fileno(stream)) != 0)
        cause = errno;
    if (fclose(stream) != 0 && cause == 0)
        cause = errno;
    return cause;
}

/* No file is moved until all the drafts are safe. */
bool outfiles_close(Outfile *files, size_t count, bool complete, Error *error)
{
    bool written = true;
    for (size_t i = 0; i < count; i++) {
        const int32_t cause = finish_draft(files[i].stream);
        if (cause != 0 && written)
            written = refuse(text_string(&files[i].path), cause, error);
    }
    bool kept = written && complete;
    for (size_t i = 0; i < count; i++) {
        kept = kept && move_into_place(&files[i], error);
        unlink(files[i].draft.data);
        release(&files[i]);
    }
    return kept;
}

FILE *scratch_file(void)
{
    const char *folder = getenv("TMPDIR");
    Text path = {0};
    text_addf(&path, "%s/hfloor-XXXXXX", folder != NULL && folder[0] != '\0' ? folder : "/tmp");
    const int descriptor = mkstemp(path.data);
    if (descriptor >= 0)
        unlink(path.data);
    text_free(&path);
    return descriptor < 0 ? NULL : fdopen(descriptor, "w+");
}
