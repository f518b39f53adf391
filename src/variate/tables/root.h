#ifndef VARIATE_TABLES_ROOT_H
#define VARIATE_TABLES_ROOT_H

typedef double root_function(double x, void *context);

/* The place between low and high where g changes sign, to the last bit; NaN if the signs at the
 * ends agree. g may be infinite or have kinks. */
double variate_find_root(root_function *g, void *context, double low, double high);

#endif
