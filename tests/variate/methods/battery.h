/* Statistical tests of a sampler's values against variate_output_tail, which test_tails.c holds
 * to independent values. The p-values are GSL's, and nothing is shared with the library's checker.
 */
#ifndef TESTS_METHODS_BATTERY_H
#define TESTS_METHODS_BATTERY_H

#include <variate.h>

typedef enum battery_test {
    BATTERY_CELLS,   /* chi-square on cells 1/64 wide, joined where they are sparse */
    BATTERY_TAILS,   /* counts beyond 3, 3.5, ... 6 */
    BATTERY_MOMENTS, /* the first four */
    BATTERY_SIGNS,
    BATTERY_SERIAL, /* of neighbours, and of their squares */
    BATTERY_BLOCKS, /* the spread of sums of squares */
    BATTERY_TESTS
} battery_test;

/* A test made of several parts has its least p multiplied by their number. */
typedef struct battery_result {
    double p[BATTERY_TESTS];
    battery_test worst;
} battery_result;

/* The suites look at about 2000 p-values, so sound samplers would fail one time in 500. */
#define BATTERY_LIMIT 1e-6

extern const char *const battery_names[BATTERY_TESTS];

/* Draws `count` values, rounded up to whole blocks of 4000. Needs mean 0 and sd 1. */
battery_result battery_run(variate_sampler *sampler, uint64_t count);

/* Pearson's p for counts that should be equal. */
double battery_equal_counts(const uint64_t *counts, size_t cells);

#endif
