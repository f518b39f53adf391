#ifndef VARIATE_TABLES_UPRIGHT_PIECES_H
#define VARIATE_TABLES_UPRIGHT_PIECES_H

#include <variate/table.h>

/* Finds the area a that n - 1 rectangles and the tail's envelope share, and writes their edges as
 * variate_lay_pieces does. */
double variate_solve_pieces(uint32_t n, double *x, double *y);

/* The correlation of the first uniform with Phi(value), for those pieces. */
double variate_pieces_correlation(uint32_t n, double a, const double *x, const double *y);

#endif
