#pragma once

#include "base/clock.h"
#include "store/connection.h"
#include "store/rows.h"

/* It has an address, a phone or both; the other is NULL. */
struct blocked_contact {
    int64_t id;
    const char *uuid;
    int64_t tenant_id;
    const char *email;
    const char *phone;
    const char *phone_digits;
    const char *reason;
    timestamp created_at;
};

struct blocked_list {
    LIST_OF(struct blocked_contact);
};

enum result store_block_insert(struct db *db, struct blocked_contact *contact);
enum result store_block_get(struct db *db, int64_t tenant_id, const char *uuid,
                            struct blocked_contact **contact);
enum result store_block_delete(struct db *db, int64_t id);
enum result store_blocks_list(struct db *db, int64_t tenant_id, struct page page,
                              struct blocked_list *contacts);
enum result store_is_blocked(struct db *db, int64_t tenant_id, const char *email,
                             const char *phone_digits, bool *blocked);
