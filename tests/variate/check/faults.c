#include "faults.h"

#include <math.h>
#include <stdlib.h>

#include "trial.h"

/* Faults of each value by itself, in which `w` is a second sound value and `a` the amount. */
#define EACH(name, spoilt)                                                                         \
    static void name(double *values, size_t count, double a)                                       \
    {                                                                                              \
        for (size_t i = 0; i < count; i++) {                                                       \
            const double z = values[i], w = values[count + i];                                     \
            (void)w, (void)a;                                                                      \
            values[i] = (spoilt);                                                                  \
        }                                                                                          \
    }

static double uniform(double z)
{
    return variate_normal_cdf(z);
}

/* clang-format off */
EACH(shifted, z + a)
EACH(scaled, z * a)
EACH(shifted_and_scaled, z * (1 + a) + a / 2)
EACH(sign_lost_beyond, fabs(z) > a ? fabs(z) : z)
EACH(sign_biased, w > a ? -fabs(z) : fabs(z))
EACH(cut_off, variate_normal_quantile(uniform(-a) + uniform(z) * (1 - 2 * uniform(-a))))
EACH(tail_stretched, fabs(z) > a ? z + (z - copysign(a, z)) : z)
EACH(wild_now_and_then, w > a ? -999 : z)
EACH(cauchy, z / w)
EACH(flat, uniform(z) * (1 + a) - a)
EACH(laplace, copysign(log(uniform(w)), z) / sqrt(2))
EACH(skewed, (z + a * (z * z - 1)) / sqrt(1 + 2 * a * a))
EACH(narrow_excess, fabs(z) < 0.019 && w > a ? z / 10 : z)
EACH(rippled, z + a * sin(2000 * z))
EACH(zero_when_rejected, w > a ? 0 : z)
EACH(clamped, fmax(-a, fmin(z, a)))
EACH(clamped_above, fmin(z, a))
EACH(clamped_below, fmax(z, a))
EACH(few_bits, variate_normal_quantile((floor(uniform(z) * exp2(a)) + 0.5) / exp2(a)))
EACH(few_bits_and_cut_off, variate_normal_quantile(0.002 + 0.996 * floor(uniform(z) * exp2(a)) / exp2(a)))
EACH(exponential_few_bits, -log((floor(exp(-z) * exp2(a)) + 0.5) / exp2(a)))
/* clang-format on */

static void looped(double *z, size_t count, double period)
{
    for (size_t i = (size_t)period; i < count; i++) {
        z[i] = z[i - (size_t)period];
    }
}

static void looped_late(double *z, size_t count, double period)
{
    looped(z + count / 10 * 4, count / 10 * 6, period);
}

/* The last two of several workers share a seed. */
static void last_part_twice(double *z, size_t count, double length)
{
    looped(z + count - 2 * (size_t)length, 2 * (size_t)length, length);
}

static void echoed(double *z, size_t count, double lag)
{
    for (size_t i = 0; i < count; i++) {
        z[i] = (z[i + (size_t)lag] + 0.3 * z[i]) / sqrt(1.09);
    }
}

static void smoothed(double *z, size_t count, double rho)
{
    for (size_t i = 1; i < count; i++) {
        z[i] = rho * z[i - 1] + sqrt(1 - rho * rho) * z[i];
    }
}

static void humming(double *z, size_t count, double size)
{
    for (size_t i = 0; i < count; i++) {
        z[i] = 0.98 * z[i] + (i % 4 < 2 ? size : -size);
    }
}

/* Uncorrelated, and each exactly normal. */
static void pairs_share_a_size(double *z, size_t count, double first)
{
    for (size_t i = (size_t)first; i + 1 < count; i += 2) {
        z[i + 1] = copysign(0.8 * z[i] + 0.6 * z[count + i], z[i + 1]);
    }
}

static void batches_rescaled(double *z, size_t count, double size)
{
    for (double *batch = z; batch + (size_t)size <= z + count; batch += (size_t)size) {
        double squares = 0;
        for (size_t i = 0; i < (size_t)size; i++) {
            squares += batch[i] * batch[i];
        }
        scaled(batch, (size_t)size, sqrt(size / squares));
    }
}

