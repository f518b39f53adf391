/* Short ways for these tests to open samplers and read their tables. */
#ifndef TESTS_METHODS_CASES_H
#define TESTS_METHODS_CASES_H

#include <gsl/gsl_cdf.h>

#include "battery.h"
#include "support/script.h"
#include "support/testing.h"

#define ROOT_TWO_PI 2.5066282746310005

static inline variate_config config_for(const char *method, uint32_t layers)
{
    variate_config config = variate_defaults();
    config.method = method;
    config.layers = layers;
    config.seed = test_seed(1);
    return config;
}

static inline variate_sampler *open_method(const char *method, uint32_t layers)
{
    const variate_config config = config_for(method, layers);
    return must_open(&config);
}

/* Five layers where there is a choice: no power of two, and rare branches are common. */
static inline variate_config small_config(const variate_method *method)
{
    return config_for(method->name, method->sizes.most != 0 ? 5 : 0);
}

static inline variate_sampler *open_small(const variate_method *method)
{
    const variate_config config = small_config(method);
    return must_open(&config);
}

static inline double scalar_of(const variate_sampler *sampler, const char *name)
{
    return variate_table_scalar(variate_table_of(sampler), name);
}

static inline const double *column_of(const variate_sampler *sampler, const char *name)
{
    const variate_column *column = variate_table_column(variate_table_of(sampler), name);
    assert_non_null(column);
    return column->values;
}

static inline variate_point next_point(variate_sampler *sampler)
{
    variate_point point;
    variate_survey(sampler, &point, 1);
    return point;
}

/* A source that gives whatever word its context holds. */
static inline uint64_t held_word(void *word)
{
    return *(const uint64_t *)word;
}

static inline double curve_at(bool normal, double x)
{
    return normal ? exp(-x * x / 2) : exp(-x);
}

/* The area under the curve beyond x. */
static inline double area_beyond(bool normal, double x)
{
    return normal ? ROOT_TWO_PI * gsl_cdf_ugaussian_Q(x) : exp(-x);
}

/* Which of `cells` equal parts of [0, 1] holds `share`. Fails outside it, rounding aside. */
static inline size_t cell_of(double share, size_t cells)
{
    assert_near(share, 0.5, 0.5 + 1e-6);
    return (size_t)fmin((double)cells - 1, fmax(0, share * (double)cells));
}

static inline void assert_equal_counts(const uint64_t *counts, size_t cells, const char *subject)
{
    const double p = battery_equal_counts(counts, cells);
    if (!(p >= BATTERY_LIMIT)) {
        fail_msg("%s is not uniform: p = %g", subject, p);
    }
}

#endif
