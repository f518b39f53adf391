/* Finds runs of values that have come before, at any distance. A rolling hash stands for the last
 * 16 values. Only the smallest hashes are kept, fewer as the stream grows, so that a run and its
 * replay are sampled at the same places. */
#ifndef VARIATE_CHECK_REPLAY_H
#define VARIATE_CHECK_REPLAY_H

#include <stddef.h>
#include <stdint.h>

enum { REPLAY_WINDOW = 16, REPLAY_SLOTS = 1 << 16 };

typedef struct landmark {
    uint64_t hash, place;
} landmark;

typedef struct replayed_run {
    uint64_t distance;
    uint64_t first, last; /* the ends of windows that were seen to be replayed, from 1 */
    uint64_t matched;     /* how many values those windows hold */
} replayed_run;

/* Starts as zeros. */
typedef struct replay {
    uint64_t start, place; /* places run on through a reset, which so empties the table */
    uint64_t hash;
    landmark watched; /* for a loop too short to have a small hash in it (Brent 1980) */
    replayed_run latest, longest;
    landmark landmarks[REPLAY_SLOTS];
} replay;

void variate_replay_reset(replay *r);
void variate_replay_add(replay *r, const double *values, size_t count);

#endif
