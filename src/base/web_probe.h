#pragma once

#include "base/memory.h"

struct web_probe {
    long status;       /* 0 if there was no reply */
    const char *error; /* then, why */
    bool is_untrusted; /* the certificate did not verify */
    const char *body;  /* its start */
};

/* One request with no credentials: a GET, or a POST of `body`. So it can go on past a bad
 * certificate. */
struct web_probe web_probe(TALLOC_CTX *ctx, const char *url, const char *body);
