#include "store/connection_private.h"

#include "base/clock.h"
#include "base/crypto.h"
#include "base/log.h"
#include "base/text.h"

#include <errmsg.h>
#include <inttypes.h>
#include <mysqld_error.h>
#include <stdio.h>

enum {
    MAX_ATTEMPTS = 10,
    CONNECT_TIMEOUT_SECONDS = 1
};

static int disconnect(struct db_connection *connection)
{
    /* Closed first, so that freeing the statements sends nothing to a server that may hang. */
    mysql_close(connection->mysql);
    connection->mysql = NULL;
    while (connection->statement_count > 0)
        talloc_free(connection->statements[--connection->statement_count]);
    return 0;
}

struct db_connection *db_connection_new(TALLOC_CTX *ctx, const struct database_config *config)
{
    struct db_connection *connection = NEW(ctx, struct db_connection);

    connection->config = config;
    connection->host_count = config_database_hosts(connection, config, &connection->hosts);
    talloc_set_destructor(connection, disconnect);
    return connection;
}

struct db *db_session(TALLOC_CTX *ctx, struct db_connection *connection)
{
    struct db *db = NEW(ctx, struct db);

    db->connection = connection;
    return db;
}

struct db *db_branch(TALLOC_CTX *ctx, const struct db *db)
{
    return db_session(ctx, db->connection);
}

int db_round_trips(const struct db *db)
{
    return db->round_trips;
}

const char *db_last_fault(const struct db *db)
{
    return db->connection->last_fault;
}

struct database_host db_current_host(const struct db *db)
{
    return db->connection->hosts[db->connection->host_index];
}

static bool means_unavailable(unsigned code)
{
    bool is_network_error = code >= ER_NET_READ_ERROR && code <= ER_NET_WRITE_INTERRUPTED;

    return IS_MYSQL_ERROR(code) || IS_MARIADB_ERROR(code) || is_network_error ||
           code == ER_ERROR_DURING_ROLLBACK || code == ER_SERVER_SHUTDOWN ||
           code == ER_CONNECTION_KILLED || code == ER_QUERY_INTERRUPTED ||
           code == ER_CON_COUNT_ERROR || code == ER_UNKNOWN_COM_ERROR ||
           code == ER_OPTION_PREVENTS_STATEMENT || code == ER_RECORD_FILE_FULL ||
           code == ER_DISK_FULL || code == ER_LOCK_WAIT_TIMEOUT || code == ER_ERROR_DURING_COMMIT;
}

/* An outage is logged once, not by every request that meets it. */
enum result db_note_fault(struct db_connection *connection, enum result result, const char *fault)
{
    snprintf(connection->last_fault, sizeof connection->last_fault, "%s", fault);
    if (connection->last_logged != result)
        log_error("%s", fault);
    connection->last_logged = result;
    return result;
}

static enum result note_error(struct db_connection *connection, enum result result, unsigned code,
                              const char *message)
{
    char fault[sizeof connection->last_fault];

    snprintf(fault, sizeof fault, "database error %u: %s", code, message);
    return db_note_fault(connection, result, fault);
}

/* After a wait, answer at once for a while, so that queued requests do not each wait too. */
static void back_off_if_slow(struct db_connection *connection, int64_t started)
{
    int64_t now = clock_monotonic_millis();

    if (now - started > SECOND / 2)
        connection->leave_alone_until = now + SECOND;
}

enum result db_failed(struct db_connection *connection, unsigned code, const char *message,
                      int64_t started)
{
    /* Writers check for a duplicate first, so one here is a lost race that a rerun will explain. */
    if (code == ER_LOCK_DEADLOCK || code == ER_DUP_ENTRY)
        return RESULT_WRITE_CONFLICT;
    if (code == ER_SP_DOES_NOT_EXIST) /* a savepoint, gone with its transaction */
        return RESULT_WRITE_CONFLICT;

    if (!means_unavailable(code)) {
        /* Only these messages are sure not to quote a value, which could be personal data. */
        bool quotes_no_value = code == ER_PARSE_ERROR || code == ER_BAD_FIELD_ERROR ||
                               code == ER_NO_SUCH_TABLE || code == ER_TABLEACCESS_DENIED_ERROR;
        log_error("database error %u: %s", code, quotes_no_value ? message : "see `perror`");
        return RESULT_INTERNAL_ERROR;
    }

    enum result result = note_error(connection, RESULT_SERVICE_UNAVAILABLE, code, message);
    disconnect(connection);
    connection->host_index = (connection->host_index + 1) % connection->host_count;
    if (connection->host_count == 1)
        back_off_if_slow(connection, started);
    return result;
}

bool db_may_redial(const struct db_connection *connection, enum result result)
{
    return result == RESULT_SERVICE_UNAVAILABLE && !connection->in_transaction;
}

