#include "targets.h"

#include "base/crypto.h"
#include "base/text.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct fuzz_target *target;

    if (!target) {
        crypto_init();
        for (target = fuzz_targets; !text_equal(must((void *)target->name), getenv("FUZZ_TARGET"));)
            target++;
    }
    fuzz_run(target, (struct bytes){data, size});
    return 0;
}
