/* One step of xoshiro256++ (Blackman and Vigna 2021). */
#ifndef VARIATE_SOURCES_XOSHIRO_H
#define VARIATE_SOURCES_XOSHIRO_H

#include "bits.h"

#define ROTATE_LEFT(word, places) ((word) << (places) | (word) >> (64 - (places)))

#define XOR_OF_THREE(a, b, c) ((a) ^ (b) ^ (c))

/* A macro, so that the same step serves one word and a vector of them. */
#define DEFINE_XOSHIRO_STEP(qualifiers, name, type, xor_of_three)                                  \
    qualifiers type name(type s[4])                                                                \
    {                                                                                              \
        const type sum = s[0] + s[3], shifted = s[1] << 17, bd = s[1] ^ s[3];                      \
        const type output = ROTATE_LEFT(sum, 23) + s[0];                                           \
        s[1] = xor_of_three(s[0], s[2], s[1]);                                                     \
        s[2] = xor_of_three(s[0], s[2], shifted);                                                  \
        s[0] ^= bd;                                                                                \
        s[3] = ROTATE_LEFT(bd, 45);                                                                \
        return output;                                                                             \
    }                                                                                              \
    qualifiers type name(type s[4])

DEFINE_XOSHIRO_STEP(ALWAYS_INLINE, xoshiro_step, uint64_t, XOR_OF_THREE);

#endif
