/* The error of a quantile, to a small part of its last bit. */
#include "lab/quantile_error.h"
#include "support/testing.h"

/* x, u, and x minus the quantile of u as mpmath gives it at 50 digits. */
static void the_rounding_of_a_quantile_is_resolved(void **unused)
{
    (void)unused;
    static const double cases[][3] = {
        {0.01958428523012692, 0.5078125, 1.350184e-18},
        {-0.5244005127080408, 0.3, 3.79823e-17},
        {0.9999999999999999, 0.8413447460685429, -1.675999e-17},
        {1.9599639845400538, 0.975, -2.821658e-17},
        {-2.999976992703393, 0.00135, 9.196475e-17},
        {4.012810811118454, 0.99997, -3.618514e-16},
        {-5.004524808529146, 2.8e-07, 1.549341e-16},
        {-1.2815515655445973, 0.1, 3.175519e-15},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_near(quantile_error(cases[i][0], cases[i][1]), cases[i][2], 3e-18);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_rounding_of_a_quantile_is_resolved)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
