/* Geometry "square": x is the uniform that gives the radius and y the one that gives the angle;
 * the pair z is where the point lands in the normal plane. */
#ifndef VARIATE_GEOMETRY_SQUARE_H
#define VARIATE_GEOMETRY_SQUARE_H

/* Details. */
enum { VARIATE_SQUARE_RADIUS, VARIATE_SQUARE_ANGLE };

#endif
