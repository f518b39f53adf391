/* How fast the checker takes values, and what its other calls cost. */
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "trial.h"

enum { VALUES = 1 << 21, PASSES = 20, CALLS = 500 };

static double values[VALUES];

static double seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static double unchanged(double x)
{
    return x;
}

static double to_float(double x)
{
    return (float)x;
}

static double to_two_decimals(double x)
{
    return round(x * 100) / 100;
}

static double to_six_decimals(double x)
{
    return round(x * 1e6) / 1e6;
}

static void time_adding(bool exponential, double (*alter)(double))
{
    trial *t = trial_sound(exponential, 0, 1);
    double spent = 0;
    for (int pass = 0; pass < PASSES; pass++) {
        variate_fill(t->sampler, values, VALUES);
        for (size_t i = 0; i < VALUES; i++) {
            values[i] = alter(values[i]);
        }
        const double start = seconds();
        variate_checker_add(t->checker, values, VALUES);
        spent += seconds() - start;
    }
    const double start = seconds();
    for (int call = 0; call < CALLS; call++) {
        variate_checker_report(t->checker, &t->report);
    }
    printf("%-12s %-27s %.2g values a second; a report %.2f ms; %s\n",
           exponential ? "exponential" : "normal", t->report.precision.text,
           (double)PASSES * VALUES / spent, 1e3 * (seconds() - start) / CALLS,
           variate_verdict_name(t->report.verdict));
    trial_close(t);
}

int main(void)
{
    time_adding(false, unchanged);
    time_adding(true, unchanged);
    time_adding(false, to_float);
    time_adding(false, to_six_decimals);
    time_adding(false, to_two_decimals);

    const double start = seconds();
    for (int call = 0; call < CALLS; call++) {
        variate_checker_free(variate_checker_new(NULL, 0, 1, NULL));
    }
    printf("a new checker %.2f ms\n", 1e3 * (seconds() - start) / CALLS);
    return 0;
}
