#pragma once

#include "base/memory.h"
#include "base/result.h"

#define ASCII_DIGITS "0123456789"
#define ASCII_LOWER "abcdefghijklmnopqrstuvwxyz"
#define ASCII_UPPER "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define ASCII_ALNUM ASCII_DIGITS ASCII_LOWER ASCII_UPPER

char *text_copy(TALLOC_CTX *ctx, const char *text);
char *text_slice(TALLOC_CTX *ctx, const void *start, size_t size);
char *text_format(TALLOC_CTX *ctx, const char *format, ...) PRINTF_LIKE(2, 3);
char *text_ascii_lower(TALLOC_CTX *ctx, const char *text);

/* Only those characters of `text` that are in `allowed`. */
char *text_keep(TALLOC_CTX *ctx, const char *text, const char *allowed);

/* The non-empty parts between any of `separators`, ending in NULL. NULL text has no parts. */
const char **text_split(TALLOC_CTX *ctx, const char *text, const char *separators);

/* Whether `word` is one of the space-separated `words`, which may be NULL. */
bool text_has_word(const char *words, const char *word);

/* These accept NULL: it equals only NULL, and is empty. */
bool text_equal(const char *left, const char *right);
bool text_is_empty(const char *text);
const char *text_or(const char *text, const char *if_empty);

bool text_starts_with(const char *text, const char *prefix);
bool text_consists_of(const char *text, const char *allowed);
bool text_is_ascii(const char *text);

/* A decimal integer with an optional minus sign, and nothing else. */
bool text_to_integer(const char *text, int64_t *value);

char *text_from_integer(TALLOC_CTX *ctx, int64_t value);

/* The value of a hexadecimal digit, or -1. */
int text_hex_digit(char character);

/* For one value in a URL. */
char *text_url_escape(TALLOC_CTX *ctx, const char *text);

char *text_ascii_upper(TALLOC_CTX *ctx, const char *text);

/* Space-separated words, sorted and with each one once. */
char *text_sorted_words(TALLOC_CTX *ctx, const char *words);
