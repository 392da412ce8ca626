#pragma once

#include "api/api.h"

/* A CSV file sent as it is made. Nothing goes out before the first rows, so an early error is JSON.
 */
struct download;

/* Excel reads UTF-8 only after a byte-order mark, which scripts that expect none trip over. */
enum download_style {
    DOWNLOAD_PLAIN,
    DOWNLOAD_FOR_EXCEL
};

struct download *download_new(struct call *call, const char *name, const char *const *header,
                              size_t columns, enum download_style style);
void download_add_row(struct download *download, const char *const *cells);

/* Sends the rows so far. False once the client is gone. */
bool download_flush(struct download *download);

/* Returns `result`. If that is a failure in mid-file, the file's last row says so. */
enum result download_finish(struct download *download, enum result result);
