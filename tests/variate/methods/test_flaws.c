/* Each flaw does what it says, marks just the wrong decisions, and fails the generic suite. */
#include <variate/flaws.h>

#include "cases.h"

static variate_config config_of(const char *flaw)
{
    const variate_method *method = variate_method_find(variate_flaw_find(flaw)->method);
    return config_for(method->name, method->sizes.most != 0 ? 8 : 0);
}

static variate_sampler *open_flawed(const variate_config *config, const char *flaw)
{
    variate_error error;
    variate_sampler *sampler = variate_new_flawed(config, flaw, &error);
    if (sampler == NULL) {
        fail_msg("%s", error.message);
    }
    return sampler;
}

static void the_generic_suite_fails_every_flaw(void **unused)
{
    (void)unused;
    static const struct {
        const char *flaw;
        battery_test test;
        uint64_t count;
    } rows[] = {
        {"no-wedge-test", BATTERY_CELLS, 400000},   {"wrong-wedge", BATTERY_MOMENTS, 400000},
        {"no-tail", BATTERY_TAILS, 400000},         {"wrong-tail-layer", BATTERY_TAILS, 400000},
        {"unsquared-tail", BATTERY_TAILS, 1000000}, {"tail-restart", BATTERY_CELLS, 2000000},
        {"lost-sign", BATTERY_SIGNS, 400000},       {"tail-loop", BATTERY_MOMENTS, 400000},
        {"as-printed", BATTERY_CELLS, 40000000},    {"no-correction", BATTERY_BLOCKS, 400000},
    };
    assert_null(variate_flaw_at(COUNT_OF(rows)));
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_string_equal(variate_flaw_at(i)->name, rows[i].flaw);
        variate_config config = config_of(rows[i].flaw);
        for (size_t k = 0; k <= variate_flaw_at(i)->exponential; k++) {
            config.density = k == 0 ? variate_density_normal() : variate_density_exponential();
            variate_sampler *sampler = open_flawed(&config, rows[i].flaw);
            const double p = battery_run(sampler, rows[i].count).p[rows[i].test];
            if (!(p < BATTERY_LIMIT)) {
                fail_msg("%s passes %s: p = %g", rows[i].flaw, battery_names[rows[i].test], p);
            }
            variate_free(sampler);
        }
    }
}

/* Hands out each of half as many words twice over, which correlates neighbours. */
static uint64_t stutter(void *context)
{
    script *calls = context;
    script words = {.used = calls->used++ / 2};
    return script_source(&words).next(&words);
}

static void the_generic_suite_fails_a_correlated_source(void **unused)
{
    (void)unused;
    script calls = {0};
    variate_config config = config_for("as241", 0);
    config.custom = (variate_custom_source){stutter, &calls};
    variate_sampler *sampler = must_open(&config);
    assert_true(battery_run(sampler, 4000).p[BATTERY_SERIAL] < BATTERY_LIMIT);
    variate_free(sampler);
}

/* Plays the same words to the sound and the flawed sampler, an attempt at a time. */
static void assert_marks_match_differences(variate_config config, const char *flaw)
{
    script sound_words = {0}, flawed_words = {0};
    config.custom = script_source(&sound_words);
    variate_sampler *sound = must_open(&config);
    config.custom = script_source(&flawed_words);
    variate_sampler *flawed = open_flawed(&config, flaw);
    size_t marked = 0;
    for (size_t i = 0; i < 300000; i++) {
        sound_words.used = flawed_words.used;
        const variate_point right = next_point(sound), seen = next_point(flawed);
        const bool differs = right.outcome != seen.outcome || right.z[0] != seen.z[0];
        if (seen.wrong != differs || right.wrong) {
            fail_msg("%s marks attempt %zu as %s", flaw, i, seen.wrong ? "wrong" : "right");
        }
        marked += seen.wrong;
    }
    assert_true(marked > 20);
    variate_free(sound);
    variate_free(flawed);
}

static void just_the_decisions_that_differ_are_marked(void **unused)
{
    (void)unused;
    for (size_t i = 0; variate_flaw_at(i) != NULL; i++) {
        const variate_flaw *flaw = variate_flaw_at(i);
        variate_config config = config_of(flaw->name);
        if (strcmp(flaw->method, "wallace") != 0) {
            assert_marks_match_differences(config, flaw->name);
        }
        if (flaw->exponential) {
            config.density = variate_density_exponential();
            assert_marks_match_differences(config, flaw->name);
        }
    }
}

typedef struct census {
    double attempts, values, wrong;
    double tail, beyond_4, near_zero, above_curve, rejected_below, negative_wedge;
    double sound[VARIATE_OUTCOMES];
} census;

static census take_census(const char *flaw, uint32_t attempts)
{
    const variate_config config = config_of(flaw);
    variate_sampler *sampler = open_flawed(&config, flaw);
    census seen = {.attempts = attempts};
    memcpy(seen.sound, variate_table_of(sampler)->outcomes, sizeof seen.sound);
    for (uint32_t i = 0; i < attempts; i++) {
        const variate_point point = next_point(sampler);
        const bool below = point.y < curve_at(true, point.x);
        seen.values += point.count;
        seen.wrong += point.wrong;
        seen.tail += point.outcome == VARIATE_TAIL;
        seen.beyond_4 += fabs(point.z[0]) > 4;
        seen.near_zero += point.count > 0 && fabs(point.z[0]) < 0.1;
        seen.above_curve += point.count > 0 && !below;
        seen.rejected_below += point.count == 0 && below;
        seen.negative_wedge += point.outcome == VARIATE_TESTED && point.z[0] < 0;
    }
    variate_free(sampler);
    return seen;
}

