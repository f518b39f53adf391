/* Lets the statistical tests run under other seeds: TEST_SEED=7 ./run test. */
#ifndef TESTS_SUPPORT_SEED_H
#define TESTS_SUPPORT_SEED_H

#include <stdint.h>
#include <stdlib.h>

/* `usual`, unless TEST_SEED is a number above 0. Seeds that differ still differ. A test of known
 * answers keeps its own seed instead. */
static inline uint64_t test_seed(uint64_t usual)
{
    const char *text = getenv("TEST_SEED");
    return usual + (text != NULL ? strtoull(text, NULL, 10) : 0) * UINT64_C(1000003);
}

#endif
