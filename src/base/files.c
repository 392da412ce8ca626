#include "base/files.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *file_folder(TALLOC_CTX *ctx, const char *path)
{
    return text_copy(ctx, dirname(text_copy(ctx, path)));
}

static const char *cannot_write(TALLOC_CTX *ctx, const char *path)
{
    return text_format(ctx, "cannot write %s: %s", path, strerror(errno));
}

static const char *sync_folder_of(TALLOC_CTX *ctx, const char *path)
{
    int folder = open(file_folder(ctx, path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const char *fault = folder < 0 || fsync(folder) != 0 ? cannot_write(ctx, path) : NULL;

    if (folder >= 0)
        close(folder);
    return fault;
}

/* Fills and closes a new file, or removes it. */
static const char *fill(TALLOC_CTX *ctx, int file, const char *path, mode_t mode, const char *text)
{
    errno = ENOSPC; /* a short write sets none */
    bool saved = fchmod(file, mode) == 0 &&
                 write(file, text, strlen(text)) == (ssize_t)strlen(text) && fsync(file) == 0;
    const char *fault = saved ? NULL : cannot_write(ctx, path);

    close(file);
    if (fault)
        unlink(path);
    return fault;
}

const char *file_create(TALLOC_CTX *ctx, const char *path, mode_t mode, const char *text)
{
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);

    if (file < 0)
        return text_format(ctx, "cannot create %s: %s", path, strerror(errno));
    const char *fault = fill(ctx, file, path, mode, text);
    return fault ? fault : sync_folder_of(ctx, path);
}

const char *file_rename(TALLOC_CTX *ctx, const char *from, const char *to)
{
    return rename(from, to) == 0 ? sync_folder_of(ctx, to) : cannot_write(ctx, to);
}

const char *file_replace(TALLOC_CTX *ctx, const char *path, const char *text)
{
    char resolved[PATH_MAX];
    struct stat old;

    if (!realpath(path, resolved) || stat(resolved, &old) != 0)
        return file_create(ctx, path, 0600, text);

    char *draft = text_format(ctx, "%s.XXXXXX", resolved);
    int file = mkostemp(draft, O_CLOEXEC);
    const char *fault =
        file < 0 ? cannot_write(ctx, path) : fill(ctx, file, draft, old.st_mode & 0777, text);
    if (!fault && chown(draft, old.st_uid, old.st_gid) != 0)
        fault = cannot_write(ctx, path);
    if (!fault)
        fault = file_rename(ctx, draft, resolved);
    if (fault && file >= 0)
        unlink(draft);
    return fault;
}
