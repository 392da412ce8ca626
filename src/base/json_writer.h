#pragma once

#include "base/buffer.h"
#include "base/clock.h"
#include "base/json.h"

/* Writes one JSON document in order. `key` is NULL at the top level and inside an array. */
struct json_writer;

struct json_writer *json_writer_new(TALLOC_CTX *ctx);

/* A writer with its top-level object open; `json_finish` closes it. */
struct json_writer *json_writer_object(TALLOC_CTX *ctx);

/* Closes whatever is still open and returns the text, which the writer owns. */
const char *json_finish(struct json_writer *out);

void json_open_object(struct json_writer *out, const char *key);
void json_open_array(struct json_writer *out, const char *key);
void json_close(struct json_writer *out);

void json_put_null(struct json_writer *out, const char *key);
void json_put_boolean(struct json_writer *out, const char *key, bool value);
void json_put_integer(struct json_writer *out, const char *key, int64_t value);
void json_put_decimal(struct json_writer *out, const char *key, double value);

/* NULL is written as null. */
void json_put_text(struct json_writer *out, const char *key, const char *text);
void json_put_tree(struct json_writer *out, const char *key, const struct json *tree);

/* These write null for empty text, id 0 and time 0. Times are ISO 8601 in UTC. */
void json_put_text_or_null(struct json_writer *out, const char *key, const char *text);
void json_put_id(struct json_writer *out, const char *key, int64_t id);
void json_put_time(struct json_writer *out, const char *key, timestamp at);
void json_put_time_millis(struct json_writer *out, const char *key, timestamp at);

/* Space-separated words, or NULL, as an array of strings. */
void json_put_words(struct json_writer *out, const char *key, const char *words);
