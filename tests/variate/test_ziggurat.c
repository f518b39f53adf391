/* The ziggurat's tables against published and 50-digit values, and each of its branches. */
#include <gsl/gsl_cdf.h>

#include "support/reference.h"
#include "support/script.h"
#include "support/testing.h"

static variate_sampler *open_ziggurat(const variate_density *density, uint32_t n, script *words)
{
    variate_config config = variate_defaults();
    config.density = density;
    config.layers = n;
    config.seed = test_seed(1);
    if (words != NULL) {
        config.custom = script_source(words);
    }
    return must_open(&config);
}

static void compare_with_reference(const char *file, const variate_density *density)
{
    static reference expected;
    reference_load(&expected, file);
    for (size_t row = 0; row < expected.rows; row++) {
        const uint32_t n = (uint32_t)reference_number(&expected, row, "n");
        variate_sampler *sampler = open_ziggurat(density, n, NULL);
        for (size_t column = 0; column < expected.columns; column++) {
            const char *name = expected.names[column];
            const double value = reference_number(&expected, row, name);
            assert_near(variate_table_scalar(variate_table_of(sampler), name), value,
                        strlen(name) == 1 ? 1e-12 * fmin(value, 1) : 1e-10);
        }
        variate_free(sampler);
    }
}

static void tables_match_the_reference(void **unused)
{
    (void)unused;
    compare_with_reference("ziggurat_normal.csv", variate_density_normal());
    compare_with_reference("ziggurat_exponential.csv", variate_density_exponential());
}

static void tables_match_leung(void **unused)
{
    (void)unused;
    static const double rows[][4] = {
        {8, 2.3383716982472524, 1.7617364011877759e-1, 88.93},
        {16, 2.6755367657376135, 8.3989463747827300e-2, 93.26},
        {32, 2.9613001212640193, 4.0758744432219871e-2, 96.09},
        {64, 3.2136576271588955, 2.0024457157351700e-2, 97.80},
        {128, 3.4426198558966519, 9.9125630353364726e-3, 98.78},
        {256, 3.6541528853610088, 4.9286732339746571e-3, 99.33},
        {512, 3.8520461503683916, 2.4567663515413529e-3, 99.64},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        variate_sampler *sampler = open_ziggurat(NULL, (uint32_t)rows[i][0], NULL);
        const variate_table *table = variate_table_of(sampler);
        assert_near(variate_table_scalar(table, "r"), rows[i][1], 1e-13);
        assert_near(variate_table_scalar(table, "v"), rows[i][2], 1e-14);
        assert_near(100 * variate_table_scalar(table, "efficiency"), rows[i][3], 0.005);
        variate_free(sampler);
    }
}

static void every_size_has_layers_of_equal_area(void **unused)
{
    (void)unused;
    for (uint32_t n = 2; n <= 4096; n += 1 + n / 40) {
        variate_sampler *sampler =
            open_ziggurat(n % 2 ? variate_density_exponential() : NULL, n, NULL);
        const variate_table *table = variate_table_of(sampler);
        const double *x = variate_table_column(table, "x")->values;
        const double *y = variate_table_column(table, "y")->values;
        const double v = variate_table_scalar(table, "v");
        for (uint32_t i = 0; i < n; i++) {
            assert_near(x[i] * (y[i + 1] - y[i]), v, 1e-9 * v);
        }
        variate_free(sampler);
    }
}

/* Eight layers: the top three bits are the layer and the lowest is the sign. */
static uint64_t word_for(uint32_t layer, double position, uint64_t sign)
{
    return (word_for_uniform((layer + position) / 8) & ~UINT64_C(1)) | sign;
}

static variate_point attempt_from(const uint64_t *words, size_t count)
{
    script played = {words, count, 0};
    variate_sampler *sampler = open_ziggurat(NULL, 8, &played);
    variate_attempt attempt;
    variate_trace(sampler, &attempt);
    variate_free(sampler);
    assert_int_equal(played.used, count);
    assert_int_equal(attempt.point.draws, count);
    return attempt.point;
}

static void each_branch_can_be_forced(void **unused)
{
    (void)unused;
    const double r = 2.3383716982472527;
    variate_point point = attempt_from((uint64_t[]){word_for(1, 0.5, 1)}, 1);
    assert_int_equal(point.outcome, VARIATE_FAST);
    assert_near(point.z[0], -r / 2, 1e-12);
    assert_true(point.y_for_show);

    point = attempt_from((uint64_t[]){word_for(1, 0.9, 1), word_for_uniform(0.1)}, 2);
    assert_int_equal(point.outcome, VARIATE_TESTED);
    assert_near(point.z[0], -0.9 * r, 1e-12);

    point = attempt_from((uint64_t[]){word_for(1, 0.99, 0), word_for_uniform(0.9)}, 2);
    assert_int_equal(point.outcome, VARIATE_REJECTED);
    assert_true(point.y > exp(-point.x * point.x / 2));

    /* The first try has t = 2 and 2y = 3: kept by the misprinted 2y > t, but not by 2y > t^2. */
    point = attempt_from((uint64_t[]){word_for(0, 0.99, 1), word_for_uniform(exp(-2 * r)),
                                      word_for_uniform(exp(-1.5)), word_for_uniform(exp(-r)),
                                      word_for_uniform(0.5)},
                         5);
    assert_int_equal(point.outcome, VARIATE_TAIL);
    assert_near(point.z[0], -r - 1, 1e-9);
}

/* With five layers, which is no power of two, rare outcomes are common. */
static void each_layer_and_sign_gets_its_exact_share(void **unused)
{
    (void)unused;
    enum { N = 5, ATTEMPTS = 1000000 };
    variate_sampler *sampler = open_ziggurat(NULL, N, NULL);
    const double *x = variate_table_column(variate_table_of(sampler), "x")->values;
    const double *y = variate_table_column(variate_table_of(sampler), "y")->values;
    uint64_t seen[N][VARIATE_OUTCOMES][2] = {0};
    for (size_t i = 0; i < ATTEMPTS; i++) {
        variate_point point;
        variate_survey(sampler, &point, 1);
        seen[point.region][point.outcome][point.x < 0]++;
    }
    const double v = 0.29417490398731185, area = 2.5066282746310002;
    for (size_t i = 0; i < N; i++) {
        const double under = area * (gsl_cdf_ugaussian_Q(x[i + 1]) - gsl_cdf_ugaussian_Q(x[i]));
        const double wedge = i > 0 ? (under - y[i] * (x[i] - x[i + 1])) / v : 0;
        const double tail = i > 0 ? 0 : area * gsl_cdf_ugaussian_Q(x[1]) / v;
        const double core = x[i + 1] / x[i];
        const double shares[] = {core, wedge, tail, i > 0 ? 1 - core - wedge : 0};
        for (size_t k = 0; k < VARIATE_OUTCOMES; k++) {
            assert_count(seen[i][k][0], ATTEMPTS, shares[k] / (2 * N));
            assert_count(seen[i][k][1], ATTEMPTS, shares[k] / (2 * N));
        }
    }
    variate_free(sampler);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_match_the_reference),
        cmocka_unit_test(tables_match_leung),
        cmocka_unit_test(every_size_has_layers_of_equal_area),
        cmocka_unit_test(each_branch_can_be_forced),
        cmocka_unit_test(each_layer_and_sign_gets_its_exact_share),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
