/* SHR3 (Marsaglia and Tsang 2000). Adding the old state to the new is many-to-one, so about 36%
 * of all words never appear (Nadler 2006); it is here to reproduce the paper. */
#include "source.h"

static void seed(source_state *state, source_key key)
{
    state->small = small_seed(key, 1, UINT32_MAX);
}

static void generate(source_state *state, uint64_t *outputs, size_t count)
{
    uint32_t s = state->small;
    for (size_t i = 0; i < count; i++) {
        const uint32_t old = s;
        s ^= s << 13;
        s ^= s >> 17;
        s ^= s << 5;
        outputs[i] = (uint32_t)(old + s);
    }
    state->small = s;
}

const source_class variate_shr3 = {
    .about = {"shr3", "SHR3", "Marsaglia and Tsang 2000", 32},
    .seed = seed,
    .generate = generate,
};
