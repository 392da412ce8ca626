#pragma once

#include "base/memory.h"

struct part {
    const char *name;
    bool is_file;
    struct bytes content; /* points into the body */
};

struct multipart {
    struct part *items;
    size_t count;
};

/* Splits a multipart/form-data body. Returns what is wrong with it, or NULL. */
const char *multipart_parse(TALLOC_CTX *ctx, struct bytes body, const char *content_type,
                            struct multipart *parts);
