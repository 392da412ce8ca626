#pragma once

#include "base/jwt.h"

enum jwks_verdict {
    JWKS_VERIFIED,
    JWKS_NO_SUCH_KEY,
    JWKS_BAD_SIGNATURE
};

/* Checks a token against a key set, for `algorithm` (ES256 or RS256) whatever its header asks. */
enum jwks_verdict jwks_verify(struct jwt *jwt, const char *jwks, const char *algorithm);

/* Reads a key set from a URL or a file. Returns what went wrong, or NULL. */
const char *jwks_fetch(TALLOC_CTX *ctx, const char *source, const char **jwks);
