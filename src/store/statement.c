#include "store/statement.h"

#include "base/clock.h"
#include "base/log.h"
#include "base/text.h"
#include "store/batch_private.h"
#include "store/connection_private.h"
#include "store/reliance.h"

#include <mysqld_error.h>
#include <string.h>

/* Where the client library puts one column of the current row. */
struct cell {
    int64_t integer;
    double decimal;
    unsigned long length;
    my_bool is_null;
    char text[64];
};

struct db_statement {
    MYSQL_STMT *handle;
    const struct db_shape *shape;
    const char *text;
    MYSQL_BIND *binds;
    struct cell *cells;
    unsigned written; /* a set of `enum watched` */
    bool is_watched;
};

/* What to run: `text` alone, or after the select list of `shape`. */
struct execution {
    const struct db_shape *shape;
    const char *text;
    bool text_is_whole;
    struct db_params params;
    struct rows *rows;
    int64_t matched;
    int64_t inserted_id;
};

struct db_value db_integer(int64_t value)
{
    return (struct db_value){.type = DB_INTEGER, .integer = value};
}

struct db_value db_optional(int64_t value)
{
    return (struct db_value){.type = DB_OPTIONAL, .integer = value};
}

struct db_value db_text(const char *value)
{
    return (struct db_value){.type = DB_TEXT, .bytes = value ? bytes_of(value) : (struct bytes){0}};
}

struct db_value db_bytes(struct bytes value)
{
    return (struct db_value){.type = DB_BYTES, .bytes = value};
}

struct db_value db_uuid(TALLOC_CTX *ctx, const char *value)
{
    return db_text(text_is_ascii(value) ? text_ascii_lower(ctx, value) : "");
}

static int close_statement(struct db_statement *statement)
{
    mysql_stmt_close(statement->handle);
    return 0;
}

static size_t column_count(const struct db_shape *shape)
{
    size_t count = 0;

    while (shape && shape->columns[count].sql)
        count++;
    return count;
}

static void add_select_list(struct buffer *sql, const struct db_shape *shape)
{
    for (const struct db_column *column = shape->columns; column->sql; column++) {
        buffer_add_text(sql, column == shape->columns ? "SELECT " : ", ");
        buffer_add_text(sql, column->sql);
    }
    buffer_add_char(sql, ' ');
}

/* Text that outgrows its cell is fetched again, into exactly as much as it needs. */
static void bind_cells(struct db_statement *statement, size_t count)
{
    statement->binds = NEW_ARRAY(statement, MYSQL_BIND, count);
    statement->cells = NEW_ARRAY(statement, struct cell, count);
    for (size_t i = 0; i < count; i++) {
        enum db_type type = statement->shape->columns[i].type;
        struct cell *cell = &statement->cells[i];
        MYSQL_BIND *bind = &statement->binds[i];

        *bind = (MYSQL_BIND){.length = &cell->length, .is_null = &cell->is_null};
        if (type == DB_TEXT || type == DB_BYTES) {
            bind->buffer_type = MYSQL_TYPE_STRING;
            bind->buffer = cell->text;
            bind->buffer_length = sizeof cell->text;
        } else if (type == DB_DECIMAL) {
            bind->buffer_type = MYSQL_TYPE_DOUBLE;
            bind->buffer = &cell->decimal;
        } else {
            bind->buffer_type = MYSQL_TYPE_LONGLONG;
            bind->buffer = &cell->integer;
        }
    }
}

static struct db_statement *take_cached(struct db_connection *connection,
                                        const struct execution *execution)
{
    for (size_t i = 0; i < connection->statement_count; i++) {
        struct db_statement *statement = connection->statements[i];
        if (statement->shape == execution->shape && strcmp(statement->text, execution->text) == 0) {
            for (; i > 0; i--)
                connection->statements[i] = connection->statements[i - 1];
            return connection->statements[0] = statement;
        }
    }
    return NULL;
}

static void trim_cache(struct db_connection *connection, size_t count)
{
    while (connection->statement_count > count)
        talloc_free(connection->statements[--connection->statement_count]);
}

