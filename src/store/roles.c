#include "store/roles.h"

#include "base/json.h"
#include "base/text.h"
#include "store/columns.h"
#include "store/scope.h"

/* clang-format off */
#define STORED_COLUMNS \
    COLUMN(struct role, id, "r.id"), \
    COLUMN(struct role, uuid, "r.uuid"), \
    COLUMN(struct role, tenant_id, "r.tenant_id"), \
    COLUMN(struct role, code, "r.code"), \
    COLUMN(struct role, name, "r.name"), \
    COLUMN(struct role, category, "r.category"), \
    COLUMN(struct role, description, "r.description"), \
    COLUMN(struct role, permissions, "r.permissions"), \
    COLUMN(struct role, is_system, "r.is_system"), \
    COLUMN(struct role, created_at, "r.created_at"), \
    COLUMN(struct role, updated_at, "r.updated_at")

static const struct db_shape stored_shape = SHAPE(struct role, STORED_COLUMNS);
static const struct db_shape listed_shape = SHAPE(struct role, STORED_COLUMNS,
    COLUMN(struct role, holder_count, "h.holders"));
/* clang-format on */

enum result store_role_insert(struct db *db, struct role *role)
{
    return db_insert(db, "role", &stored_shape, role);
}

enum result store_role_update(struct db *db, const struct role *role)
{
    return db_update(db, "role", &stored_shape, role);
}

enum result store_role_delete(struct db *db, int64_t id)
{
    return db_execute(db, "DELETE FROM role WHERE id = ?", PARAMS(db_integer(id)));
}

enum result store_roles_list(struct db *db, const struct role_filter *filter,
                             struct role_list *roles)
{
    struct db_value tenant_id = db_integer(filter->scope.tenant_id);
    struct db_query *query =
        db_query_new(db,
                     "FROM role r LEFT JOIN (SELECT g.role_id, COUNT(*) AS holders"
                     " FROM role_grant g JOIN member m ON m.id = g.member_id"
                     " WHERE m.tenant_id = ? AND m.status = ? AND " GRANT_IS_LIVE,
                     PARAMS(tenant_id, db_integer(STATUS_ACTIVE)));

    scope_add_members(query, &filter->scope);
    db_query_add(query, " GROUP BY g.role_id) h ON h.role_id = r.id WHERE r.tenant_id = ?",
                 PARAMS(tenant_id));
    db_query_add_uuid(query, " AND r.uuid = ?", filter->uuid);
    db_query_add_text(query, " AND r.code = ?", filter->code);
    db_query_add_id(query, " AND r.category = ?", filter->category);
    db_query_add(query, " ORDER BY r.category, r.name, r.id", NO_PARAMS);
    return db_all(db, &listed_shape, query->sql->data, db_query_params(query), &roles->rows);
}

struct role_list member_roles(TALLOC_CTX *ctx, const struct member *member)
{
    const struct json *grants = json_parse(ctx, bytes_of(text_or(member->roles, "[]")), NULL);
    struct role_list roles = {0};

    JSON_EACH (grant, grants) {
        struct role role = {
            .uuid = json_get_text(grant, "uuid"),
            .code = json_get_text(grant, "code"),
            .name = json_get_text(grant, "name"),
            .category = (enum role_category)json_get_integer(grant, "category"),
            .permissions = json_get_text(grant, "permissions"),
            .expires_at = json_get_integer(grant, "expires_at"),
        };
        APPEND(ctx, roles.items, roles.count, role);
    }
    return roles;
}

enum result store_grant_expiry(struct db *db, int64_t member_id, int64_t role_id,
                               timestamp *expires_at)
{
    return db_get_integer(db,
                          "SELECT expires_at FROM role_grant WHERE member_id = ? AND role_id = ?",
                          PARAMS(db_integer(member_id), db_integer(role_id)), expires_at);
}

enum result store_grant_save(struct db *db, int64_t member_id, int64_t role_id,
                             timestamp expires_at, timestamp now)
{
    return db_execute(
        db,
        "REPLACE INTO role_grant (member_id, role_id, expires_at, granted_at) VALUES (?, ?, ?, ?)",
        PARAMS(db_integer(member_id), db_integer(role_id), db_optional(expires_at),
               db_integer(now)));
}

enum result store_grants_delete(struct db *db, int64_t member_id, int64_t role_id)
{
    return db_change(db, "DELETE FROM role_grant WHERE member_id = ? AND ? IN (0, role_id)",
                     PARAMS(db_integer(member_id), db_integer(role_id)));
}
