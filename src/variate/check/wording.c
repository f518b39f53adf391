#include "wording.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_DIGITS = 15 };

/* Digits from the first of x down to the first of `unit`. */
static int digits_down_to(double x, double unit)
{
    return (int)fmax(1, fmin(MOST_DIGITS, floor(log10(fabs(x))) - floor(log10(unit)) + 1));
}

phrase variate_say_number(double x, int digits)
{
    if (fabs(x) >= 1 && fabs(x) < 1e15 && digits < digits_down_to(x, 1)) {
        digits = digits_down_to(round(x), 1);
    }
    char local[40];
    snprintf(local, sizeof local, "%.*g", digits, x);
    /* The locale's decimal mark may be several bytes. */
    const size_t whole = strspn(local, "+-0123456789einfa");
    const char *fraction = local + whole + strcspn(local + whole, "0123456789");
    phrase said;
    snprintf(said.text, sizeof said.text, "%.*s%s%s", (int)whole, local, *fraction ? "." : "",
             fraction);
    return said;
}

phrase variate_say_against(double x, double other)
{
    const int digits = x == 0 || x == other ? 3 : digits_down_to(x, fabs(x - other) / 10);
    return variate_say_number(x, digits < 3 ? 3 : digits);
}

phrase variate_say_place(const model *m, double z)
{
    const double x = m->mean + m->sd * z, unit = m->sd / 100;
    return fabs(x) < unit / 100 ? variate_say_number(0, 1)
                                : variate_say_number(x, digits_down_to(x, unit));
}

static phrase one_place(const char *relation, const model *m, double z)
{
    phrase said;
    snprintf(said.text, sizeof said.text, "%s %.24s", relation, variate_say_place(m, z).text);
    return said;
}

static phrase two_places(const char *format, const model *m, double low, double high)
{
    phrase said;
    snprintf(said.text, sizeof said.text, format, variate_say_place(m, low).text,
             variate_say_place(m, high).text);
    return said;
}

phrase variate_say_beyond(const model *m, double z)
{
    return m->mean == 0 ? one_place("beyond", m, z)
                        : two_places("outside %.24s to %.24s", m, -z, z);
}

phrase variate_say_between(const model *m, double low, double high)
{
    if (isinf(low) || (m->exponential && low == 0)) {
        return one_place("below", m, high);
    }
    return isinf(high) ? one_place("above", m, low)
                       : two_places("between %.24s and %.24s", m, low, high);
}

phrase variate_say_counts(double seen, double expected)
{
    phrase said;
    snprintf(said.text, sizeof said.text, "(%.24s seen, %.24s expected)",
             variate_say_number(seen, 1).text, variate_say_number(expected, 2).text);
    return said;
}