static void add_to_cache(struct db_connection *connection, struct db_statement *statement)
{
    for (size_t i = connection->statement_count++; i > 0; i--)
        connection->statements[i] = connection->statements[i - 1];
    connection->statements[0] = talloc_steal(connection, statement);
}

static enum result statement_failed(struct db *db, MYSQL_STMT *handle, int64_t started)
{
    MYSQL *mysql = db->connection->mysql;

    /* An error among the rows of a result is set on the connection alone. */
    if (mysql_stmt_errno(handle) == 0)
        return db_failed(db->connection, mysql_errno(mysql), text_copy(db, mysql_error(mysql)),
                         started);
    return db_failed(db->connection, mysql_stmt_errno(handle),
                     text_copy(db, mysql_stmt_error(handle)), started);
}

static enum result prepare(struct db *db, const struct execution *execution, int64_t started)
{
    /* Not from the request's pool of memory, which the cache would then hold on to. */
    struct db_statement *statement = NEW(NULL, struct db_statement);
    struct buffer *sql = buffer_new(db);
    size_t columns = column_count(execution->shape);

    statement->handle = must(mysql_stmt_init(db->connection->mysql));
    talloc_set_destructor(statement, close_statement);
    statement->shape = execution->shape;
    statement->text = text_copy(statement, execution->text);
    bind_cells(statement, columns);
    talloc_steal(db, statement);
    if (execution->shape && !execution->text_is_whole)
        add_select_list(sql, execution->shape);
    buffer_add_text(sql, execution->text);
    statement->written = watched_by_write(sql->data);
    statement->is_watched = watched_covers_read(sql->data);

    /* The server's limit is shared with its other clients, so ours may have to make do with less.
     */
    trim_cache(db->connection, db->connection->statement_share - 1);
    while (mysql_stmt_prepare(statement->handle, sql->data, sql->size) != 0) {
        if (mysql_stmt_errno(statement->handle) != ER_MAX_PREPARED_STMT_COUNT_REACHED ||
            db->connection->statement_count == 0)
            return statement_failed(db, statement->handle, started);
        trim_cache(db->connection, db->connection->statement_count / 2);
    }
    if (mysql_stmt_param_count(statement->handle) != execution->params.count ||
        mysql_stmt_field_count(statement->handle) != columns) {
        log_error("a statement does not fit its parameters or its shape: %s", execution->text);
        return RESULT_INTERNAL_ERROR;
    }
    add_to_cache(db->connection, statement);
    return RESULT_OK;
}

/*
 * If another Galera node's change aborts a transaction during a prepare, the server reports
 * nothing, and the remaining writes would commit on their own. A savepoint does not survive that.
 */
static enum result prepare_guarded(struct db *db, const struct execution *execution,
                                   int64_t started)
{
    if (!db->connection->in_transaction)
        return prepare(db, execution, started);
    TRY(db_command(db, "SAVEPOINT preparing"));
    TRY(prepare(db, execution, started));
    return db_command(db, "RELEASE SAVEPOINT preparing");
}

static MYSQL_BIND *bind_params(struct db *db, struct db_params params)
{
    MYSQL_BIND *binds = NEW_ARRAY(db, MYSQL_BIND, params.count);

    for (size_t i = 0; i < params.count; i++) {
        const struct db_value *value = &params.values[i];
        bool is_string = value->type == DB_TEXT || value->type == DB_BYTES;

        if (is_string ? !value->bytes.data : value->type == DB_OPTIONAL && !value->integer) {
            binds[i].buffer_type = MYSQL_TYPE_NULL;
        } else if (is_string) {
            binds[i].buffer_type = value->type == DB_TEXT ? MYSQL_TYPE_STRING : MYSQL_TYPE_BLOB;
            binds[i].buffer = (void *)value->bytes.data;
            binds[i].buffer_length = value->bytes.size;
        } else if (value->type == DB_DECIMAL) {
            binds[i].buffer_type = MYSQL_TYPE_DOUBLE;
            binds[i].buffer = (void *)&value->decimal;
        } else {
            binds[i].buffer_type = MYSQL_TYPE_LONGLONG;
            binds[i].buffer = (void *)&value->integer;
        }
    }
    return binds;
}

