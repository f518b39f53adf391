#ifndef VARIATE_TABLES_QUADRATURE_H
#define VARIATE_TABLES_QUADRATURE_H

typedef double integrand(double x);

/* The integral of g, which is of order 1 and may have kinks, to about 1e-12. */
double variate_integrate(integrand *g, double low, double high);

#endif
