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

static void twist(uint32_t *x)
{
    for (uint32_t k = 0; k < MT_DEGREE; k++) {
        const uint32_t after = k + 1 < MT_DEGREE ? k + 1 : 0;
        const uint32_t far = k + MIDDLE < MT_DEGREE ? k + MIDDLE : k + MIDDLE - MT_DEGREE;
        const uint32_t y = (x[k] & UINT32_C(0x80000000)) | (x[after] & UINT32_C(0x7fffffff));
        x[k] = x[far] ^ y >> 1 ^ (y & 1) * UINT32_C(0x9908b0df);
    }
}

static void generate(source_state *state, uint64_t *restrict outputs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (state->mt.next == MT_DEGREE) {
            twist(state->mt.words);
            state->mt.next = 0;
        }
        uint32_t y = state->mt.words[state->mt.next++];
        y ^= y >> 11;
        y ^= y << 7 & UINT32_C(0x9d2c5680);
        y ^= y << 15 & UINT32_C(0xefc60000);
        outputs[i] = y ^ y >> 18;
    }
}

const source_class variate_mt19937 = {
    .about = {"mt19937", "Mersenne Twister", "Matsumoto and Nishimura 1998", 32},
    .seed = seed,
    .generate = generate,
};
