/* Geometry "layers-2000": as "layers", with the region counted from the base. The 32-bit word is
 * the top half of the point's `word`; its lowest `index_bits` are the paper's index, which is 0
 * for the base and otherwise counts from the top. */
#ifndef VARIATE_GEOMETRY_LAYERS_2000_H
#define VARIATE_GEOMETRY_LAYERS_2000_H

/* Details. */
enum {
    VARIATE_LAYERS_2000_WORD,  /* as a signed integer j */
    VARIATE_LAYERS_2000_INDEX, /* the paper's */
    VARIATE_LAYERS_2000_LIMIT, /* the core's, on |j| */
};

#endif
