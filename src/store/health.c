#include "store/health.h"

#include "store/columns.h"

/* clang-format off */
static const struct db_shape backlog_shape = SHAPE(struct backlog,
    COLUMN(struct backlog, mail_queued, "COUNT(*)"),
    COLUMN(struct backlog, oldest_mail, "MIN(created_at)"),
    COLUMN(struct backlog, mail_failed, "(SELECT COUNT(*) FROM outbox WHERE state = 3)"),
    COLUMN(struct backlog, unsealed, "(SELECT COUNT(*) FROM audit_entry WHERE is_pending = TRUE)"),
    COLUMN(struct backlog, imports, "(SELECT COUNT(*) FROM import WHERE state IN (1, 2))"));

static const struct db_shape facts_shape = SHAPE(struct server_facts,
    COLUMN(struct server_facts, version, "VERSION()"),
    COLUMN(struct server_facts, now, DATABASE_NOW),
    COLUMN(struct server_facts, commits_durably, "@@innodb_flush_log_at_trx_commit IN (1, 3)"),
    COLUMN(struct server_facts, buffer_pool_size, "@@innodb_buffer_pool_size"),
    COLUMN(struct server_facts, data_size, "CAST(SUM(data_length + index_length) AS SIGNED)"),
    COLUMN(struct server_facts, cluster_size,
        "(SELECT CAST(variable_value AS SIGNED) FROM information_schema.global_status"
        " WHERE variable_name = 'wsrep_cluster_size')"));
/* clang-format on */

/* From a table, which a cluster node that has lost its quorum refuses to read. */
enum result store_ping(struct db *db)
{
    int64_t version;

    return db_get_integer(db, "SELECT MAX(version) FROM schema_migration", NO_PARAMS, &version);
}

enum result store_backlog(struct db *db, struct backlog **backlog)
{
    return db_one(db, &backlog_shape, "FROM outbox WHERE state = 1", NO_PARAMS, backlog);
}

enum result store_server_facts(struct db *db, struct server_facts **facts)
{
    return db_one(db, &facts_shape,
                  "FROM information_schema.tables WHERE table_schema = DATABASE()", NO_PARAMS,
                  facts);
}
