/* The shape of a method's values: histogram, kernel density estimate, quantiles and tail. */
#ifndef LAB_COMPARE_SHAPE_H
#define LAB_COMPARE_SHAPE_H

#include "lab/histogram.h"

/* Bars and the estimate span -4 to 4, quantiles -5 to 5, and the tail 0 to 6. */
enum { SHAPE_BARS = 32, SHAPE_ESTIMATES = 65, SHAPE_QUANTILES = 41, SHAPE_TAILS = 49 };

static inline double shape_bar_edge(size_t index)
{
    return -4 + (double)index / 4;
}

static inline double shape_estimate_place(size_t index)
{
    return -4 + (double)index / 8;
}

static inline double shape_quantile_place(size_t index)
{
    return -5 + (double)index / 4;
}

static inline double shape_tail_place(size_t index)
{
    return (double)index / 8;
}

typedef struct shape {
    uint64_t count;
    double bandwidth;
    double bars[SHAPE_BARS], estimates[SHAPE_ESTIMATES]; /* densities */
    double quantiles[SHAPE_QUANTILES];                   /* NaN where the sample does not reach */
    double tails[SHAPE_TAILS];                           /* the share of values larger in size */
    double exact_tails[SHAPE_TAILS]; /* the same, for what the method really makes */
} shape;

void summarise_shape(shape *shape, const histogram *histogram, const variate_sampler *sampler);

#endif
