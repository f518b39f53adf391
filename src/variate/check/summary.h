/* The count, mean, variance and range of the values as they were given. */
#ifndef VARIATE_CHECK_SUMMARY_H
#define VARIATE_CHECK_SUMMARY_H

#include <stddef.h>
#include <stdint.h>

typedef struct moments {
    double count, mean, squares; /* the squares are about the mean */
} moments;

/* Starts as zeros. */
typedef struct summary {
    uint64_t count;
    double min, max;
    moments settled;
    uint32_t pending; /* values summed about settled.mean, and not yet merged into it */
    double pending_sum, pending_squares;
    moments huge; /* values whose squares could overflow, scaled down */
} summary;

/* Takes values up to the first that is not finite, and returns how many. */
size_t variate_summary_add(summary *s, const double *values, size_t count);

double variate_summary_mean(const summary *s);
double variate_summary_variance(const summary *s);
double variate_summary_sd(const summary *s); /* of two values or more */

#endif
