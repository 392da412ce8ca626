#pragma once

#include "sheet/sheet.h"

enum date_order {
    DATE_ORDER_UNKNOWN,
    DATE_ORDER_DAY_FIRST,
    DATE_ORDER_MONTH_FIRST
};

/* The order that a date such as 13/04/2027 proves for the rest of its file. */
enum date_order date_order_of(TALLOC_CTX *ctx, struct sheet_cell cell);

/* A date in any usual spelling, as YYYY-MM-DD. Returns what is wrong or ambiguous, or NULL. */
const char *date_from_cell(TALLOC_CTX *ctx, const struct sheet *sheet, struct sheet_cell cell,
                           enum date_order order, const char **date);
