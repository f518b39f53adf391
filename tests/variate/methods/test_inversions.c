/* Each inversion's check values and stated error, against GSL. */
#include <gsl/gsl_randist.h>

#include "cases.h"

static const char *const inversions[] = {"odeh-evans", "moro", "as241", "guide-table"};

/* A sampler that inverts whatever word it is handed. */
typedef struct inverter {
    uint64_t word;
    variate_sampler *sampler;
} inverter;

static void open_inverter(inverter *self, const char *method)
{
    variate_config config = config_for(method, 0);
    config.custom = (variate_custom_source){held_word, &self->word};
    self->sampler = must_open(&config);
}

static variate_point invert(inverter *self, uint64_t word)
{
    self->word = word;
    return next_point(self->sampler);
}

static void check_values_hold(void **unused)
{
    (void)unused;
    static const double values[][2] = {
        {0.2533471061570112, 1.959963998626412},
        {0.2533471033214436, 1.959963984518894},
        {0.2533471031357998, 1.959963984540054},
    };
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        inverter method;
        open_inverter(&method, inversions[i]);
        assert_near(invert(&method, word_for_uniform(0.6)).x, values[i][0], 1e-14);
        assert_near(invert(&method, word_for_uniform(0.975)).x, values[i][1], 1e-14);
        variate_free(method.sampler);
    }
}

/* GSL's quantile is AS 241 too, and as far out; a Newton step in long double removes its error. */
static double quantile_error(double x, double u)
{
    const long double near = gsl_cdf_ugaussian_Pinv(u);
    const long double excess = erfcl(-near / sqrtl(2)) / 2 - u;
    return (double)fabsl(x - (near - excess / gsl_ran_ugaussian_pdf((double)near)));
}

/* Also checks that the method rises with u and that complementing a word negates its value. */
static double largest_error(inverter *method)
{
    enum { STEPS = 200000 };
    double largest = 0, last = -INFINITY;
    for (uint32_t i = 0; i < STEPS; i++) {
        const uint64_t word = word_for_uniform(gsl_cdf_ugaussian_P(-7 + 7.0 * i / STEPS));
        const variate_point point = invert(method, word);
        assert_near(point.y, variate_uniform_of(word), 0);
        assert_near(point.x, point.z[0], 0);
        assert_true(point.x >= last);
        assert_near(invert(method, ~word).x, -point.x, 1e-12);
        largest = fmax(largest, quantile_error(point.x, point.y));
        last = point.x;
    }
    return largest;
}

static void errors_are_as_stated(void **unused)
{
    (void)unused;
    static const double known[] = {1.50e-8, 3.01e-9, 0, 3.05e-5};
    for (size_t i = 0; i < COUNT_OF(inversions); i++) {
        inverter method;
        open_inverter(&method, inversions[i]);
        const double largest = largest_error(&method);
        assert_near(largest, 0, scalar_of(method.sampler, "stated_error"));
        assert_near(largest, known[i], 0.01 * known[i] + 5e-15);
        variate_free(method.sampler);
    }
}

/* GSL's inverse is AS 241 too, so this goes back through the distribution function instead. */
static void as241_is_undone_by_the_distribution_function(void **unused)
{
    (void)unused;
    inverter method;
    open_inverter(&method, "as241");
    for (uint64_t word = UINT64_C(1) << 63; word > 1000; word -= word / 500) {
        const variate_point point = invert(&method, word);
        assert_near(gsl_cdf_ugaussian_P(point.x) / point.y, 1, 2e-15 * (1 + point.x * point.x));
    }
    assert_near(invert(&method, 0).x, -8.21, 0.005);
    variate_free(method.sampler);
}

static void the_guide_finds_the_cell_in_one_and_a_half_comparisons(void **unused)
{
    (void)unused;
    enum { COUNT = 200000 };
    variate_sampler *sampler = open_method("guide-table", 0);
    const double *x = column_of(sampler, "x");
    double comparisons = 0;
    for (size_t i = 0; i < COUNT; i++) {
        variate_attempt attempt;
        variate_trace(sampler, &attempt);
        const variate_point *point = &attempt.point;
        assert_int_equal(point->outcome == VARIATE_TAIL, fabs(point->x) > 4);
        assert_true(point->outcome == VARIATE_TAIL ||
                    (x[point->region] <= point->x && point->x <= x[point->region + 1]));
        comparisons += attempt.details[1];
    }
    assert_near(comparisons / COUNT, 1.5, 0.05);
    variate_free(sampler);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(check_values_hold),
        cmocka_unit_test(errors_are_as_stated),
        cmocka_unit_test(as241_is_undone_by_the_distribution_function),
        cmocka_unit_test(the_guide_finds_the_cell_in_one_and_a_half_comparisons),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
