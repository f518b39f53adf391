/* A density that is neither normal nor exponential is checked through its distribution function:
 * each value becomes its score, the normal value with the same share beyond it, or the exponential
 * one if there is one side. */
#ifndef VARIATE_CHECK_SCORES_H
#define VARIATE_CHECK_SCORES_H

#include "model.h"

/* Makes the model one of scores. */
void variate_scores_start(model *m, const variate_density *density);

/* The score of a value with this sign, and with this probability beyond it on its own side. */
double variate_score_of_tail(const model *m, double tail, double sign);
double variate_score(const model *m, double value);
double variate_unscore(const model *m, double z);

#endif
