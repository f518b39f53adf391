/* A sound generator seldom fails, and each test's p is small no more often than it says. */
#include <gsl/gsl_cdf.h>

#include "support/testing.h"
#include "trial.h"

/* Fails if so many runs would come by chance, at this rate, less than once in a million. */
static void assert_rate_at_most(int seen, int runs, double rate)
{
    assert_true(seen == 0 || gsl_cdf_binomial_Q((unsigned)seen - 1, rate, (unsigned)runs) > 1e-6);
}

/* The runs of one length are too few to hold to the rate itself, but together they are enough. */
static void at_most_one_run_in_a_hundred_fails(void **unused)
{
    (void)unused;
    static const struct {
        uint64_t count;
        double factor; /* how closely the runs are watched */
        int runs;
    } cases[] = {
        {30, INFINITY, 1000}, {200, INFINITY, 500}, {300000, INFINITY, 30}, {10000, 1.1, 100}};
    int all_runs = 0, all_failures = 0;
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        trial *t = trial_sound(i % 2, 0, 1);
        int failures = 0;
        for (int run = 0; run < cases[i / 2].runs; run++) {
            trial_restart(t, (uint64_t)++all_runs);
            failures += trial_watch(t, cases[i / 2].count, cases[i / 2].factor);
        }
        assert_rate_at_most(failures, cases[i / 2].runs, 0.01);
        all_failures += failures;
        trial_close(t);
    }
    assert_in_range(all_failures, 0, all_runs / 100);
}

static void assert_calibrated(bool exponential, uint64_t count, int runs)
{
    static const double levels[] = {0.1, 0.01, 0.001, 0.0001};
    int under[VARIATE_CHECK_MOST_TESTS][COUNT_OF(levels)] = {{0}};
    trial *t = trial_sound(exponential, 0, 1);
    for (int seed = 1; seed <= runs; seed++) {
        trial_restart(t, (uint64_t)seed);
        trial_run_to(t, count);
        for (size_t id = 0; id < t->diagnosis.test_count; id++) {
            for (size_t i = 0; i < COUNT_OF(levels); i++) {
                under[id][i] += t->diagnosis.tests[id].p < levels[i];
            }
        }
    }
    for (size_t id = 0; id < t->diagnosis.test_count; id++) {
        for (size_t i = 0; i < COUNT_OF(levels); i++) {
            assert_rate_at_most(under[id][i], runs, levels[i]);
        }
        /* Nor is a test so cautious as to be useless. */
        const bool continuous = id != VARIATE_TEST_POSSIBLE && id != VARIATE_TEST_REPEATS &&
                                id != VARIATE_TEST_BOUNDS && id != VARIATE_TEST_REPLAY;
        if (continuous && t->diagnosis.tests[id].state == VARIATE_TEST_PASSED) {
            assert_in_range(under[id][0], runs / 100, runs);
        }
    }
    trial_close(t);
}

static void p_values_hold_at_thirty_values(void **unused)
{
    (void)unused;
    assert_calibrated(false, 30, 8000);
    assert_calibrated(true, 30, 8000);
}

static void p_values_hold_at_larger_counts(void **unused)
{
    (void)unused;
    assert_calibrated(false, 5000, 500);
    assert_calibrated(true, 5000, 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_most_one_run_in_a_hundred_fails),
        cmocka_unit_test(p_values_hold_at_thirty_values),
        cmocka_unit_test(p_values_hold_at_larger_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
