/* Lifts a path's coverage off a surface, in strips of a tile's width. Only the strips near the path
 * are read; any other is all covered or all blank, as one of its pixels shows. */
#ifndef DRAW_STRIPS_H
#define DRAW_STRIPS_H

#include "sprites.h"

typedef struct strips {
    pixel_box reach; /* of the ink */
    pixel_box grid;  /* in strips */
    bool *near;      /* for each of those, row by row */
} strips;

/* For the context's path, whose ink spreads by `spread` units and no further than the clip. */
strips strips_near_path(cairo_t *cr, double spread, pixel_box clip);

/* Moves the coverage into the sprite, in one colour, and frees the strips. The surface is A8 and of
 * whole tiles, and is left blank. */
void strips_lift(strips *s, cairo_surface_t *coverage, colour colour, sprite *sprite);

#endif
