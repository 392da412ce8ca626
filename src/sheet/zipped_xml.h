#pragma once

#include "base/buffer.h"

/* XML files inside a zip archive, read as a stream with limits on what they unpack to. */
struct archive;

struct xml_reader {
    /* Names have no prefix. `text` is what stood directly before the end tag. */
    void (*start)(struct xml_reader *reader, const char *name, const char **attributes);
    void (*end)(struct xml_reader *reader, const char *name, struct bytes text);
    void *context;
    const char *fault; /* setting it stops the reading */
};

/* NULL if it is no readable zip file. `file` must outlive it. */
struct archive *archive_open(TALLOC_CTX *ctx, struct bytes file);
bool archive_has(const struct archive *archive, const char *path);

/* Returns a fault, or NULL. */
const char *archive_read_xml(struct archive *archive, const char *path, struct xml_reader *reader);

/* Without regard to a prefix; "" if there is none. */
const char *xml_attribute(const char **attributes, const char *name);
