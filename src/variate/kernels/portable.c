/* The kernels with no intrinsics. The compiler maps two lanes to what every processor of the
 * family has (SSE2, NEON), or else to plain registers. */
#define KERNELS variate_portable_kernels
#define TARGET
#define WIDTH 2
#include "vectors.h"

VECTOR_INLINE reals look_up(const double *table, const size_t *places)
{
    return (reals){table[places[0]], table[places[1]]};
}

VECTOR_INLINE real_pairs look_up_pairs(const double *table, const size_t *places)
{
    return (real_pairs){look_up(table, places), look_up(table + 1, places)};
}

VECTOR_INLINE uint32_t lanes_less(const reals *a, const reals *b)
{
    words bits = {0};
    UNROLLED
    for (size_t v = 0; v < VECTORS; v++) {
        bits |= (words)(a[v] < b[v]) & (words){1, 2} << v * WIDTH;
    }
    return (uint32_t)(bits[0] | bits[1]);
}

#include "body.h"
