#include "sheet/readers.h"

#include "base/text.h"
#include "sheet/zipped_xml.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_TABS = 200,
    MAX_CELL_SIZE = 1 << 17
};

struct tab {
    const char *name;
    const char *relation;
    const char *path;
    bool is_hidden;
};

struct workbook {
    struct archive *archive;
    struct tab *tabs;
    size_t tab_count;
    bool counts_days_from_1904;
    const char *strings_path;
    struct buffer *strings; /* each ends in a NUL */
    uint32_t *string_starts;
    size_t string_count;

    /* Of what is being read. */
    struct buffer *value;
    bool in_reading_aid;
    struct sheet *sheet;
    int64_t row;
    size_t column;
    char cell_type[16];
    bool has_value;
    bool has_formula;
};

static void start_in_workbook(struct xml_reader *reader, const char *name, const char **attributes)
{
    struct workbook *book = reader->context;

    if (text_equal(name, "workbookPr"))
        book->counts_days_from_1904 |=
            text_has_word("1 true", xml_attribute(attributes, "date1904"));
    if (!text_equal(name, "sheet"))
        return;

    struct tab tab = {text_copy(book, xml_attribute(attributes, "name")),
                      text_copy(book, xml_attribute(attributes, "id")),
                      .is_hidden =
                          text_has_word("hidden veryHidden", xml_attribute(attributes, "state"))};
    APPEND(book, book->tabs, book->tab_count, tab);
    if (book->tab_count > MAX_TABS)
        reader->fault = "The workbook has more than the limit of 200 sheets.";
}

static const char *target_path(struct workbook *book, const char **attributes)
{
    const char *target = xml_attribute(attributes, "Target");

    return target[0] == '/' ? text_copy(book, target + 1) : text_format(book, "xl/%s", target);
}

static void start_in_relations(struct xml_reader *reader, const char *name, const char **attributes)
{
    struct workbook *book = reader->context;

    if (!book->strings_path && strstr(xml_attribute(attributes, "Type"), "/sharedStrings"))
        book->strings_path = target_path(book, attributes);
    for (size_t i = 0; i < book->tab_count; i++) {
        struct tab *tab = &book->tabs[i];
        if (!tab->path && *tab->relation &&
            text_equal(tab->relation, xml_attribute(attributes, "Id")))
            tab->path = target_path(book, attributes);
    }
}

/* A1 is column 0. With no reference, a cell follows the one before. */
static size_t column_of(const char *reference, size_t next)
{
    size_t column = 0;

    for (; *reference >= 'A' && *reference <= 'Z' && column <= SHEET_MAX_COLUMNS; reference++)
        column = column * 26 + (size_t)(*reference - 'A' + 1);
    return column ? column - 1 : next;
}

static void start_in_table(struct xml_reader *reader, const char *name, const char **attributes)
{
    struct workbook *book = reader->context;
    int64_t number;

    if (text_equal(name, "c")) {
        book->column = column_of(xml_attribute(attributes, "r"), book->column);
        *stpncpy(book->cell_type, text_or(xml_attribute(attributes, "t"), "n"),
                 sizeof book->cell_type - 1) = '\0';
        book->has_value = book->has_formula = false;
    } else if (text_equal(name, "row")) {
        book->row = text_to_integer(xml_attribute(attributes, "r"), &number) && number > 0 &&
                            number < INT32_MAX
                        ? number
                        : book->row + 1;
        book->column = 0;
    } else if (text_equal(name, "rPh")) {
        book->in_reading_aid = true;
    }
}

/* Text comes in runs, one for each change of font. Japanese adds its pronunciation in <rPh>. */
static void add_run(struct xml_reader *reader, struct bytes text)
{
    struct workbook *book = reader->context;
    const char *at = (const char *)text.data;

    if (book->in_reading_aid)
        return;
    for (const char *escape; (escape = strstr(at, "_x000D_")); at = escape + strlen("_x000D_"))
        buffer_add(book->value, at, (size_t)(escape - at));
    buffer_add_text(book->value, at);
    book->has_value |= text.size > 0 || text_equal(book->cell_type, "str");
    if (book->value->size > MAX_CELL_SIZE)
        reader->fault = "A cell is longer than a spreadsheet allows.";
}

