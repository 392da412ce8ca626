#include "sheet/dates.h"

#include "base/clock.h"
#include "base/text.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

#define NO_DATE "Must be a date such as 2027-04-03."

/* Day numbers from 1954 to 2119. Smaller numbers are more likely a year or a count. */
enum {
    FIRST_SERIAL = 20000,
    LAST_SERIAL = 80000,
    SERIAL_OF_1970 = 25569,
    DAYS_1900_TO_1904 = 1462
};

static const char *const month_names[] = {
    "january enero gennaio janeiro",
    "february febrero febbraio fevereiro",
    "march marzo marco",
    "april abril aprile",
    "may mayo maggio maio",
    "june junio giugno junho",
    "july julio luglio julho",
    "august agosto",
    "september septiembre settembre setembro",
    "october octubre ottobre outubro",
    "november noviembre novembre novembro",
    "december diciembre dicembre dezembro",
};

/* A date taken apart, without its time of day. */
struct pieces {
    int numbers[3];
    size_t digits[3];
    size_t count;
    int named_month;
    bool is_dotted;
    bool is_unreadable;
};

static int month_named(TALLOC_CTX *ctx, const char *word)
{
    for (size_t month = 0; month < COUNT_OF(month_names) && strlen(word) >= 3; month++)
        for (const char **name = text_split(ctx, month_names[month], " "); *name; name++)
            if (text_starts_with(*name, word))
                return (int)month + 1;
    return 0;
}

static bool is_filler(const char *word)
{
    return text_has_word(
        "st nd rd th o de del of t mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday",
        word);
}

static struct pieces take_apart(TALLOC_CTX *ctx, const char *text)
{
    struct pieces pieces = {0};

    text = unicode_fold(ctx, text);
    while (*(text += strspn(text, " ,/-."))) {
        size_t digits = strspn(text, ASCII_DIGITS);
        size_t letters = strspn(text, ASCII_LOWER);

        if (digits && text[digits] == ':')
            break;
        if (digits && digits <= 8 && pieces.count < COUNT_OF(pieces.numbers)) {
            pieces.is_dotted |= pieces.count == 0 && text[digits] == '.';
            pieces.digits[pieces.count] = digits;
            pieces.numbers[pieces.count++] = (int)strtol(text, NULL, 10);
        } else if (!letters || !is_filler(text_slice(ctx, text, letters))) {
            int month = letters && !pieces.named_month
                            ? month_named(ctx, text_slice(ctx, text, letters))
                            : 0;
            if (!month)
                return (struct pieces){.is_unreadable = true};
            pieces.named_month = month;
        }
        text += digits + letters;
    }
    return pieces;
}

static enum date_order order_shown(struct pieces pieces)
{
    if (pieces.count != 3 || pieces.named_month || pieces.digits[0] > 2 || pieces.numbers[0] > 31 ||
        (pieces.numbers[0] > 12) == (pieces.numbers[1] > 12))
        return DATE_ORDER_UNKNOWN;
    return pieces.numbers[0] > 12 ? DATE_ORDER_DAY_FIRST : DATE_ORDER_MONTH_FIRST;
}

enum date_order date_order_of(TALLOC_CTX *ctx, struct sheet_cell cell)
{
    return order_shown(take_apart(ctx, cell.text));
}

static const char *compose(TALLOC_CTX *ctx, int year, size_t year_digits, int month, int day,
                           const char **date)
{
    struct time_span span;

    if (year_digits == 2)
        year += year < 69 ? 2000 : 1900;
    *date = text_format(ctx, "%04d-%02d-%02d", year, month, day);
    return time_parse(*date, "UTC", &span) ? NULL : NO_DATE;
}

static const char *from_three_numbers(TALLOC_CTX *ctx, struct pieces pieces, enum date_order order,
                                      const char **date)
{
    const int *numbers = pieces.numbers;
    enum date_order shown = order_shown(pieces);

    if (pieces.digits[0] == 4)
        return compose(ctx, numbers[0], 4, numbers[1], numbers[2], date);
    if (order && shown && shown != order)
        return order == DATE_ORDER_DAY_FIRST
                   ? "This date has its month first, but the file's dates have the day first."
                   : "This date has its day first, but the file's dates have the month first.";

    /* Nobody writes the month first with dots. */
    if (!order)
        order = shown || !pieces.is_dotted ? shown : DATE_ORDER_DAY_FIRST;
    if (!order && numbers[0] != numbers[1] && numbers[0] <= 12)
        return "This date is ambiguous: nothing in the file shows whether the day or the month is first. Give the date order, or write it as YYYY-MM-DD.";

    bool is_month_first = order == DATE_ORDER_MONTH_FIRST;
    return compose(ctx, numbers[2], pieces.digits[2], numbers[!is_month_first],
                   numbers[is_month_first], date);
}

const char *date_from_cell(TALLOC_CTX *ctx, const struct sheet *sheet, struct sheet_cell cell,
                           enum date_order order, const char **date)
{
    char *end;
    double serial = strtod(cell.text, &end);

    if (!*end && serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
        int64_t days = (int64_t)serial - SERIAL_OF_1970 +
                       (sheet->counts_days_from_1904 ? DAYS_1900_TO_1904 : 0);
        *date = text_slice(ctx, time_iso(days * DAY).text, strlen("YYYY-MM-DD"));
        return NULL;
    }

    struct pieces pieces = take_apart(ctx, cell.text);
    const int *numbers = pieces.numbers;
    if (pieces.named_month && pieces.count == 2) {
        size_t year_at = pieces.digits[0] == 4 ? 0 : 1;
        return compose(ctx, numbers[year_at], pieces.digits[year_at], pieces.named_month,
                       numbers[!year_at], date);
    }
    if (!pieces.named_month && pieces.count == 1 && pieces.digits[0] == 8)
        return compose(ctx, numbers[0] / 10000, 4, numbers[0] / 100 % 100, numbers[0] % 100, date);
    return !pieces.named_month && pieces.count == 3 ? from_three_numbers(ctx, pieces, order, date)
                                                    : NO_DATE;
}
