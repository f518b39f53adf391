/* How much of the misfit between the values and the model each kind of fault would explain. */
#ifndef VARIATE_CHECK_FIT_H
#define VARIATE_CHECK_FIT_H

#include "battery.h"

/* Each is a deviance, twice the log of a likelihood ratio, less what chance would give it. */
typedef struct explained {
    double mean, spread; /* the two together are put to whichever is the larger part */
    double sign, tail, shape;
} explained;

explained variate_explain_misfit(const evidence *e);

/* Whether the values are far from the model's shape even at their own mean and sd. */
bool variate_misshapen(const evidence *e);

#endif
