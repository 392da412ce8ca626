#include "sheet/readers.h"

#include "base/text.h"

#include <csv.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum {
    SAMPLE_SIZE = 1 << 16
};

struct parse {
    struct sheet *sheet;
    int64_t row;
    size_t column;
    bool is_lenient;
    int64_t runaway_row; /* the first whose cell took in a line break, when lenient */
    const char *fault;
};

static void on_cell(void *data, size_t size, void *context)
{
    struct parse *parse = context;

    if (parse->is_lenient && !parse->runaway_row && size > 0 && memchr(data, '\n', size))
        parse->runaway_row = parse->row;
    if (!parse->fault)
        parse->fault =
            sheet_add_cell(parse->sheet, parse->column, (struct bytes){data, size}, false);
    parse->column++;
}

static void on_row(int terminator, void *context)
{
    struct parse *parse = context;

    if (!parse->fault)
        parse->fault = sheet_end_row(parse->sheet, parse->row);
    parse->row++;
    parse->column = 0;
}

/* libcsv would also trim tabs, and with them the empty cells of a TSV file. */
static int is_space(unsigned char character)
{
    return character == ' ';
}

/* False if strict parsing met a stray quote. */
static bool run_parser(TALLOC_CTX *ctx, struct bytes text, char delimiter, struct parse *parse)
{
    struct csv_parser parser;

    parse->sheet = sheet_new(ctx);
    parse->row = 1;
    csv_init(&parser, CSV_REPALL_NL | (parse->is_lenient ? 0 : CSV_STRICT | CSV_STRICT_FINI));
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_space_func(&parser, is_space);
    csv_set_blk_size(&parser, SAMPLE_SIZE);
    bool parsed = csv_parse(&parser, text.data, text.size, on_cell, on_row, parse) == text.size &&
                  csv_fini(&parser, on_cell, on_row, parse) == 0;
    csv_free(&parser);
    return parsed;
}

/* The delimiter under which the top of the file has the widest header. */
static char detect_delimiter(TALLOC_CTX *ctx, struct bytes text,
                             const struct sheet_options *options)
{
    struct bytes sample = {text.data, text.size < SAMPLE_SIZE ? text.size : SAMPLE_SIZE};
    size_t widest = 0;
    char best = ',';

    /* Cut between lines, so that no character is cut in two. */
    while (sample.size < text.size && sample.size > 0 && sample.data[sample.size] != '\n')
        sample.size--;
    for (const char *delimiter = ",;\t|"; *delimiter; delimiter++) {
        struct parse parse = {.is_lenient = true};
        struct sheet_row header = {0};

        run_parser(ctx, sample, *delimiter, &parse);
        if (sheet_find_header(parse.sheet, options))
            sheet_get_row(parse.sheet, parse.sheet->header, &header);
        if (header.count > widest) {
            widest = header.count;
            best = *delimiter;
        }
        talloc_free(parse.sheet);
    }
    return best;
}

/* Excel's `sep=;` line, which it does not show as a row. Moves `text` past it. */
static char take_declared_delimiter(char **text)
{
    const char *line = *text + (**text == '"');

    if (strncasecmp(line, "sep=", 4) != 0 || !line[4] || !strchr(",;\t|: ", line[4]) ||
        !strchr(line, '\n'))
        return 0;
    *text = strchr(line, '\n') + 1;
    return line[4];
}

const char *sheet_read_delimited(TALLOC_CTX *ctx, struct bytes file,
                                 const struct sheet_options *options, struct sheet **sheet)
{
    TALLOC_CTX *scratch = must(talloc_new(ctx));
    struct parse parse = {0};
    char *text;
    const char *fault = sheet_decode(scratch, file, options->encoding, &text);

    if (fault)
        return fault;
    char delimiter = take_declared_delimiter(&text);
    if (!delimiter)
        delimiter = detect_delimiter(ctx, bytes_of(text), options);

    /* A quote inside a name is harmless; one that swallows the following rows is not. */
    if (!run_parser(ctx, bytes_of(text), delimiter, &parse)) {
        talloc_free(parse.sheet);
        parse = (struct parse){.is_lenient = true};
        run_parser(ctx, bytes_of(text), delimiter, &parse);
    }
    talloc_free(scratch);
    if (parse.runaway_row)
        return text_format(ctx, "Row %" PRId64 " has a quotation mark that may never be closed.",
                           parse.runaway_row);
    if (parse.fault)
        return parse.fault;
    *sheet = parse.sheet;
    return sheet_find_header(*sheet, options) ? NULL : sheet_explain_no_header(ctx, *sheet);
}
