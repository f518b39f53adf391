#include "normal.h"

#include <variate/density.h>

enum { TERMS = 8 };

typedef struct rational {
    double above[TERMS], below[TERMS];
} rational;

static const rational centre = {
    {3.3871328727963666080, 133.14166789178437745, 1971.5909503065514427, 13731.693765509461125,
     45921.953931549871457, 67265.770927008700853, 33430.575583588128105, 2509.0809287301226727},
    {1, 42.313330701600911252, 687.18700749205790830, 5394.1960214247511077, 21213.794301586595867,
     39307.895800092710610, 28729.085735721942674, 5226.4952788528545610},
};
static const rational near_tail = {
    {1.42343711074968357734, 4.63033784615654529590, 5.76949722146069140550, 3.64784832476320460504,
     1.27045825245236838258, 0.241780725177450611770, 2.27238449892691845833e-2,
     7.74545014278341407640e-4},
    {1, 2.05319162663775882187, 1.67638483018380384940, 0.689767334985100004550,
     0.148103976427480074590, 1.51986665636164571966e-2, 5.47593808499534494600e-4,
     1.05075007164441684324e-9},
};
static const rational far_tail = {
    {6.65790464350110377720, 5.46378491116411436990, 1.78482653991729133580,
     0.296560571828504891230, 2.65321895265761230930e-2, 1.24266094738807843860e-3,
     2.71155556874348757815e-5, 2.01033439929228813265e-7},
    {1, 0.599832206555887937690, 0.136929880922735805310, 1.48753612908506148525e-2,
     7.86869131145613259100e-4, 1.84631831751005468180e-5, 1.42151175831644588870e-7,
     2.04426310338993978564e-15},
};

static double evaluate(const rational *function, double t)
{
    return polynomial(function->above, TERMS, t) / polynomial(function->below, TERMS, t);
}

double variate_as241_centre(double q)
{
    return q * evaluate(&centre, 0.180625 - q * q);
}

double variate_as241_tail(double s)
{
    return s <= 5 ? evaluate(&near_tail, s - 1.6) : evaluate(&far_tail, s - 5);
}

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
        return variate_as241_centre(q);
    }
    if (p == 0 || p == 1) {
        return copysign(INFINITY, q);
    }
    return copysign(variate_as241_tail(sqrt(-log(q < 0 ? p : 1 - p))), q);
}
