/* Geometry "layers": x is the signed position, y the height under f, and the region the layer,
 * counted from the base. */
