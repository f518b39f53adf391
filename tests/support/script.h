/* Samplers for tests, and a source that plays given words to force a branch. */
#ifndef TESTS_SUPPORT_SCRIPT_H
#define TESTS_SUPPORT_SCRIPT_H

#include <variate.h>

/* After its words it goes on with splitmix64, so that rejection loops end. */
typedef struct script {
    const uint64_t *words;
    size_t count;
    size_t used;
} script;

variate_custom_source script_source(script *words);

/* The word that stands for the uniform u. */
uint64_t word_for_uniform(double u);

/* variate_new, failing the test with its message if it refuses. */
variate_sampler *must_open(const variate_config *config);

#endif
