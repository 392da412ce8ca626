#include "store/statement.h"

#include <string.h>

struct db_value db_value_in(const void *record, const struct db_column *column)
{
    const void *place = (const char *)record + column->offset;

    switch (column->type) {
    case DB_ENUM:
        return db_integer(*(const unsigned *)place);
    case DB_BOOLEAN:
        return db_integer(*(const bool *)place);
    case DB_DECIMAL:
        return (struct db_value){.type = DB_DECIMAL, .decimal = *(const double *)place};
    case DB_TEXT:
        return db_text(*(const char *const *)place);
    case DB_BYTES:
        return db_bytes(*(const struct bytes *)place);
    default:
        return (struct db_value){.type = column->type, .integer = *(const int64_t *)place};
    }
}

static struct db_query *assignments(struct db *db, const char *verb, const char *table,
                                    const struct db_shape *shape, const void *record)
{
    struct db_query *query = db_query_new(db, verb, NO_PARAMS);

    buffer_add_text(query->sql, table);
    for (const struct db_column *column = shape->columns + 1; column->sql; column++) {
        buffer_add_text(query->sql, query->count ? ", `" : " SET `");
        buffer_add_text(query->sql, strchr(column->sql, '.') + 1);
        db_query_add(query, "` = ?", PARAMS(db_value_in(record, column)));
    }
    return query;
}

enum result db_insert(struct db *db, const char *table, const struct db_shape *shape, void *record)
{
    struct db_query *query = assignments(db, "INSERT INTO ", table, shape, record);
    int64_t id;

    TRY(db_change_and_get(db, query->sql->data, db_query_params(query), &id));
    memcpy((char *)record + shape->columns[0].offset, &id, sizeof id);
    return RESULT_OK;
}

enum result db_update(struct db *db, const char *table, const struct db_shape *shape,
                      const void *record)
{
    struct db_query *query = assignments(db, "UPDATE ", table, shape, record);

    db_query_add(query, " WHERE id = ?", PARAMS(db_value_in(record, &shape->columns[0])));
    return db_change(db, query->sql->data, db_query_params(query));
}
