#include "store/scope.h"

#include "base/text.h"

struct db_value scope_pattern(TALLOC_CTX *ctx, const char *path)
{
    return db_text(text_format(ctx, "%s%%", path));
}

void scope_add_units(struct db_query *query, const struct scope *scope, const char *unit_column)
{
    if (scope->is_whole)
        return;
    db_query_add(query, " AND ", NO_PARAMS);
    if (!scope->path) {
        db_query_add(query, "FALSE", NO_PARAMS);
        return;
    }
    db_query_add(query, unit_column, NO_PARAMS);
    if (scope->only_unit_id)
        db_query_add(query, " = ?", PARAMS(db_integer(scope->only_unit_id)));
    else
        db_query_add(query, " IN (SELECT id FROM unit WHERE tenant_id = ? AND path LIKE ?)",
                     PARAMS(db_integer(scope->tenant_id), scope_pattern(query, scope->path)));
}

void scope_add_members(struct db_query *query, const struct scope *scope)
{
    if (!scope->is_whole && !scope->path)
        db_query_add(query, " AND m.id = ?", PARAMS(db_integer(scope->member_id)));
    else
        scope_add_units(query, scope, "m.unit_id");
}

void scope_test_members(struct db_query *query, const struct scope *scope)
{
    scope_add_members(query, scope);

    /* This keeps the server from making it a join that starts at the units. */
    if (!scope->is_whole && scope->path && !scope->only_unit_id)
        db_query_add(query, " IS TRUE", NO_PARAMS);
}
