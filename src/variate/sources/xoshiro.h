/* One step of xoshiro256++ (Blackman and Vigna 2021). */
#ifndef VARIATE_SOURCES_XOSHIRO_H
#define VARIATE_SOURCES_XOSHIRO_H

#include "bits.h"

ALWAYS_INLINE uint64_t rotate_left(uint64_t word, uint32_t places)
{
    return word << places | word >> (64 - places);
}

ALWAYS_INLINE uint64_t xoshiro_step(uint64_t *a, uint64_t *b, uint64_t *c, uint64_t *d)
{
    const uint64_t output = rotate_left(*a + *d, 23) + *a;
    const uint64_t ac = *a ^ *c, bd = *b ^ *d;
    *c = ac ^ *b << 17;
    *b ^= ac;
    *a ^= bd;
    *d = rotate_left(bd, 45);
    return output;
}

#endif
