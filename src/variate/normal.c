#include "normal.h"

#include <variate/density.h>

#include "as241.h"

double variate_normal_pdf(double x)
{
    return bell(x) / SQRT_TWO_PI;
}

double variate_normal_cdf(double x)
{
    return 0.5 * erfc(-x * SQRT_HALF);
}

double variate_normal_quantile(double p)
{
    const double q = p - 0.5;
    if (fabs(q) <= AS241_CENTRE_LIMIT) {
        return as241_centre(q);
    }
    if (p == 0 || p == 1) {
        return copysign(INFINITY, q);
    }
    return copysign(as241_tail(sqrt(-log(q < 0 ? p : 1 - p))), q);
}
