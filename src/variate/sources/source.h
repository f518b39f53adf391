/* What a uniform source implements. */
#ifndef VARIATE_SOURCES_SOURCE_H
#define VARIATE_SOURCES_SOURCE_H

#include <variate/source.h>

#include "bits.h"

enum { XOSHIRO_LANES = 8, MT_DEGREE = 624 };

typedef union source_state {
    uint64_t xoshiro[4];
    uint64_t lanes[4][XOSHIRO_LANES];
    struct {
        uint64_t high, low, increment_high, increment_low;
    } pcg;
    struct {
        uint32_t words[MT_DEGREE];
        uint32_t next;
    } mt;
    uint32_t small;
    uint64_t wide;
    variate_custom_source custom;
} source_state;

typedef struct source_key {
    uint64_t seed, stream;
    bool retry; /* for the retry stream, where that is separate */
} source_key;

/* Writes `count` outputs, each in the low bits of a word. Built-in sources are only ever asked
 * for a multiple of XOSHIRO_LANES. */
typedef void source_generate(source_state *state, uint64_t *outputs, size_t count);

typedef struct source_class {
    variate_source about;
    void (*seed)(source_state *state, source_key key);
    source_generate *generate;
    const struct source_class *retry; /* set if the source always has a separate retry stream */
    const char *flaw; /* set if it is bad on purpose; it then makes a whole word of each output */
} source_class;

extern const source_class variate_xoshiro_x8, variate_xoshiro, variate_pcg64, variate_mt19937,
    variate_lehmer, variate_shr3, variate_neave, variate_rand15;

const source_class *variate_source_class(const char *name);

static inline bool generates_words(const source_class *source)
{
    return source->about.bits == 64 || source->flaw != NULL;
}

static inline uint64_t hashed_seed(source_key key)
{
    return mix_bits(mix_bits(mix_bits(key.seed + SPLITMIX_STEP) + key.stream) +
                    (key.retry ? SPLITMIX_STEP : 0));
}

/* A seed between least and most for a generator with a small state. A seed already in range is
 * kept on stream 0, so that published sequences can be reproduced; the rest are hashed. */
static inline uint32_t small_seed(source_key key, uint32_t least, uint32_t most)
{
    if (key.stream == 0 && !key.retry && key.seed >= least && key.seed <= most) {
        return (uint32_t)key.seed;
    }
    return least + (uint32_t)(hashed_seed(key) % ((uint64_t)most - least + 1));
}

#endif
