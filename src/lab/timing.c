#include "timing.h"

#include <math.h>
#include <time.h>

/* A single fill by a vector kernel is over too soon for some clocks. */
enum { FILLS_IN_A_PASS = 4 };

static int64_t nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static void time_pass(timing *timing, variate_sampler *sampler, bool words)
{
    _Alignas(64) union {
        double values[TIMED_VALUES];
        uint64_t words[TIMED_VALUES];
    } buffer;
    int64_t start = 0;
    for (uint32_t fill = 0; fill <= FILLS_IN_A_PASS; fill++) {
        start = fill == 1 ? nanoseconds() : start;
        if (words) {
            variate_fill_words(sampler, buffer.words, TIMED_VALUES);
        } else {
            variate_fill(sampler, buffer.values, TIMED_VALUES);
        }
    }
    const double each = (double)(nanoseconds() - start) / (FILLS_IN_A_PASS * TIMED_VALUES);
    if (timing->count < TIMED_PASSES) {
        uint32_t place = timing->count++;
        for (; place > 0 && timing->passes[place - 1] > each; place--) {
            timing->passes[place] = timing->passes[place - 1];
        }
        timing->passes[place] = each;
    }
}

void time_values(timing *timing, variate_sampler *sampler)
{
    time_pass(timing, sampler, false);
}

void time_words(timing *timing, variate_sampler *sampler)
{
    time_pass(timing, sampler, true);
}

double timing_best(const timing *timing)
{
    return timing->count > 0 ? timing->passes[0] : NAN;
}

double timing_upper_quartile(const timing *timing)
{
    return timing->count > 0 ? timing->passes[timing->count * 3 / 4] : NAN;
}
