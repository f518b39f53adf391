#include "significance.h"

#include <float.h>
#include <math.h>
#include <variate/density.h>

#include "normal.h"

/* Beyond this shape or variance, sums would be long and the asymptotic forms are as good. */
#define LARGE 2000.0

/* log(x!) less Stirling's formula for it. */
static double stirling_error(double x)
{
    static const double series[] = {1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188};
    double shift = 0;
    while (x < 15) {
        shift += (x + 0.5) * log1p(1 / x) - 1;
        x += 1;
    }
    return shift + polynomial(series, sizeof series / sizeof series[0], 1 / (x * x)) / x;
}

/* k log(k / mean) + mean - k, without cancellation near the mean. */
double variate_poisson_deviance(double k, double mean)
{
    if (k == 0) {
        return mean;
    }
    const double excess = (mean - k) / k;
    return k * (excess - (fabs(excess) < 0.5 ? log1p(excess) : log(mean / k)));
}

double variate_binomial_deviance(double k, double n, double p)
{
    return variate_poisson_deviance(k, n * p) + variate_poisson_deviance(n - k, n * (1 - p));
}

/* The first two terms of the uniform expansion of Temme (1979). */
static sides large_gamma_sides(double x, double shape)
{
    const double excess = x / shape - 1;
    const double w = copysign(sqrt(2 * variate_poisson_deviance(shape, x)), excess);
    const double eta = w / sqrt(shape);
    const double term = fabs(eta) < 1e-3 ? eta / 12 - 1.0 / 3 : 1 / excess - 1 / eta;
    const double correction = variate_normal_pdf(w) * term / sqrt(shape);
    return (sides){fmax(0, variate_normal_cdf(w) - correction),
                   fmax(0, variate_normal_cdf(-w) + correction)};
}

sides variate_gamma_sides(double x, double shape)
{
    if (x <= 0) {
        return (sides){0, 1};
    }
    if (shape > LARGE) {
        return large_gamma_sides(x, shape);
    }
    /* x^shape exp(-x) / shape! */
    const double front =
        exp(-variate_poisson_deviance(shape, x) - stirling_error(shape)) / sqrt(2 * PI * shape);
    if (x < shape + 1) {
        double term = 1, sum = 1;
        for (int k = 1; term > sum * DBL_EPSILON; k++) {
            term *= x / (shape + k);
            sum += term;
        }
        return (sides){front * sum, 1 - front * sum};
    }
    /* Legendre's continued fraction, from a depth that is ample up to the largest shape. */
    double rest = 0;
    for (int k = 60 + (int)(3 * sqrt(shape)); k > 0; k--) {
        rest = k * (shape - k) / (x - shape + 2 * k + 1 + rest);
    }
    const double upper = front * shape / (x - shape + 1 + rest);
    return (sides){1 - upper, upper};
}

sides variate_chi_square_sides(double x, double freedom)
{
    return variate_gamma_sides(x / 2, freedom / 2);
}

/* In the form of Loader (2000), which holds for any n. */
static double binomial_mass(double k, double n, double p)
{
    if (k == 0 || k == n) {
        return exp(n * (k == 0 ? log1p(-p) : log(p)));
    }
    return exp(stirling_error(n) - stirling_error(k) - stirling_error(n - k) -
               variate_binomial_deviance(k, n, p)) *
           sqrt(n / (2 * PI * k * (n - k)));
}

/* The probability of more than `cut` successes, which is a whole number and a half, by the
 * lattice saddlepoint of Daniels (1987). */
static sides large_binomial_sides(double cut, double n, double p)
{
    if (cut < 0 || cut > n) {
        return (sides){cut > n, cut < 0};
    }
    const double w = copysign(sqrt(2 * variate_binomial_deviance(cut, n, p)), cut - n * p);
    const double tilt = log(cut * (1 - p) / ((n - cut) * p));
    const double u = 2 * sinh(tilt / 2) * sqrt(cut * (n - cut) / n);
    const double shift =
        fabs(w) < 0.01 ? (1 - 2 * p) / (6 * sqrt(n * p * (1 - p))) : log(u / w) / w;
    return (sides){variate_normal_cdf(w + shift), variate_normal_cdf(-w - shift)};
}

sides variate_binomial_sides(double k, double n, double p)
{
    if (n * p * (1 - p) > LARGE) {
        return (sides){large_binomial_sides(k + 0.5, n, p).lower,
                       large_binomial_sides(k - 0.5, n, p).upper};
    }
    const double mass = binomial_mass(k, n, p), odds = p / (1 - p);
    const bool high = k > n * p;
    double term = mass, further = 0, j = k;
    while (term > further * DBL_EPSILON && term > DBL_MIN) {
        term *= high ? odds * (n - j) / (j + 1) : j / (odds * (n - j + 1));
        further += term;
        j += high ? 1 : -1;
    }
    return high ? (sides){1 - further, mass + further} : (sides){mass + further, 1 - further};
}

double variate_two_sided(sides tails)
{
    return fmin(1, 2 * fmin(tails.lower, tails.upper));
}

double variate_normal_p(double z)
{
    return erfc(fabs(z) * SQRT_HALF);
}

double variate_kolmogorov_p(double scaled_gap)
{
    if (scaled_gap < 0.2) {
        return 1;
    }
    double sum = 0;
    for (int k = 25; k > 0; k--) {
        sum = exp(-2 * k * k * scaled_gap * scaled_gap) - sum;
    }
    return fmin(1, 2 * sum);
}

double variate_bennett_p(double excess, double variance, double jump)
{
    const double size = fabs(excess);
    if (size * jump < 1e-6 * variance) {
        return variate_normal_p(size / sqrt(variance));
    }
    const double jumps = variance / (jump * jump);
    return variate_normal_p(sqrt(2 * variate_poisson_deviance(jumps + size / jump, jumps)));
}

double variate_least_of(double p, double tries)
{
    return -expm1(tries * log1p(-p));
}