static struct bytes fetch_string(struct db *db, struct db_statement *statement, unsigned column)
{
    const struct cell *cell = &statement->cells[column];
    unsigned long size = cell->length;
    uint8_t *data = must(talloc_size(db, size + 1));

    if (size < sizeof cell->text)
        memcpy(data, cell->text, size);
    else
        mysql_stmt_fetch_column(statement->handle,
                                &(MYSQL_BIND){.buffer_type = MYSQL_TYPE_STRING,
                                              .buffer = data,
                                              .buffer_length = size + 1},
                                column, 0);
    data[size] = '\0';
    return (struct bytes){data, size};
}

static void read_row(struct db *db, struct db_statement *statement, char *record)
{
    for (unsigned i = 0; statement->shape->columns[i].sql; i++) {
        const struct db_column *column = &statement->shape->columns[i];
        const struct cell *cell = &statement->cells[i];
        void *place = record + column->offset;

        if (cell->is_null)
            continue;
        switch (column->type) {
        case DB_INTEGER:
        case DB_OPTIONAL:
            *(int64_t *)place = cell->integer;
            break;
        case DB_ENUM:
            *(unsigned *)place = (unsigned)cell->integer;
            break;
        case DB_BOOLEAN:
            *(bool *)place = cell->integer != 0;
            break;
        case DB_DECIMAL:
            *(double *)place = cell->decimal;
            break;
        case DB_TEXT:
            *(const char **)place = (const char *)fetch_string(db, statement, i).data;
            break;
        case DB_BYTES:
            *(struct bytes *)place = fetch_string(db, statement, i);
            break;
        }
    }
}

static bool read_rows(struct db *db, struct db_statement *statement, struct rows *rows)
{
    size_t size = statement->shape->size;
    int status;

    *rows = (struct rows){0};
    if (mysql_stmt_bind_result(statement->handle, statement->binds) != 0)
        return false;
    while ((status = mysql_stmt_fetch(statement->handle)) == 0 || status == MYSQL_DATA_TRUNCATED) {
        rows->items = array_grow(db, rows->items, rows->count, size);
        read_row(db, statement, (char *)rows->items + size * rows->count++);
    }
    rows->total = (int64_t)rows->count;
    return status == MYSQL_NO_DATA;
}

static enum result execute_once(struct db *db, struct execution *execution)
{
    TRY(db_ensure_connected(db->connection));

    int64_t started = clock_monotonic_millis();
    if (!take_cached(db->connection, execution))
        TRY(prepare_guarded(db, execution, started));

    struct db_statement *statement = db->connection->statements[0];
    TRY(revisions_admit_write(db, statement->written, statement->text));
    db->round_trips++;
    if (mysql_stmt_bind_param(statement->handle, bind_params(db, execution->params)) != 0 ||
        mysql_stmt_execute(statement->handle) != 0 ||
        (execution->rows && !read_rows(db, statement, execution->rows)))
        return statement_failed(db, statement->handle, started);
    execution->matched = (int64_t)mysql_stmt_affected_rows(statement->handle);
    execution->inserted_id = (int64_t)mysql_stmt_insert_id(statement->handle);
    if (execution->matched != 0)
        revisions_note_write(db, statement->written);
    return RESULT_OK;
}

bool db_last_read_is_watched(const struct db *db)
{
    return db->connection->statements[0]->is_watched;
}

static enum result execute(struct db *db, struct execution *execution)
{
    TRY(reliance_before_statement(db));
    TRY(batch_before_statement(db, !execution->rows));

    enum result result = execute_once(db, execution);

    /* Only a read is safe to repeat: a write that got no answer may have happened. */
    if (execution->rows && db_may_redial(db->connection, result))
        result = execute_once(db, execution);
    return result;
}

enum result db_all(struct db *db, const struct db_shape *shape, const char *tail,
                   struct db_params params, struct rows *rows)
{
    return execute(db, &(struct execution){shape, tail, .params = params, .rows = rows});
}

