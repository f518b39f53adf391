/* Numbered streams are independent of each other. */
#include <stdlib.h>

#include <gsl/gsl_cdf.h>

#include "support/script.h"
#include "support/testing.h"

enum { VALUES = 20000, LAGS = 16, CELLS = 8 };

/* Neighbours in the seed, in the stream and in both, and streams that differ in high bits only. */
static const struct {
    uint64_t seed, stream;
} keys[] = {{1, 0},         {1, 1}, {1, 2}, {1, 3}, {2, 0}, {2, 1}, {0, 1}, {1, UINT64_C(1) << 32},
            {1, UINT64_MAX}};

static variate_sampler *open_stream(const char *source, size_t key)
{
    variate_config config = variate_defaults();
    config.source = source;
    config.seed = test_seed(keys[key].seed);
    config.stream = keys[key].stream;
    return must_open(&config);
}

static void draw(const char *source, size_t key, double *values, size_t count)
{
    variate_sampler *sampler = open_stream(source, key);
    variate_fill(sampler, values, count);
    variate_free(sampler);
}

static size_t cell_of(double z)
{
    return (size_t)(CELLS * gsl_cdf_ugaussian_P(z));
}

/* Whether b, up to LAGS places later, is correlated with a, or their joint cells are uneven. Each
 * test has a false alarm rate of 1e-8, which over all that are made here is under 1e-4. */
static bool related(const double *a, const double *b)
{
    const double alarm = 1e-8;
    for (size_t lag = 0; lag <= LAGS; lag++) {
        double sum = 0;
        for (size_t i = 0; i < VALUES; i++) {
            sum += a[i] * b[i + lag];
        }
        if (2 * gsl_cdf_ugaussian_Q(fabs(sum) / sqrt(VALUES)) < alarm) {
            return true;
        }
    }
    double counts[CELLS * CELLS] = {0}, chi_square = 0;
    for (size_t i = 0; i < VALUES; i++) {
        counts[cell_of(a[i]) * CELLS + cell_of(b[i])]++;
    }
    const double expected = (double)VALUES / (CELLS * CELLS);
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        chi_square += pow(counts[i] - expected, 2) / expected;
    }
    return gsl_cdf_chisq_Q(chi_square, CELLS * CELLS - 1) < alarm;
}

static void no_two_streams_are_related(void **unused)
{
    (void)unused;
    static double values[COUNT_OF(keys)][VALUES + LAGS];
    for (size_t s = 0; variate_source_at(s) != NULL; s++) {
        const char *source = variate_source_at(s)->name;
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            draw(source, i, values[i], VALUES + LAGS);
            for (size_t j = 0; j < i; j++) {
                if (related(values[i], values[j]) || related(values[j], values[i])) {
                    fail_msg("%s: keys %zu and %zu are related", source, j, i);
                }
            }
        }
    }
}

static void the_test_sees_shifted_and_half_shared_streams(void **unused)
{
    (void)unused;
    static double a[VALUES + 2 * LAGS], b[VALUES + LAGS];
    draw("xoshiro-x8", 0, a, COUNT_OF(a));
    draw("xoshiro-x8", 1, b, COUNT_OF(b));
    assert_true(related(a + 8, a));
    for (size_t i = 0; i < COUNT_OF(b); i++) {
        b[i] = copysign(a[i], b[i]); /* uncorrelated, yet dependent */
    }
    assert_true(related(a, b));
}

static int compare_words(const void *a, const void *b)
{
    const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

/* A stream that is another shifted by any amount, or shares one lane with it, repeats its words. */
static void streams_share_no_words(void **unused)
{
    (void)unused;
    static uint64_t words[COUNT_OF(keys) * VALUES];
    const char *const sources[] = {"xoshiro-x8", "xoshiro", "pcg64", "mt19937"};
    for (size_t s = 0; s < COUNT_OF(sources); s++) {
        for (size_t i = 0; i < COUNT_OF(keys); i++) {
            variate_sampler *sampler = open_stream(sources[s], i);
            variate_fill_words(sampler, words + i * VALUES, VALUES);
            variate_free(sampler);
        }
        qsort(words, COUNT_OF(words), sizeof *words, compare_words);
        for (size_t i = 1; i < COUNT_OF(words); i++) {
            assert_int_not_equal(words[i - 1], words[i]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_two_streams_are_related),
        cmocka_unit_test(the_test_sees_shifted_and_half_shared_streams),
        cmocka_unit_test(streams_share_no_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
