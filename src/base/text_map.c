#include "base/text_map.h"

#include "base/text.h"

#include <search.h>
#include <string.h>

struct text_map {
    void *root;
};

struct map_entry {
    const char *key;
    int64_t number;
};

static int compare_entries(const void *left, const void *right)
{
    return strcmp(((const struct map_entry *)left)->key, ((const struct map_entry *)right)->key);
}

/* The entries are the map's talloc children. */
static void leave_entry(void *entry)
{
}

static int destroy_map(struct text_map *map)
{
    tdestroy(map->root, leave_entry);
    return 0;
}

struct text_map *text_map_new(TALLOC_CTX *ctx)
{
    struct text_map *map = NEW(ctx, struct text_map);

    talloc_set_destructor(map, destroy_map);
    return map;
}

int64_t *text_map_at(struct text_map *map, const char *key)
{
    struct map_entry **found = tfind(&(struct map_entry){key}, &map->root, compare_entries);
    if (found)
        return &(*found)->number;

    struct map_entry *entry = must(talloc_zero_size(map, sizeof *entry + strlen(key) + 1));
    entry->key = memcpy(entry + 1, key, strlen(key) + 1);
    must(tsearch(entry, &map->root, compare_entries));
    return &entry->number;
}
