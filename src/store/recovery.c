#include "store/recovery.h"

#include "store/statement.h"

static const struct db_shape reset_shape =
    SHAPE(struct password_reset, COLUMN(struct password_reset, account_id, "account_id"),
          COLUMN(struct password_reset, tenant_id, "tenant_id"));

enum result store_reset_save(struct db *db, const struct password_reset *reset)
{
    return db_execute(
        db,
        "REPLACE INTO password_reset (account_id, tenant_id, token_hash, expires_at) VALUES (?, ?, ?, ?)",
        PARAMS(db_integer(reset->account_id), db_integer(reset->tenant_id),
               db_bytes(reset->token_hash), db_integer(reset->expires_at)));
}

enum result store_reset_find(struct db *db, struct bytes token_hash, timestamp now,
                             struct password_reset **reset)
{
    return db_one(db, &reset_shape, "FROM password_reset WHERE token_hash = ? AND expires_at > ?",
                  PARAMS(db_bytes(token_hash), db_integer(now)), reset);
}

enum result store_reset_delete(struct db *db, int64_t account_id)
{
    return db_execute(db, "DELETE FROM password_reset WHERE account_id = ?",
                      PARAMS(db_integer(account_id)));
}

enum result store_recovery_code_add(struct db *db, int64_t account_id, struct bytes hash)
{
    return db_execute(db, "INSERT INTO recovery_code (account_id, hash) VALUES (?, ?)",
                      PARAMS(db_integer(account_id), db_bytes(hash)));
}

enum result store_recovery_code_spend(struct db *db, int64_t account_id, struct bytes hash)
{
    return db_change(db, "DELETE FROM recovery_code WHERE account_id = ? AND hash = ?",
                     PARAMS(db_integer(account_id), db_bytes(hash)));
}

enum result store_recovery_codes_clear(struct db *db, int64_t account_id)
{
    return db_execute(db, "DELETE FROM recovery_code WHERE account_id = ?",
                      PARAMS(db_integer(account_id)));
}
