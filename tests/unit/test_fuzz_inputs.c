#include "../fuzz/targets.h"
#include "../support/check.h"

#include "base/buffer.h"

#include <glob.h>
#include <stdlib.h>

/* The seeds, and every input that has ever broken a parser. A target aborts on a fault. */
Test(fuzz_inputs, every_kept_input_passes_its_target)
{
    for (const struct fuzz_target *target = fuzz_targets; target->name; target++) {
        glob_t files;
        cr_assert(glob(fmt("%s/tests/fuzz/inputs/%s/*", getenv("TEST_ROOT"), target->name), 0, NULL,
                       &files) == 0,
                  "%s has no inputs", target->name);
        for (size_t i = 0; i < files.gl_pathc; i++)
            fuzz_run(target, buffer_bytes(must(buffer_from_file(arena(), files.gl_pathv[i]))));
        globfree(&files);
    }
}
