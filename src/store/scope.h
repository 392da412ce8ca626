#pragma once

#include "store/statement.h"
#include "store/units.h"

/* Adds ` AND …` to keep the rows whose unit, in `unit_column`, is in the scope's subtree. */
void scope_add_units(struct db_query *query, const struct scope *scope, const char *unit_column);

/* The same for members, as `m`. */
void scope_add_members(struct db_query *query, const struct scope *scope);

/* The LIKE pattern of a subtree. A path holds no wildcard. */
struct db_value scope_pattern(TALLOC_CTX *ctx, const char *path);

/* The same condition, for testing members that are found some other way. */
void scope_test_members(struct db_query *query, const struct scope *scope);