enum result db_all_whole(struct db *db, const struct db_shape *shape, const struct db_query *query,
                         struct rows *rows)
{
    return execute(db, &(struct execution){shape, query->sql->data, true, db_query_params(query),
                                           .rows = rows});
}

static enum result first_row(struct db *db, struct execution execution, void *row)
{
    struct rows rows = {0};

    execution.rows = &rows;
    enum result result = execute(db, &execution);
    void *first = result == RESULT_OK ? rows.items : NULL;
    memcpy(row, &first, sizeof first);
    return result == RESULT_OK && !first ? RESULT_NOT_FOUND : result;
}

enum result db_one(struct db *db, const struct db_shape *shape, const char *tail,
                   struct db_params params, void *row)
{
    return first_row(db, (struct execution){shape, tail, .params = params}, row);
}

struct scalar {
    int64_t integer;
    const char *text;
};

enum result db_get_integer(struct db *db, const char *sql, struct db_params params, int64_t *value)
{
    static const struct db_column columns[] = {COLUMN(struct scalar, integer, ""), {0}};
    static const struct db_shape shape = {sizeof(struct scalar), columns};
    struct scalar *row;

    TRY(first_row(db, (struct execution){&shape, sql, true, .params = params}, &row));
    *value = row->integer;
    return RESULT_OK;
}

enum result db_get_text(struct db *db, const char *sql, struct db_params params, const char **value)
{
    static const struct db_column columns[] = {COLUMN(struct scalar, text, ""), {0}};
    static const struct db_shape shape = {sizeof(struct scalar), columns};
    struct scalar *row;

    TRY(first_row(db, (struct execution){&shape, sql, true, .params = params}, &row));
    *value = row->text;
    return RESULT_OK;
}

enum result db_get_boolean(struct db *db, const char *sql, struct db_params params, bool *value)
{
    int64_t integer = 0;

    TRY(allow_missing(db_get_integer(db, sql, params, &integer)));
    *value = integer != 0;
    return RESULT_OK;
}

enum result db_execute(struct db *db, const char *sql, struct db_params params)
{
    return execute(db, &(struct execution){.text = sql, .params = params});
}

enum result db_count_changes(struct db *db, const char *sql, struct db_params params,
                             int64_t *matched)
{
    struct execution execution = {.text = sql, .params = params};

    TRY(execute(db, &execution));
    *matched = execution.matched;
    return RESULT_OK;
}

enum result db_change(struct db *db, const char *sql, struct db_params params)
{
    int64_t matched;

    TRY(db_count_changes(db, sql, params, &matched));
    return matched > 0 ? RESULT_OK : RESULT_NOT_FOUND;
}

enum result db_change_and_get(struct db *db, const char *sql, struct db_params params,
                              int64_t *value)
{
    struct execution execution = {.text = sql, .params = params};

    TRY(execute(db, &execution));
    *value = execution.inserted_id;
    return execution.matched > 0 ? RESULT_OK : RESULT_NOT_FOUND;
}

enum result db_page(struct db *db, const struct db_shape *shape, const struct db_query *total,
                    const struct db_query *tail, struct rows *rows)
{
    /* The total comes as a row of its own, so that it arrives even when the page is empty. */
    struct db_query *query = db_query_new(db, "SELECT ", NO_PARAMS);
    db_query_append(query, total);
    for (size_t i = column_count(shape); i > 1; i--)
        buffer_add_text(query->sql, ",NULL");
    buffer_add_text(query->sql, " UNION ALL (");
    add_select_list(query->sql, shape);
    db_query_append(query, tail);
    buffer_add_char(query->sql, ')');

    TRY(execute(db, &(struct execution){shape, query->sql->data, true, db_query_params(query),
                                        .rows = rows}));
    if (!rows->items)
        return RESULT_INTERNAL_ERROR;
    rows->total = db_value_in(rows->items, &shape->columns[0]).integer;
    rows->items = (char *)rows->items + shape->size;
    rows->count--;
    return RESULT_OK;
}
