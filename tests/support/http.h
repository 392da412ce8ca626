#pragma once

#include "stack.h"

enum {
    MAX_HEADERS = 4
};

struct client {
    const char *token;
    const char *host;
    const char *headers[MAX_HEADERS];
    const char *url;  /* of another host than the stack's */
    const char *from; /* a loopback address */
};

#define ANONYMOUS ((struct client){0})

struct http_call {
    struct client client;
    const char *method;
    const char *path;
    struct bytes body;
    const char *content_type; /* JSON if NULL; "" for none */
};

struct reply {
    long status;
    const char *headers;
    const char *body;
    const struct json *json;
};

/* Through nginx. Every reply is recorded, to be checked against the OpenAPI file. */
struct reply *http_send(struct http_call call);
struct reply *http_send_together(const struct http_call *calls, size_t count);

/* JSON from a format in which ' stands for ". The arguments go in as they are. */
const char *json_text(const char *format, ...) PRINTF_LIKE(1, 2);

#define CALL(client, method, path, ...) \
    ((struct http_call){client, method, path, bytes_of(json_text(__VA_ARGS__))})
#define get(client, path) http_send((struct http_call){client, "GET", path})
#define post(client, path, ...) http_send(CALL(client, "POST", path, __VA_ARGS__))
#define put(client, path, ...) http_send(CALL(client, "PUT", path, __VA_ARGS__))
#define patch(client, path, ...) http_send(CALL(client, "PATCH", path, __VA_ARGS__))
#define del(client, path) http_send((struct http_call){client, "DELETE", path})

/* The first header that begins with `start`, such as "Allow: ", without it; or "(absent)". */
const char *header(const struct reply *reply, const char *start);
size_t count_status(const struct reply *replies, size_t count, long status);

struct reply *check_status(const char *file, int line, struct reply *reply, long status);

/* These return the reply, or its JSON. */
#define expect(status, reply) check_status(__FILE__, __LINE__, reply, status)
#define expect_json(status, reply) (expect(status, reply)->json)
#define assert_at(json, path, expected) assert_text(text_at(json, path), expected)

/* A status, and one value in the body. */
#define expect_at(status, reply, path, expected) \
    assert_at(expect_json(status, reply), path, expected)

/* The same for text that is no format. */
const char *double_quoted(const char *text);
