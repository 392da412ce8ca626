#pragma once

#include "base/clock.h"
#include "store/connection.h"

/* What was over before these times is deleted. */
struct retention {
    timestamp locks_and_links;
    timestamp logins;
    timestamp mail;
    timestamp imports;
};

/* A bounded batch of each kind. */
enum result store_purge(struct db *db, const struct retention *before, bool *more);
