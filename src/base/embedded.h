#pragma once

/* Files compiled into the binary by tools/embed.py, sorted by name. A NULL name ends a list. */
struct embedded_file {
    const char *name;
    const char *text;
};

extern const struct embedded_file embedded_migrations[];
extern const struct embedded_file embedded_templates[];
