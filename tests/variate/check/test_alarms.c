/* A sound generator seldom fails, and each test's p is small no more often than it says. */
#include <gsl/gsl_cdf.h>

#include "support/testing.h"
#include "trial.h"

/* `factor` is how closely the runs are watched. */
static void assert_few_fail(uint64_t count, double factor, int runs)
{
    for (int exponential = 0; exponential < 2; exponential++) {
        trial *t = trial_sound(exponential, 0, 1);
        int failures = 0;
        for (int seed = 1; seed <= runs; seed++) {
            trial_restart(t, (uint64_t)seed);
            failures += trial_watch(t, count, factor);
        }
        assert_in_range(failures, 0, runs / 100);
        trial_close(t);
    }
}

static void at_most_one_run_in_a_hundred_fails_at_its_end(void **unused)
{
    (void)unused;
    assert_few_fail(30, INFINITY, 1000);
    assert_few_fail(200, INFINITY, 500);
    assert_few_fail(300000, INFINITY, 100);
}

static void at_most_one_watched_run_in_a_hundred_ever_fails(void **unused)
{
    (void)unused;
    assert_few_fail(10000, 1.1, 200);
}

/* Fails if so many p-values under `level` would come by chance less than once in 10^5. */
static void assert_rate_at_most(int under, int runs, double level)
{
    assert_true(under == 0 ||
                gsl_cdf_binomial_Q((unsigned)under - 1, level, (unsigned)runs) > 1e-5);
}

static void assert_calibrated(bool exponential, uint64_t count, int runs)
{
    static const double levels[] = {0.1, 0.01, 0.001, 0.0001};
    int under[VARIATE_TESTS][COUNT_OF(levels)] = {{0}};
    trial *t = trial_sound(exponential, 0, 1);
    for (int seed = 1; seed <= runs; seed++) {
        trial_restart(t, (uint64_t)seed);
        const variate_report *report = trial_run_to(t, count);
        for (int id = 0; id < VARIATE_TESTS; id++) {
            for (size_t i = 0; i < COUNT_OF(levels); i++) {
                under[id][i] += report->tests[id].p < levels[i];
            }
        }
    }
    for (int id = 0; id < VARIATE_TESTS; id++) {
        for (size_t i = 0; i < COUNT_OF(levels); i++) {
            assert_rate_at_most(under[id][i], runs, levels[i]);
        }
        /* Nor is a test so cautious as to be useless. */
        const bool continuous = id != VARIATE_TEST_POSSIBLE && id != VARIATE_TEST_REPEATS;
        if (continuous && t->report.tests[id].state == VARIATE_TEST_PASSED) {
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
        cmocka_unit_test(at_most_one_run_in_a_hundred_fails_at_its_end),
        cmocka_unit_test(at_most_one_watched_run_in_a_hundred_ever_fails),
        cmocka_unit_test(p_values_hold_at_thirty_values),
        cmocka_unit_test(p_values_hold_at_larger_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
