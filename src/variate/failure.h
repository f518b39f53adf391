#ifndef VARIATE_FAILURE_H
#define VARIATE_FAILURE_H

#include <variate/base.h>

/* Fills `error`, if there is one, and returns false. */
__attribute__((format(printf, 3, 4))) bool variate_fail(variate_error *error, variate_status status,
                                                        const char *format, ...);
bool variate_fail_memory(variate_error *error);

/* Whether a mean and sd are within VARIATE_SCALE_LIMIT; fails by name if not. */
bool variate_check_scale(double mean, double sd, variate_error *error);

#endif
