#include "output.h"

#include <math.h>

#include "registry.h"

/* What the area under f on x >= 0 must be divided by to give probabilities. */
static double whole_area(const variate_density *density)
{
    return density->tail_area(0, density->context) * (density->symmetric ? 2 : 1);
}

double variate_output_density(const variate_sampler *sampler, double z)
{
    const variate_density *density = &sampler->density;
    if (isnan(z)) {
        return z;
    }
    if (sampler->method == &variate_box) {
        return variate_box_density(fabs(z));
    }
    if (sampler->method == &variate_sum12) {
        return variate_sum12_density(fabs(z));
    }
    return z < 0 && !density->symmetric
               ? 0
               : density->f(fabs(z), density->context) / whole_area(density);
}

double variate_output_tail(const variate_sampler *sampler, double z)
{
    const variate_density *density = &sampler->density;
    if (isnan(z)) {
        return z;
    }
    if (z < 0) {
        return density->symmetric ? 1 - variate_output_tail(sampler, -z) : 1;
    }
    if (sampler->method == &variate_box) {
        return variate_box_tail(z);
    }
    if (sampler->method == &variate_sum12) {
        return variate_sum12_tail(z);
    }
    return density->tail_area(z, density->context) / whole_area(density);
}

double variate_output_correlation(const variate_sampler *sampler)
{
    /* These two take the sign from a bit that the uniform leaves out. */
    if (sampler->method == &variate_ziggurat || sampler->method == &variate_mcfarland) {
        return sampler->density.symmetric ? 0 : NAN;
    }
    return variate_table_scalar(&sampler->table, "correlation");
}
