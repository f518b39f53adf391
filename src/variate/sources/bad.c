/* Two sources that are bad on purpose. Each spends one output on a uniform, as their users did.
 *
 * Neave (1973), Applied Statistics 22, 92-97, showed what the multiplier 131 modulo 2^35 does to
 * Box and Muller's method: the angle is 131 times the radius's uniform, so the pairs lie on a
 * spiral.
 *
 * The rand() that the C standard of 1989 gives as an example returns 15 bits, as some still do. */
#include "source.h"

enum { NEAVE_BITS = 35, NEAVE_MULTIPLIER = 131, RAND_BITS = 15, UNREAD_BITS = 12 };

/* Some methods take a sign or an index from the lowest bits of a word, which no uniform reads.
 * They get a hash of the output, and so nothing that the output does not hold. */
static uint64_t word_of(uint64_t odd_numerator, uint32_t bits)
{
    return odd_numerator << (64 - bits) | mix_bits(odd_numerator) >> (64 - UNREAD_BITS);
}

/* The seed is always hashed, since a small state would make the first uniforms tiny. */
static void seed_neave(source_state *state, source_key key)
{
    state->wide = hashed_seed(key) >> (64 - NEAVE_BITS) | 1;
}

static void generate_neave(source_state *state, uint64_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        state->wide = state->wide * NEAVE_MULTIPLIER % (UINT64_C(1) << NEAVE_BITS);
        words[i] = word_of(state->wide, NEAVE_BITS);
    }
}

static void seed_rand(source_state *state, source_key key)
{
    state->small = small_seed(key, 0, UINT32_MAX);
}

/* The uniform is (rand() + 0.5) / 32768. */
static void generate_rand(source_state *state, uint64_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        state->small = state->small * UINT32_C(1103515245) + 12345;
        const uint64_t output = (state->small >> 16) % (1 << RAND_BITS);
        words[i] = word_of(2 * output + 1, RAND_BITS + 1);
    }
}

const source_class variate_neave = {
    .about = {"neave", "Neave's 131, bad on purpose", "Neave 1973", NEAVE_BITS},
    .seed = seed_neave,
    .generate = generate_neave,
    .flaw = "Each uniform is 131 times the last, modulo 1, so Box–Muller's pairs lie on a spiral.",
};

const source_class variate_rand15 = {
    .about = {"rand15", "15-bit rand(), bad on purpose", "ANSI C 1989", RAND_BITS},
    .seed = seed_rand,
    .generate = generate_rand,
    .flaw = "It has only 32768 different uniforms, so values repeat and the tails are cut short.",
};
