/* The methods whose values have a known distribution that is not their target's. */
#ifndef VARIATE_METHODS_OUTPUT_H
#define VARIATE_METHODS_OUTPUT_H

/* Each takes z >= 0, being symmetric. */
double variate_box_density(double z);
double variate_box_tail(double z);
double variate_sum12_density(double z);
double variate_sum12_tail(double z);

#endif
