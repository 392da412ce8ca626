#include "sheet/readers.h"

#include "base/text.h"
#include "base/unicode.h"

#include <string.h>

enum {
    MAX_TEXT_SIZE = 128 << 20
};

/* A cell is a letter for its kind, its text and a NUL: a talloc chunk each would take ten times as
 * much. */
struct row_place {
    int64_t number;
    size_t start;
    size_t count;
};

struct sheet *sheet_new(TALLOC_CTX *ctx)
{
    struct sheet *sheet = NEW(ctx, struct sheet);

    sheet->cells = buffer_new(sheet);
    return sheet;
}

const char *sheet_add_cell(struct sheet *sheet, size_t column, struct bytes text, bool is_number)
{
    if (text.size == 0)
        return NULL;
    if (column >= SHEET_MAX_COLUMNS)
        return "The table has more than the limit of 256 columns.";
    if (column < sheet->open_cells)
        return "The cells of a row are out of order.";
    if (sheet->cells->size + text.size > MAX_TEXT_SIZE)
        return "The table holds more than the limit of 128 MiB of text.";

    for (; sheet->open_cells < column; sheet->open_cells++)
        buffer_add(sheet->cells, "t", 2);
    buffer_add_char(sheet->cells, is_number ? 'n' : 't');
    size_t start = sheet->cells->size;
    buffer_add(sheet->cells, text.data, text.size);
    buffer_add_char(sheet->cells, '\0');
    sheet->open_cells++;

    const char *added = sheet->cells->data + start;
    sheet->open_is_filled |= added[strspn(added, " \t\n")] != '\0';
    return NULL;
}

const char *sheet_end_row(struct sheet *sheet, int64_t number)
{
    if (sheet->open_is_filled)
        APPEND(sheet, sheet->rows, sheet->row_count,
               ((struct row_place){number, sheet->open_start, sheet->open_cells}));
    sheet->open_start = sheet->cells->size;
    sheet->open_cells = 0;
    sheet->open_is_filled = false;
    return sheet->row_count > SHEET_MAX_ROWS ? "The table has more than the limit of 250,000 rows."
                                             : NULL;
}

void sheet_get_row(const struct sheet *sheet, size_t index, struct sheet_row *row)
{
    const struct row_place *place = &sheet->rows[index];
    const char *cell = sheet->cells->data + place->start;

    row->number = place->number;
    row->count = place->count;
    for (size_t i = 0; i < place->count; i++, cell += strlen(cell) + 1)
        row->cells[i] = (struct sheet_cell){cell + 1, *cell == 'n'};
}

bool sheet_find_header(struct sheet *sheet, const struct sheet_options *options)
{
    struct sheet_row row;

    for (sheet->header = 0; sheet->header < sheet->row_count && sheet->header < SHEET_HEADER_SEARCH;
         sheet->header++) {
        sheet_get_row(sheet, sheet->header, &row);
        if (options->is_header(&row, options->context))
            return true;
    }
    return false;
}

const char *sheet_explain_no_header(TALLOC_CTX *ctx, const struct sheet *sheet)
{
    struct buffer *first_row = buffer_new(ctx);
    struct sheet_row row;

    if (!sheet || sheet->row_count == 0)
        return "The file is empty.";
    sheet_get_row(sheet, 0, &row);
    for (size_t i = 0; i < row.count && i < 20; i++)
        buffer_printf(first_row, "%s%s", i ? " | " : "", unicode_scrub(ctx, row.cells[i].text, 60));
    return text_format(ctx, "No header row with an e-mail column was found. The first row is: %s",
                       first_row->data);
}

static bool begins_with(struct bytes file, const char *magic)
{
    return file.size >= strlen(magic) && memcmp(file.data, magic, strlen(magic)) == 0;
}

const char *sheet_read(TALLOC_CTX *ctx, struct bytes file, const struct sheet_options *options,
                       struct sheet **sheet)
{
    if (begins_with(file, "PK\x03\x04"))
        return sheet_read_workbook(ctx, file, options, sheet);
    if (begins_with(file, "\xD0\xCF\x11\xE0"))
        return "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.";
    if (begins_with(file, "\x1F\x8B"))
        return "This file is compressed. Unpack it first.";
    return sheet_read_delimited(ctx, file, options, sheet);
}
