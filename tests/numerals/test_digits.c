/* Written numbers against the C library's printf and strtod, byte for byte. */
#include <float.h>
#include <inttypes.h>
#include <stdio.h>

#include "numerals/digits.h"
#include "numerals/exact.h"
#include "support/testing.h"

enum { TRIALS = 100000 };

static void assert_as_printf(double value)
{
    /* No larger than promised, so that a sanitizer sees any overrun. */
    char seen[NUMBER_ROOM], expected[64];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(expected, sizeof expected, "%.*g", precision, value);
        if (strtod(expected, NULL) == value) {
            break;
        }
    }
    *write_exact(seen, value) = '\0';
    assert_string_equal(seen, expected);
    snprintf(expected, sizeof expected, "%.17g", value);
    *write_17_digits(seen, value) = '\0';
    assert_string_equal(seen, expected);
}

static void assert_with_neighbours(double value)
{
    const double near[] = {nextafter(value, 0), value, nextafter(value, INFINITY)};
    for (size_t i = 0; i < COUNT_OF(near); i++) {
        assert_as_printf(near[i]);
        assert_as_printf(-near[i]);
    }
}

static GRand *seeded(void)
{
    return g_rand_new_with_seed((guint32)test_seed(1));
}

static uint64_t any_word(GRand *random)
{
    const uint64_t high = g_rand_int(random);
    return high << 32 | g_rand_int(random);
}

static void the_ends_of_the_range_and_what_is_no_number(void **unused)
{
    (void)unused;
    const double values[] = {0, DBL_TRUE_MIN, DBL_MIN / 3, DBL_MIN, DBL_MAX, INFINITY, NAN};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        assert_with_neighbours(values[i]);
    }
}

static void every_power_of_two_and_of_ten(void **unused)
{
    (void)unused;
    for (int power = -1074; power <= 1023; power++) {
        assert_with_neighbours(ldexp(1, power));
    }
    for (int power = -323; power <= 308; power++) {
        g_autofree char *text = g_strdup_printf("1e%d", power);
        assert_with_neighbours(strtod(text, NULL));
    }
}

static void doubles_of_every_exponent_and_of_the_usual_ones(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = seeded();
    for (int i = 0; i < TRIALS; i++) {
        const uint64_t bits = any_word(random);
        double value;
        memcpy(&value, &bits, sizeof value);
        assert_as_printf(value);
        assert_as_printf(ldexp((double)(bits >> 11), g_rand_int_range(random, -75, 10)));
    }
}

static void decimals_of_every_length(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = seeded();
    for (int i = 0; i < TRIALS / 5; i++) {
        const int reach = i % 2 == 0 ? 25 : 300;
        const uint64_t digits = any_word(random) >> (i / 2 % 64);
        g_autofree char *text =
            g_strdup_printf("%" PRIu64 "e%d", digits, g_rand_int_range(random, -reach, reach));
        assert_with_neighbours(strtod(text, NULL));
    }
}

/* An odd number over 2^k ends in a 5 at its kth decimal place, so one of 16 to 18 digits is a tie
 * for printf. */
static void ties_between_two_decimals(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = seeded();
    for (int i = 0; i < TRIALS / 5; i++) {
        const int places = g_rand_int_range(random, 1, 25);
        const double digits = pow(10, g_rand_double_range(random, 15, 18));
        assert_with_neighbours(ldexp((double)((uint64_t)(digits / pow(5, places)) | 1), -places));
    }
}

/* Past 2^53 a round number may lie half way between two doubles, and reads as the even one. */
static void ties_between_two_doubles(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = seeded();
    for (int i = 0; i < TRIALS / 5; i++) {
        const int tens = g_rand_int_range(random, 1, 24);
        const uint64_t odd = (uint64_t)(g_rand_double_range(random, 0x1p53, 0x1p54) / pow(5, tens));
        g_autofree char *text = g_strdup_printf("%" PRIu64 "e%d", (odd | 1) << i % 4, tens);
        assert_with_neighbours(strtod(text, NULL));
    }
}

static void whole_numbers_of_every_length(void **unused)
{
    (void)unused;
    for (uint64_t power = 1, i = 0; i < 20; i++, power *= 10) {
        const uint64_t values[] = {power - 1, power, UINT64_MAX / power};
        for (size_t k = 0; k < COUNT_OF(values); k++) {
            char seen[NUMBER_ROOM], expected[64];
            *write_whole(seen, values[k]) = '\0';
            snprintf(expected, sizeof expected, "%" PRIu64, values[k]);
            assert_string_equal(seen, expected);
        }
    }
}

/* The second is left to the C library. */
static void the_locale_changes_nothing(void **unused)
{
    (void)unused;
    use_decimal_comma();
    const numeral usual = exact_text(1.5), tiny = exact_text(DBL_MIN);
    setlocale(LC_NUMERIC, "C");
    assert_string_equal(usual.text, "1.5");
    assert_string_equal(tiny.text, "2.2250738585072014e-308");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ends_of_the_range_and_what_is_no_number),
        cmocka_unit_test(every_power_of_two_and_of_ten),
        cmocka_unit_test(doubles_of_every_exponent_and_of_the_usual_ones),
        cmocka_unit_test(decimals_of_every_length),
        cmocka_unit_test(ties_between_two_decimals),
        cmocka_unit_test(ties_between_two_doubles),
        cmocka_unit_test(whole_numbers_of_every_length),
        cmocka_unit_test(the_locale_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
