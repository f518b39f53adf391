/* A method's solved tables, which samplers share. The last few are kept for samplers to come. */
#ifndef VARIATE_SOLVED_H
#define VARIATE_SOLVED_H

#include <variate/sampler.h>

enum { KEPT_TABLES = 32 };

typedef struct solved_tables solved_tables;

/* Sets the sampler's `solved`, `state` and `table` for its method, layers and density. They are to
 * be released even if this fails. */
bool variate_obtain_tables(variate_sampler *sampler, variate_error *error);

/* Accepts NULL. */
void variate_release_tables(solved_tables *tables);

#endif
