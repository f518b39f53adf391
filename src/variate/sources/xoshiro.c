/* xoshiro256++, alone and as eight lanes read in turn. Generator g takes outputs 4g to 4g + 3 of
 * splitmix64 from the seed: lanes are generators 0 to 7, and the retry stream is generator 8. */
#include "xoshiro.h"

#include "source.h"

/* The stream number is folded in after the seed is mixed, so no (seed, stream) is a shifted copy
 * of another. */
static uint64_t state_word(source_key key, uint64_t generator, uint64_t word)
{
    const uint64_t place = (4 * generator + word + 1) * SPLITMIX_STEP;
    const uint64_t seeded = mix_bits(key.seed + place);
    return key.stream == 0 ? seeded : mix_bits(seeded + mix_bits(key.stream));
}

static void seed_one(source_state *state, source_key key)
{
    for (uint64_t word = 0; word < 4; word++) {
        state->xoshiro[word] = state_word(key, key.retry ? XOSHIRO_LANES : 0, word);
    }
}

static void generate_one(source_state *state, uint64_t *outputs, size_t count)
{
    uint64_t s[4];
    memcpy(s, state->xoshiro, sizeof s);
    for (size_t i = 0; i < count; i++) {
        outputs[i] = xoshiro_step(s);
    }
    memcpy(state->xoshiro, s, sizeof s);
}

static void seed_lanes(source_state *state, source_key key)
{
    for (uint64_t word = 0; word < 4; word++) {
        for (uint64_t lane = 0; lane < XOSHIRO_LANES; lane++) {
            state->lanes[word][lane] = state_word(key, lane, word);
        }
    }
}

/* The definition; a sampler runs a kernel with the same outputs. */
static void generate_lanes(source_state *state, uint64_t *outputs, size_t count)
{
    for (size_t lane = 0; lane < XOSHIRO_LANES; lane++) {
        uint64_t s[4];
        for (size_t word = 0; word < 4; word++) {
            s[word] = state->lanes[word][lane];
        }
        for (size_t i = lane; i < count; i += XOSHIRO_LANES) {
            outputs[i] = xoshiro_step(s);
        }
        for (size_t word = 0; word < 4; word++) {
            state->lanes[word][lane] = s[word];
        }
    }
}

const source_class variate_xoshiro = {
    .about = {"xoshiro", "xoshiro256++", "Blackman and Vigna 2021", 64},
    .seed = seed_one,
    .generate = generate_one,
};

const source_class variate_xoshiro_x8 = {
    .about = {"xoshiro-x8", "xoshiro256++, 8 lanes", "Blackman and Vigna 2021", 64},
    .seed = seed_lanes,
    .generate = generate_lanes,
    .retry = &variate_xoshiro,
};
