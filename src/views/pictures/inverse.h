/* The error of an inversion, measured by running it. */
#ifndef VIEWS_PICTURES_INVERSE_H
#define VIEWS_PICTURES_INVERSE_H

#include "lab/scene.h"

/* The least and greatest error in the value over each of `count` equal stretches of x. */
void inversion_errors(const variate_method *method, double x0, double x1, size_t count,
                      double *least, double *most);

#endif
