#include "store/kept_members.h"

#include "store/member_views.h"
#include "store/reliance.h"
#include "store/roles.h"

bool kept_members_get(struct db *db, int64_t tenant_id, enum member_detail detail,
                      const struct db_query *query, struct kept_place *place,
                      struct member_list *members)
{
    struct kept_entry entry;

    /* Those with their permissions alone do not say when the grants end. */
    *place = (struct kept_place){0};
    if (!reliance_keeps(db, tenant_id) || detail == MEMBER_WITH_POWERS)
        return false;
    *place = kept_place_of(db, SHELF_MEMBERS, &member_views[detail].shape, query->sql->data,
                           db_query_params(query));
    if (!kept_get(db, place, &entry) ||
        !reliance_take(db, &entry, entry.rows.items, entry.rows.count))
        return false;
    members->rows = entry.rows;
    return true;
}

static void put(struct db *db, const struct kept_place *place, struct kept_entry entry)
{
    const struct member *members = entry.rows.items;

    if (!place->cache || entry.rows.count > MOST_KEPT_MEMBERS)
        return;
    for (size_t i = 0; i < entry.rows.count; i++) {
        struct role_list roles = member_roles(db, &members[i]);
        for (const struct role *role = roles.items; roles.count-- > 0; role++)
            if (role->expires_at && (!entry.until || role->expires_at < entry.until))
                entry.until = role->expires_at;
    }
    entry.tenant = *reliance_tenant(db);
    kept_put(db, place, &entry);
}

static bool names_others(const struct member *member)
{
    return member->manager_name || member->creator.full_name;
}

void kept_members_put_one(struct db *db, const struct kept_place *place, struct member *member)
{
    put(db, place, (struct kept_entry){{member, 1, 1}, .follows_everyone = names_others(member)});
}

void kept_members_put_page(struct db *db, const struct kept_place *place,
                           const struct member_list *members, enum member_sort sort,
                           timestamp until)
{
    struct kept_entry entry = {members->rows, .follows_everyone = sort != SORT_CREATED,
                               .follows_counts = true, .until = until};

    for (size_t i = 0; i < members->count; i++)
        entry.follows_everyone |= names_others(&members->items[i]);
    put(db, place, entry);
}