#define FAULT(spoil, amount, count, decimals, cause, words)                                        \
    {                                                                                              \
#spoil, spoil, amount, count, decimals, VARIATE_CAUSE_##cause, words, false                \
    }
#define OF_EXPONENTIAL(spoil, amount, count, decimals, cause, words)                               \
    {                                                                                              \
#spoil, spoil, amount, count, decimals, VARIATE_CAUSE_##cause, words, true                 \
    }

static const fault faults[] = {
    FAULT(shifted, 0.05, 100000, FULL_PRECISION, MEAN, "mean is too high"),
    FAULT(shifted, -3, 20000, 4, MEAN, "mean is too low"),
    FAULT(shifted, 1e6, 20000, FULL_PRECISION, MEAN, "mean is too high"),
    FAULT(scaled, 1.05, 100000, FULL_PRECISION, SPREAD, "too wide"),
    FAULT(scaled, 1.41, 300000, 6, SPREAD, "too wide"),
    FAULT(scaled, 0.2, 20000, 0, SPREAD, "too narrow"),
    FAULT(scaled, 0.01, 20000, 6, SPREAD, "too narrow"),
    FAULT(shifted_and_scaled, 0.1, 100000, FULL_PRECISION, SPREAD, "too wide"),
    OF_EXPONENTIAL(scaled, 1.05, 100000, FULL_PRECISION, MEAN, "wrong rate"),
    OF_EXPONENTIAL(scaled, 1.5, 5000, 6, MEAN, "wrong rate"),
    OF_EXPONENTIAL(scaled, 0.3, 20000, 1, MEAN, "too low"),
    FAULT(sign_lost_beyond, 0, 1000, FULL_PRECISION, SIGN, "without the sign"),
    FAULT(sign_lost_beyond, 2.5, 20000, 6, SIGN, "uneven"),
    FAULT(sign_biased, 0.1, 100000, FULL_PRECISION, SIGN, "sign bit"),
    FAULT(cut_off, 3, 30000, FULL_PRECISION, TAIL, "oo few values beyond 3 (0 seen"),
    FAULT(cut_off, 1.5, 5000, FULL_PRECISION, TAIL, "oo few values beyond 1.5 (0 seen"),
    FAULT(tail_stretched, 2.5, 100000, FULL_PRECISION, TAIL, "oo many values beyond"),
    FAULT(wild_now_and_then, 3, 20000, 6, TAIL, "oo many values beyond"),
    FAULT(cauchy, 0, 300000, FULL_PRECISION, TAIL, "oo many values beyond"),
    FAULT(flat, 1, 5000, 6, SHAPE, "wrong rejection test"),
    FAULT(flat, 0, 5000, 6, MEAN, "have another shape"),
    FAULT(laplace, 0, 300000, 6, SHAPE, "oo many values between"),
    FAULT(skewed, 0.03, 100000, FULL_PRECISION, SHAPE, "wrong constant"),
    FAULT(narrow_excess, 1.5, 1000000, FULL_PRECISION, SHAPE, "oo many values between -0.00"),
    FAULT(rippled, 0.0003, 1000000, FULL_PRECISION, SHAPE, "wrong constant"),
    FAULT(zero_when_rejected, 2, 5000, FULL_PRECISION, SHAPE, "one value 0 comes"),
    FAULT(zero_when_rejected, 1, 20000, 6, SHAPE, "one value 0 comes"),
    FAULT(clamped, 3, 20000, FULL_PRECISION, CLAMPED, "equal -3, "),
    FAULT(clamped, 2.5, 6000, 2, CLAMPED, "equal 2.5, and none lies outside"),
    FAULT(clamped, 2, 20000, 1, CLAMPED, "two bounds"),
    FAULT(clamped, 1, 300, 4, CLAMPED, "two bounds"),
    FAULT(clamped_above, 3.21, 60000, FULL_PRECISION, CLAMPED, "equal 3.21, and none is higher"),
    FAULT(clamped_below, 0, 1000, 3, CLAMPED, "equal 0, and none is lower"),
    OF_EXPONENTIAL(clamped_above, 5, 10000, 6, CLAMPED, "equal 5,"),
    FAULT(few_bits, 32, 600000, FULL_PRECISION, RESOLUTION, "The other tests passed."),
    FAULT(few_bits, 24, 100000, FULL_PRECISION, RESOLUTION, "about 24 bits"),
    FAULT(few_bits, 15, 300000, 6, RESOLUTION, "about 15 bits"),
    FAULT(few_bits, 8, 20000, 4, RESOLUTION, "about 8 bits"),
    FAULT(few_bits, 4, 20000, FULL_PRECISION, RESOLUTION, "about 4 bits"),
    OF_EXPONENTIAL(exponential_few_bits, 15, 20000, 6, RESOLUTION, "about 15 bits"),
    FAULT(few_bits_and_cut_off, 28, 200000, FULL_PRECISION, TAIL, "oo few values beyond 2.9"),
    FAULT(looped, 1000, 2000, 6, REPLAY, "distance of 1000:"),
    FAULT(looped, 1000, 4000, 2, REPLAY, "distance of 1000:"),
    FAULT(looped, 1000, 2000, 0, REPLAY, "distance of 1000:"),
    FAULT(looped, 30, 60, 3, REPLAY, "distance of 30:"),
    FAULT(looped, 7, 1000, FULL_PRECISION, REPLAY, "distance of 7:"),
    FAULT(looped, 65536, 300000, 1, REPLAY, "distance of 65536:"),
    FAULT(looped_late, 5, 500000, 2, REPLAY, "distance of 5:"),
    FAULT(last_part_twice, 5000, 700000, 4, REPLAY, "distance of 5000:"),
    FAULT(last_part_twice, 8, 1000, FULL_PRECISION, REPLAY, "runs of values"),
    OF_EXPONENTIAL(looped, 1000, 2000, 2, REPLAY, "distance of 1000:"),
    FAULT(echoed, 1, 5000, FULL_PRECISION, DEPENDENCE, "too like the one before"),
    FAULT(echoed, 2, 100000, FULL_PRECISION, DEPENDENCE, "at lag 2)"),
    FAULT(echoed, 8, 100000, 6, DEPENDENCE, "at lag 8)"),
    FAULT(echoed, 32, 5000, 1, DEPENDENCE, "at lag 32)"),
    FAULT(smoothed, 0.99, 2000, FULL_PRECISION, DEPENDENCE, "too like the one before"),
    FAULT(humming, 0.2, 300000, FULL_PRECISION, DEPENDENCE, "at lag 2)"),
    FAULT(pairs_share_a_size, 0, 10000, FULL_PRECISION, DEPENDENCE, "values 1 and 2"),
    FAULT(pairs_share_a_size, 1, 10000, 6, DEPENDENCE, "values 2 and 3"),
    FAULT(batches_rescaled, 128, 20000, FULL_PRECISION, DEPENDENCE, "vary too little"),
};

const fault *fault_at(size_t index)
{
    return index < sizeof faults / sizeof faults[0] ? &faults[index] : NULL;
}

void check_fault(const fault *f, uint64_t seed, variate_report *report,
                 variate_diagnosis *diagnosis)
{
    trial *t = trial_sound(f->exponential, 0, 1);
    double *z = malloc(2 * f->count * sizeof *z);
    if (z == NULL) {
        abort();
    }
    trial_restart(t, seed);
    variate_fill(t->sampler, z, 2 * f->count);
    f->spoil(z, f->count, f->amount);
    const double scale = pow(10, f->decimals);
    for (size_t i = 0; f->decimals != FULL_PRECISION && i < f->count; i++) {
        z[i] = rint(z[i] * scale) / scale;
    }
    variate_checker_add(t->checker, z, f->count);
    variate_checker_diagnose(t->checker, report, diagnosis);
    free(z);
    trial_close(t);
}
