/* The running counts of a sampling run, and the histogram's bars made from them. */
#ifndef LAB_SAMPLE_TALLY_H
#define LAB_SAMPLE_TALLY_H

#include "cloud.h"
#include "lab/histogram.h"

/* Every outcome but rejection gives values. */
enum { ACCEPTING_OUTCOMES = VARIATE_REJECTED };

typedef struct tally {
    uint64_t attempts, values, words, wrong;
    uint64_t outcomes[VARIATE_OUTCOMES];
    double sum, sum_of_squares; /* of the standard values */
    histogram histograms[ACCEPTING_OUTCOMES];
} tally;

typedef struct bar {
    double low, high;
    uint64_t counts[ACCEPTING_OUTCOMES], total;
    double expected;
} bar;

typedef struct bars {
    double low, high; /* the axis, in standard units */
    bool folded;      /* the bars count sizes, without signs */
    uint64_t below, above;
    size_t count;
    bar bars[MOST_BINS];
} bars;

void tally_clear(tally *tally, const variate_density *density);

/* Counts the points and adds them to the cloud, in one pass for speed. */
void tally_add(tally *tally, cloud *cloud, const variate_point *points, size_t count);

/* NaN without enough values. */
double tally_mean(const tally *tally);
double tally_variance(const tally *tally);

/* The bars that the scene asks for, on an axis that reaches past the table's last edge. */
void tally_bars(const tally *tally, const scene *scene, const variate_table *table, bars *bars);

/* By how many standard deviations a bar is over its expected count. */
double bar_residual(const bar *bar, uint64_t values);

#endif
