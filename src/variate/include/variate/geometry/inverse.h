/* Geometry "inverse": x is the value and y is u, which is settled from the first step on. The
 * scalar `join` is the min(u, 1 - u) below which the tail formula takes over, or 0, and
 * `stated_error` bounds the error in x for |x| <= 7. To see the error at some u, play its word
 * through a custom source and subtract variate_normal_quantile(y) from x.
 *
 * The region is 0, or 1 in the tails. With a guide table, region j lies between knots x[j] and
 * x[j + 1], where the distribution function is `cdf`, and the one after the last is either tail. */
#ifndef VARIATE_GEOMETRY_INVERSE_H
#define VARIATE_GEOMETRY_INVERSE_H

/* Details, of a guide table: the knot that the guide gave, and the comparisons made from there. */
enum { VARIATE_INVERSE_START, VARIATE_INVERSE_COMPARISONS };

#endif
