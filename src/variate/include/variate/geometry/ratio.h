/* Geometry "ratio": x is u and y is v, in the box [0, 1] by [-v_max, v_max], and the value is
 * the slope y / x. For each `u`, the columns `inner`, `edge` and `outer` hold the largest |v|
 * inside the inner squeeze, the true boundary and the outer squeeze, within the box. */
#ifndef VARIATE_GEOMETRY_RATIO_H
#define VARIATE_GEOMETRY_RATIO_H

/* Regions, by what settled the point: the inner squeeze, the logarithm, the outer squeeze. */
enum { VARIATE_RATIO_IN_INNER, VARIATE_RATIO_IN_BETWEEN, VARIATE_RATIO_IN_OUTER };

/* Details. Only Leva's method has the quadratic. */
enum { VARIATE_RATIO_SLOPE, VARIATE_RATIO_QUADRATIC };

#endif
