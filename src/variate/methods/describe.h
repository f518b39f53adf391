/* What methods use to set themselves up and describe themselves. */
#ifndef VARIATE_METHODS_DESCRIBE_H
#define VARIATE_METHODS_DESCRIBE_H

#include <stdlib.h>

#include "failure.h"
#include "sampler.h"

#define FAMILY_LAYERS "Ziggurats"
#define FAMILY_PIECES "Boxes and pieces"
#define FAMILY_PLANE "Transformations"
#define FAMILY_INVERSION "Inversion"
#define FAMILY_SUMS "Sums"

/* Gives the sampler a zeroed state and returns it; NULL, with `error` set, if memory is short. */
static inline void *variate_new_state(variate_sampler *sampler, size_t size, variate_error *error)
{
    sampler->state = calloc(1, size);
    if (sampler->state == NULL) {
        variate_fail_memory(error);
    }
    return sampler->state;
}

static inline void variate_table_expect(variate_table *table, double fast, double tested,
                                        double tail, double rejected)
{
    table->outcomes[VARIATE_FAST] = fast;
    table->outcomes[VARIATE_TESTED] = tested;
    table->outcomes[VARIATE_TAIL] = tail;
    table->outcomes[VARIATE_REJECTED] = rejected;
}

#endif
