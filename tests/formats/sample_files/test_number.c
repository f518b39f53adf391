/* Number parsing against the C library's strtod, bit for bit. */
#include "formats/sample_files/number.h"
#include "reading.h"

#include <stdio.h>
#include <stdlib.h>

enum { TRIALS = 200000 };

static void assert_as_strtod(const char *text)
{
    char *end = NULL;
    const double expected = strtod(text, &end);
    sample_number number = {0};
    const char *stop = sample_number_scan(text, false, &number);
    if (stop != end || number.value != expected || signbit(number.value) != signbit(expected)) {
        fail_msg("%s read as %a, not %a", text, number.value, expected);
    }
}

static double any_finite_double(GRand *random)
{
    const double fraction = 1 + g_rand_double(random);
    return ldexp(g_rand_boolean(random) ? fraction : -fraction,
                 g_rand_int_range(random, -1074, 1023));
}

static void hard_cases_round_correctly(void **unused)
{
    (void)unused;
    g_auto(GStrv) cases = g_strsplit(
        "0 -0 +1 .5 5. 1e 1e+ 1e5x 0e999999999999999999999 1e999999999999999999999 1e-99999999999 "
        "9007199254740993 9007199254740995 9007199254740993.000000000000000000001 1e23 8.5e22 "
        "9007199254740991.5 1.7976931348623157e308 1.7976931348623159e308 4.9e-324 2.4e-324 "
        "2.2250738585072011e-308 18446744073709551615 18446744073709551616 9999999999999999999 "
        "0.99999999999999999999 0.9999999999999999999 00000000000000000000000001.5 1e-300 "
        "0.00000000000000000000000000000123456789012345678901 9999999999999999999e280",
        " ", -1);
    for (char **text = cases; *text != NULL; text++) {
        assert_as_strtod(*text);
    }
}

static void printed_doubles_read_as_strtod_reads_them(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    char text[64];
    for (int i = 0; i < TRIALS; i++) {
        const int digits = g_rand_int_range(random, 0, 26);
        snprintf(text, sizeof text, "%.*e", digits, any_finite_double(random));
        assert_as_strtod(text);
        snprintf(text, sizeof text, "%.*f", digits, g_rand_double_range(random, -6, 6));
        assert_as_strtod(text);
    }
}

static void numbers_beside_a_rounding_boundary_round_correctly(void **unused)
{
    (void)unused;
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    char text[64];
    for (int i = 0; i < TRIALS; i++) {
        const double x = any_finite_double(random);
        const long double halfway = ((long double)x + nextafter(x, 0)) / 2;
        snprintf(text, sizeof text, "%.*Le", g_rand_int_range(random, 16, 24), halfway);
        assert_as_strtod(text);
    }
}

static void commas_and_fortran_exponents_work_on_both_paths(void **unused)
{
    (void)unused;
    sample_number number;
    assert_string_equal(sample_number_scan("-1,25D-2;", true, &number), ";");
    assert_true(number.value == -0.0125 && number.mark == ',');
    assert_string_equal(sample_number_scan("2,5d-310", true, &number), "");
    assert_true(number.value == 2.5e-310);
    assert_string_equal(sample_number_scan("1,25", false, &number), ",25");
}

static void signs_and_points_alone_are_not_numbers(void **unused)
{
    (void)unused;
    const char *const cases[] = {"", "-", "+", ".", "-.", "e5", ".e5", "--1", " 1"};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sample_number number;
        assert_null(sample_number_scan(cases[i], true, &number));
    }
}

static void a_locale_with_decimal_commas_changes_nothing(void **unused)
{
    (void)unused;
    use_decimal_comma();
    g_auto(reading) result = read_text("0.5 2.5e-310 0x1.8p1\n", NULL);
    setlocale(LC_ALL, "C");
    assert_values(&result, (const double[]){0.5, 2.5e-310, 3}, 3, "in German");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hard_cases_round_correctly),
        cmocka_unit_test(printed_doubles_read_as_strtod_reads_them),
        cmocka_unit_test(numbers_beside_a_rounding_boundary_round_correctly),
        cmocka_unit_test(commas_and_fortran_exponents_work_on_both_paths),
        cmocka_unit_test(signs_and_points_alone_are_not_numbers),
        cmocka_unit_test(a_locale_with_decimal_commas_changes_nothing),
    };
    sample_number_prepare();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
