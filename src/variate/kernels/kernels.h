/* The loops that are compiled once for each instruction set. They do only what is the same for
 * every word; a word that needs more is left for the method's own attempt. */
#ifndef VARIATE_KERNELS_KERNELS_H
#define VARIATE_KERNELS_KERNELS_H

#include <variate/sampler.h>

#include "sources/source.h"

#if defined(__x86_64__)
#define HAVE_X86_KERNELS 1
#else
#define HAVE_X86_KERNELS 0
#endif

/* Words are converted in groups of this many. */
enum { GROUP = XOSHIRO_LANES };

/* When a word takes the fast path. */
typedef enum hit_rule {
    HIT_IN_CORE, /* its value is below edges[i + 1] */
    HIT_IF_WIDE  /* edges[i] is above 0 */
} hit_rule;

/* The fast path of a layered method. Word w picks layer i and position u as split_word does, and
 * stands for u * edges[i] with its sign. */
typedef struct layer_view {
    const double *edges;
    uint32_t n;
    bool symmetric;
    hit_rule rule;
} layer_view;

/* A run of words to convert. Both counts are multiples of GROUP. */
typedef struct word_run {
    uint64_t *words;
    size_t count;
    size_t ready;        /* how many are there already; at least GROUP */
    source_state *lanes; /* of xoshiro-x8, from which the kernel generates the others */
} word_run;

/* Writes a value for each word, and a byte of `hits` for each group: bit k is set if its word k
 * took the fast path. The other values are to be overwritten. */
typedef void convert_kernel(const layer_view *layers, const word_run *run, double *values,
                            uint8_t *hits);

typedef struct kernel_set {
    source_generate *generate_lanes; /* xoshiro-x8 */
    convert_kernel *convert;
    void (*scale)(double *values, size_t count, double mean, double sd);
} kernel_set;

/* The value that starts from `word`, by the method's own attempts. */
typedef double slow_path(variate_sampler *sampler, uint64_t word);

extern const kernel_set variate_portable_kernels, variate_avx2_kernels, variate_avx512_kernels;

enum { RATIO_STRIPS = 256 };

/* For each strip of u: the distance from the axis below which a point is surely inside the ratio
 * method's region, and the width of the band of doubt above that. */
typedef struct ratio_strips {
    double v_max;
    uint32_t inside[RATIO_STRIPS], doubt[RATIO_STRIPS];
} ratio_strips;

void variate_tabulate_strips(ratio_strips *strips, double v_max);

/* The methods' speed_up hooks. The state of a ratio method begins with its ratio_strips. */
variate_isa variate_speed_up_ziggurat(variate_sampler *sampler, variate_isa chosen);
variate_isa variate_speed_up_mcfarland(variate_sampler *sampler, variate_isa chosen);
variate_isa variate_speed_up_ratio(variate_sampler *sampler, variate_isa chosen);

#endif
