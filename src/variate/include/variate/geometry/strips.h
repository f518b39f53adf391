/* Geometry "strips": x is the signed position, y the height under f, and the region the strip.
 * Strip j is [x[j], x[j + 1]] by [0, y[j]], with the squeeze y[j] (1 - (x^2 - x[j]^2) / 2); the
 * last is the tail. Columns, by strip: `share` is its probability, and its slot in the alias
 * table stands for it with chance `keep` and otherwise for strip `alias`. */
#ifndef VARIATE_GEOMETRY_STRIPS_H
#define VARIATE_GEOMETRY_STRIPS_H

/* Details. */
enum {
    VARIATE_STRIPS_SLOT,
    VARIATE_STRIPS_COIN,  /* the uniform that was compared with the slot's `keep` */
    VARIATE_STRIPS_TRIES, /* in the strip */
};

#endif
