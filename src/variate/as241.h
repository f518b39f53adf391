/* The pieces of AS 241 (Wichura 1988): three ratios of polynomials, with his fitted coefficients
 * from the constant term up. The centre takes q = u - 1/2 up to the limit; the tail takes
 * s = sqrt(-ln min(u, 1 - u)), changes formula at s = 5, and returns a magnitude. */
#ifndef VARIATE_AS241_H
#define VARIATE_AS241_H

#include "normal.h"

#define AS241_CENTRE_LIMIT 0.425

enum { AS241_TERMS = 8 };

typedef struct as241_ratio {
    double above[AS241_TERMS], below[AS241_TERMS];
} as241_ratio;

static const as241_ratio as241_centre_ratio = {
    {3.3871328727963666080, 133.14166789178437745, 1971.5909503065514427, 13731.693765509461125,
     45921.953931549871457, 67265.770927008700853, 33430.575583588128105, 2509.0809287301226727},
    {1, 42.313330701600911252, 687.18700749205790830, 5394.1960214247511077, 21213.794301586595867,
     39307.895800092710610, 28729.085735721942674, 5226.4952788528545610},
};
static const as241_ratio as241_near_tail_ratio = {
    {1.42343711074968357734, 4.63033784615654529590, 5.76949722146069140550, 3.64784832476320460504,
     1.27045825245236838258, 0.241780725177450611770, 2.27238449892691845833e-2,
     7.74545014278341407640e-4},
    {1, 2.05319162663775882187, 1.67638483018380384940, 0.689767334985100004550,
     0.148103976427480074590, 1.51986665636164571966e-2, 5.47593808499534494600e-4,
     1.05075007164441684324e-9},
};
static const as241_ratio as241_far_tail_ratio = {
    {6.65790464350110377720, 5.46378491116411436990, 1.78482653991729133580,
     0.296560571828504891230, 2.65321895265761230930e-2, 1.24266094738807843860e-3,
     2.71155556874348757815e-5, 2.01033439929228813265e-7},
    {1, 0.599832206555887937690, 0.136929880922735805310, 1.48753612908506148525e-2,
     7.86869131145613259100e-4, 1.84631831751005468180e-5, 1.42151175831644588870e-7,
     2.04426310338993978564e-15},
};

static inline double as241_evaluate(const as241_ratio *function, double t)
{
    return polynomial(function->above, AS241_TERMS, t) /
           polynomial(function->below, AS241_TERMS, t);
}

static inline double as241_centre(double q)
{
    return q * as241_evaluate(&as241_centre_ratio, 0.180625 - q * q);
}

static inline double as241_tail(double s)
{
    return s <= 5 ? as241_evaluate(&as241_near_tail_ratio, s - 1.6)
                  : as241_evaluate(&as241_far_tail_ratio, s - 5);
}

#endif
