/* The kernels for AVX2, four lanes at a time. */
#include "kernels.h"

#if HAVE_X86_KERNELS
#include <immintrin.h>

#define KERNELS variate_avx2_kernels
#define TARGET __attribute__((target("avx2,bmi2,fma")))
#define WIDTH 4
#include "vectors.h"

VECTOR_INLINE reals look_up(const double *table, const size_t *places)
{
    const reals low = _mm256_blend_pd(_mm256_broadcast_sd(table + places[0]),
                                      _mm256_broadcast_sd(table + places[1]), 0x2);
    const reals high = _mm256_blend_pd(_mm256_broadcast_sd(table + places[2]),
                                       _mm256_broadcast_sd(table + places[3]), 0x8);
    return _mm256_blend_pd(low, high, 0xc);
}

VECTOR_INLINE real_pairs look_up_pairs(const double *table, const size_t *places)
{
    const reals even = _mm256_loadu2_m128d(table + places[2], table + places[0]);
    const reals odd = _mm256_loadu2_m128d(table + places[3], table + places[1]);
    return (real_pairs){_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd)};
}

VECTOR_INLINE uint32_t lanes_less(const reals *a, const reals *b)
{
    return (uint32_t)(_mm256_movemask_pd(_mm256_cmp_pd(a[0], b[0], _CMP_LT_OQ)) +
                      _mm256_movemask_pd(_mm256_cmp_pd(a[1], b[1], _CMP_LT_OQ)) * 16);
}

#define FRACTION_TIMES(p, edge) _mm256_fmsub_pd(p, edge, edge)

#include "body.h"
#endif
