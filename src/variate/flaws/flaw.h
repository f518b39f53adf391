/* A flaw is another attempt, put together from the sound method's parts and run on its tables. */
#ifndef VARIATE_FLAWS_FLAW_H
#define VARIATE_FLAWS_FLAW_H

#include <variate/flaws.h>

#include "methods/loops.h"

typedef struct flaw_class {
    variate_flaw about;
    const method_loops *loops;
} flaw_class;

extern const flaw_class variate_no_wedge_test, variate_wrong_wedge, variate_no_tail,
    variate_wrong_tail_layer, variate_unsquared_tail, variate_tail_restart, variate_lost_sign,
    variate_tail_loop, variate_as_printed, variate_no_correction;

/* Marks the attempt if the sound method, given the same words, would have decided otherwise. */
ALWAYS_INLINE void mark_wrong_if(attempt_run *run, bool wrong)
{
    if (run->point != NULL && wrong) {
        run->point->wrong = true;
    }
}

#endif
