#include "script.h"

#include "testing.h"

static uint64_t next_scripted(void *context)
{
    script *words = context;
    const size_t index = words->used++;
    if (index < words->count) {
        return words->words[index];
    }
    uint64_t z = (index + 1 + (test_seed(0) << 20)) * UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

variate_custom_source script_source(script *words)
{
    return (variate_custom_source){next_scripted, words};
}

uint64_t word_for_uniform(double u)
{
    return (uint64_t)ldexp(u, 64);
}

variate_sampler *must_open(const variate_config *config)
{
    variate_error error;
    variate_sampler *sampler = variate_new(config, &error);
    if (sampler == NULL) {
        fail_msg("%s", error.message);
    }
    return sampler;
}
