#include "store/lockouts.h"

#include "store/statement.h"

static const struct db_shape shape =
    SHAPE(struct lockout, COLUMN(struct lockout, failures, "failures"),
          COLUMN(struct lockout, expires_at, "expires_at"));

enum result store_lockout_take(struct db *db, struct lockout_key key, struct lockout **lockout)
{
    struct db_params params = PARAMS(db_integer(key.kind), db_integer(key.subject));

    TRY(db_execute(db,
                   "INSERT INTO lockout (kind, subject, failures, expires_at) VALUES (?, ?, 0, 0)"
                   " ON DUPLICATE KEY UPDATE failures = failures",
                   params));
    return db_one(db, &shape, "FROM lockout WHERE kind = ? AND subject = ?", params, lockout);
}

enum result store_lockout_save(struct db *db, struct lockout_key key, struct lockout lockout)
{
    return db_execute(
        db, "UPDATE lockout SET failures = ?, expires_at = ? WHERE kind = ? AND subject = ?",
        PARAMS(db_integer(lockout.failures), db_integer(lockout.expires_at), db_integer(key.kind),
               db_integer(key.subject)));
}

enum result store_lockout_clear(struct db *db, struct lockout_key key)
{
    return db_execute(db, "DELETE FROM lockout WHERE kind = ? AND subject = ?",
                      PARAMS(db_integer(key.kind), db_integer(key.subject)));
}
