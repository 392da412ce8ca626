#pragma once

#include "sheet/sheet.h"

/* What the readers in this folder share. Each function that returns text returns a fault, or NULL.
 */

struct sheet *sheet_new(TALLOC_CTX *ctx);
const char *sheet_add_cell(struct sheet *sheet, size_t column, struct bytes text, bool is_number);
const char *sheet_end_row(struct sheet *sheet, int64_t number);

/* Sets `header`, if one of the first rows is one. */
bool sheet_find_header(struct sheet *sheet, const struct sheet_options *options);
const char *sheet_explain_no_header(TALLOC_CTX *ctx, const struct sheet *sheet);

/* To UTF-8 with \n line ends. */
const char *sheet_decode(TALLOC_CTX *ctx, struct bytes file, const char *encoding, char **text);

const char *sheet_read_delimited(TALLOC_CTX *ctx, struct bytes file,
                                 const struct sheet_options *options, struct sheet **sheet);
const char *sheet_read_workbook(TALLOC_CTX *ctx, struct bytes file,
                                const struct sheet_options *options, struct sheet **sheet);
