#pragma once

#include "store/connection.h"

/* Backups by MariaDB's own programs, on the server that `admin` has reached. They return what went
 * wrong, or NULL. */

/* One consistent snapshot, taken while the service runs, into a new private file. */
const char *dump_write(struct db *admin, const char *path);

/* Whether the file is a dump that was written to its end. */
const char *dump_check(TALLOC_CTX *ctx, const char *path);

const char *dump_load(struct db *admin, const char *path);
