#include "store/reliance.h"

#include "store/columns.h"
#include "store/connection_private.h"

#include <string.h>

struct account_mark {
    int64_t id;
    int64_t mark;
};

/* What the check reads. */
struct sighting {
    int64_t revision;
    int64_t broad;
    int64_t counted;
    int64_t marks; /* the sum of the accounts' */
    int64_t host_tenant_id;
    timestamp login_ended_at;
    timestamp login_expires_at;
    timestamp key_ended_at;
    timestamp key_used_at;
};

struct reliance {
    struct db_connection *connection;
    bool keeps_members;
    bool is_assuming;
    bool is_unchecked;
    bool has_failed;

    struct standing standing;
    struct cache_key standing_key;
    const char *host;
    bool knows_revision; /* the standing's, and its `counted`, are of this request */
    bool needs_revision; /* rows were taken that hold only at the standing's */
    bool needs_counted;
    enum {
        STANDING_UNKNOWN,
        STANDING_HELD, /* although other rows did not */
        STANDING_STALE,
    } verdict;

    struct account_mark *accounts;
    size_t account_count;
};

/* clang-format off */
#define SIGHTING_COLUMNS \
    REVISION_COLUMNS(struct sighting, , "g"), \
    COLUMN(struct sighting, marks, "SUM(" ACCOUNT_MARK ")"), \
    COLUMN(struct sighting, host_tenant_id, "h.tenant_id")

static const struct db_shape login_shape = SHAPE(struct sighting, SIGHTING_COLUMNS,
    COLUMN(struct sighting, login_ended_at, "l.ended_at"),
    COLUMN(struct sighting, login_expires_at, "l.expires_at"));

static const struct db_shape key_shape = SHAPE(struct sighting, SIGHTING_COLUMNS,
    COLUMN(struct sighting, key_ended_at, "k.ended_at"),
    COLUMN(struct sighting, key_used_at, "k.used_at"));
/* clang-format on */

static int forget(struct reliance *reliance)
{
    if (reliance->connection->reliance == reliance)
        reliance->connection->reliance = NULL;
    return 0;
}

static struct reliance *reliance_of(struct db *db)
{
    struct db_connection *connection = db->connection;

    if (!connection->reliance) {
        connection->reliance = NEW(db, struct reliance);
        connection->reliance->connection = connection;
        talloc_set_destructor(connection->reliance, forget);
    }
    return connection->reliance;
}

/* False if two of the rows taken disagree about the account. */
static bool add_account(struct reliance *reliance, const struct member *member)
{
    for (size_t i = 0; i < reliance->account_count; i++)
        if (reliance->accounts[i].id == member->account_id)
            return reliance->accounts[i].mark == member->account_mark;
    APPEND(reliance, reliance->accounts, reliance->account_count,
           ((struct account_mark){member->account_id, member->account_mark}));
    return true;
}

/* Each length of the list is another statement to prepare, so it is filled up with repeats. */
static size_t padded(size_t count)
{
    static const size_t lengths[] = {1, 2, 6, 12, 21, 32, 64};

    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        if (count <= lengths[i])
            return lengths[i];
    return MOST_KEPT_MEMBERS + 1;
}

static void add_account_ids(struct db_query *query, const struct reliance *reliance)
{
    for (size_t i = 0, length = padded(reliance->account_count); i < length; i++)
        db_query_add(query, i + 1 < length ? "?," : "?)",
                     PARAMS(db_integer(reliance->accounts[i % reliance->account_count].id)));
}

/* A key's own account is number 0, which has no row and adds nothing to the marks. */
static enum result look_with_key(struct db *db, const struct reliance *reliance,
                                 struct sighting **seen)
{
    const struct actor *actor = &reliance->standing.actor;
    struct db_query *query =
        db_query_new(db,
                     "FROM tenant_guard g LEFT JOIN tenant_host h ON h.host = ?"
                     " JOIN api_key k ON k.hash = ? LEFT JOIN account a ON a.id IN (",
                     PARAMS(db_text(reliance->host), db_bytes(actor->key.hash)));

    add_account_ids(query, reliance);
    db_query_add(query, " WHERE g.tenant_id = ?", PARAMS(db_integer(actor->tenant.id)));
    return db_one(db, &key_shape, query->sql->data, db_query_params(query), seen);
}

static enum result look(struct db *db, const struct reliance *reliance, struct sighting **seen)
{
    const struct actor *actor = &reliance->standing.actor;

    if (actor->key.hash.data)
        return look_with_key(db, reliance, seen);

    struct db_query *query = db_query_new(
        db,
        "FROM tenant_guard g LEFT JOIN tenant_host h ON h.host = ?"
        " JOIN login l ON l.id = ? AND l.uuid = ? JOIN account a WHERE g.tenant_id = ? AND a.id IN (",
        PARAMS(db_text(reliance->host), db_integer(actor->login_id), db_text(actor->login_uuid),
               db_integer(actor->tenant.id)));

    add_account_ids(query, reliance);
    return db_one(db, &login_shape, query->sql->data, db_query_params(query), seen);
}

static bool standing_holds(const struct reliance *reliance, const struct sighting *seen)
{
    const struct actor *actor = &reliance->standing.actor;
    int64_t marks = 0;

    for (size_t i = 0; i < reliance->account_count; i++)
        marks += reliance->accounts[i].mark;
    return seen->marks == marks && seen->broad == reliance->standing.tenant.broad &&
           seen->host_tenant_id == actor->host_tenant_id &&
           seen->login_ended_at == actor->login_ended_at &&
           seen->login_expires_at == actor->login_expires_at &&
           seen->key_ended_at == actor->key.ended_at && seen->key_used_at == actor->key.used_at;
}

