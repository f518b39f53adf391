/* The uniform sources against their published outputs. */
#include "sources/source.h"
#include "support/script.h"
#include "support/testing.h"

enum { OUTPUTS = 10000 };

static const uint64_t *outputs_of(const source_class *source, uint64_t seed, uint64_t stream)
{
    static uint64_t outputs[OUTPUTS];
    source_state state;
    source->seed(&state, (source_key){seed, stream, false});
    source->generate(&state, outputs, OUTPUTS);
    return outputs;
}

static void xoshiro_gives_the_published_outputs(void **unused)
{
    (void)unused;
    const uint64_t expected[] = {0x53175d61490b23df, 0x61da6f3dc380d507, 0x5c0fdf91ec9a7bfc,
                                 0x02eebf8c3bbe5e1a};
    assert_memory_equal(outputs_of(&variate_xoshiro, 0, 0), expected, sizeof expected);
}

static void each_lane_is_a_xoshiro_further_along_splitmix(void **unused)
{
    (void)unused;
    uint64_t lanes[64];
    memcpy(lanes, outputs_of(&variate_xoshiro_x8, 7, 0), sizeof lanes);
    for (uint64_t lane = 0; lane < 8; lane++) {
        const uint64_t *alone = outputs_of(&variate_xoshiro, 7 + 4 * lane * SPLITMIX_STEP, 0);
        for (size_t i = 0; i < 8; i++) {
            assert_int_equal(lanes[8 * i + lane], alone[i]);
        }
    }
}

static void pcg64_gives_the_published_outputs(void **unused)
{
    (void)unused;
    const uint64_t expected[] = {0x86b1da1d72062b68, 0x1304aa46c9853d39, 0xa3670e9e0dd50358,
                                 0xf9090e529a7dae00};
    assert_memory_equal(outputs_of(&variate_pcg64, 42, 54), expected, sizeof expected);
}

static void narrow_sources_give_the_published_outputs(void **unused)
{
    (void)unused;
    const uint64_t *outputs = outputs_of(&variate_mt19937, 5489, 0);
    assert_int_equal(outputs[0], 3499211612);
    assert_int_equal(outputs[9999], 4123659995);
    outputs = outputs_of(&variate_lehmer, 1, 0);
    assert_int_equal(outputs[4], 2078669041);
    assert_int_equal(outputs[9999], 399268537);
    const uint64_t shr3[] = {2838424670, 658813981, 3488890837, 775210481, 2702652726};
    assert_memory_equal(outputs_of(&variate_shr3, 123456789, 0), shr3, sizeof shr3);
}

/* The outputs of the C standard's example from seed 1 are well known. */
static void a_bad_source_spends_one_output_on_a_uniform(void **unused)
{
    (void)unused;
    static const double rand_outputs[] = {16838, 5758, 10113, 17515, 31051};
    static uint64_t words[OUTPUTS];
    variate_config config = variate_defaults();
    config.seed = 1;
    config.source = "rand15";
    variate_sampler *sampler = must_open(&config);
    variate_fill_words(sampler, words, COUNT_OF(rand_outputs));
    for (size_t i = 0; i < COUNT_OF(rand_outputs); i++) {
        assert_near(variate_uniform_of(words[i]), (rand_outputs[i] + 0.5) / 32768, 0x1p-53);
    }
    variate_free(sampler);

    config.source = "neave";
    sampler = must_open(&config);
    variate_fill_words(sampler, words, OUTPUTS);
    for (size_t i = 1; i < OUTPUTS; i++) {
        assert_near(variate_uniform_of(words[i]), fmod(131 * variate_uniform_of(words[i - 1]), 1),
                    1e-13);
        assert_near(fmod(variate_uniform_of(words[i]) * 0x1p35, 2), 1, 1e-5);
    }
    variate_free(sampler);
}

/* They are listed apart, so that a program that walks the sources meets only sound ones. */
static void bad_sources_are_marked_and_stall_no_method(void **unused)
{
    (void)unused;
    static double values[OUTPUTS];
    const variate_source *source;
    size_t bad = 0;
    for (size_t s = 0; (source = variate_any_source_at(s)) != NULL; s++) {
        assert_ptr_equal(variate_source_at(s), variate_source_flaw(source) == NULL ? source : NULL);
        bad += variate_source_flaw(source) != NULL;
        for (size_t m = 0; variate_source_at(s) == NULL && variate_method_at(m) != NULL; m++) {
            assert_contains(source->title, "bad on purpose");
            variate_config config = variate_defaults();
            config.source = source->name;
            config.method = variate_method_at(m)->name;
            variate_sampler *sampler = must_open(&config);
            variate_fill(sampler, values, OUTPUTS);
            for (size_t i = 0; i < OUTPUTS; i++) {
                assert_true(isfinite(values[i]));
            }
            variate_free(sampler);
        }
    }
    assert_int_equal(bad, 2);
}

static void every_bit_is_balanced_whatever_the_seed(void **unused)
{
    (void)unused;
    const uint64_t seeds[] = {0, 123456789, INT32_MAX, UINT64_C(1) << 32, UINT64_MAX};
    static uint64_t words[OUTPUTS];
    for (size_t s = 0; variate_source_at(s) != NULL; s++) {
        for (size_t k = 0; k < 2 * COUNT_OF(seeds); k++) {
            variate_config config = variate_defaults();
            config.source = variate_source_at(s)->name;
            config.seed = test_seed(seeds[k / 2]);
            config.stream = k % 2;
            variate_sampler *sampler = must_open(&config);
            variate_fill_words(sampler, words, OUTPUTS);
            for (uint32_t bit = 0; bit < 64; bit++) {
                uint64_t ones = 0;
                for (size_t i = 0; i < OUTPUTS; i++) {
                    ones += words[i] >> bit & 1;
                }
                assert_count(ones, OUTPUTS, 0.5);
            }
            variate_free(sampler);
        }
    }
}

static void uniforms_stay_inside_the_open_interval(void **unused)
{
    (void)unused;
    assert_true(variate_uniform_of(0) == 0x1p-53);
    assert_true(variate_uniform_of(UINT64_MAX) == 1 - 0x1p-53);
    assert_true(variate_uniform_of(UINT64_C(1) << 63) == 0.5 + 0x1p-53);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xoshiro_gives_the_published_outputs),
        cmocka_unit_test(each_lane_is_a_xoshiro_further_along_splitmix),
        cmocka_unit_test(pcg64_gives_the_published_outputs),
        cmocka_unit_test(narrow_sources_give_the_published_outputs),
        cmocka_unit_test(a_bad_source_spends_one_output_on_a_uniform),
        cmocka_unit_test(bad_sources_are_marked_and_stall_no_method),
        cmocka_unit_test(every_bit_is_balanced_whatever_the_seed),
        cmocka_unit_test(uniforms_stay_inside_the_open_interval),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