static void wedge_flaws_do_what_they_say(void **unused)
{
    (void)unused;
    census seen = take_census("no-wedge-test", 200000);
    assert_near(seen.values, seen.attempts, 0);
    assert_near(seen.wrong, seen.above_curve, 0);
    assert_count(seen.above_curve, seen.attempts, seen.sound[VARIATE_REJECTED]);

    seen = take_census("wrong-wedge", 200000);
    assert_true(seen.rejected_below > 5000 && seen.above_curve > 5000);
    assert_near(seen.wrong, seen.rejected_below + seen.above_curve, 0);

    seen = take_census("lost-sign", 200000);
    assert_near(seen.negative_wedge, 0, 0);
    assert_count(seen.wrong, seen.attempts, seen.sound[VARIATE_TESTED] / 2);
}

static void tail_flaws_do_what_they_say(void **unused)
{
    (void)unused;
    const double r = 2.3383716982472527;
    census seen = take_census("no-tail", 200000);
    assert_near(seen.tail + seen.beyond_4, 0, 0);
    assert_count(seen.wrong, seen.attempts, seen.sound[VARIATE_TAIL]);

    seen = take_census("wrong-tail-layer", 200000);
    assert_count(seen.tail, seen.attempts, 1.0 / 8);

    seen = take_census("unsquared-tail", 1000000);
    /* The test keeps t with chance exp(-t / 2), which leaves it exponential. */
    assert_count(seen.beyond_4, seen.tail, exp(-(r + 0.5) * (4 - r)));

    seen = take_census("tail-restart", 1000000);
    const double kept = r * area_beyond(true, r) / curve_at(true, r);
    assert_count(seen.tail, seen.attempts, kept * seen.sound[VARIATE_TAIL]);
    assert_near(seen.rejected_below, 0, 0);

    seen = take_census("tail-loop", 200000);
    assert_count(seen.tail, seen.attempts, 1.0 / 8);
    assert_count(seen.wrong, seen.attempts, 1.0 / 8 - seen.sound[VARIATE_TAIL]);
}

/* By about 0.9% (Tirler, Dalgaard, Hörmann and Leydold 2004), which takes many values to see. */
static void kinderman_ramage_as_printed_crowds_the_centre(void **unused)
{
    (void)unused;
    const census seen = take_census("as-printed", 12000000);
    assert_count(seen.near_zero, seen.values, 1.009 * (1 - 2 * gsl_cdf_ugaussian_Q(0.1)));
}

static void wallace_uncorrected_keeps_its_sum_of_squares(void **unused)
{
    (void)unused;
    const variate_config config = config_of("no-correction");
    variate_sampler *sampler = open_flawed(&config, "no-correction");
    for (size_t pool = 0; pool < 300; pool++) {
        double squares = 0;
        for (size_t i = 0; i < 1023; i++) {
            const variate_point point = next_point(sampler);
            assert_false(point.wrong);
            squares += point.z[0] * point.z[0];
        }
        assert_near(squares + pow(column_of(sampler, "pool")[1023], 2), 1024, 1e-9);
    }
    variate_free(sampler);
}

static void assert_refused(const variate_config *config, const char *flaw, const char *part)
{
    variate_error error;
    assert_null(variate_new_flawed(config, flaw, &error));
    assert_contains(error.message, part);
    assert_null(variate_new_flawed(config, flaw, NULL));
}

static void flaws_that_do_not_apply_are_refused_by_name(void **unused)
{
    (void)unused;
    variate_config config = config_for("polar", 0);
    assert_refused(&config, "no-tail", "no-tail breaks ziggurat, not polar");
    assert_refused(&config, "no-tale", "unknown flaw 'no-tale'; the flaws are no-wedge-test, ");
    assert_refused(&config, NULL, "no-correction");
    assert_refused(NULL, "no-tail", "NULL");
    config = config_for("ziggurat", 1);
    assert_refused(&config, "no-tail", "not 1");
    config.layers = 8;
    config.density = variate_density_exponential();
    assert_refused(&config, "lost-sign", "lost-sign needs the normal density");
    const variate_density copy = *variate_density_normal();
    config.density = &copy;
    assert_refused(&config, "no-tail", "needs a density that the library made");
    assert_false(variate_flaw_applies(NULL, variate_method_at(0), NULL));
    assert_null(variate_flaw_find(""));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_generic_suite_fails_every_flaw),
        cmocka_unit_test(the_generic_suite_fails_a_correlated_source),
        cmocka_unit_test(just_the_decisions_that_differ_are_marked),
        cmocka_unit_test(wedge_flaws_do_what_they_say),
        cmocka_unit_test(tail_flaws_do_what_they_say),
        cmocka_unit_test(kinderman_ramage_as_printed_crowds_the_centre),
        cmocka_unit_test(wallace_uncorrected_keeps_its_sum_of_squares),
        cmocka_unit_test(flaws_that_do_not_apply_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
