#pragma once

#include "base/clock.h"
#include "base/memory.h"

/* RFC 6238 as authenticator apps use it: HMAC-SHA1, six digits, 30 seconds. */

enum {
    TOTP_DIGITS = 6,
    TOTP_SECRET_SIZE = 20
};

int64_t totp_step(timestamp at);
char *totp_code(TALLOC_CTX *ctx, struct bytes secret, int64_t step);

/* The step that `code` belongs to, within one of `now` to allow for clocks that differ; or 0. */
int64_t totp_match(TALLOC_CTX *ctx, struct bytes secret, const char *code, timestamp now);

/* RFC 4648, without padding. */
char *base32_encode(TALLOC_CTX *ctx, struct bytes data);
