/* Vectors of WIDTH lanes for the instruction set TARGET, in the notation of GCC and Clang. */
#ifndef VARIATE_KERNELS_VECTORS_H
#define VARIATE_KERNELS_VECTORS_H

#include "kernels.h"

#define VECTOR_INLINE TARGET ALWAYS_INLINE

typedef uint64_t words __attribute__((vector_size(WIDTH * sizeof(uint64_t))));
typedef double reals __attribute__((vector_size(WIDTH * sizeof(double))));

enum { VECTORS = GROUP / WIDTH }; /* in a group */

typedef struct real_pairs {
    reals first, second;
} real_pairs;

/* Neither loads nor stores need a vector's alignment. */

VECTOR_INLINE words load_words(const uint64_t *from)
{
    words vector;
    memcpy(&vector, from, sizeof vector);
    return vector;
}

VECTOR_INLINE reals load_reals(const double *from)
{
    reals vector;
    memcpy(&vector, from, sizeof vector);
    return vector;
}

VECTOR_INLINE void store_words(uint64_t *to, words vector)
{
    memcpy(to, &vector, sizeof vector);
}

VECTOR_INLINE void store_reals(double *to, reals vector)
{
    memcpy(to, &vector, sizeof vector);
}

#endif
