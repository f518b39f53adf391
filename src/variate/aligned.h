/* Windows has no aligned_alloc, and its own blocks cannot go to free. */
#ifndef VARIATE_ALIGNED_H
#define VARIATE_ALIGNED_H

#ifdef _WIN32
#include <malloc.h>
#define allocate_aligned(alignment, size) _aligned_malloc(size, alignment)
#define free_aligned _aligned_free
#else
#include <stdlib.h>
#define allocate_aligned aligned_alloc
#define free_aligned free
#endif

#endif
