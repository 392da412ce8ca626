#pragma once

#include "api/api.h"

/* For load balancers and monitoring. */
extern const struct api operations_api;
