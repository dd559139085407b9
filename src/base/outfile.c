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
    if (exists && !overwrite)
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

bool outfile_close(Outfile *file, bool complete, Error *error)
{
    int32_t cause = 0;
    if (fflush(file->stream) != 0 || ferror(file->stream) || fsync(fileno(file->stream)) != 0)
        cause = errno != 0 ? errno : EIO;
    if (fclose(file->stream) != 0 && cause == 0)
        cause = errno;
    const bool kept = cause != 0 ? refuse(text_string(&file->path), cause, error)
                                 : complete && move_into_place(file, error);
    unlink(file->draft.data);
    release(file);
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
