#include "mail/maildir.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool make_folders(TALLOC_CTX *ctx, const char *maildir)
{
    static const char *const folders[] = {"", "tmp", "new", "cur"};

    for (size_t i = 0; i < COUNT_OF(folders); i++)
        if (mkdir(text_format(ctx, "%s/%s", maildir, folders[i]), 0700) != 0 && errno != EEXIST)
            return false;
    return true;
}

/* Mail readers expect a stored message to have Unix line ends. */
static bool write_message(const char *path, const struct buffer *message)
{
    int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (descriptor < 0)
        return false;

    FILE *file = must(fdopen(descriptor, "w"));
    for (const char *at = message->data; *at; at++)
        if (*at != '\r')
            putc(*at, file);
    bool written = fflush(file) == 0 && !ferror(file) && fsync(descriptor) == 0;
    return fclose(file) == 0 && written;
}

static bool sync_folder(const char *path)
{
    int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return false;

    bool synced = fsync(folder) == 0;
    close(folder);
    return synced;
}

const char *maildir_deliver(TALLOC_CTX *ctx, const char *maildir, const char *name,
                            const struct buffer *message)
{
    const char *draft = text_format(ctx, "%s/tmp/%s", maildir, name);
    const char *folder = text_format(ctx, "%s/new", maildir);

    if (make_folders(ctx, maildir) && write_message(draft, message) &&
        rename(draft, text_format(ctx, "%s/%s", folder, name)) == 0 && sync_folder(folder))
        return NULL;

    const char *fault = text_format(ctx, "cannot write to %s: %s", maildir, strerror(errno));
    unlink(draft);
    return fault;
}
