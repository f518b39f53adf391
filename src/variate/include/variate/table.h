/* The numbers that a method works from, and what theory expects of it. */
#ifndef VARIATE_TABLE_H
#define VARIATE_TABLE_H

#include "attempt.h"
#include "density.h"

enum { VARIATE_MAX_SCALARS = 24, VARIATE_MAX_COLUMNS = 8 };

typedef struct variate_scalar {
    const char *name;
    double value;
} variate_scalar;

typedef struct variate_column {
    const char *name;
    const double *values;
    size_t count;
} variate_column;

typedef struct variate_table {
    size_t scalar_count, column_count;
    variate_scalar scalars[VARIATE_MAX_SCALARS];
    variate_column columns[VARIATE_MAX_COLUMNS];
    size_t bytes; /* of the tables that sampling reads */

    /* Exact expectations; NaN where none is known. */
    double outcomes[VARIATE_OUTCOMES]; /* probability per attempt */
    double words_per_value;
    double calls_per_value; /* logs, exps, roots and trigonometric calls together */
} variate_table;

/* NaN, or NULL, if the table has none of that name. */
VARIATE_API double variate_table_scalar(const variate_table *table, const char *name);
VARIATE_API const variate_column *variate_table_column(const variate_table *table,
                                                       const char *name);

/* The result of stacking equal-area layers on a trial base edge r. */
typedef struct variate_stack {
    double v;        /* the area of each layer */
    uint32_t layers; /* laid, up to and including the first to pass the peak; at most n */
    double needed;   /* layers of area v that reach the peak, with the last as a fraction: n for
                        the right r, less if r is too small, more if it is too large */
} variate_stack;

/* Layer i is x[i] wide and lies between heights y[i] and y[i + 1]; layer 0 is the base, with the
 * tail folded into its width. x and y hold n + 1 numbers each, of which layers + 1 are written.
 * n is at least 2. */
VARIATE_API variate_stack variate_stack_layers(const variate_density *density, uint32_t n, double r,
                                               double *x, double *y);

/* The result of laying equal-area upright pieces outwards from 0 under the normal curve. */
typedef struct variate_row {
    uint32_t edges;   /* laid: n, or fewer if the pieces ran past x = 10 */
    double tail_area; /* under the tail's envelope from the last edge: a for the right a, more if
                         a is too small, less if it is too large */
} variate_row;

/* Piece i lies between x[i] and x[i + 1] and is y[i] high. x and y hold n numbers each, of which
 * `edges` are written. n is at least 2, and the trial area a is above 0. */
VARIATE_API variate_row variate_lay_pieces(uint32_t n, double a, double *x, double *y);

#endif
