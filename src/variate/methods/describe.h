/* What methods use to describe themselves. */
#ifndef VARIATE_METHODS_DESCRIBE_H
#define VARIATE_METHODS_DESCRIBE_H

#include "sampler.h"

#define FAMILY_LAYERS "Ziggurats"
#define FAMILY_PIECES "Boxes and pieces"
#define FAMILY_PLANE "Transformations"
#define FAMILY_INVERSION "Inversion"
#define FAMILY_SUMS "Sums"

static inline void variate_table_expect(variate_table *table, double fast, double tested,
                                        double tail, double rejected)
{
    table->outcomes[VARIATE_FAST] = fast;
    table->outcomes[VARIATE_TESTED] = tested;
    table->outcomes[VARIATE_TAIL] = tail;
    table->outcomes[VARIATE_REJECTED] = rejected;
}

#endif
