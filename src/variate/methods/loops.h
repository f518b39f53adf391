/* Compiles one attempt function three ways: a fill with no reporting, a survey that reports the
 * point, and a trace that reports the steps too. Every method gets the same loops, which is what
 * makes a race between them fair. */
#ifndef VARIATE_METHODS_LOOPS_H
#define VARIATE_METHODS_LOOPS_H

#include "run.h"

ALWAYS_INLINE attempt_run begin_attempt(variate_sampler *sampler, bool retrying,
                                        variate_point *point, variate_attempt *trace)
{
    if (point != NULL) {
        *point = (variate_point){.outcome = VARIATE_REJECTED, .first = !retrying};
    }
    return (attempt_run){.sampler = sampler,
                         .state = sampler->state,
                         .opening = retrying ? sampler->retry : sampler->main,
                         .point = point,
                         .trace = trace};
}

ALWAYS_INLINE void end_reported_attempt(const attempt_run *run)
{
    run->point->count = (uint8_t)run->count;
    run->sampler->retrying = run->count == 0;
}

/* Returns the place after the values stored. Half a pair that does not fit becomes the spare. */
ALWAYS_INLINE double *store_values(const attempt_run *run, double *next, const double *end)
{
    if (run->count > 0) {
        *next++ = run->z[0];
    }
    if (run->count > 1 && next < end) {
        *next++ = run->z[1];
    } else if (run->count > 1) {
        run->sampler->has_spare = true;
        run->sampler->spare = run->z[1];
    }
    return next;
}

/* Defines `static const method_loops name` from `ALWAYS_INLINE void attempt(attempt_run *)`. A
 * macro, because only a direct call is sure to be inlined. */
#define DEFINE_LOOPS(name, attempt)                                                                \
    static void name##_fill(variate_sampler *sampler, double *values, size_t count)                \
    {                                                                                              \
        bool retrying = false;                                                                     \
        for (const double *end = values + count; values < end;) {                                  \
            attempt_run run = begin_attempt(sampler, retrying, NULL, NULL);                        \
            attempt(&run);                                                                         \
            retrying = run.count == 0;                                                             \
            values = store_values(&run, values, end);                                              \
        }                                                                                          \
    }                                                                                              \
    static void name##_survey(variate_sampler *sampler, variate_point *points, size_t count)       \
    {                                                                                              \
        for (size_t i = 0; i < count; i++) {                                                       \
            attempt_run run = begin_attempt(sampler, sampler->retrying, &points[i], NULL);         \
            attempt(&run);                                                                         \
            end_reported_attempt(&run);                                                            \
        }                                                                                          \
    }                                                                                              \
    static void name##_trace(variate_sampler *sampler, variate_attempt *trace)                     \
    {                                                                                              \
        attempt_run run = begin_attempt(sampler, sampler->retrying, &trace->point, trace);         \
        attempt(&run);                                                                             \
        end_reported_attempt(&run);                                                                \
    }                                                                                              \
    static const method_loops name = {name##_fill, name##_survey, name##_trace}

#endif
