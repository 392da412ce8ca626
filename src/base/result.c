#include "base/result.h"

static const struct result_info results[] = {
#define X(name, kind, field, message) [RESULT_##name] = {#name, KIND_##kind, field, message},
    RESULTS(X)
#undef X
};

const struct result_info *result_info(enum result result)
{
    return &results[result];
}
