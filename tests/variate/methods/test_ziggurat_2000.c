/* The ziggurat as Marsaglia and Tsang (2000) published it. */
#include "cases.h"

static void shr3_gives_the_known_answers(void **unused)
{
    (void)unused;
    static const double known[] = {-1.34834454, 0.32104070, -0.68940818, 0.87590270, -1.03690825};
    variate_config config = config_for("ziggurat-2000", 0);
    config.source = "shr3";
    config.seed = 123456789;
    variate_sampler *sampler = must_open(&config);
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        assert_near(variate_next(sampler), known[i], 5e-9);
    }
    variate_free(sampler);
}

static void its_size_cannot_be_set(void **unused)
{
    (void)unused;
    const variate_config config = config_for("ziggurat-2000", 128);
    variate_error error;
    assert_null(variate_new(&config, &error));
    assert_int_equal(error.status, VARIATE_UNSUPPORTED);
}

static uint64_t top_half_only(void *context)
{
    const variate_custom_source *words = context;
    return words->next(words->context) >> 32 << 32;
}

static void only_the_top_half_of_a_word_counts(void **unused)
{
    (void)unused;
    script first = {0}, second = {0};
    variate_custom_source inner = script_source(&second);
    variate_config config = config_for("ziggurat-2000", 0);
    config.custom = script_source(&first);
    variate_sampler *whole = must_open(&config);
    config.custom = (variate_custom_source){top_half_only, &inner};
    variate_sampler *halved = must_open(&config);
    for (size_t i = 0; i < 100000; i++) {
        assert_near(variate_next(whole), variate_next(halved), 0);
    }
    variate_free(whole);
    variate_free(halved);
}

static void layer_and_position_share_their_bits(void **unused)
{
    (void)unused;
    enum { ATTEMPTS = 1000000 };
    variate_sampler *sampler = open_method("ziggurat-2000", 0);
    const double *x = column_of(sampler, "x");
    uint64_t cores[128] = {0};
    for (size_t i = 0; i < ATTEMPTS; i++) {
        const variate_point point = next_point(sampler);
        const uint32_t word = (uint32_t)(point.word >> 32);
        assert_int_equal((word + point.region) % 128, 0);
        if (point.outcome != VARIATE_TAIL) {
            assert_near(point.x / x[point.region], word * 0x1p-31 - 2 * (word >> 31), 1e-15);
        }
        cores[point.region] += point.outcome == VARIATE_FAST;
    }
    for (size_t i = 0; i < 128; i++) {
        assert_count(cores[i], ATTEMPTS, x[i + 1] / x[i] / 128);
    }
    variate_free(sampler);
}

static void the_most_negative_word_goes_to_the_negative_tail(void **unused)
{
    (void)unused;
    script played = {(uint64_t[]){UINT64_C(1) << 63}, 1, 0};
    variate_config config = config_for("ziggurat-2000", 0);
    config.custom = script_source(&played);
    variate_sampler *sampler = must_open(&config);
    const variate_point point = next_point(sampler);
    assert_int_equal(point.outcome, VARIATE_TAIL);
    assert_true(point.z[0] < -3.442619855899);
    variate_free(sampler);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shr3_gives_the_known_answers),
        cmocka_unit_test(its_size_cannot_be_set),
        cmocka_unit_test(only_the_top_half_of_a_word_counts),
        cmocka_unit_test(layer_and_position_share_their_bits),
        cmocka_unit_test(the_most_negative_word_goes_to_the_negative_tail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
