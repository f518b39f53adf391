/* Counts values that have come before. It remembers the first half million, or fewer if they are
 * rounded; after those it looks up one value in 64. */
#ifndef VARIATE_CHECK_REPEATS_H
#define VARIATE_CHECK_REPEATS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Coarser values than this, in standard units, repeat too often by chance to show anything. */
#define REPEATS_COARSEST 2e-3

typedef struct repeats {
    uint64_t *slots; /* hashes, with the generation in their low byte */
    uint8_t generation;
    size_t slots_used; /* a power of two, set by the first values: fewer are quicker */
    uint64_t seen, stored, looked_up, found;
    double pairs, pair_widths; /* that were compared, and the sum of their resolutions */

    uint64_t in_runs; /* repeats that came straight after another */
    bool last_repeated;
    double favourite; /* the commonest repeat, if one is most of them (Boyer and Moore 1991), */
    uint64_t lead;    /* and its lead over all the others */
} repeats;

bool variate_repeats_open(repeats *r);
void variate_repeats_close(repeats *r);

/* Must come before the first values. */
void variate_repeats_reset(repeats *r);

/* `resolution` is the spacing of possible values, in standard units. */
void variate_repeats_add(repeats *r, const double *values, size_t count, double resolution);

#endif
