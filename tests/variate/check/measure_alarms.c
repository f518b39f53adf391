/* How often a sound generator fails, and how often each test's p is small. */
#include <inttypes.h>
#include <stdio.h>

#include "trial.h"

static void watch(bool exponential, uint64_t count, double factor, int runs)
{
    trial *t = trial_sound(exponential, 0, 1);
    int failures = 0;
    for (int seed = 1; seed <= runs; seed++) {
        trial_restart(t, (uint64_t)seed);
        failures += trial_watch(t, count, factor);
    }
    printf("%s, watched to %" PRIu64 " at steps of %g: %d of %d runs failed\n",
           exponential ? "exponential" : "normal", count, factor, failures, runs);
    trial_close(t);
}

/* 1 is exact, and less errs towards passing. */
static void compare_rates(bool exponential, uint64_t count, int runs)
{
    static const double levels[] = {1e-1, 1e-2, 1e-3, 1e-4};
    enum { LEVELS = sizeof levels / sizeof levels[0] };
    trial *t = trial_sound(exponential, 0, 1);
    int under[VARIATE_TESTS][LEVELS] = {{0}};
    for (int seed = 1; seed <= runs; seed++) {
        trial_restart(t, (uint64_t)seed);
        const variate_report *report = trial_run_to(t, count);
        for (int id = 0; id < VARIATE_TESTS; id++) {
            for (int level = 0; level < LEVELS; level++) {
                under[id][level] += report->tests[id].p < levels[level];
            }
        }
    }
    printf("%s, %d runs of %" PRIu64 ": share with p under 0.1, ..., 0.0001, over that level\n",
           exponential ? "exponential" : "normal", runs, count);
    for (int id = 0; id < VARIATE_TESTS; id++) {
        printf("  %-13s", t->report.tests[id].name);
        for (int level = 0; level < LEVELS; level++) {
            printf(" %5.2f", under[id][level] / (runs * levels[level]));
        }
        printf("\n");
    }
    trial_close(t);
}

int main(void)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (int exponential = 0; exponential < 2; exponential++) {
        compare_rates(exponential, 30, 300000);
        compare_rates(exponential, 2000, 30000);
        watch(exponential, 10000, 1.02, 2000);
        watch(exponential, 1000000, 1.05, 500);
    }
    return 0;
}
