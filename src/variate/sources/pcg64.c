/* PCG XSL-RR 128/64 (O'Neill 2014), with its own notion of a stream number. */
#include "source.h"

static const uint64_t multiplier_high = UINT64_C(0x2360ed051fc65da4);
static const uint64_t multiplier_low = UINT64_C(0x4385df649fccf645);

ALWAYS_INLINE void advance(const source_state *state, uint64_t *high, uint64_t *low)
{
    const uint64_t product = *low * multiplier_low;
    *high = multiply_high(*low, multiplier_low) + *low * multiplier_high + *high * multiplier_low;
    *low = product + state->pcg.increment_low;
    *high += state->pcg.increment_high + (*low < product);
}

static void seed(source_state *state, source_key key)
{
    const uint64_t start = key.retry ? mix_bits(key.seed + SPLITMIX_STEP) : key.seed;
    state->pcg.increment_low = key.stream << 1 | 1;
    state->pcg.increment_high = key.stream >> 63 | (key.retry ? SPLITMIX_STEP << 1 : 0);
    uint64_t low = state->pcg.increment_low + start;
    uint64_t high = state->pcg.increment_high + (low < start);
    advance(state, &high, &low);
    state->pcg.high = high;
    state->pcg.low = low;
}

static void generate(source_state *state, uint64_t *restrict outputs, size_t count)
{
    uint64_t high = state->pcg.high, low = state->pcg.low;
    for (size_t i = 0; i < count; i++) {
        advance(state, &high, &low);
        const uint64_t folded = high ^ low, places = high >> 58;
        outputs[i] = folded >> places | folded << (-places & 63);
    }
    state->pcg.high = high;
    state->pcg.low = low;
}

const source_class variate_pcg64 = {
    .about = {"pcg64", "PCG64", "O'Neill 2014", 64},
    .seed = seed,
    .generate = generate,
};
