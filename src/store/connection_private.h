#pragma once

#include "store/connection.h"

#include <mysql.h>

enum {
    STATEMENT_CACHE_SIZE = 192
};

struct db_statement;

struct db_connection {
    const struct database_config *config;
    MYSQL *mysql;
    bool in_transaction;
    int64_t leave_alone_until; /* monotonic */
    enum result last_logged;
    struct db_statement *statements[STATEMENT_CACHE_SIZE]; /* the last used first */
    size_t statement_count;
};

struct db {
    struct db_connection *connection;
    int round_trips;
};

/* A new connection, for migrations without the read timeout and with scripts allowed. */
enum result db_dial(struct db_connection *connection, bool for_migration);
enum result db_ensure_connected(struct db_connection *connection);

/* Classifies and logs an error, dropping the connection if it is of no more use. */
enum result db_failed(struct db_connection *connection, unsigned code, const char *message,
                      int64_t started);

/* Whether a read that has just failed met a connection which had died while idle. */
bool db_may_redial(const struct db_connection *connection, enum result result);

enum result schema_check(struct db_connection *connection);
