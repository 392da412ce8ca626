#pragma once

#include "base/memory.h"

/* Feeds any bytes to one parser, and aborts if what comes out breaks the parser's promises. */
struct fuzz_target {
    const char *name;
    void (*run)(TALLOC_CTX *ctx, struct bytes input); /* a NUL follows the input */
};

extern const struct fuzz_target fuzz_targets[];

void fuzz_run(const struct fuzz_target *target, struct bytes input);

/* An xlsx file whose sheet, shared strings and workbook are the parts of `text` between form feeds.
 */
struct bytes workbook_from_parts(TALLOC_CTX *ctx, const char *text);
