/* Timing fills on this machine. Other programs only ever add time, so the best pass is the figure
 * and the rest give its spread. */
#ifndef LAB_TIMING_H
#define LAB_TIMING_H

#include <variate.h>

enum { TIMED_VALUES = 4096, TIMED_PASSES = 40 };

typedef struct timing {
    uint32_t count;
    double passes[TIMED_PASSES]; /* nanoseconds a value, ascending */
} timing;

/* Each adds one pass, after one to warm the caches. */
void time_values(timing *timing, variate_sampler *sampler);
void time_words(timing *timing, variate_sampler *sampler);

/* NaN before the first pass. */
double timing_best(const timing *timing);
double timing_upper_quartile(const timing *timing);

#endif
