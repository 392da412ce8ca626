#pragma once

#include "base/clock.h"
#include "store/connection.h"

/* The ways back into an account: reset links, and recovery codes for the second factor. */

struct password_reset {
    int64_t account_id;
    int64_t tenant_id;
    struct bytes token_hash;
    timestamp expires_at;
};

/* An account has one link at a time: saving replaces it. */
enum result store_reset_save(struct db *db, const struct password_reset *reset);
enum result store_reset_find(struct db *db, struct bytes token_hash, timestamp now,
                             struct password_reset **reset);
enum result store_reset_delete(struct db *db, int64_t account_id);

enum result store_recovery_code_add(struct db *db, int64_t account_id, struct bytes hash);
enum result store_recovery_code_spend(struct db *db, int64_t account_id, struct bytes hash);
enum result store_recovery_codes_clear(struct db *db, int64_t account_id);
