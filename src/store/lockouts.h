#pragma once

#include "base/clock.h"
#include "store/connection.h"

/* The numbers are stored. */
enum lockout_kind {
    LOCKOUT_PASSWORD = 1,
    LOCKOUT_OTP = 2,
    LOCKOUT_UNKNOWN_NAME = 3,
    LOCKOUT_RESET_REQUESTS = 4,
};

struct lockout_key {
    enum lockout_kind kind;
    int64_t subject;
};

struct lockout {
    int64_t failures;
    timestamp expires_at; /* when the failures are forgotten, and with them any lock */
};

/* Locks the counter until the transaction ends, and reads it. */
enum result store_lockout_take(struct db *db, struct lockout_key key, struct lockout **lockout);
enum result store_lockout_save(struct db *db, struct lockout_key key, struct lockout lockout);
enum result store_lockout_clear(struct db *db, struct lockout_key key);
