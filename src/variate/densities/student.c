/* Student's t, as a curve like any other but for its title and its moments. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "density.h"
#include "failure.h"

typedef struct student {
    double freedom;
    char title[48];
} student;

static double student_f(double x, void *context)
{
    const double freedom = ((const student *)context)->freedom;
    return exp(-(freedom + 1) / 2 * log1p(x * x / freedom));
}

typedef struct decimal {
    char text[24];
} decimal;

/* With a point, whatever the locale's decimal mark is. */
static decimal decimal_of(double x)
{
    char local[24];
    snprintf(local, sizeof local, "%.9g", x);
    const size_t whole = strspn(local, "0123456789");
    const char *fraction = local + whole + strcspn(local + whole, "0123456789");
    decimal written;
    snprintf(written.text, sizeof written.text, "%.*s%s%s", (int)whole, local,
             *fraction != '\0' ? "." : "", fraction);
    return written;
}

variate_density *variate_density_student(double freedom, variate_error *error)
{
    if (!(freedom >= 0.1 && freedom <= 1e6)) {
        variate_fail(error, VARIATE_OUT_OF_RANGE,
                     "Student's t takes 0.1 to 1e6 degrees of freedom, not %g", freedom);
        return NULL;
    }
    student *t = malloc(sizeof *t);
    if (t == NULL) {
        variate_fail_memory(error);
        return NULL;
    }
    t->freedom = freedom;
    const decimal nu = decimal_of(freedom);
    char name[40], formula[96];
    snprintf(t->title, sizeof t->title, "Student’s t (%s)", nu.text);
    snprintf(name, sizeof name, "student(%s)", nu.text);
    snprintf(formula, sizeof formula, "(1 + *x*²/%s)^{−%s}", nu.text,
             decimal_of((freedom + 1) / 2).text);
    variate_curve_error failure;
    variate_density *density = variate_density_new(
        &(variate_curve){name, true, student_f, t, .formula = formula}, &failure);
    if (error != NULL) {
        *error = failure.error;
    }
    if (density == NULL) {
        free(t);
        return NULL;
    }
    density_class *own = variate_curve_class(density);
    own->owned = t;
    own->title = t->title;
    own->moments[VARIATE_MOMENT_MEAN] = freedom > 1 ? 0 : NAN;
    own->moments[VARIATE_MOMENT_VARIANCE] = freedom > 2 ? freedom / (freedom - 2) : NAN;
    own->moments[VARIATE_MOMENT_SKEWNESS] = freedom > 3 ? 0 : NAN;
    own->moments[VARIATE_MOMENT_KURTOSIS] = freedom > 4 ? 6 / (freedom - 4) : NAN;
    return density;
}
