#include "store/members.h"

#include "base/crypto.h"
#include "base/text.h"
#include "store/columns.h"
#include "store/member_search.h"

struct stored_member {
    struct member member;
    struct bytes search_text;
};

/* clang-format off */
#define CREATOR_COLUMNS MENTION_COLUMNS(struct member, creator., "c")
#define ACCOUNT_JOIN " STRAIGHT_JOIN account a ON a.id = m.account_id"
#define CREATOR_JOIN " LEFT JOIN member c ON c.id = m.created_by"

static const struct db_shape stored_shape = SHAPE(struct stored_member,
    MEMBER_STORED_COLUMNS(struct stored_member, member.),
    COLUMN(struct stored_member, search_text, "m.search_text"));

static const struct view {
    struct db_shape shape;
    const char *joins;
} views[] = {
    [MEMBER_PLAIN] = {
        SHAPE(struct member, MEMBER_COLUMNS(struct member, )),
        ACCOUNT_JOIN},
    [MEMBER_WITH_CREATOR] = {
        SHAPE(struct member, MEMBER_COLUMNS(struct member, ), CREATOR_COLUMNS),
        ACCOUNT_JOIN CREATOR_JOIN},
    [MEMBER_WITH_LOCKS] = {
        SHAPE(struct member, MEMBER_COLUMNS(struct member, ), CREATOR_COLUMNS,
            COLUMN(struct member, password_lockout.failures, "pl.failures"),
            COLUMN(struct member, password_lockout.expires_at, "pl.expires_at"),
            COLUMN(struct member, otp_lockout.failures, "ol.failures"),
            COLUMN(struct member, otp_lockout.expires_at, "ol.expires_at")),
        ACCOUNT_JOIN CREATOR_JOIN
        " LEFT JOIN lockout pl ON pl.kind = 1 AND pl.subject = m.account_id"
        " LEFT JOIN lockout ol ON ol.kind = 2 AND ol.subject = m.account_id"},
};

static const char *const orders[][2] = {
    [SORT_FULL_NAME] = {" ORDER BY m.full_name, m.id", " ORDER BY m.full_name DESC, m.id DESC"},
    [SORT_CREATED] = {" ORDER BY m.created_at, m.id", " ORDER BY m.created_at DESC, m.id DESC"},
};
/* clang-format on */

static enum result adjust_count(struct db *db, const struct member *member, int64_t change)
{
    return db_execute(
        db,
        "INSERT INTO member_count (tenant_id, `rank`, status, members)"
        " VALUES (?, ?, ?, ?) ON DUPLICATE KEY UPDATE members = members + VALUE(members)",
        PARAMS(db_integer(member->tenant_id), db_integer(member->rank), db_integer(member->status),
               db_integer(change)));
}

enum result store_member_insert(struct db *db, struct member *member)
{
    struct stored_member stored = {*member, member_search_text(db, member)};

    TRY(db_insert(db, "member", &stored_shape, &stored));
    member->id = stored.member.id;
    TRY(adjust_count(db, member, +1));
    return member_search_index(db, member->id);
}

enum result store_member_update(struct db *db, const struct member *before,
                                const struct member *after)
{
    struct stored_member stored = {*after, member_search_text(db, after)};
    bool reindex = !bytes_equal(stored.search_text, member_search_text(db, before));

    if (reindex)
        TRY(member_search_unindex(db, after->id));
    TRY(db_update(db, "member", &stored_shape, &stored));
    if (reindex)
        TRY(member_search_index(db, after->id));
    if (before->rank == after->rank && before->status == after->status)
        return RESULT_OK;
    TRY(adjust_count(db, before, -1));
    return adjust_count(db, after, +1);
}

enum result store_member_touch_login(struct db *db, int64_t id, timestamp now)
{
    return db_change(db, "UPDATE member SET last_login_at = ? WHERE id = ? AND status = ?",
                     PARAMS(db_integer(now), db_integer(id), db_integer(STATUS_ACTIVE)));
}

static struct db_query *members_of(struct db *db, int64_t tenant_id, const char *joins)
{
    struct db_query *query = db_query_new(db, "FROM member m", NO_PARAMS);

    db_query_add(query, joins, NO_PARAMS);
    db_query_add(query, " WHERE m.tenant_id = ?", PARAMS(db_integer(tenant_id)));
    return query;
}

