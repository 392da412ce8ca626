#include "api/ctrl/ctrl.h"

const struct api ctrl_api = {
    .name = "ctrl",
    .prefixes = "",
    .tables = (const struct route *const[]){ctrl_auth_routes, ctrl_staff_routes, NULL},
    .write_error = write_plain_error,
};
