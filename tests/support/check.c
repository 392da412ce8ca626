#include "check.h"

#include "base/clock.h"
#include "base/crypto.h"
#include "base/json_writer.h"

#include <stdlib.h>

static TALLOC_CTX *context;
static uint64_t random_state;

static void free_arena(void)
{
    talloc_free(context);
}

TALLOC_CTX *arena(void)
{

    if (!context) {
        crypto_init();
        context = must(talloc_new(NULL));
        atexit(free_arena);
    }
    return context;
}

const struct json *node_at(const struct json *root, const char *path)
{
    for (const char **step = text_split(arena(), path, "."); *step && root; step++) {
        int64_t index;
        if (root->type == JSON_ARRAY && text_to_integer(*step, &index)) {
            for (root = root->first; root && index > 0; index--)
                root = root->next;
        } else {
            root = json_get(root, *step);
        }
    }
    return root;
}

const char *text_at(const struct json *root, const char *path)
{
    const struct json *node = node_at(root, path);

    if (!node || node->text)
        return node ? node->text : "(absent)";

    struct json_writer *out = json_writer_new(arena());
    json_put_tree(out, NULL, node);
    return json_finish(out);
}

const char *column_at(const struct json *root, const char *path, const char *key)
{
    const struct json *array = node_at(root, path);
    struct buffer *column = buffer_new(arena());

    cr_assert(array && array->type == JSON_ARRAY, "no array at %s in %s", path, text_at(root, ""));
    JSON_EACH (item, array)
        buffer_printf(column, "%s%s", item == array->first ? "" : ",", text_at(item, key));
    return column->data;
}

const struct json *parse(const char *text)
{
    const struct json *root = json_parse(arena(), bytes_of(text), NULL);

    cr_assert(root, "not JSON: %s", text);
    return root;
}

void check_text(const char *file, int line, const char *actual, const char *expected)
{
    cr_assert(text_equal(actual, expected), "%s:%d: got <%.900s>, expected <%.900s>", file, line,
              actual ? actual : "NULL", expected ? expected : "NULL");
}

void check_contains(const char *file, int line, const char *text, const char *part, bool wanted)
{
    cr_assert(text && (strstr(text, part) != NULL) == wanted, "%s:%d: <%s> should %sbe in <%.900s>",
              file, line, part, wanted ? "" : "not ", text ? text : "NULL");
}

void check_number(const char *file, int line, int64_t actual, int64_t expected)
{
    cr_assert(actual == expected, "%s:%d: got %lld, expected %lld", file, line, (long long)actual,
              (long long)expected);
}

bool keep_waiting(int64_t *started)
{
    if (!*started)
        *started = clock_monotonic_millis();
    clock_sleep(50);
    return clock_monotonic_millis() - *started < MINUTE;
}

void seed_random(uint64_t seed)
{
    random_state = seed;
}

uint32_t seeded_below(uint32_t limit)
{
    random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (uint32_t)(((random_state >> 32) * limit) >> 32);
}

const char *repeat(const char *part, size_t count)
{
    struct buffer *text = buffer_new(arena());

    while (count-- > 0)
        buffer_add_text(text, part);
    return text->data;
}
