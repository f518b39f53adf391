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

/* The built-in densities, the normal first; NULL past the last, or for an unknown name. */
VARIATE_API const variate_density *variate_density_at(size_t index);
VARIATE_API const variate_density *variate_density_find(const char *name);

/* The functions below take any density, or NULL for the normal. */

/* A title, and f in the markup of a step's label. A caller's density has its name, and "". */
VARIATE_API const char *variate_density_title(const variate_density *density);
VARIATE_API const char *variate_density_formula(const variate_density *density);

/* Whether a configuration's mean and sd apply to it. */
VARIATE_API bool variate_density_scalable(const variate_density *density);

/* The kurtosis is the excess over the normal's. NaN if it has none, or is a caller's. */
typedef enum variate_moment {
    VARIATE_MOMENT_MEAN,
    VARIATE_MOMENT_VARIANCE,
    VARIATE_MOMENT_SKEWNESS,
    VARIATE_MOMENT_KURTOSIS,
    VARIATE_MOMENTS
} variate_moment;
VARIATE_API double variate_density_moment(const variate_density *density, variate_moment moment);

/* How far from 0 an axis should run. */
typedef enum variate_reach {
    VARIATE_REACH_BODY, /* to show the curve */
    VARIATE_REACH_EDGE, /* to pass the r of a ziggurat of any size */
    VARIATE_REACH_TAIL, /* to show the tail on a logarithmic scale */
    VARIATE_REACHES
} variate_reach;
VARIATE_API double variate_density_reach(const variate_density *density, variate_reach reach);

/* Of the values, with their signs: the density of area 1; the probability below x, above x, and
 * between two limits; and the x with probability p below it. */
VARIATE_API double variate_density_pdf(const variate_density *density, double x);
VARIATE_API double variate_density_cdf(const variate_density *density, double x);
VARIATE_API double variate_density_tail(const variate_density *density, double x);
VARIATE_API double variate_density_mass(const variate_density *density, double low, double high);
VARIATE_API double variate_density_quantile(const variate_density *density, double p);

/* The standard normal's density, distribution function and its inverse (Wichura 1988). */
VARIATE_API double variate_normal_pdf(double x);
VARIATE_API double variate_normal_cdf(double x);
VARIATE_API double variate_normal_quantile(double p);

#endif
