#pragma once

#include "api/common.h"

extern const struct api directory_api;

extern const struct route directory_security_routes[];
extern const struct route directory_tenant_routes[];

/* Opens `{"success": true, "data": {`. */
struct json_writer *directory_reply_data(struct call *call);
enum result directory_reply_message(struct call *call, const char *message);
