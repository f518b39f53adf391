/* How far a computed normal quantile is from the true one. */
#ifndef LAB_QUANTILE_ERROR_H
#define LAB_QUANTILE_ERROR_H

/* x minus the quantile of u, to first order, for u from 2^-53 to 1 - 2^-53. It resolves a small
 * part of x's last bit, so it can judge a method as good as the library's own quantile. */
double quantile_error(double x, double u);

#endif
