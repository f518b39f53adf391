/* Sums over consecutive blocks of values, which show faults that no histogram can. */
#ifndef VARIATE_CHECK_BLOCKS_H
#define VARIATE_CHECK_BLOCKS_H

#include "model.h"

enum { GROUP = 32, BLOCK_LEVELS = 4, LEAST_BLOCKS = 4, SERIAL_BLOCK = 1024 };

/* Sums of powers of z. */
typedef struct power_sums {
    double first, second, fourth;
} power_sums;

/* A value's energy is -log f(z): for the normal, half its square. */
typedef struct block_level {
    uint32_t size;
    double energy, energy_squares; /* over the values of the unfinished block */
    double sum, value_squares;     /* the same over finished blocks */
    double block_squares;          /* of whole blocks' energies */
} block_level;

typedef struct blocks {
    block_level levels[BLOCK_LEVELS];

    /* A block's weight is a sum that large values raise, whatever the block's energy. The rest are
     * of weights less the first. */
    double weight, first_weight;
    double last, powers[4], products;
} blocks;

void variate_blocks_start(blocks *b);

/* Takes the sums of the GROUP values that bring the count to `count`. */
void variate_blocks_add(blocks *b, const model *m, power_sums group, uint64_t count);

#endif
