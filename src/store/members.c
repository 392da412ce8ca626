#include "store/members.h"

#include "base/crypto.h"
#include "store/columns.h"
#include "store/member_search.h"

struct stored_member {
    struct member member;
    struct bytes search_text;
};

/* clang-format off */
static const struct db_shape stored_shape = SHAPE(struct stored_member,
    MEMBER_STORED_COLUMNS(struct stored_member, member.),
    MEMBER_ONBOARDING_COLUMNS(struct stored_member, member.),
    COLUMN(struct stored_member, search_text, "m.search_text"));
/* clang-format on */

static enum result adjust_count(struct db *db, const struct member *member, int64_t change)
{
    return db_execute(
        db,
        "INSERT INTO member_count (tenant_id, unit_id, level, `rank`, status, members)"
        " VALUES (?, ?, ?, ?, ?, ?) ON DUPLICATE KEY UPDATE members = members + VALUE(members)",
        PARAMS(db_integer(member->tenant_id), db_integer(member->home.id),
               db_integer(member->level), db_integer(member->rank), db_integer(member->status),
               db_integer(change)));
}

static enum result join_home(struct db *db, const struct member *member)
{
    return member->home.id ? store_unit_join(db, member->id, member->home.id, member->updated_at)
                           : RESULT_OK;
}

enum result store_member_insert(struct db *db, struct member *member)
{
    struct stored_member stored = {*member, member_search_text(db, member)};

    TRY(db_insert(db, "member", &stored_shape, &stored));
    member->id = stored.member.id;
    TRY(adjust_count(db, member, +1));
    TRY(join_home(db, member));
    return member_search_index(db, member->id);
}

enum result store_member_update(struct db *db, const struct member *before,
                                const struct member *after)
{
    struct stored_member stored = {*after, member_search_text(db, after)};
    bool reindex = !bytes_equal(stored.search_text, member_search_text(db, before));
    bool moves = before->home.id != after->home.id;

    if (reindex)
        TRY(member_search_unindex(db, after->id));
    TRY(db_update(db, "member", &stored_shape, &stored));
    if (reindex)
        TRY(member_search_index(db, after->id));
    if (moves) {
        TRY(allow_missing(store_unit_leave(db, after->id, before->home.id)));
        TRY(join_home(db, after));
    }
    if (!moves && before->level == after->level && before->rank == after->rank &&
        before->status == after->status)
        return RESULT_OK;
    TRY(adjust_count(db, before, -1));
    return adjust_count(db, after, +1);
}

enum result store_member_touch_login(struct db *db, int64_t id, timestamp now)
{
    return db_change(db, "UPDATE member SET last_login_at = ? WHERE id = ? AND status = ?",
                     PARAMS(db_integer(now), db_integer(id), db_integer(STATUS_ACTIVE)));
}

enum result store_member_retime(struct db *db, const struct member *member)
{
    return db_execute(db, "UPDATE member SET starts_at = ?, leaves_at = ? WHERE id = ?",
                      PARAMS(db_optional(member->starts_at), db_optional(member->leaves_at),
                             db_integer(member->id)));
}
