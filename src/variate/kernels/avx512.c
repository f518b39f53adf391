/* The kernels for AVX-512, eight lanes at a time. */
#include "kernels.h"

#if HAVE_X86_KERNELS
#include <immintrin.h>

#define KERNELS variate_avx512_kernels
#define TARGET __attribute__((target("avx512f,avx512dq,bmi2")))
#define WIDTH 8
#include "vectors.h"

VECTOR_INLINE reals look_up(const double *table, const size_t *places)
{
    reals found = _mm512_set1_pd(table[places[0]]);
    UNROLLED
    for (size_t k = 1; k < WIDTH; k++) {
        found = _mm512_mask_mov_pd(found, (__mmask8)(1U << k), _mm512_set1_pd(table[places[k]]));
    }
    return found;
}

/* The pairs at every second place, side by side. */
VECTOR_INLINE reals alternate_pairs(const double *table, const size_t *places)
{
    reals found = _mm512_castpd128_pd512(_mm_loadu_pd(table + places[0]));
    found = _mm512_insertf64x2(found, _mm_loadu_pd(table + places[2]), 1);
    found = _mm512_insertf64x2(found, _mm_loadu_pd(table + places[4]), 2);
    return _mm512_insertf64x2(found, _mm_loadu_pd(table + places[6]), 3);
}

VECTOR_INLINE real_pairs look_up_pairs(const double *table, const size_t *places)
{
    const reals even = alternate_pairs(table, places), odd = alternate_pairs(table, places + 1);
    return (real_pairs){_mm512_unpacklo_pd(even, odd), _mm512_unpackhi_pd(even, odd)};
}

VECTOR_INLINE uint32_t lanes_less(const reals *a, const reals *b)
{
    return _mm512_cmp_pd_mask(a[0], b[0], _CMP_LT_OQ);
}

#include "body.h"
#endif
