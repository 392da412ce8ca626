#include "base/text.h"
#include "store/columns.h"
#include "store/member_search.h"
#include "store/member_views.h"
#include "store/scope.h"

#define UNIT_BY_UUID "(SELECT id FROM unit WHERE uuid = ?)"

static const char *const sort_columns[] = {
    [SORT_FULL_NAME] = "m.full_name",   [SORT_CREATED] = "m.created_at",
    [SORT_FIRST_NAME] = "m.first_name", [SORT_LAST_NAME] = "m.last_name",
    [SORT_EMAIL] = "m.email",           [SORT_LAST_LOGIN] = "m.last_login_at",
};

/* Conditions on the columns that `member` and `member_count` share. */
static void add_counted_conditions(struct db_query *query, const struct member_filter *filter)
{
    scope_add_members(query, &filter->scope);
    db_query_add_uuid(query, " AND m.unit_id = " UNIT_BY_UUID, filter->unit_uuid);
    db_query_add_id(query, " AND m.level = ?", filter->level);
    if (filter->ranks)
        db_query_add_set(query, " AND m.rank", filter->ranks);
    if (filter->statuses)
        db_query_add_set(query, " AND m.status", filter->statuses);
}

static struct db_query *matching(struct db *db, const struct member_filter *filter,
                                 const char *joins)
{
    int64_t tenant_id = filter->scope.tenant_id;
    struct db_query *query;

    if (text_is_empty(filter->search)) {
        query = members_of_tenant(db, tenant_id, joins);
    } else {
        query = db_query_new(db, "", NO_PARAMS);
        member_search_source(query, tenant_id, filter->search, joins);
    }
    add_counted_conditions(query, filter);
    if (!text_is_empty(filter->role_code))
        db_query_add(
            query,
            " AND m.id IN (SELECT g.member_id FROM role r JOIN role_grant g ON g.role_id = r.id"
            " WHERE r.tenant_id = ? AND r.code = UPPER(?) AND " GRANT_IS_LIVE ")",
            PARAMS(db_integer(tenant_id), db_text(filter->role_code)));
    return query;
}

static struct db_query *total_of(struct db *db, const struct member_filter *filter)
{
    bool is_counted = text_is_empty(filter->search) && text_is_empty(filter->role_code) &&
                      (filter->scope.is_whole || filter->scope.path);
    struct db_query *total;

    if (is_counted) {
        total = db_query_new(
            db,
            "SELECT CAST(COALESCE(SUM(m.members), 0) AS SIGNED) FROM member_count m WHERE m.tenant_id = ?",
            PARAMS(db_integer(filter->scope.tenant_id)));
        add_counted_conditions(total, filter);
    } else {
        total = db_query_new(db, "SELECT COUNT(*) ", NO_PARAMS);
        db_query_append(total, matching(db, filter, ""));
    }
    return total;
}

/* The total, or -1 if the filter's unit is not in its scope: the check costs no round trip. */
static struct db_query *total_if_unit_exists(struct db *db, const struct member_filter *filter)
{
    struct db_query *total = db_query_new(
        db, "SELECT IF(EXISTS (SELECT 1 FROM unit x WHERE x.tenant_id = ? AND x.uuid = ?",
        PARAMS(db_integer(filter->scope.tenant_id), db_uuid(db, filter->unit_uuid)));

    scope_add_units(total, &filter->scope, "x.id");
    db_query_add(total, "), (", NO_PARAMS);
    db_query_append(total, total_of(db, filter));
    db_query_add(total, "), -1)", NO_PARAMS);
    return total;
}

enum result store_members_list(struct db *db, const struct member_filter *filter,
                               struct member_list *members)
{
    const struct member_view *view = &member_views[filter->detail];
    const char *direction = filter->descending ? " DESC" : "";
    struct db_query *page = matching(db, filter, view->joins);
    if (filter->is_batch) {
        db_query_add(page, " AND m.id > ? ORDER BY m.id LIMIT ?",
                     PARAMS(db_integer(filter->after_id), db_integer(filter->page.limit)));
        return db_all(db, &view->shape, page->sql->data, db_query_params(page), &members->rows);
    }

    struct db_query *total =
        filter->unit_must_exist ? total_if_unit_exists(db, filter) : total_of(db, filter);

    buffer_printf(page->sql, " ORDER BY %s%s, m.id%s", sort_columns[filter->sort], direction,
                  direction);
    TRY(db_page(db, &view->shape, total, page, filter->page, &members->rows));
    return members->total < 0 ? RESULT_NOT_FOUND : RESULT_OK;
}

/* clang-format off */
static const struct db_shape headcount_shape = SHAPE(struct headcount,
    COLUMN(struct headcount, rank, "m.rank"),
    COLUMN(struct headcount, status, "m.status"),
    COLUMN(struct headcount, members, "SUM(m.members)"),
    COLUMN(struct headcount, pending_invitations,
        "(SELECT COUNT(*) FROM invitation i WHERE i.tenant_id = ? AND " INVITATION_IS_PENDING ")"));
/* clang-format on */

enum result store_headcounts(struct db *db, int64_t tenant_id, timestamp now,
                             struct headcount_list *counts)
{
    return db_all(
        db, &headcount_shape, "FROM member_count m WHERE m.tenant_id = ? GROUP BY m.rank, m.status",
        PARAMS(db_integer(tenant_id), db_integer(now), db_integer(tenant_id)), &counts->rows);
}

enum result store_lasting_owner_count(struct db *db, int64_t tenant_id, timestamp now,
                                      int64_t *count)
{
    return db_get_integer(
        db,
        "SELECT COUNT(*) FROM member WHERE tenant_id = ? AND `rank` = ? AND status = ?"
        " AND leave_date IS NULL AND COALESCE(starts_at, 0) <= ?",
        PARAMS(db_integer(tenant_id), db_integer(RANK_OWNER), db_integer(STATUS_ACTIVE),
               db_integer(now)),
        count);
}
