/* A stack of layers, as the Sample, Build and Efficiency views all draw it. */
#ifndef VIEWS_STACK_H
#define VIEWS_STACK_H

#include "draw/plot.h"

/* Layer i is x[i] wide, between y[i] and y[i + 1], with a core x[i + 1] wide. Layer 0 is drawn as
 * its core alone, since the rest of it is the tail. */
typedef struct layer_stack {
    const double *x, *y;
    uint32_t count;
    bool mirrored;
} layer_stack;

rect stack_layer_box(const plot *p, layer_stack stack, uint32_t layer);

/* The layer at a height, or the nearest. */
uint32_t stack_layer_at(layer_stack stack, double y);

/* Layers thinner than a pixel are merged, and lines are left out where they would run together. */
void stack_fill(canvas *c, const plot *p, layer_stack stack, colour core, colour wedge);
void stack_outline(canvas *c, const plot *p, layer_stack stack);

#endif
