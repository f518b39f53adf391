/* The Compare view's study. Only the aspect on show is worked on. Its verb, reset, runs it again.
 */
#ifndef LAB_COMPARE_STUDY_H
#define LAB_COMPARE_STUDY_H

#include "lab/study.h"
#include "race.h"
#include "shape.h"

enum { SHAPE_VALUES = 10000000, COUNTED_ATTEMPTS = 200000 };

typedef struct counted_costs {
    uint64_t attempts, values, words, calls[VARIATE_CALLS];
    double exact_words, exact_calls; /* per value */
} counted_costs;

/* Arrays are by a method's place in the registry; only the scene's methods are filled. */
typedef struct compare_results {
    shape shapes[MOST_METHODS];
    counted_costs costs[MOST_METHODS];
    standings standings;
    standings before; /* the last finished race on another source, if any */
    double progress;
} compare_results;

extern const study_class compare_study;

#endif
