/* The checker under densities that it sees through their distribution functions. Values are GSL's,
 * or come from closed forms. */
#include <gsl/gsl_randist.h>
#include <stdio.h>
#include <variate.h>

#include "support/testing.h"

static variate_report report;
static variate_diagnosis diagnosis;

typedef double maker(const gsl_rng *random, double number);

static double triangle_value(const gsl_rng *random, double width)
{
    return width * (1 - sqrt(gsl_rng_uniform_pos(random)));
}

static double flat_value(const gsl_rng *random, double width)
{
    return gsl_ran_flat(random, -width, width);
}

static double clamped_cauchy(const gsl_rng *random, double most)
{
    return fmax(-most, fmin(gsl_ran_cauchy(random, 1), most));
}

static double cut_cauchy(const gsl_rng *random, double most)
{
    return tan(flat_value(random, atan(most)));
}

static double triangle_f(double x, void *context)
{
    (void)context;
    return fmax(0, 1 - x / 1000);
}

static double flat_f(double x, void *context)
{
    (void)context;
    return x < 1;
}

static void run(const variate_density *density, maker *make, double number, const char *format)
{
    static uint64_t runs;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_ranlxd1);
    gsl_rng_set(random, test_seed(5) + ++runs);
    variate_checker *checker = variate_checker_new(density, 0, 1, NULL);
    for (int i = 0; i < 20000; i++) {
        char text[400];
        snprintf(text, sizeof text, format, make(random, number));
        variate_checker_add(checker, &(double){strtod(text, NULL)}, 1);
    }
    variate_checker_diagnose(checker, &report, &diagnosis);
    variate_checker_free(checker);
    gsl_rng_free(random);
}

static void assert_passes(const variate_density *density, maker *make, double number)
{
    static const char *const formats[] = {"%.17g", "%.1f", "%.2g"};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        run(density, make, number, formats[i]);
        if (report.verdict != VARIATE_VERDICT_PASS) {
            fail_msg("%s as %s: %s", density->name, formats[i], report.sentence);
        }
    }
}

static void assert_moments_tested(size_t count)
{
    for (size_t k = 0; k < VARIATE_MOMENTS; k++) {
        assert_int_equal(report.tests[VARIATE_TEST_MEAN + k].state,
                         k < count ? VARIATE_TEST_PASSED : VARIATE_TEST_NOT_APPLICABLE);
    }
}

static void sound_values_pass_on_the_moments_that_exist(void **unused)
{
    (void)unused;
    assert_passes(variate_density_find("laplace"), gsl_ran_laplace, 1);
    assert_moments_tested(4);
    assert_passes(variate_density_find("cauchy"), gsl_ran_cauchy, 1);
    assert_moments_tested(0);
    assert_near(report.cells[report.cell_count / 4].low, -1, 1e-9);
    variate_density *t = variate_density_student(2.5, NULL);
    assert_passes(t, gsl_ran_tdist, 2.5);
    assert_moments_tested(2);
    variate_density_free(t);
}

static void bounded_densities_pass_and_have_their_ends_watched(void **unused)
{
    (void)unused;
    variate_density *slope = variate_density_new(&(variate_curve){"slope", .f = triangle_f}, NULL);
    variate_density *flat = variate_density_new(&(variate_curve){"flat", true, .f = flat_f}, NULL);
    assert_passes(slope, triangle_value, 1000);
    assert_passes(flat, flat_value, 1);
    run(flat, flat_value, 1.001, "%.17g");
    assert_int_equal(diagnosis.cause, VARIATE_CAUSE_TAIL);
    run(slope, triangle_value, 950, "%.17g");
    assert_int_equal(report.verdict, VARIATE_VERDICT_FAIL);
    variate_density_free(slope);
    variate_density_free(flat);
}

static void faults_are_told_in_the_units_of_the_values(void **unused)
{
    (void)unused;
    const variate_density *cauchy = variate_density_find("cauchy");
    run(cauchy, clamped_cauchy, 100, "%.17g");
    assert_int_equal(diagnosis.cause, VARIATE_CAUSE_CLAMPED);
    run(cauchy, cut_cauchy, 100, "%.17g");
    assert_int_equal(diagnosis.cause, VARIATE_CAUSE_TAIL);
    assert_near(diagnosis.findings[VARIATE_TEST_TAIL].high, 110, 30);
    run(variate_density_find("laplace"), gsl_ran_laplace, 1.2, "%.17g");
    assert_int_equal(diagnosis.findings[VARIATE_TEST_VARIANCE].kind, VARIATE_FOUND_WIDE);
    assert_contains(diagnosis.tests[VARIATE_TEST_VARIANCE].note, "not 1.41)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sound_values_pass_on_the_moments_that_exist),
        cmocka_unit_test(bounded_densities_pass_and_have_their_ends_watched),
        cmocka_unit_test(faults_are_told_in_the_units_of_the_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
