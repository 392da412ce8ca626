#pragma once

#include "base/json_writer.h"
#include "core/task.h"

/* A tenant's settings, into an open object. */
void put_tenant_settings(struct json_writer *out, const struct tenant *tenant);
