#include "store/kept_records.h"

#include "store/reliance.h"

struct kept_place kept_record_place(struct db *db, int64_t tenant_id, const struct db_shape *shape,
                                    const char *tail, struct db_params key)
{
    return reliance_keeps(db, tenant_id) ? kept_place_of(db, SHELF_STANDINGS, shape, tail, key)
                                         : (struct kept_place){0};
}

void *kept_record_get(struct db *db, const struct kept_place *place)
{
    struct kept_entry entry;

    return kept_get(db, place, &entry) && reliance_take(db, &entry, NULL, 0) ? entry.rows.items
                                                                             : NULL;
}

void kept_record_put(struct db *db, const struct kept_place *place, void *row, timestamp until)
{
    if (place->cache)
        kept_put(db, place,
                 &(struct kept_entry){{row, 1, 1}, *reliance_tenant(db), .until = until});
}
