/* The kernels for AVX-512, eight lanes at a time. */
#include "kernels.h"

#if HAVE_X86_KERNELS
#include <immintrin.h>

#define KERNELS variate_avx512_kernels
#define TARGET __attribute__((target("avx512f,avx512dq,bmi2")))
#define WIDTH 8
#include "vectors.h"

/* Look-ups are put together in the narrowest registers that will hold them. A processor that works
 * on 256 bits at a time pays twice for each full-width merge. */
VECTOR_INLINE reals joined(__m256d low, __m256d high)
{
    return _mm512_insertf64x4(_mm512_castpd256_pd512(low), high, 1);
}

VECTOR_INLINE __m128d look_up_two(const double *table, const size_t *places)
{
    return _mm_loadh_pd(_mm_load_sd(table + places[0]), table + places[1]);
}

VECTOR_INLINE __m256d look_up_four(const double *table, const size_t *places)
{
    return _mm256_set_m128d(look_up_two(table, places + 2), look_up_two(table, places));
}

VECTOR_INLINE reals look_up(const double *table, const size_t *places)
{
    return joined(look_up_four(table, places), look_up_four(table, places + 4));
}

/* The pairs at every second place, side by side. */
VECTOR_INLINE reals alternate_pairs(const double *table, const size_t *places)
{
    return joined(_mm256_loadu2_m128d(table + places[2], table + places[0]),
                  _mm256_loadu2_m128d(table + places[6], table + places[4]));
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

/* 0x96 is the truth table of odd parity. */
#define XOR_LANES(a, b, c)                                                                         \
    (words) _mm512_ternarylogic_epi64((__m512i)(c), (__m512i)(a), (__m512i)(b), 0x96)

/* A count for each lane is quicker than one for all. */
#define SHIFT_LANES(lanes, places)                                                                 \
    (words) _mm512_srlv_epi64((__m512i)(lanes), _mm512_set1_epi64((int64_t)(places)))

#define FRACTION_TIMES(p, edge) _mm512_fmsub_pd(p, edge, edge)

#include "body.h"
#endif
