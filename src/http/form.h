#pragma once

#include "base/json.h"

/*
 * Forms decode to a JSON tree of strings, as PHP reads them: `a[]=`, `a[0]=` and `a[key]=` nest.
 * A form that is not UTF-8 is taken as Windows-1252. On a fault these return NULL and set `error`.
 */
struct json *form_parse_urlencoded(TALLOC_CTX *ctx, struct bytes text, const char **error);
struct json *form_parse_multipart(TALLOC_CTX *ctx, struct bytes body, const char *content_type,
                                  const char **error);
