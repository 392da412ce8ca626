#pragma once

#include "store/kept_private.h"
#include "store/logins.h"

/* What a request has taken from the kept rows, and the one statement that checks it. */

enum {
    MOST_KEPT_MEMBERS = 127
};

/* An actor, with what they were read at. The shape of their statement is of this. */
struct standing {
    struct actor actor;
    struct tenant_marks tenant;
    timestamp until; /* the end of the first of their grants to end */
};

/*
 * The kept rows of `SELECT <shape> <tail>` if they hold, and else those that it reads now. They
 * depend on the actor's login or API key, and on the tenant that `host` belongs to.
 */
enum result reliance_read_standing(struct db *db, const struct db_shape *shape, const char *tail,
                                   struct db_params params, const char *host, struct actor **actor);

/* Whether this request keeps that tenant's rows, which are then as of `reliance_tenant`. */
bool reliance_keeps(const struct db *db, int64_t tenant_id);
const struct tenant_marks *reliance_tenant(const struct db *db);

/* False if the entry cannot be relied on. Its rows belong to the accounts of `members`. */
bool reliance_take(struct db *db, const struct kept_entry *entry, const struct member *members,
                   size_t member_count);

/* Checks what has been assumed. Fails if it has not held. */
enum result reliance_before_statement(struct db *db);
