/* Geometry "disc": x and y lie in the square [-1, 1] by [-1, 1], and the pair z is where the
 * point lands in the normal plane. */
#ifndef VARIATE_GEOMETRY_DISC_H
#define VARIATE_GEOMETRY_DISC_H

/* Details: s = x^2 + y^2, and the stretch that takes (x, y) to z. */
enum { VARIATE_DISC_SQUARE, VARIATE_DISC_STRETCH };

#endif
