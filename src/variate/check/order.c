#include "order.h"

#include <variate/sampler.h>

#include "bits.h"

enum { LANES = 16, LAGS_AT_ONCE = 4 };

_Static_assert((RANKS - 1) * (RANKS - 1) * (RANK_BATCH / LANES) <= UINT16_MAX,
               "a lane holds a batch's products");

ALWAYS_INLINE void add_lanes(order *o, size_t first, const void *sums)
{
    uint16_t parts[LAGS_AT_ONCE][LANES];
    memcpy(parts, sums, sizeof parts);
    for (size_t i = 0; i < LAGS_AT_ONCE; i++) {
        uint32_t sum = 0;
        for (size_t lane = 0; lane < LANES; lane++) {
            sum += parts[i][lane];
        }
        o->products[first + i] += sum;
    }
}

/* The lanes are split into vectors of `width`, since a compiler keeps one that is wider than the
 * registers in memory. A copy of a vector in a variable would crash MinGW GCC 12 at -O0. */
#define DEFINE_ADD_PRODUCTS(name, width)                                                           \
    ALWAYS_INLINE void name(order *o)                                                              \
    {                                                                                              \
        typedef uint16_t lanes                                                                     \
            __attribute__((vector_size((width) * sizeof(uint16_t)), aligned(2), may_alias));       \
        enum { VECTORS = LANES / (width), SUMS = LAGS_AT_ONCE * VECTORS };                         \
        const uint16_t *batch = o->ranks + LAGS;                                                   \
        for (size_t first = 0; first < LAGS; first += LAGS_AT_ONCE) {                              \
            lanes sums[SUMS] = {{0}};                                                              \
            for (const uint16_t *at = batch; at < batch + o->pending; at += LANES) {               \
                UNROLLED                                                                           \
                for (size_t i = 0; i < SUMS; i++) {                                                \
                    const uint16_t *now = at + i % VECTORS * (width);                              \
                    sums[i] +=                                                                     \
                        *(const lanes *)now * *(const lanes *)(now - first - i / VECTORS - 1);     \
                }                                                                                  \
            }                                                                                      \
            add_lanes(o, first, sums);                                                             \
        }                                                                                          \
    }                                                                                              \
    ALWAYS_INLINE void name(order *o)

DEFINE_ADD_PRODUCTS(add_products, LANES / 2);

#ifdef __x86_64__
DEFINE_ADD_PRODUCTS(add_wide_products, LANES);

__attribute__((target("avx2"))) static void add_products_by_avx2(order *o)
{
    add_wide_products(o);
    __builtin_ia32_vzeroupper(); /* which GCC leaves out below -O2, and SSE code then crawls */
}
#else
#define add_products_by_avx2 add_products
#endif

/* A batch starts with an odd-numbered value, whose pair with the one before is of the second kind.
 */
static void add_pairs(order *o)
{
    const uint16_t *batch = o->ranks + LAGS;
    const size_t count = o->pending;
    o->pairs[1][batch[-1]][batch[0]] += o->count > 0 && count > 0;
    size_t i = 1;
    UNROLLED
    for (; i + 1 < count; i += 2) {
        const size_t even = batch[i];
        o->pairs[0][batch[i - 1]][even]++;
        o->pairs[1][even][batch[i + 1]]++;
    }
    if (i < count) {
        o->pairs[0][batch[i - 1]][batch[i]]++;
    }
}

static void count_batch(order *o)
{
    if (o->count == 0) {
        memcpy(o->first_ranks, o->ranks + LAGS, sizeof o->first_ranks);
    }
    if (variate_isa_available(VARIATE_ISA_AVX2)) {
        add_products_by_avx2(o);
    } else {
        add_products(o);
    }
    add_pairs(o);
    memmove(o->ranks, o->ranks + o->pending, LAGS * sizeof o->ranks[0]);
    o->count += o->pending;
    o->pending = 0;
}

void variate_order_advance(order *o, size_t count)
{
    o->pending += count;
    if (o->pending == RANK_BATCH) {
        count_batch(o);
    }
}

void variate_order_finish(order *o)
{
    memset(order_room(o), 0, (RANK_BATCH - o->pending) * sizeof o->ranks[0]);
    count_batch(o);
}

double variate_order_ends(const order *o, size_t lag)
{
    double sum = 0;
    for (size_t i = 0; i < lag; i++) {
        sum += o->first_ranks[i] + o->ranks[LAGS - 1 - i];
    }
    return sum;
}
