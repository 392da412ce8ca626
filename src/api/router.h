#pragma once

#include "api/api.h"

struct endpoint {
    const struct api *api;
    const struct route *route;
};

/* Steps through every route of every API, from a zeroed cursor. */
struct route_cursor {
    struct endpoint at;
    size_t api, table, route;
};

bool router_next(struct route_cursor *cursor);

/* The API in whose shape to answer a request that has no route. */
const struct api *router_api_for(const char *path);

/* Sets the call's API, route, path parameters and allowed methods. */
enum result router_match(struct call *call);
