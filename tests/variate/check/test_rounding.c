/* Rounding is inferred and forgiven, and does not hide a fault. */
#include <stdio.h>
#include <stdlib.h>

#include "support/testing.h"
#include "trial.h"

static double to_decimals(double x, int decimals)
{
    const double scale = pow(10, decimals);
    return rint(x * scale) / scale;
}

static double to_digits(double x, int digits)
{
    return x == 0 ? 0 : to_decimals(x, digits - 1 - (int)floor(log10(fabs(x))));
}

static double printed(double x, int digits)
{
    char text[40];
    snprintf(text, sizeof text, "%.*g", digits, x);
    return strtod(text, NULL);
}

static double to_float(double x, int unused)
{
    (void)unused;
    return (float)x;
}

static double printed_float(double x, int digits)
{
    return printed((float)x, digits);
}

static double float_to_decimals(double x, int decimals)
{
    return to_decimals((float)x, decimals);
}

static double decimals_in_a_float(double x, int decimals)
{
    return (float)to_decimals(x, decimals);
}

static double widened_then_rounded(double x, int decimals)
{
    return to_decimals(1.01 * x, decimals);
}

typedef struct rounding_case {
    double mean, sd; /* an sd of 0 stands for the exponential */
    double (*alter)(double, int);
    int setting;
    uint64_t count;
    const char *text;
} rounding_case;

static void rounded_values_pass_and_are_recognised(void **unused)
{
    (void)unused;
    static const rounding_case cases[] = {
        {0, 1, to_decimals, 1, 3000000, "rounded to 1 decimal"},
        {0, 0, to_decimals, 1, 3000000, "rounded to 1 decimal"},
        {0, 1, to_decimals, 0, 1000000, "whole numbers"},
        {0, 1, to_decimals, 2, 2000000, "2 decimals"},
        {0, 0, to_decimals, 3, 1000000, "3 decimals"},
        {0, 1, to_decimals, 6, 1000000, "6 decimals"},
        {0, 0, to_decimals, 6, 1000000, "6 decimals"},
        {0, 1, to_decimals, 9, 600000, "9 decimals"},
        {100, 15, to_decimals, 0, 1000000, "whole numbers"},
        {5e4, 1e3, to_decimals, -2, 300000, "multiples of 100"},
        {0, 1e-6, to_decimals, 8, 300000, "8 decimals"},
        {0, 1, to_digits, 1, 1000000, "1 significant digit"},
        {0, 1, to_digits, 2, 3000000, "2 significant digits"},
        {0, 0, to_digits, 2, 1000000, "2 significant digits"},
        {10, 1, to_digits, 3, 1000000, "3 significant digits"},
        {0, 1e-50, printed, 3, 100000, "3 significant digits"},
        {0, 1, printed, 6, 100000, "6 significant digits"},
        {0, 1, printed, 15, 100000, "full precision"},
        {0, 1, to_float, 0, 1000000, "float32"},
        {0, 0, to_float, 0, 1000000, "float32"},
        {0x1p20, 1, to_float, 0, 1000000, "float32"},
        {0, 1, printed_float, 9, 100000, "9 significant digits"},
        {0, 1, printed_float, 15, 100000, "float32"},
        {0, 1, float_to_decimals, 8, 300000, "8 decimals"},
        {0, 1, float_to_decimals, 10, 300000, "10 decimals"},
        {0, 1, decimals_in_a_float, 2, 1000000, "2 decimals"},
        {1e15, 1, NULL, 0, 300000, "full precision"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        trial *t = cases[i].sd == 0 ? trial_sound(true, 0, 1)
                                    : trial_sound(false, cases[i].mean, cases[i].sd);
        t->alter = cases[i].alter;
        t->setting = cases[i].setting;
        trial_restart(t, i);
        const variate_report *report = trial_run_to(t, cases[i].count);
        assert_contains(report->precision.text, cases[i].text);
        assert_true(trial_least_p(t) > TRIAL_SOUND);
        trial_close(t);
    }
}

static void short_rounded_runs_seldom_fail(void **unused)
{
    (void)unused;
    enum { RUNS = 1000 };
    int failures = 0;
    for (int exponential = 0; exponential < 2; exponential++) {
        trial *t = trial_sound(exponential, 0, 1);
        for (int seed = 0; seed < RUNS / 2; seed++) {
            t->alter = seed % 2 == 0 ? to_decimals : to_digits;
            t->setting = 1 + seed % 3;
            trial_restart(t, (uint64_t)seed);
            failures += trial_run_to(t, 1000)->verdict != VARIATE_VERDICT_PASS;
        }
        trial_close(t);
    }
    assert_in_range(failures, 0, RUNS / 100);
}

static void repeats_are_tested_from_three_decimals(void **unused)
{
    (void)unused;
    trial *t = trial_sound(false, 0, 1);
    t->alter = to_decimals;
    for (t->setting = 1; t->setting <= 15; t->setting++) {
        trial_restart(t, 1);
        assert_int_equal(trial_run_to(t, 1000)->tests[VARIATE_TEST_REPEATS].state,
                         t->setting < 3 ? VARIATE_TEST_NOT_APPLICABLE : VARIATE_TEST_PASSED);
    }
    trial_close(t);
}

static void rounding_does_not_hide_a_fault(void **unused)
{
    (void)unused;
    trial *t = trial_sound(false, 0, 1);
    t->alter = widened_then_rounded;
    t->setting = 1;
    assert_int_equal(trial_run_to(t, 500000)->verdict, VARIATE_VERDICT_FAIL);
    assert_contains(t->report.tests[VARIATE_TEST_VARIANCE].note, "the spread is too wide");
    trial_close(t);
}

static void a_stray_keeps_the_grid_and_a_lasting_change_replaces_it(void **unused)
{
    (void)unused;
    trial *t = trial_sound(false, 0, 1);
    t->alter = to_decimals;
    t->setting = 1;
    trial_run_to(t, 1000);
    variate_checker_add(t->checker, &(double){0.123456789}, 1);
    const variate_report *report = trial_run_to(t, 100000);
    assert_int_equal(report->precision.rounding, VARIATE_ROUNDING_DECIMALS);
    assert_int_equal(report->precision.digits, 1);
    assert_int_equal(report->precision.strays, 1);

    t->alter = NULL;
    report = trial_run_to(t, 200000);
    assert_int_equal(report->precision.rounding, VARIATE_ROUNDING_NONE);
    assert_true(trial_least_p(t) > TRIAL_SOUND);
    trial_close(t);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounded_values_pass_and_are_recognised),
        cmocka_unit_test(short_rounded_runs_seldom_fail),
        cmocka_unit_test(repeats_are_tested_from_three_decimals),
        cmocka_unit_test(rounding_does_not_hide_a_fault),
        cmocka_unit_test(a_stray_keeps_the_grid_and_a_lasting_change_replaces_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
