#ifndef VARIATE_TABLES_ZIGGURAT_LAYERS_H
#define VARIATE_TABLES_ZIGGURAT_LAYERS_H

#include <variate/table.h>

/* Finds the r for which n layers close at the peak, and writes their edges (as
 * variate_stack_layers does, so x[1] is r) and their area v. */
bool variate_solve_layers(const variate_density *density, uint32_t n, double *x, double *y,
                          double *v, variate_error *error);

#endif
