/* Tail probabilities that keep their relative accuracy far out, at a cost that does not grow with
 * the count. */
#ifndef VARIATE_CHECK_SIGNIFICANCE_H
#define VARIATE_CHECK_SIGNIFICANCE_H

#include <stddef.h>

typedef struct sides {
    double lower, upper; /* the probability of at most, and of at least, what was seen */
} sides;

/* Minus the log of the likelihood ratio of a Poisson count k. */
double variate_poisson_deviance(double k, double mean);

/* Minus the log of the likelihood ratio of k successes in n trials. */
double variate_binomial_deviance(double k, double n, double p);

sides variate_gamma_sides(double x, double shape);
sides variate_chi_square_sides(double x, double freedom);
sides variate_binomial_sides(double k, double n, double p);

/* Twice the smaller side. */
double variate_two_sided(sides tails);

/* Two-sided, for a standard normal. */
double variate_normal_p(double z);

/* Kolmogorov's limit for the largest gap in a distribution function, times the root of n. */
double variate_kolmogorov_p(double scaled_gap);

/* Two-sided, for a sum that is nearly normal but moves in jumps of up to this size, which fatten
 * its tails as they do a Poisson's (Bennett 1962). */
double variate_bennett_p(double excess, double variance, double jump);

/* The p-value of the least of several p-values (Sidak 1967). */
double variate_least_of(double p, double tries);

/* Two-sided, for the mean of n draws from scores with these probabilities and with mean zero. */
double variate_saddlepoint_p(const double *scores, const double *probabilities, size_t count,
                             double mean, double n);

#endif
