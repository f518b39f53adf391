/* Tail probabilities against GSL, to a relative accuracy, far into the tails. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include "check/significance.h"
#include "support/testing.h"

static const double deviates[] = {-12, -6, -4.5, -2, -0.3, -0.001, 0, 0.02, 1, 3, 4.5, 6, 12};

static void assert_ratio(double seen, double expected, double tolerance)
{
    assert_near(seen, expected, tolerance * expected + 1e-290);
}

static void chi_square_agrees_with_gsl(void **unused)
{
    (void)unused;
    static const double freedoms[] = {1, 2, 3, 7, 29, 127, 999, 3999, 4001, 20000};
    for (size_t i = 0; i < COUNT_OF(freedoms); i++) {
        for (size_t j = 0; j < COUNT_OF(deviates); j++) {
            const double x = freedoms[i] * exp(deviates[j] * sqrt(2 / freedoms[i]));
            const sides tails = variate_chi_square_sides(x, freedoms[i]);
            assert_ratio(tails.lower, gsl_cdf_chisq_P(x, freedoms[i]), 1e-6);
            assert_ratio(tails.upper, gsl_cdf_chisq_Q(x, freedoms[i]), 1e-6);
        }
    }
}

/* GSL's beta function gives up at large counts, so its masses are summed instead. */
static sides summed_binomial(unsigned k, unsigned n, double p)
{
    const unsigned reach = 100 + (unsigned)(30 * sqrt(n * p * (1 - p)));
    sides sum = {0, 0};
    for (unsigned step = 0; step < reach; step++) {
        sum.lower += step <= k ? gsl_ran_binomial_pdf(k - step, p, n) : 0;
        sum.upper += gsl_ran_binomial_pdf(k + step, p, n);
    }
    return sum;
}

static void the_binomial_agrees_with_gsl(void **unused)
{
    (void)unused;
    static const struct {
        unsigned n;
        double p;
    } cases[] = {{30, 0.5},    {30, 0.002},     {7999, 0.5},       {8001, 0.5},
                 {1000, 0.05}, {100000, 0.021}, {100000000, 6e-7}, {100000000, 3e-5}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double n = cases[i].n, p = cases[i].p;
        for (size_t j = 0; j < COUNT_OF(deviates); j++) {
            const double k = fmax(0, fmin(n, round(n * p + deviates[j] * sqrt(n * p * (1 - p)))));
            const sides expected = summed_binomial((unsigned)k, cases[i].n, p);
            const sides tails = variate_binomial_sides(k, n, p);
            assert_ratio(tails.lower, expected.lower, 1e-4);
            assert_ratio(tails.upper, expected.upper, 1e-4);
        }
    }
}

static void vast_counts_reach_the_normal_limit(void **unused)
{
    (void)unused;
    const double n = 1e12;
    for (size_t j = 0; j < COUNT_OF(deviates); j++) {
        const double z = deviates[j], expected = gsl_cdf_ugaussian_Q(z);
        assert_ratio(variate_gamma_sides(n + z * sqrt(n), n).upper, expected, 1e-3);
        assert_ratio(variate_binomial_sides((n + z * sqrt(n)) / 2, n, 0.5).upper, expected, 1e-3);
    }
    assert_near(variate_two_sided(variate_binomial_sides(0, n, 0.5)), 0, 0);
    assert_near(variate_two_sided(variate_binomial_sides(n, n, 0.5)), 0, 0);
}

/* A Poisson count is a sum that moves in jumps of 1. */
static void jumps_fatten_a_tail_as_they_do_a_poissons(void **unused)
{
    (void)unused;
    static const unsigned means[] = {5, 40, 1000};
    for (size_t i = 0; i < COUNT_OF(means); i++) {
        for (int z = 2; z <= 8; z++) {
            const double mean = means[i], seen = ceil(mean + z * sqrt(mean));
            const double one_side = variate_bennett_p(seen - mean, mean, 1) / 2;
            assert_true(one_side > gsl_cdf_poisson_Q((unsigned)seen, mean));
            assert_true(one_side < gsl_cdf_poisson_Q((unsigned)seen - 1, mean));
            assert_ratio(variate_bennett_p(-z * sqrt(mean), mean, 0), 2 * gsl_cdf_ugaussian_Q(z),
                         1e-10);
        }
    }
}

/* The critical values are those tabled by Smirnov (1948). */
static void kolmogorovs_limit_has_its_critical_values(void **unused)
{
    (void)unused;
    assert_near(variate_kolmogorov_p(0.5), 0.963945, 1e-6);
    assert_near(variate_kolmogorov_p(1), 0.270000, 1e-6);
    assert_near(variate_kolmogorov_p(1.3581), 0.05, 1e-5);
    assert_near(variate_kolmogorov_p(1.9495), 0.001, 1e-6);
}

/* Finely cut exponential scores have a gamma for their sum. The normal approximation is out by a
 * factor of a hundred here. */
static void the_saddlepoint_follows_a_skewed_sum(void **unused)
{
    (void)unused;
    enum { PARTS = 6000, DRAWS = 30 };
    static double scores[PARTS], probabilities[PARTS];
    double mean = 0;
    for (int i = 0; i < PARTS; i++) {
        probabilities[i] = exp(-i / 100.0) - exp(-(i + 1) / 100.0);
        mean += probabilities[i] * i / 100.0;
    }
    for (int i = 0; i < PARTS; i++) {
        scores[i] = i / 100.0 - mean;
    }
    static const double means[] = {0.25, 0.5, 0.9, 1.1, 1.5, 2, 3};
    for (size_t i = 0; i < COUNT_OF(means); i++) {
        const double expected = 2 * fmin(gsl_cdf_gamma_P(means[i] * DRAWS, DRAWS, 1),
                                         gsl_cdf_gamma_Q(means[i] * DRAWS, DRAWS, 1));
        assert_ratio(variate_saddlepoint_p(scores, probabilities, PARTS, means[i] - 1, DRAWS),
                     expected, 0.01);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chi_square_agrees_with_gsl),
        cmocka_unit_test(the_binomial_agrees_with_gsl),
        cmocka_unit_test(vast_counts_reach_the_normal_limit),
        cmocka_unit_test(jumps_fatten_a_tail_as_they_do_a_poissons),
        cmocka_unit_test(kolmogorovs_limit_has_its_critical_values),
        cmocka_unit_test(the_saddlepoint_follows_a_skewed_sum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
