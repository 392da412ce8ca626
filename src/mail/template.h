#pragma once

#include "base/json.h"

/* The built-in mail templates, each replaced by a file of its name in the operator's folder. */
struct templates;

struct mail_content {
    const char *subject;
    const char *text;
    const char *html;
};

/* `override_dir` may be NULL. Returns what is wrong with a file, or NULL. */
const char *templates_load(TALLOC_CTX *ctx, const char *override_dir, struct templates **templates);

/* False if there is no such template. `values` is an object of strings. */
bool templates_render(TALLOC_CTX *ctx, const struct templates *templates, const char *language,
                      const char *name, const struct json *values, struct mail_content *content);
