/* The corners that a cover of layers or upright pieces has on the curve. */
#ifndef VIEWS_PICTURES_STAIRCASE_H
#define VIEWS_PICTURES_STAIRCASE_H

#include "lab/scene.h"

/* Corners are numbered from 1 in the table's order, after one at the origin; so a stack of layers
 * can be drawn from the arrays as they are. */
typedef struct staircase {
    uint32_t count;
    double x[MOST_LAYERS + 2], y[MOST_LAYERS + 2];
} staircase;

void staircase_read(staircase *steps, const variate_table *table);

/* Makes `steps` what it is `share` of the way from `before`. Corners slide along the curve, and
 * those that one of the two lacks part from their neighbours or close up to them. */
void staircase_blend(staircase *steps, const staircase *before, double share,
                     const variate_density *density);

#endif
