/* Every kernel that this processor has gives the bits of the traced attempt. */
#include "kernels/fill.h"
#include "support/script.h"
#include "support/testing.h"

enum { MOST = 9000, GUARD = 8 };

static const char *const methods[] = {"ziggurat", "mcfarland"};
static const double untouched = 12345;

/* A sampler under test, and the plain one that is traced beside it. */
typedef struct twins {
    variate_sampler *quick, *traced;
} twins;

static twins open_twins(variate_config config)
{
    variate_sampler *quick = must_open(&config);
    config.isa = VARIATE_ISA_SCALAR;
    variate_sampler *traced = must_open(&config);
    if (traced->main->source != NULL) {
        traced->main->generate = traced->main->source->generate; /* no kernel at all */
    }
    return (twins){quick, traced};
}

static double traced_value(variate_sampler *sampler)
{
    variate_attempt attempt;
    do {
        variate_trace(sampler, &attempt);
    } while (attempt.point.count == 0);
    return attempt.values[0];
}

static void assert_same_bits(double seen, double expected)
{
    assert_int_equal(bits_of_double(seen), bits_of_double(expected));
}

static void assert_same_point(const variate_point *seen, const variate_point *expected)
{
    assert_same_bits(seen->x, expected->x);
    assert_same_bits(seen->y, expected->y);
    assert_same_bits(seen->z[0], expected->z[0]);
    assert_same_bits(seen->z[1], expected->z[1]);
    assert_true(seen->word == expected->word && seen->region == expected->region);
    assert_true(seen->draws == expected->draws && seen->outcome == expected->outcome);
    assert_true(seen->count == expected->count && seen->first == expected->first);
    assert_true(seen->y_for_show == expected->y_for_show && seen->wrong == expected->wrong);
    assert_memory_equal(seen->calls, expected->calls, sizeof seen->calls);
}

/* `offset` is counted in doubles from the start of a cache line. */
static void check_fill(twins pair, size_t count, size_t offset)
{
    static _Alignas(64) double buffer[MOST + 3 * GUARD];
    double *values = buffer + GUARD + offset;
    for (size_t i = 0; i < count + 3 * GUARD; i++) {
        buffer[i] = untouched;
    }
    variate_fill(pair.quick, values, count);
    for (size_t i = 0; i < count; i++) {
        assert_same_bits(values[i], traced_value(pair.traced));
    }
    for (size_t i = 0; i < GUARD; i++) {
        assert_true(*(values - 1 - i) == untouched && values[count + i] == untouched);
    }
}

static void check_next(twins pair, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        assert_same_bits(variate_next(pair.quick), traced_value(pair.traced));
    }
}

static void check_survey(twins pair, size_t count)
{
    static variate_point points[MOST];
    variate_survey(pair.quick, points, count);
    for (size_t i = 0; i < count; i++) {
        variate_attempt attempt;
        variate_trace(pair.traced, &attempt);
        assert_same_point(&points[i], &attempt.point);
    }
}

static void check_trace(twins pair)
{
    variate_attempt seen, expected;
    variate_trace(pair.quick, &seen);
    variate_trace(pair.traced, &expected);
    assert_same_point(&seen.point, &expected.point);
}

static void check_words(twins pair, size_t count)
{
    static uint64_t words[MOST];
    variate_fill_words(pair.quick, words, count);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(words[i], stream_word(pair.traced->main));
    }
}

static void close_twins(twins pair)
{
    check_next(pair, 20); /* both are left at the same place */
    variate_free(pair.quick);
    variate_free(pair.traced);
}

/* Calls of every kind in a seeded order, with counts spread evenly in their logarithm. */
static void check_mixture(variate_config config, uint64_t calls)
{
    const twins pair = open_twins(config);
    check_fill(pair, 4096, 0);
    for (uint64_t call = 1; call <= calls; call++) {
        const uint64_t choice = mix_bits(call * SPLITMIX_STEP + test_seed(config.layers));
        const size_t count = (size_t)pow(MOST, uniform_of(choice)) - 1;
        switch (choice % 8) {
        case 0:
            check_next(pair, count % 300);
            break;
        case 1:
            check_survey(pair, count);
            break;
        case 2:
            check_trace(pair);
            break;
        case 3:
            check_words(pair, count);
            break;
        default:
            check_fill(pair, count, choice / 8 % GUARD);
        }
    }
    close_twins(pair);
}

/* Runs `check` for each method on each instruction set that this processor has. */
static void on_every_path(void (*check)(variate_config config))
{
    variate_config config = variate_defaults();
    config.seed = test_seed(1);
    for (config.isa = VARIATE_ISA_SCALAR; config.isa <= VARIATE_ISA_AVX512; config.isa++) {
        for (size_t m = 0; m < COUNT_OF(methods) && variate_isa_available(config.isa); m++) {
            config.method = methods[m];
            check(config);
        }
    }
}

static variate_isa isa_for(variate_config config)
{
    variate_sampler *sampler = must_open(&config);
    const variate_isa isa = variate_isa_of(sampler);
    variate_free(sampler);
    return isa;
}

