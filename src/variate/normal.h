/* The normal curve without its constant, as every method uses it. */
#ifndef VARIATE_NORMAL_H
#define VARIATE_NORMAL_H

#include <math.h>
#include <stddef.h>

#define PI 3.14159265358979323846
#define SQRT_HALF 0.70710678118654752440
#define SQRT_TWO_PI 2.50662827463100050242
#define HALF_BELL_AREA (SQRT_TWO_PI / 2)

static inline double bell(double x)
{
    return exp(-0.5 * x * x);
}

/* The integral of bell from x upwards. */
static inline double bell_tail_area(double x)
{
    return HALF_BELL_AREA * erfc(x * SQRT_HALF);
}

/* c[0] + c[1] t + ... */
static inline double polynomial(const double *c, size_t count, double t)
{
    double sum = c[count - 1];
    for (size_t i = count - 1; i-- > 0;) {
        sum = sum * t + c[i];
    }
    return sum;
}

#endif
