#pragma once

#include "base/json.h"
#include "base/text.h"

#include <criterion/criterion.h>
#include <string.h>

/* Each test is a process of its own, so this one context holds all that a test allocates. */
TALLOC_CTX *arena(void);

#define fmt(...) text_format(arena(), __VA_ARGS__)

/* The node at a path such as "items.0.email", or NULL. */
const struct json *node_at(const struct json *root, const char *path);

/* Its text; "null", "(absent)", or for an array or object its JSON. */
const char *text_at(const struct json *root, const char *path);

/* The `key` of each element of the array at `path`, joined by commas. */
const char *column_at(const struct json *root, const char *path, const char *key);

const struct json *parse(const char *text);

void check_text(const char *file, int line, const char *actual, const char *expected);
void check_contains(const char *file, int line, const char *text, const char *part, bool wanted);
void check_number(const char *file, int line, int64_t actual, int64_t expected);

#define assert_text(actual, expected) check_text(__FILE__, __LINE__, actual, expected)
#define assert_contains(text, part) check_contains(__FILE__, __LINE__, text, part, true)
#define assert_lacks(text, part) check_contains(__FILE__, __LINE__, text, part, false)
#define assert_number(actual, expected) \
    check_number(__FILE__, __LINE__, (int64_t)(actual), (int64_t)(expected))

/* True while there is time left, after a short sleep. `started` begins at 0. */
bool keep_waiting(int64_t *started);

#define eventually(condition) \
    for (int64_t waiting_since = 0; !(condition);) \
    cr_assert(keep_waiting(&waiting_since), "never true: %s", #condition)

/* A seeded stand-in for random_below. */
void seed_random(uint64_t seed);
uint32_t seeded_below(uint32_t limit);

/* `part`, `count` times over. */
const char *repeat(const char *part, size_t count);
