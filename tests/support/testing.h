/* cmocka, with the headers it needs first and assertions on doubles. */
#ifndef TESTS_SUPPORT_TESTING_H
#define TESTS_SUPPORT_TESTING_H

#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "seed.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline void check_near(double seen, double expected, double tolerance, const char *file,
                              int line)
{
    if (!(fabs(seen - expected) <= tolerance)) {
        print_error("%.17g is not within %g of %.17g\n", seen, tolerance, expected);
        _fail(file, line);
    }
}

static inline void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text == NULL || strstr(text, part) == NULL) {
        print_error("\"%s\" does not contain \"%s\"\n", text != NULL ? text : "(null)", part);
        _fail(file, line);
    }
}

/* Switches to a German locale that the build makes, so that none need be installed. */
static inline void use_decimal_comma(void)
{
    setenv("LOCPATH", TEST_LOCALES, 1);
    assert_non_null(setlocale(LC_NUMERIC, "de_DE"));
    assert_string_equal(localeconv()->decimal_point, ",");
}

#define assert_near(seen, expected, tolerance)                                                     \
    check_near(seen, expected, tolerance, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

/* A binomial count lies within five standard deviations of its mean. */
#define assert_count(seen, trials, p)                                                              \
    assert_near((double)(seen), (double)(trials) * (p),                                            \
                5 * sqrt((double)(trials) * (p) * (1 - (p))))

#endif
