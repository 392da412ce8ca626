#pragma once

#include "base/memory.h"

enum {
    JSON_MAX_DEPTH = 32
};

enum json_type {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
};

/* A node of a parsed document. Forms and query strings decode to the same tree. */
struct json {
    enum json_type type;
    const char *key;  /* its name in the parent object */
    const char *text; /* a string; or a number or boolean as it was written */
    struct json *first;
    struct json *last;
    struct json *next;
    size_t count;
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is being declared */
#define JSON_EACH(item, parent) \
    for (const struct json *item = (parent) ? (parent)->first : NULL; item; (item) = (item)->next)
/* NOLINTEND(bugprone-macro-parentheses) */

/*
 * Strict RFC 8259. Strings in the tree are valid UTF-8 without NUL. Returns NULL, and the reason
 * in `error` if that is given, for anything else.
 */
struct json *json_parse(TALLOC_CTX *ctx, struct bytes text, const char **error);

struct json *json_new(TALLOC_CTX *ctx, enum json_type type, const char *text);
void json_append(struct json *parent, const char *key, struct json *child);

/* Look-ups accept NULL and non-objects. Of repeated keys the last counts, as in PHP. */
const struct json *json_get(const struct json *object, const char *key);
const char *json_get_text(const struct json *object, const char *key);
int64_t json_get_integer(const struct json *object, const char *key);
bool json_get_boolean(const struct json *object, const char *key);
