/* The counts and sums that the tests are worked out from. Sums are closed at fixed places in the
 * stream, so that their rounding does not depend on how the values arrive. */
#ifndef VARIATE_CHECK_TALLY_H
#define VARIATE_CHECK_TALLY_H

#include "blocks.h"
#include "model.h"
#include "order.h"

typedef struct tally {
    uint64_t count;
    uint64_t cells[CELLS], bands[BANDS], slots[SLOTS];
    double least, greatest;
    double sum, squares; /* of z, over finished groups */
    power_sums group;    /* over the unfinished one */

    order order;
    blocks blocks;
} tally;

void variate_tally_start(tally *t);
void variate_tally_add(tally *t, const model *m, const double *z, size_t count);

/* Merges cells until each expects enough values, and returns how many there are. */
size_t variate_tally_cells(const tally *t, const model *m, variate_cell cells[CELLS]);

void variate_tally_tails(const tally *t, const model *m, variate_tail tails[VARIATE_CHECK_TAILS]);

/* The largest |z|. */
static inline double farthest_of(const tally *t)
{
    return t->greatest > -t->least ? t->greatest : -t->least;
}

#endif