static void set_options(MYSQL *mysql, const struct database_config *config, bool for_migration)
{
    const unsigned connect_timeout = CONNECT_TIMEOUT_SECONDS;
    const unsigned timeout = (unsigned)config->timeout;
    const unsigned off = 0;
    const my_bool on = true;

    mysql_options(mysql, MYSQL_SET_CHARSET_NAME, "utf8mb4");
    mysql_options(mysql, MYSQL_OPT_LOCAL_INFILE, &off);
    mysql_options(mysql, MYSQL_OPT_CONNECT_TIMEOUT, &connect_timeout);
    if (!for_migration) {
        mysql_options(mysql, MYSQL_OPT_READ_TIMEOUT, &timeout);
        mysql_options(mysql, MYSQL_OPT_WRITE_TIMEOUT, &timeout);
    }
    if (config->host) {
        const unsigned tcp = MYSQL_PROTOCOL_TCP;
        mysql_options(mysql, MYSQL_OPT_PROTOCOL, &tcp);
    }
    if (config->tls_ca_file) {
        mysql_options(mysql, MYSQL_OPT_SSL_CA, config->tls_ca_file);
        mysql_options(mysql, MYSQL_OPT_SSL_VERIFY_SERVER_CERT, &on);
    }

    /* READ COMMITTED: whatever is read after taking a lock is current. */
    char *session = text_format(
        NULL,
        "SET NAMES utf8mb4 COLLATE utf8mb4_nopad_bin, autocommit = 1, sql_mode = 'TRADITIONAL',"
        " time_zone = '+00:00', tx_isolation = 'READ-COMMITTED', innodb_lock_wait_timeout = %" PRId64
        ", lock_wait_timeout = %" PRId64 ", group_concat_max_len = 16777216",
        config->timeout - 1, for_migration ? 600 : config->timeout - 1);
    mysql_options(mysql, MYSQL_INIT_COMMAND, session);
    talloc_free(session);
}

/* Without it, a cluster node may answer from before a change that another has acknowledged. */
static bool demand_current_reads(MYSQL *mysql)
{
    return mysql_query(mysql, "SET wsrep_sync_wait = 1") == 0 ||
           mysql_errno(mysql) == ER_UNKNOWN_SYSTEM_VARIABLE;
}

static enum result dial_one(struct db_connection *connection, enum db_purpose purpose)
{
    const struct database_config *config = connection->config;
    struct database_host host = connection->hosts[connection->host_index];
    int64_t started = clock_monotonic_millis();
    bool is_for_requests = purpose == DB_FOR_REQUESTS;

    MYSQL *mysql = connection->mysql = must(mysql_init(NULL));
    set_options(mysql, config, !is_for_requests);
    if (mysql_real_connect(mysql, host.name, config->user, config->password,
                           purpose == DB_FOR_SET_UP ? NULL : config->name, (unsigned)host.port,
                           host.name ? NULL : config->socket,
                           CLIENT_FOUND_ROWS | (is_for_requests ? 0 : CLIENT_MULTI_STATEMENTS)) &&
        demand_current_reads(mysql))
        return is_for_requests ? schema_check(connection) : RESULT_OK;

    unsigned code = mysql_errno(mysql);
    return means_unavailable(code)
               ? db_failed(connection, code, mysql_error(mysql), started)
               : note_error(connection, RESULT_INTERNAL_ERROR, code, mysql_error(mysql));
}

enum result db_dial(struct db_connection *connection, enum db_purpose purpose)
{
    int64_t started = clock_monotonic_millis();
    size_t first = connection->host_index;
    enum result result = RESULT_SERVICE_UNAVAILABLE;

    disconnect(connection);
    for (size_t tried = 0; tried < connection->host_count; tried++) {
        connection->host_index = (first + tried) % connection->host_count;
        result = dial_one(connection, purpose);
        if (result == RESULT_OK)
            return RESULT_OK;
        disconnect(connection);
    }
    connection->host_index = first;
    back_off_if_slow(connection, started);
    return result;
}

enum result db_check(struct db *db)
{
    struct db_connection *connection = db->connection;

    if (connection->mysql)
        return RESULT_OK;
    TRY(db_dial(connection, DB_FOR_REQUESTS));

    struct database_host host = db_current_host(db);
    if (connection->last_logged != RESULT_OK && host.name)
        log_info("database is back, at %s:%" PRId64, host.name, host.port);
    else if (connection->last_logged != RESULT_OK)
        log_info("database is back");
    connection->last_logged = RESULT_OK;
    return RESULT_OK;
}

enum result db_ensure_connected(struct db_connection *connection)
{
    if (connection->mysql)
        return RESULT_OK;

    /* A new connection in mid-transaction would commit the remaining writes on their own. */
    if (connection->in_transaction || clock_monotonic_millis() < connection->leave_alone_until)
        return RESULT_SERVICE_UNAVAILABLE;
    struct db db = {.connection = connection};
    return db_check(&db) == RESULT_OK ? RESULT_OK : RESULT_SERVICE_UNAVAILABLE;
}

enum result db_command(struct db *db, const char *command)
{
    TRY(db_ensure_connected(db->connection));

    MYSQL *mysql = db->connection->mysql;
    int64_t started = clock_monotonic_millis();
    db->round_trips++;
    if (mysql_query(mysql, command) == 0)
        return RESULT_OK;
    return db_failed(db->connection, mysql_errno(mysql), mysql_error(mysql), started);
}

enum result db_begin(struct db *db)
{
    enum result result = db_command(db, "START TRANSACTION");

    if (db_may_redial(db->connection, result))
        result = db_command(db, "START TRANSACTION");
    db->connection->in_transaction = result == RESULT_OK;
    return result;
}

bool db_finish(struct db *db, enum result *result, int attempt)
{
    struct db_connection *connection = db->connection;

    if (*result == RESULT_OK) {
        *result = db_command(db, "COMMIT");
        if (*result == RESULT_SERVICE_UNAVAILABLE)
            *result = RESULT_OUTCOME_UNKNOWN;
    }
    if (*result != RESULT_OK && connection->mysql && db_command(db, "ROLLBACK") != RESULT_OK)
        disconnect(connection);
    connection->in_transaction = false;

    if (*result != RESULT_WRITE_CONFLICT || attempt >= MAX_ATTEMPTS)
        return false;
    clock_sleep(random_below((uint32_t)(attempt * attempt) + 1));
    return true;
}
