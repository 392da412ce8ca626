#pragma once

#include "api/common.h"

extern const struct api ctrl_api;

extern const struct route ctrl_auth_routes[];
extern const struct route ctrl_staff_routes[];