enum result store_member_get(struct db *db, int64_t tenant_id, struct member_ref ref,
                             enum member_detail detail, struct member **member)
{
    struct db_query *query = members_of(db, tenant_id, views[detail].joins);

    if (ref.uuid)
        db_query_add(query, " AND m.uuid = ?", PARAMS(db_uuid(ref.uuid)));
    else if (ref.email)
        db_query_add(query, " AND m.account_id = (SELECT id FROM account WHERE email = ?)",
                     PARAMS(db_text(ref.email)));
    else
        db_query_add(query, " AND m.id = ?", PARAMS(db_integer(ref.id)));
    if (ref.statuses)
        db_query_add_set(query, " AND m.status", ref.statuses);
    return db_one(db, &views[detail].shape, query->sql->data, db_query_params(query), member);
}

/* Conditions on the columns that `member` and `member_count` share. */
static void add_counted_conditions(struct db_query *query, const struct member_filter *filter)
{
    if (filter->ranks)
        db_query_add_set(query, " AND m.rank", filter->ranks);
    if (filter->statuses)
        db_query_add_set(query, " AND m.status", filter->statuses);
}

static struct db_query *matching(struct db *db, const struct member_filter *filter,
                                 const char *joins)
{
    struct db_query *query;

    if (text_is_empty(filter->search)) {
        query = members_of(db, filter->tenant_id, joins);
    } else {
        query = db_query_new(db, "", NO_PARAMS);
        member_search_source(query, filter->tenant_id, filter->search, joins);
    }
    add_counted_conditions(query, filter);
    return query;
}

static struct db_query *total_of(struct db *db, const struct member_filter *filter)
{
    struct db_query *total;

    if (text_is_empty(filter->search)) {
        total = db_query_new(db,
                             "SELECT CAST(COALESCE(SUM(m.members), 0) AS SIGNED)"
                             " FROM member_count m WHERE m.tenant_id = ?",
                             PARAMS(db_integer(filter->tenant_id)));
        add_counted_conditions(total, filter);
    } else {
        total = db_query_new(db, "SELECT COUNT(*) ", NO_PARAMS);
        db_query_append(total, matching(db, filter, ""));
    }
    return total;
}

enum result store_members_list(struct db *db, const struct member_filter *filter,
                               struct member_list *members)
{
    const struct view *view = &views[filter->detail];
    struct db_query *page = matching(db, filter, view->joins);

    db_query_add(page, orders[filter->sort][filter->descending], NO_PARAMS);
    return db_page(db, &view->shape, total_of(db, filter), page, filter->page, &members->rows);
}

enum result store_members_of_account(struct db *db, int64_t account_id, struct member_list *members)
{
    return db_all(
        db, &views[MEMBER_PLAIN].shape,
        "FROM member m" ACCOUNT_JOIN " WHERE m.account_id = ?"
        " AND (m.status = ? OR m.invited_at IS NULL OR m.activated_at IS NOT NULL) ORDER BY m.id",
        PARAMS(db_integer(account_id), db_integer(STATUS_INVITED)), &members->rows);
}

enum result store_active_owner_count(struct db *db, int64_t tenant_id, int64_t *count)
{
    return db_get_integer(
        db, "SELECT COUNT(*) FROM member WHERE tenant_id = ? AND `rank` = ? AND status = ?",
        PARAMS(db_integer(tenant_id), db_integer(RANK_OWNER), db_integer(STATUS_ACTIVE)), count);
}

/* clang-format off */
static const struct db_shape headcount_shape = SHAPE(struct headcount,
    COLUMN(struct headcount, rank, "m.rank"),
    COLUMN(struct headcount, status, "m.status"),
    COLUMN(struct headcount, members, "m.members"),
    COLUMN(struct headcount, pending_invitations,
        "(SELECT COUNT(*) FROM invitation i WHERE i.tenant_id = ? AND " INVITATION_IS_PENDING ")"));
/* clang-format on */

enum result store_headcounts(struct db *db, int64_t tenant_id, timestamp now,
                             struct headcount_list *counts)
{
    return db_all(db, &headcount_shape, "FROM member_count m WHERE m.tenant_id = ?",
                  PARAMS(db_integer(tenant_id), db_integer(now), db_integer(tenant_id)),
                  &counts->rows);
}
