/* A fill for the ratio of uniforms and Leva's form of it. A quarter of their attempts are
 * rejected, and their plain loops spend most of the time on mispredicted branches. Here a table
 * settles nearly every attempt from the top bits of its words, with no branch; points near the
 * boundary go to the method's own attempt. */
#include <math.h>

#include "sampler.h"

/* Distances from the axis are |v| / v_max in units of 2^-31. The margin is far above any rounding
 * in the method's tests. */
enum { MARGIN = 4096 };
static const double full_distance = 0x1p31;

static double boundary(double u)
{
    return u > 0 ? 2 * u * sqrt(-log(u)) : 0;
}

/* The boundary is concave, so over a strip it is least at an end, and greatest at an end or at its
 * peak. */
void variate_tabulate_strips(ratio_strips *strips, double v_max)
{
    strips->v_max = v_max;
    const double peak = exp(-0.5), unit = v_max / full_distance;
    for (size_t i = 0; i < RATIO_STRIPS; i++) {
        const double left = (double)i / RATIO_STRIPS, right = (double)(i + 1) / RATIO_STRIPS;
        const double least = fmin(boundary(left), boundary(right));
        const double most = boundary(fmin(right, fmax(left, peak)));
        strips->inside[i] = (uint32_t)fmax(0, least / unit - MARGIN);
        strips->doubt[i] = (uint32_t)(most / unit + MARGIN) - strips->inside[i];
    }
}

/* Makes attempts until one is in doubt, words run short or the values are complete. Returns how
 * many values it made. */
static size_t fill_certain(variate_sampler *sampler, double *restrict values, size_t count)
{
    const ratio_strips *strips = sampler->state;
    const uint64_t *first = sampler->main->next, *further = sampler->retry->next;
    const uint64_t *further_end = sampler->retry->end;
    const size_t firsts = (size_t)(sampler->main->end - first);
    const size_t most = firsts < count ? firsts : count;
    size_t made = 0, retrying = sampler->retrying;
    while (made < most && further_end - further >= 2) {
        /* By masks, since a compiler would turn a choice into a branch. */
        const uint64_t choice = -(uint64_t)retrying;
        const uint64_t u_word = (further[0] & choice) | (first[0] & ~choice);
        const uint64_t v_word = further[retrying];
        const uint32_t distance = (uint32_t)((v_word ^ ((v_word >> 63) - 1)) >> 32) & INT32_MAX;
        const size_t strip = u_word / (UINT64_MAX / RATIO_STRIPS + 1);
        if (UNLIKELY(distance - strips->inside[strip] < strips->doubt[strip])) {
            break;
        }
        values[made] = strips->v_max * (2 * uniform_of(v_word) - 1) / uniform_of(u_word);
        first += 1 - retrying;
        further += 1 + retrying;
        retrying = distance >= strips->inside[strip];
        made += 1 - retrying;
    }
    sampler->main->next = first;
    sampler->retry->next = further;
    sampler->retrying = retrying;
    return made;
}

static void fill(variate_sampler *sampler, double *values, size_t count)
{
    size_t made = 0;
    while ((made += fill_certain(sampler, values + made, count - made)) < count) {
        variate_point point;
        sampler->method->loops->survey(sampler, &point, 1);
        values[made] = point.z[0];
        made += point.count;
    }
}

variate_isa variate_speed_up_ratio(variate_sampler *sampler, variate_isa chosen)
{
    (void)chosen;
    if (!can_read_ahead(sampler)) {
        return VARIATE_ISA_SCALAR;
    }
    sampler->loops.fill = fill;
    return VARIATE_ISA_PORTABLE;
}
