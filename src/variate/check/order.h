/* Counts that depend on the order of the values: products at each lag, and a table of pairs. They
 * are of ranks, so that one wild value does not swamp them. */
#ifndef VARIATE_CHECK_ORDER_H
#define VARIATE_CHECK_ORDER_H

#include <variate/check.h>

enum {
    LAGS = VARIATE_CHECK_LAGS,
    RANKS = 32, /* a value's rank says which of this many equally likely cells it is in, from 0 */
    RANK_BATCH = 1024
};

/* Starts as zeros. */
typedef struct order {
    uint64_t count; /* in finished batches */
    size_t pending;
    uint16_t first_ranks[LAGS];
    uint16_t ranks[LAGS + RANK_BATCH]; /* the end of the last batch, and then this one */
    int64_t products[LAGS];            /* at lags 1 and up */
    /* By the first's rank and the second's: values 1 and 2, 3 and 4, ...; and 2 and 3, ... */
    uint64_t pairs[2][RANKS][RANKS];
} order;

/* Where to write the next ranks. A caller stops at the end of the batch, and then says how many. */
static inline uint16_t *order_room(order *o)
{
    return o->ranks + LAGS + o->pending;
}

void variate_order_advance(order *o, size_t count);

/* Counts what is pending, after which `o` can be read but takes no more. */
void variate_order_finish(order *o);

/* Of a finished order: the sum of the first `lag` ranks and the last `lag`. */
double variate_order_ends(const order *o, size_t lag);

#endif
