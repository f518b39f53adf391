/* One statistical suite over every method and source. test_flaws.c shows that it can fail. */
#include <stdlib.h>

#include "cases.h"

static void assert_passes(const variate_config *config, uint64_t count)
{
    variate_sampler *sampler = must_open(config);
    const battery_result result = battery_run(sampler, count);
    variate_free(sampler);
    if (!(result.p[result.worst] >= BATTERY_LIMIT)) {
        fail_msg("%s (%u, %s) on %s fails %s: p = %g", config->method, config->layers,
                 config->density->name, config->source, battery_names[result.worst],
                 result.p[result.worst]);
    }
}

static void every_method_passes_on_every_source(void **unused)
{
    (void)unused;
    for (size_t m = 0; variate_method_at(m) != NULL; m++) {
        const variate_method *method = variate_method_at(m);
        variate_config config = config_for(method->name, 0);
        for (size_t i = 0; variate_source_at(i) != NULL; i++) {
            config.source = variate_source_at(i)->name;
            /* Enough on the default source to expect a few values beyond 5. */
            assert_passes(&config, i == 0 ? 6000000 : 400000);
        }
    }
}

static void every_size_and_density_passes(void **unused)
{
    (void)unused;
    for (size_t m = 0; variate_method_at(m) != NULL; m++) {
        const variate_method *method = variate_method_at(m);
        const uint32_t sizes[] = {method->sizes.least, 5, 8, 100, 256, 4095, method->sizes.most};
        for (size_t i = 0; method->sizes.most != 0 && i < COUNT_OF(sizes); i++) {
            variate_config config = config_for(method->name, sizes[i]);
            assert_passes(&config, 1000000);
            if (method->exponential) {
                config.density = variate_density_exponential();
                assert_passes(&config, 1000000);
            }
        }
    }
}

static void no_seed_stalls_any_method_on_any_source(void **unused)
{
    (void)unused;
    enum { COUNT = 1000 };
    static const uint64_t seeds[] = {0, 123456789, INT32_MAX, UINT64_C(1) << 32, UINT64_MAX};
    for (size_t m = 0; variate_method_at(m) != NULL; m++) {
        const variate_method *method = variate_method_at(m);
        variate_config config = small_config(method);
        for (size_t i = 0; variate_source_at(i / COUNT_OF(seeds)) != NULL; i++) {
            config.source = variate_source_at(i / COUNT_OF(seeds))->name;
            config.seed = test_seed(seeds[i % COUNT_OF(seeds)]);
            variate_sampler *sampler = must_open(&config);
            uint64_t counts[8] = {0};
            for (size_t k = 0; k < COUNT; k++) {
                counts[cell_of(gsl_cdf_ugaussian_P(variate_next(sampler)), COUNT_OF(counts))]++;
            }
            assert_equal_counts(counts, COUNT_OF(counts), method->name);
            variate_free(sampler);
        }
    }
}

static void each_outcome_has_both_signs_equally(void **unused)
{
    (void)unused;
    for (size_t m = 0; variate_method_at(m) != NULL; m++) {
        const variate_method *method = variate_method_at(m);
        variate_sampler *sampler = open_small(method);
        uint64_t seen[VARIATE_OUTCOMES][2] = {0};
        for (size_t i = 0; i < 300000; i++) {
            const variate_point point = next_point(sampler);
            for (size_t k = 0; k < point.count; k++) {
                seen[point.outcome][point.z[k] < 0]++;
            }
        }
        for (size_t k = 0; k < VARIATE_OUTCOMES; k++) {
            assert_count(seen[k][0], seen[k][0] + seen[k][1], 0.5);
        }
        variate_free(sampler);
    }
}

static size_t repeats_in_a_million(const char *method)
{
    enum { BITS = 21, SLOTS = 1 << BITS };
    uint64_t *slots = calloc(SLOTS, sizeof *slots);
    assert_non_null(slots);
    variate_sampler *sampler = open_method(method, 0);
    size_t repeats = 0;
    for (size_t i = 0; i < 1000000; i++) {
        const double value = variate_next(sampler);
        uint64_t bits;
        memcpy(&bits, &value, sizeof bits);
        size_t slot = bits * UINT64_C(0x9e3779b97f4a7c15) >> (64 - BITS);
        while (slots[slot] != 0 && slots[slot] != bits) {
            slot = (slot + 1) % SLOTS;
        }
        repeats += slots[slot] != 0;
        slots[slot] = bits;
    }
    variate_free(sampler);
    free(slots);
    return repeats;
}

static void only_the_ziggurat_of_2000_repeats_itself(void **unused)
{
    (void)unused;
    for (size_t m = 0; variate_method_at(m) != NULL; m++) {
        const variate_method *method = variate_method_at(m);
        const bool narrow = strcmp(method->name, "ziggurat-2000") == 0;
        /* Each pair of 32-bit words is equal with chance 2^-32. */
        assert_count(repeats_in_a_million(method->name), 5e11, narrow ? 0x1p-32 : 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_passes_on_every_source),
        cmocka_unit_test(every_size_and_density_passes),
        cmocka_unit_test(no_seed_stalls_any_method_on_any_source),
        cmocka_unit_test(each_outcome_has_both_signs_equally),
        cmocka_unit_test(only_the_ziggurat_of_2000_repeats_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
