#pragma once

#include "store/connection.h"

/* Applies the migrations that the database lacks, calling `applied` with the name of each. */
enum result schema_migrate(struct db *db, void (*applied)(const char *name));
