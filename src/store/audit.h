#pragma once

#include "base/clock.h"
#include "store/connection.h"

struct audit_entry {
    int64_t id;
    const char *uuid;
    int64_t tenant_id;
    timestamp at;
    int64_t actor_id;
    const char *action;
    const char *resource_type;
    const char *resource_id;
    const char *status;
    const char *source;
    const char *request_id;
    const char *ip_address;
    const char *user_agent;
    const char *details; /* a JSON object */
};

enum result store_audit_insert(struct db *db, struct audit_entry *entry);
