/* The rectangles that McFarland (2016) stacks under a curve whose logarithm is concave. */
#ifndef VARIATE_TABLES_INNER_RECTANGLES_H
#define VARIATE_TABLES_INNER_RECTANGLES_H

#include "densities/density.h"

/* Stacks rectangles of 1/n of the whole area for as long as one fits, and returns their number m,
 * which is below n. Writes their corners on the curve, then the peak: m + 1 numbers each. */
uint32_t variate_stack_inner_rectangles(const density_class *target, uint32_t n, double *x,
                                        double *y);

/* How far the curve strays from the falling diagonal of a box, as shares of the box's height. */
typedef struct diagonal_margins {
    double below;
    double above; /* exactly 0 if, and only if, the curve is convex across the box */
} diagonal_margins;

/* For the box whose top left and bottom right corners lie on the curve. */
diagonal_margins variate_diagonal_margins(const density_class *target, double left, double top,
                                          double right, double bottom);

#endif
