#include "methods/wallace.h"

#include "flaw.h"

/* No single value is wrong, so none is marked. */
ALWAYS_INLINE void no_correction(attempt_run *run)
{
    if (pool_used_up(run)) {
        begin_refill(run);
        step_note(run, VARIATE_DO_KEEP_SCALE);
        stir_pool(run);
    }
    accept_from_pool(run);
}

DEFINE_LOOPS(no_correction_loops, no_correction);

const flaw_class variate_no_correction = {
    .about =
        {
            .name = "no-correction",
            .title = "Wallace without its correction",
            .method = "wallace",
            .effect = "Every pool has the same sum of squares, which true normals would not.",
        },
    .loops = &no_correction_loops,
};
