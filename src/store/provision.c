#include "store/schema.h"

#include "store/connection_private.h"
#include "store/statement.h"

/* These statements take no parameters, so the server puts them together from bound variables. */
#define RUN(pieces) "EXECUTE IMMEDIATE CONCAT(" pieces ")"
#define DATABASE "'`', REPLACE(@name, '`', '``'), '`'"
#define ACCOUNT "QUOTE(@user), '@', QUOTE(@host)"

/* In a grant, _ and % are wildcards that would take in other databases. */
#define ONLY_DATABASE \
    "'`', REGEXP_REPLACE(REPLACE(@name, '`', '``'), '([_%])', '\\\\\\\\\\\\1'), '`'"

static enum result begin(struct db *admin, const struct database_config *settings)
{
    TRY(db_dial(admin->connection, DB_FOR_SET_UP));
    return db_execute(admin, "SET @name = ?, @user = ?, @host = ?, @password = ?, @tls = ?",
                      PARAMS(db_text(settings->name), db_text(settings->user),
                             db_text(settings->host ? "%" : "localhost"),
                             db_text(settings->password),
                             db_text(settings->tls_ca_file ? " REQUIRE SSL" : "")));
}

static enum result create_database(struct db *admin)
{
    return db_command(admin, RUN("'CREATE DATABASE IF NOT EXISTS ', " DATABASE));
}

enum result schema_provision(struct db *admin, const struct database_config *settings)
{
    TRY(begin(admin, settings));
    TRY(create_database(admin));
    TRY(db_command(admin, RUN("'CREATE USER IF NOT EXISTS ', " ACCOUNT
                              ", ' IDENTIFIED BY ', QUOTE(@password), @tls")));
    return db_command(admin, RUN("'GRANT SELECT, INSERT, UPDATE, DELETE ON ', " ONLY_DATABASE
                                 ", '.* TO ', " ACCOUNT));
}

enum result schema_has_tenants(struct db *admin, const struct database_config *settings,
                               bool *has_tenants)
{
    TRY(begin(admin, settings));
    TRY(db_get_boolean(
        admin,
        "SELECT 1 FROM information_schema.tables WHERE table_schema = ? AND table_name = 'tenant'",
        PARAMS(db_text(settings->name)), has_tenants));
    if (!*has_tenants)
        return RESULT_OK;
    TRY(db_dial(admin->connection, DB_FOR_MIGRATIONS));
    return db_get_boolean(admin, "SELECT 1 FROM tenant LIMIT 1", NO_PARAMS, has_tenants);
}

enum result schema_has_clients(struct db *admin, const struct database_config *settings,
                               bool *has_clients)
{
    TRY(begin(admin, settings));
    return db_get_boolean(admin,
                          "SELECT 1 FROM information_schema.processlist WHERE db = ? LIMIT 1",
                          PARAMS(db_text(settings->name)), has_clients);
}

enum result schema_wipe(struct db *admin, const struct database_config *settings)
{
    TRY(begin(admin, settings));
    TRY(db_command(admin, RUN("'DROP DATABASE IF EXISTS ', " DATABASE)));
    return create_database(admin);
}