static void check_sizes(variate_config config)
{
    const uint32_t sizes[] = {2, 3, 4, 7, 8, 100, 256, 1000, 1024, 2048, 4095, 4096};
    for (size_t i = 0; i < 2 * COUNT_OF(sizes); i++) {
        config.layers = sizes[i / 2];
        config.density = i % 2 ? variate_density_exponential() : variate_density_normal();
        if (config.layers >= variate_method_find(config.method)->sizes.least) {
            assert_int_equal(isa_for(config), config.isa);
            check_mixture(config, 30);
        }
    }
}

static void any_mix_of_calls_matches_the_trace_at_any_size(void **unused)
{
    (void)unused;
    on_every_path(check_sizes);
}

static void check_counts(variate_config config)
{
    const size_t edges[] = {9, 64, 128, 256, 4096, 4224};
    config.layers = 16; /* misses in most groups, and so at the ends of a fill */
    const twins pair = open_twins(config);
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        for (size_t count = edges[i] - 9; count <= edges[i] + 9; count++) {
            variate_reseed(pair.quick, count, i);
            variate_reseed(pair.traced, count, i);
            check_fill(pair, count, count % GUARD);
            check_fill(pair, count, 0);
        }
    }
    close_twins(pair);
}

static void fills_that_end_near_a_boundary_match_the_trace(void **unused)
{
    (void)unused;
    on_every_path(check_counts);
}

static void check_options(variate_config config)
{
    config.layers = variate_method_find(config.method)->sizes.most > 0 ? 64 : 0;
    variate_config changed = config;
    changed.antithetic = true;
    check_mixture(changed, 30);
    changed = config;
    changed.mean = -3.7;
    changed.sd = 0.3;
    check_mixture(changed, 30);
    changed = config;
    const variate_density copy = *variate_density_normal();
    if (variate_method_find(config.method)->any_density) {
        changed.density = &copy;
        check_mixture(changed, 30);
    }
    for (size_t i = 0; variate_source_at(i / 2) != NULL; i++) {
        config.source = variate_source_at(i / 2)->name;
        config.synchronised = i % 2;
        check_mixture(config, 10);
    }
}

static void every_source_and_option_matches_the_trace(void **unused)
{
    (void)unused;
    on_every_path(check_options);
}

static void the_ratio_methods_match_the_trace(void **unused)
{
    (void)unused;
    const char *const names[] = {"ratio", "leva"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        variate_config config = variate_defaults();
        config.method = names[i];
        assert_int_equal(isa_for(config), VARIATE_ISA_PORTABLE);
        check_mixture(config, 1500);
        check_options(config);
    }
}

/* Random words all but never meet the edge of a core, where < and <= part. */
static void a_value_on_the_edge_of_a_core_is_no_hit(void **unused)
{
    (void)unused;
    const uint64_t word = UINT64_C(1) << 62;
    const double edges[] = {1, split_word(word, 2).position, 0};
    const layer_view view = {edges, 2, true, HIT_IN_CORE};
    uint64_t words[GROUP] = {word, word - 4096, word + 4096, word + 1, 0, UINT64_MAX, word, 1};
    const word_run run = {words, GROUP, GROUP, NULL};
    variate_config config = variate_defaults();
    config.seed = test_seed(1);
    for (config.isa = VARIATE_ISA_PORTABLE; variate_isa_available(config.isa); config.isa++) {
        variate_sampler *sampler = must_open(&config);
        double values[GROUP];
        uint8_t hits;
        sampler->kernels->convert(&view, &run, values, &hits);
        assert_int_equal(hits, 1 << 1 | 1 << 4 | 1 << 7);
        variate_free(sampler);
    }
}

static void the_sampler_says_what_it_runs_on(void **unused)
{
    (void)unused;
    variate_config config = variate_defaults();
    const variate_isa best = isa_for(config);
    assert_true(best >= VARIATE_ISA_PORTABLE && variate_isa_available(best));
    assert_false(variate_isa_available(best + 1));
    config.source = "pcg64";
    assert_int_equal(isa_for(config), VARIATE_ISA_SCALAR);
    config.synchronised = true;
    assert_int_equal(isa_for(config), best);
    script words = {0};
    config.custom = config.custom_retry = script_source(&words);
    assert_int_equal(isa_for(config), VARIATE_ISA_SCALAR);
    config.isa = best + 1;
    variate_error error;
    assert_null(variate_new(&config, &error));
    assert_int_equal(error.status, VARIATE_UNSUPPORTED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_mix_of_calls_matches_the_trace_at_any_size),
        cmocka_unit_test(fills_that_end_near_a_boundary_match_the_trace),
        cmocka_unit_test(every_source_and_option_matches_the_trace),
        cmocka_unit_test(the_ratio_methods_match_the_trace),
        cmocka_unit_test(a_value_on_the_edge_of_a_core_is_no_hit),
        cmocka_unit_test(the_sampler_says_what_it_runs_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
