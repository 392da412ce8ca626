#include "store/audit.h"

#include "store/statement.h"

/* clang-format off */
static const struct db_shape stored_shape = SHAPE(struct audit_entry,
    COLUMN(struct audit_entry, id, "e.id"),
    COLUMN(struct audit_entry, uuid, "e.uuid"),
    NULLABLE(struct audit_entry, tenant_id, "e.tenant_id"),
    COLUMN(struct audit_entry, at, "e.at"),
    NULLABLE(struct audit_entry, actor_id, "e.actor_id"),
    COLUMN(struct audit_entry, action, "e.action"),
    COLUMN(struct audit_entry, resource_type, "e.resource_type"),
    COLUMN(struct audit_entry, resource_id, "e.resource_id"),
    COLUMN(struct audit_entry, status, "e.status"),
    COLUMN(struct audit_entry, source, "e.source"),
    COLUMN(struct audit_entry, request_id, "e.request_id"),
    COLUMN(struct audit_entry, ip_address, "e.ip_address"),
    COLUMN(struct audit_entry, user_agent, "e.user_agent"),
    COLUMN(struct audit_entry, details, "e.details"));
/* clang-format on */

enum result store_audit_insert(struct db *db, struct audit_entry *entry)
{
    return db_insert(db, "audit_entry", &stored_shape, entry);
}