static enum result check(struct db *db, struct reliance *reliance)
{
    struct tenant_marks *tenant = &reliance->standing.tenant;
    struct sighting *seen;

    reliance->is_unchecked = false;
    enum result result = look(db, reliance, &seen);
    bool holds = result == RESULT_OK && standing_holds(reliance, seen);

    reliance->has_failed = !holds ||
                           (reliance->needs_revision && seen->revision != tenant->revision) ||
                           (reliance->needs_counted && seen->counted != tenant->counted);
    if (reliance->has_failed)
        reliance->verdict = holds ? STANDING_HELD : STANDING_STALE;
    reliance->knows_revision = holds;
    if (holds) {
        tenant->revision = seen->revision;
        tenant->counted = seen->counted;
    }
    return allow_missing(result);
}

enum result reliance_before_statement(struct db *db)
{
    struct reliance *reliance = db->connection->reliance;

    if (!reliance || !reliance->is_assuming)
        return RESULT_OK;
    if (reliance->is_unchecked)
        TRY(check(db, reliance));
    return reliance->has_failed ? RESULT_SERVICE_UNAVAILABLE : RESULT_OK;
}

void store_assume_kept(struct db *db)
{
    struct reliance *reliance = reliance_of(db);

    reliance->keeps_members = reliance->is_assuming = true;
}

enum result store_confirm_kept(struct db *db, bool *held)
{
    struct reliance *reliance = reliance_of(db);
    enum result result = reliance->is_unchecked ? check(db, reliance) : RESULT_OK;

    reliance->is_assuming = false;
    *held = !reliance->has_failed;
    return result;
}

static void stand_on(struct reliance *reliance, const struct standing *standing, bool is_fresh)
{
    reliance->standing = *standing;
    reliance->knows_revision = is_fresh;
    reliance->is_unchecked = !is_fresh;
    reliance->needs_revision = reliance->needs_counted = reliance->has_failed = false;
    reliance->account_count = 0;
    add_account(reliance, &standing->actor.member);
}

static enum result recall_standing(struct db *db, struct reliance *reliance,
                                   const struct kept_place *place, bool *is_recalled)
{
    bool is_same = memcmp(&reliance->standing_key, &place->key, sizeof place->key) == 0;
    unsigned verdict = is_same ? reliance->verdict : STANDING_UNKNOWN;
    struct kept_entry entry;

    reliance->standing_key = place->key;
    reliance->verdict = STANDING_UNKNOWN;
    *is_recalled = verdict == STANDING_HELD && !db->connection->in_transaction;

    /* The broad revision only tells of a transaction's own writes when it commits. */
    if (*is_recalled || verdict == STANDING_STALE || db->connection->moves.undeclared ||
        !kept_get(db, place, &entry))
        return RESULT_OK;

    stand_on(reliance, entry.rows.items, false);
    if (!reliance->is_assuming)
        TRY(check(db, reliance));
    reliance->verdict = STANDING_UNKNOWN;
    *is_recalled = !reliance->has_failed;
    return RESULT_OK;
}

enum result reliance_read_standing(struct db *db, const struct db_shape *shape, const char *tail,
                                   struct db_params params, const char *host, struct actor **actor)
{
    struct kept_place place = kept_place_of(db, SHELF_STANDINGS, shape, tail, params);
    struct reliance *reliance = reliance_of(db);
    bool is_recalled;

    TRY(reliance_before_statement(db));
    reliance->host = host;
    TRY(recall_standing(db, reliance, &place, &is_recalled));
    if (!is_recalled) {
        struct standing *standing;
        reliance->standing = (struct standing){0};
        TRY(db_one(db, shape, tail, params, &standing));
        if (standing->tenant.id)
            kept_put(db, &place, &(struct kept_entry){{standing, 1, 1}, .until = standing->until});
        stand_on(reliance, standing, true);
    }
    *actor = CLONE(db, &reliance->standing.actor);
    return RESULT_OK;
}

bool reliance_keeps(const struct db *db, int64_t tenant_id)
{
    const struct reliance *reliance = db->connection->reliance;

    return reliance && reliance->keeps_members && tenant_id &&
           reliance->standing.tenant.id == tenant_id && !db->connection->in_transaction;
}

const struct tenant_marks *reliance_tenant(const struct db *db)
{
    return &db->connection->reliance->standing.tenant;
}

bool reliance_take(struct db *db, const struct kept_entry *entry, const struct member *members,
                   size_t member_count)
{
    struct reliance *reliance = db->connection->reliance;
    struct tenant_marks *tenant = &reliance->standing.tenant;
    size_t count_before = reliance->account_count;
    bool is_revision_settled = reliance->knows_revision || reliance->needs_revision;
    bool is_counted_settled = reliance->knows_revision || reliance->needs_counted;
    bool agrees =
        reliance->is_assuming && !reliance->has_failed && entry->tenant.id == tenant->id &&
        entry->tenant.broad == tenant->broad &&
        count_before + member_count <= MOST_KEPT_MEMBERS + 1 &&
        !(entry->follows_everyone && is_revision_settled &&
          entry->tenant.revision != tenant->revision) &&
        !(entry->follows_counts && is_counted_settled && entry->tenant.counted != tenant->counted);

    for (size_t i = 0; agrees && i < member_count; i++)
        agrees = add_account(reliance, &members[i]);
    if (!agrees) {
        reliance->account_count = count_before;
        return false;
    }
    if (entry->follows_everyone) {
        tenant->revision = entry->tenant.revision;
        reliance->needs_revision = true;
    }
    if (entry->follows_counts) {
        tenant->counted = entry->tenant.counted;
        reliance->needs_counted = true;
    }
    return reliance->is_unchecked = true;
}
