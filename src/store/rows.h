#pragma once

#include <stddef.h>
#include <stdint.h>

struct page {
    int64_t offset;
    int64_t limit;
};

struct rows {
    void *items;
    size_t count;
    int64_t total; /* of all pages */
};

/* The body of a struct that is `struct rows` to the store and typed to everyone else. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type */
#define LIST_OF(type) \
    union { \
        struct rows rows; \
        struct { \
            type *items; \
            size_t count; \
            int64_t total; \
        }; \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* The bit that stands for an enum value in a set of them. */
#define BIT(value) (1U << (value))
