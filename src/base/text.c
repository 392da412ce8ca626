#include "base/text.h"

#include "base/buffer.h"

#include <ctype.h>
#include <curl/curl.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *text_copy(TALLOC_CTX *ctx, const char *text)
{
    return must(talloc_strdup(ctx, text));
}

char *text_slice(TALLOC_CTX *ctx, const void *start, size_t size)
{
    char *slice = must(talloc_size(ctx, size + 1));

    if (size > 0)
        memcpy(slice, start, size);
    slice[size] = '\0';
    return slice;
}

char *text_format(TALLOC_CTX *ctx, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    char *text = must(talloc_vasprintf(ctx, format, arguments));
    va_end(arguments);
    return text;
}

static char *map_ascii(TALLOC_CTX *ctx, const char *text, int (*map)(int))
{
    char *mapped = text_copy(ctx, text);

    for (char *at = mapped; *at; at++)
        *at = (char)map((unsigned char)*at);
    return mapped;
}

char *text_ascii_lower(TALLOC_CTX *ctx, const char *text)
{
    return map_ascii(ctx, text, tolower);
}

char *text_keep(TALLOC_CTX *ctx, const char *text, const char *allowed)
{
    char *kept = text_copy(ctx, text);
    char *end = kept;

    for (; *text; text++)
        if (strchr(allowed, *text))
            *end++ = *text;
    *end = '\0';
    return kept;
}

const char **text_split(TALLOC_CTX *ctx, const char *text, const char *separators)
{
    const char **parts = NULL;
    size_t count = 0;

    while (text && *(text += strspn(text, separators))) {
        size_t size = strcspn(text, separators);
        APPEND(ctx, parts, count, text_slice(ctx, text, size));
        text += size;
    }
    APPEND(ctx, parts, count, NULL);
    return parts;
}

bool text_has_word(const char *words, const char *word)
{
    size_t wanted = strlen(word);

    while (words && *(words += strspn(words, " "))) {
        size_t size = strcspn(words, " ");
        if (size == wanted && memcmp(words, word, size) == 0)
            return true;
        words += size;
    }
    return false;
}

bool text_equal(const char *left, const char *right)
{
    return left && right ? strcmp(left, right) == 0 : left == right;
}

bool text_is_empty(const char *text)
{
    return !text || !*text;
}

const char *text_or(const char *text, const char *if_empty)
{
    return text_is_empty(text) ? if_empty : text;
}

bool text_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_consists_of(const char *text, const char *allowed)
{
    return *text && !text[strspn(text, allowed)];
}

bool text_is_ascii(const char *text)
{
    for (; *text; text++)
        if ((unsigned char)*text >= 0x80)
            return false;
    return true;
}

bool text_to_integer(const char *text, int64_t *value)
{
    if (!text_consists_of(text + (*text == '-'), ASCII_DIGITS))
        return false;
    errno = 0;
    *value = strtoll(text, NULL, 10);
    return errno == 0;
}

char *text_from_integer(TALLOC_CTX *ctx, int64_t value)
{
    char digits[24];

    return text_slice(ctx, digits, (size_t)snprintf(digits, sizeof digits, "%jd", (intmax_t)value));
}

int text_hex_digit(char character)
{
    int lower = tolower((unsigned char)character);

    if (!isxdigit(lower))
        return -1;
    return isdigit(lower) ? lower - '0' : lower - 'a' + 10;
}

char *text_url_escape(TALLOC_CTX *ctx, const char *text)
{
    char *escaped = must(curl_easy_escape(NULL, text, 0));
    char *copy = text_copy(ctx, escaped);

    curl_free(escaped);
    return copy;
}

char *text_ascii_upper(TALLOC_CTX *ctx, const char *text)
{
    return map_ascii(ctx, text, toupper);
}

static int compare_words(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

char *text_sorted_words(TALLOC_CTX *ctx, const char *words)
{
    const char **list = text_split(ctx, words, " ");
    struct buffer *sorted = buffer_new(ctx);
    size_t count = 0;

    while (list[count])
        count++;
    qsort(list, count, sizeof *list, compare_words);
    for (size_t i = 0; i < count; i++)
        if (i == 0 || !text_equal(list[i], list[i - 1]))
            buffer_printf(sorted, "%s%s", i ? " " : "", list[i]);
    return sorted->data;
}
