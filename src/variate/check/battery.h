/* The tests, and the evidence that they are run on. */
#ifndef VARIATE_CHECK_BATTERY_H
#define VARIATE_CHECK_BATTERY_H

#include "grid.h"
#include "repeats.h"
#include "summary.h"
#include "tally.h"

typedef struct impossible_values {
    uint64_t nans, infinities, negatives;
    uint64_t first_place; /* in the stream, from 1; 0 if there is none */
} impossible_values;

typedef struct evidence {
    model model;
    summary summary;
    impossible_values impossible;
    grid grid; /* the rest are started once there are VARIATE_CHECK_LEAST values */
    tally tally;
    repeats repeats;
} evidence;

/* A test fails at this count if its p is below this. */
double variate_threshold_at(uint64_t count);

void variate_run_tests(const evidence *e, variate_test tests[VARIATE_TESTS]);

/* For the tests themselves. Each of these records a state, and says whether it is the one named. */
bool variate_test_fails(variate_test *test, const evidence *e, double statistic, double p);
bool variate_test_lacks(variate_test *test, const evidence *e, uint64_t needed,
                        const char *purpose);
bool variate_test_too_early(variate_test *test, const evidence *e);

__attribute__((format(printf, 2, 3))) void variate_test_note(variate_test *test, const char *format,
                                                             ...);

typedef void test_function(const evidence *e, variate_test *test);

/* shape_tests.c */
test_function variate_test_cells, variate_test_tail, variate_test_distribution, variate_test_sign,
    variate_test_tail_sign;

/* moment_tests.c */
test_function variate_test_mean, variate_test_variance, variate_test_skewness,
    variate_test_kurtosis;

/* stream_tests.c */
test_function variate_test_possible, variate_test_serial, variate_test_blocks,
    variate_test_block_serial, variate_test_repeats;

#endif
