#pragma once

#include "store/members.h"
#include "store/statement.h"

/* How to select a member at one level of detail, for the other files of this folder. */
struct member_view {
    struct db_shape shape;
    const char *joins; /* onto `member m` */
};

extern const struct member_view member_views[];

/* `FROM member m <joins> WHERE m.tenant_id = ?` */
struct db_query *members_of_tenant(struct db *db, int64_t tenant_id, const char *joins);
