#pragma once

#include "store/connection.h"

#include <mysql.h>

enum {
    STATEMENT_CACHE_SIZE = 192
};

struct db_statement;

struct db_connection {
    const struct database_config *config;
    struct database_host *hosts;
    size_t host_count;
    size_t host_index; /* the one in use, or to try next */
    MYSQL *mysql;
    bool in_transaction;
    int64_t leave_alone_until; /* monotonic */
    enum result last_logged;
    char last_fault[MYSQL_ERRMSG_SIZE + 32];
    struct db_statement *statements[STATEMENT_CACHE_SIZE]; /* the last used first */
    size_t statement_count;
};

struct db {
    struct db_connection *connection;
    int round_trips;
};

enum db_purpose {
    DB_FOR_REQUESTS,   /* with timeouts, and only to a current schema */
    DB_FOR_MIGRATIONS, /* with no timeouts, and scripts allowed */
    DB_FOR_SET_UP,     /* likewise, and to no database, since it may not exist */
};

/* A new connection, to the first host that will serve. */
enum result db_dial(struct db_connection *connection, enum db_purpose purpose);
enum result db_ensure_connected(struct db_connection *connection);

/* Classifies and logs an error, dropping the connection if it is of no more use. */
enum result db_failed(struct db_connection *connection, unsigned code, const char *message,
                      int64_t started);

/* Whether a read that has just failed met a connection which had died while idle. */
bool db_may_redial(const struct db_connection *connection, enum result result);

/* Notes why the database cannot be used, and logs that unless the last time gave the same result.
 */
enum result db_note_fault(struct db_connection *connection, enum result result, const char *fault);

/* For statements that cannot be prepared. */
enum result db_command(struct db *db, const char *command);

enum result schema_check(struct db_connection *connection);