static const char *end_cell(struct workbook *book)
{
    struct bytes text = buffer_bytes(book->value);
    int64_t index;

    if (book->has_formula && !book->has_value) {
        text = bytes_of("#UNCALCULATED!");
    } else if (text_equal(book->cell_type, "s") && text.size > 0) {
        if (!text_to_integer(book->value->data, &index) || index < 0 ||
            (size_t)index >= book->string_count)
            return "The workbook is damaged.";
        text = bytes_of(book->strings->data + book->string_starts[index]);
    }
    return sheet_add_cell(book->sheet, book->column++, text,
                          book->has_value && text_equal(book->cell_type, "n"));
}

static void end_in_table(struct xml_reader *reader, const char *name, struct bytes text)
{
    struct workbook *book = reader->context;

    if (text_equal(name, "v") || text_equal(name, "t")) {
        add_run(reader, text);
    } else if (text_equal(name, "c") && book->sheet) {
        reader->fault = end_cell(book);
        buffer_clear(book->value);
    } else if (text_equal(name, "row") && book->sheet) {
        reader->fault = sheet_end_row(book->sheet, book->row);
    } else if (text_equal(name, "si")) {
        APPEND(book, book->string_starts, book->string_count, (uint32_t)book->strings->size);
        buffer_add(book->strings, book->value->data, book->value->size + 1);
        buffer_clear(book->value);
    } else if (text_equal(name, "f")) {
        book->has_formula = true;
    } else if (text_equal(name, "rPh")) {
        book->in_reading_aid = false;
    }
}

static const char *read_table(struct workbook *book, const char *path)
{
    book->row = 0;
    return archive_read_xml(book->archive, path,
                            &(struct xml_reader){start_in_table, end_in_table, book});
}

static const char *open_workbook(struct workbook *book, struct bytes file)
{
    book->archive = archive_open(book, file);
    book->strings = buffer_new(book);
    book->value = buffer_new(book);
    if (!book->archive || !archive_has(book->archive, "xl/workbook.xml"))
        return "This is not an .xlsx workbook, or it is damaged. Save it as .xlsx or CSV.";

    const char *fault = archive_read_xml(book->archive, "xl/workbook.xml",
                                         &(struct xml_reader){start_in_workbook, .context = book});
    if (!fault)
        fault = archive_read_xml(book->archive, "xl/_rels/workbook.xml.rels",
                                 &(struct xml_reader){start_in_relations, .context = book});
    return !fault && book->strings_path ? read_table(book, book->strings_path) : fault;
}

const char *sheet_read_workbook(TALLOC_CTX *ctx, struct bytes file,
                                const struct sheet_options *options, struct sheet **sheet)
{
    struct workbook *book = NEW(ctx, struct workbook);
    const char *fault = open_workbook(book, file);
    const char *chosen = NULL;
    struct sheet *first = NULL;

    for (size_t i = 0; !fault && i < book->tab_count; i++) {
        const struct tab *tab = &book->tabs[i];
        if (!tab->path || (options->sheet_name ? strcasecmp(tab->name, options->sheet_name) != 0
                                               : tab->is_hidden))
            continue;
        book->sheet = sheet_new(ctx);
        book->sheet->counts_days_from_1904 = book->counts_days_from_1904;
        first = first ? first : book->sheet;
        fault = read_table(book, tab->path);
        if (fault || !sheet_find_header(book->sheet, options))
            continue;
        if (chosen)
            fault = text_format(
                ctx, "The sheets \"%s\" and \"%s\" both list people. Name the sheet to import.",
                chosen, tab->name);
        chosen = tab->name;
        *sheet = book->sheet;
    }
    if (!fault && !chosen)
        fault = !first && options->sheet_name ? "The workbook has no sheet of that name."
                                              : sheet_explain_no_header(ctx, first);
    talloc_free(book);
    return fault;
}
