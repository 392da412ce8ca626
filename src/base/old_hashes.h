#pragma once

#include "base/result.h"

#include <stdbool.h>

/* Password hashes from other systems: bcrypt, Argon2, SHA-crypt and Django's PBKDF2. */

/*
 * Strips Django's wrapper from `hash`. Returns why it cannot be used, or NULL. Its cost is capped,
 * since anyone who tries to sign in makes a worker pay it.
 */
const char *old_hash_check(const char **hash);

/* For a hash that passed the check, other than Argon2, which password_verify knows itself. */
enum result old_hash_verify(const char *hash, const char *password, bool *matches);
