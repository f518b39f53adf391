/* Geometry "pool": x is the value, y a height for show under f, and the region its place in the
 * pool. Only the attempt that finds the pool used up draws words; the others have a `word` of 0.
 * The columns are live, and the pools 0 until the first attempt: `pool`; `previous`, which the
 * last pass read; and `scale`, one number, by which a pool value is multiplied. */
#ifndef VARIATE_GEOMETRY_POOL_H
#define VARIATE_GEOMETRY_POOL_H

/* Details, in runs of four: of the four values that the last pass mixed to make this one. */
enum {
    VARIATE_POOL_INPUTS = 0,
    VARIATE_POOL_OUTPUTS = 4,        /* with their signs */
    VARIATE_POOL_INPUT_PLACES = 8,   /* in `previous` */
    VARIATE_POOL_OUTPUT_PLACES = 12, /* in `pool` */
};

#endif
