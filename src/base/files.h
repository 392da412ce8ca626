#pragma once

#include "base/memory.h"

#include <sys/types.h>

/* These return what went wrong, or NULL. What they write is on disk when they return. */

/* Never overwrites a file. */
const char *file_create(TALLOC_CTX *ctx, const char *path, mode_t mode, const char *text);

/* In one step, keeping the owner and the mode. A file that is missing is made private. */
const char *file_replace(TALLOC_CTX *ctx, const char *path, const char *text);

const char *file_rename(TALLOC_CTX *ctx, const char *from, const char *to);

/* The folder that `path` is in. */
char *file_folder(TALLOC_CTX *ctx, const char *path);
