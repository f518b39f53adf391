/* Densities that a ziggurat can be built under, and the normal distribution's own functions. */
#ifndef VARIATE_DENSITY_H
#define VARIATE_DENSITY_H

#include "base.h"

/* Hands a tail sampler uniforms in (0, 1): call `next(state)`. */
typedef struct variate_uniforms {
    double (*next)(void *state);
    void *state;
} variate_uniforms;

/* A density on x >= 0 that is finite at 0 and decreasing. It need not integrate to 1. A sampler
 * copies this struct; `name` and `context` must outlive the sampler. */
typedef struct variate_density {
    const char *name;
    bool symmetric; /* values get a random sign */
    double (*f)(double x, void *context);
    double (*inverse)(double y, void *context);
    double (*tail_area)(double x, void *context); /* the integral of f from x upwards */
    double (*tail_sample)(double r, const variate_uniforms *uniforms, void *context); /* x > r */
    void *context;
} variate_density;

VARIATE_API const variate_density *variate_density_normal(void);      /* exp(-x^2/2) */
VARIATE_API const variate_density *variate_density_exponential(void); /* exp(-x) */

/* The probability that a value of `density`, with its sign, lies between low and high. */
VARIATE_API double variate_density_mass(const variate_density *density, double low, double high);

/* The standard normal's density, distribution function and its inverse (Wichura 1988). */
VARIATE_API double variate_normal_pdf(double x);
VARIATE_API double variate_normal_cdf(double x);
VARIATE_API double variate_normal_quantile(double p);

#endif
