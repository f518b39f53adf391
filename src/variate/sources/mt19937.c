/* The Mersenne Twister (Matsumoto and Nishimura 1998), with the seeding of 2002. */
#include "source.h"

enum { MIDDLE = 397 };

static void seed(source_state *state, source_key key)
{
    uint32_t *x = state->mt.words;
    x[0] = small_seed(key, 0, UINT32_MAX);
    for (uint32_t i = 1; i < MT_DEGREE; i++) {
        x[i] = UINT32_C(1812433253) * (x[i - 1] ^ x[i - 1] >> 30) + i;
    }
    state->mt.next = MT_DEGREE;
}

ALWAYS_INLINE uint32_t twisted(uint32_t word, uint32_t after, uint32_t far)
{
    const uint32_t y = (word & UINT32_C(0x80000000)) | (after & UINT32_C(0x7fffffff));
    return far ^ y >> 1 ^ (-(y & 1) & UINT32_C(0x9908b0df));
}

/* Cut where an index wraps round, and into lengths that are multiples of four, which is all that
 * a compiler vectorises at -O2. */
static void twist(uint32_t *x)
{
    enum { WRAP = MT_DEGREE - MIDDLE, WHOLE = WRAP - WRAP % 4 };
    for (size_t k = 0; k < WHOLE; k++) {
        x[k] = twisted(x[k], x[k + 1], x[k + MIDDLE]);
    }
    for (size_t k = WHOLE; k < WRAP; k++) {
        x[k] = twisted(x[k], x[k + 1], x[k + MIDDLE]);
    }
    for (size_t k = WRAP; k < MT_DEGREE - 1; k++) {
        x[k] = twisted(x[k], x[k + 1], x[k - WRAP]);
    }
    x[MT_DEGREE - 1] = twisted(x[MT_DEGREE - 1], x[0], x[MIDDLE - 1]);
}

_Static_assert(MT_DEGREE % XOSHIRO_LANES == 0, "a run of outputs never spans a twist");

static void generate(source_state *state, uint64_t *restrict outputs, size_t count)
{
    for (size_t i = 0; i < count; i += XOSHIRO_LANES) {
        if (state->mt.next == MT_DEGREE) {
            twist(state->mt.words);
            state->mt.next = 0;
        }
        const uint32_t *run = &state->mt.words[state->mt.next];
        for (size_t k = 0; k < XOSHIRO_LANES; k++) {
            uint32_t y = run[k];
            y ^= y >> 11;
            y ^= y << 7 & UINT32_C(0x9d2c5680);
            y ^= y << 15 & UINT32_C(0xefc60000);
            outputs[i + k] = y ^ y >> 18;
        }
        state->mt.next += XOSHIRO_LANES;
    }
}

const source_class variate_mt19937 = {
    .about = {"mt19937", "Mersenne Twister", "Matsumoto and Nishimura 1998", 32},
    .seed = seed,
    .generate = generate,
};
