/* Sums over consecutive blocks of values, which show faults that no histogram can. */
#ifndef VARIATE_CHECK_BLOCKS_H
#define VARIATE_CHECK_BLOCKS_H

#include "model.h"

enum { GROUP = 32, BLOCK_LEVELS = 4, LEAST_BLOCKS = 4, SERIAL_BLOCK = 1024 };

/* Sums of powers of z. */
typedef struct power_sums {
    double first, second, fourth;
} power_sums;

/* A block's energy is its sum of -log f(z): for the normal, half its sum of squares. That is a
 * gamma variate, whose cube root is close to normal (Wilson and Hilferty 1931). */
typedef struct block_level {
    uint32_t size;
    double root_mean, root_variance; /* expected */
    double energy;                   /* of the unfinished block */
    double sum, squares;             /* of cube roots less root_mean */
} block_level;

typedef struct blocks {
    const model *model;
    double shape; /* of one value's energy */
    block_level levels[BLOCK_LEVELS];

    /* A block's weight is a sum that large values raise, whatever the block's energy. */
    double weight, last_weight;
    double weight_squares, products, product_squares;
} blocks;

void variate_blocks_start(blocks *b, const model *m);

/* Takes the sums of the GROUP values that bring the count to `count`. */
void variate_blocks_add(blocks *b, power_sums group, uint64_t count);

#endif
