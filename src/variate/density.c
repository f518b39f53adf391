#include <variate/density.h>

#include "normal.h"

static double normal_f(double x, void *context)
{
    (void)context;
    return bell(x);
}

static double normal_inverse(double y, void *context)
{
    (void)context;
    return sqrt(-2 * log(y));
}

static double normal_tail_area(double x, void *context)
{
    (void)context;
    return bell_tail_area(x);
}

/* For callers who build on this descriptor. Samplers use the traceable twin in methods/tail.h,
 * and a test holds the two to the same values. */
static double normal_tail_sample(double r, const variate_uniforms *uniforms, void *context)
{
    (void)context;
    for (;;) {
        const double x = -log(uniforms->next(uniforms->state)) / r;
        if (-2 * log(uniforms->next(uniforms->state)) > x * x) {
            return r + x;
        }
    }
}

static double exponential_f(double x, void *context)
{
    (void)context;
    return exp(-x);
}

static double exponential_inverse(double y, void *context)
{
    (void)context;
    return -log(y);
}

static double exponential_tail_sample(double r, const variate_uniforms *uniforms, void *context)
{
    (void)context;
    return r - log(uniforms->next(uniforms->state));
}

const variate_density *variate_density_normal(void)
{
    static const variate_density normal = {
        "normal", true, normal_f, normal_inverse, normal_tail_area, normal_tail_sample, NULL};
    return &normal;
}

const variate_density *variate_density_exponential(void)
{
    static const variate_density exponential = {
        "exponential",           false, exponential_f, exponential_inverse, exponential_f,
        exponential_tail_sample, NULL};
    return &exponential;
}

/* Differences of tail areas keep their precision far out, where 1 - cdf would not. */
static double half_mass(const variate_density *density, double low, double high)
{
    if (high <= 0) {
        return 0;
    }
    const double beyond = isinf(high) ? 0 : density->tail_area(high, density->context);
    return (density->tail_area(fmax(low, 0), density->context) - beyond) /
           density->tail_area(0, density->context);
}

double variate_density_mass(const variate_density *density, double low, double high)
{
    if (!(low < high)) {
        return 0;
    }
    const double right = half_mass(density, low, high);
    return density->symmetric ? (right + half_mass(density, -high, -low)) / 2 : right;
}
