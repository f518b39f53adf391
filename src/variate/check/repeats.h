/* Counts values that have come before. It remembers the first half million; after those it looks
 * up one value in 64, which is enough to see a short period. */
#ifndef VARIATE_CHECK_REPEATS_H
#define VARIATE_CHECK_REPEATS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Coarser values than this, in standard units, repeat too often by chance to show a 32-bit word. */
#define REPEATS_COARSEST 3e-11

typedef struct repeats {
    uint64_t *slots; /* hashes, with the generation in their low byte */
    uint8_t generation;
    uint64_t seen, stored, found;
    double expected; /* at most, from a sound generator */
} repeats;

bool variate_repeats_open(repeats *r);
void variate_repeats_close(repeats *r);

/* Must come before the first values. */
void variate_repeats_reset(repeats *r);

/* `resolution` is the spacing of possible values, in standard units. */
void variate_repeats_add(repeats *r, const double *values, size_t count, double resolution);

#endif
