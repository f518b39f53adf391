/* McFarland's tables, and each leftover on its own, since rare branches are where copies fail. */
#include <stdlib.h>

#include "cases.h"
#include "support/reference.h"

static variate_config config_of(bool normal, uint32_t n)
{
    variate_config config = config_for("mcfarland", n);
    config.density = normal ? variate_density_normal() : variate_density_exponential();
    return config;
}

static variate_sampler *open_mcfarland(bool normal, uint32_t n)
{
    const variate_config config = config_of(normal, n);
    return must_open(&config);
}

static void tables_match_the_reference(void **unused)
{
    (void)unused;
    static reference expected;
    reference_load(&expected, "mcfarland.csv");
    for (size_t row = 0; row < expected.rows; row++) {
        const bool normal = strcmp(reference_text(&expected, row, "distribution"), "normal") == 0;
        variate_sampler *sampler =
            open_mcfarland(normal, (uint32_t)reference_number(&expected, row, "N"));
        assert_int_equal(variate_table_of(sampler)->scalar_count, expected.columns - 1);
        for (size_t column = 1; column < expected.columns; column++) {
            const char *name = expected.names[column];
            assert_near(scalar_of(sampler, name), reference_number(&expected, row, name), 1e-14);
        }
        variate_free(sampler);
    }
}

static void size_256_is_the_papers(void **unused)
{
    (void)unused;
    variate_sampler *normal = open_mcfarland(true, 256), *exponential = open_mcfarland(false, 256);
    assert_near(scalar_of(normal, "rectangles"), 253, 0);
    assert_near(scalar_of(exponential, "rectangles"), 252, 0);
    assert_true(column_of(normal, "x")[204] < 1 && column_of(normal, "x")[203] > 1);
    /* The known margins are rounded up to four decimals. */
    assert_near(column_of(normal, "margins")[0], 0.0825 - 5e-5, 5e-5);
    assert_near(column_of(normal, "margins")[1], 0.2461 - 5e-5, 5e-5);
    assert_near(column_of(exponential, "margins")[0], 0.0926 - 5e-5, 5e-5);
    assert_near(column_of(exponential, "margins")[1], 0, 0);
    variate_free(normal);
    variate_free(exponential);
}

static void assert_sound_table(bool normal, uint32_t n)
{
    enum { PROBES = 16 };
    variate_sampler *sampler = open_mcfarland(normal, n);
    const double *x = column_of(sampler, "x"), *y = column_of(sampler, "y");
    const double *below = column_of(sampler, "below"), *above = column_of(sampler, "above");
    const double each = area_beyond(normal, 0) / n;
    const uint32_t m = (uint32_t)scalar_of(sampler, "rectangles");
    for (uint32_t j = 1; j <= m; j++) {
        assert_near(x[j - 1] * (y[j - 1] - (j > 1 ? y[j - 2] : 0)), each, 1e-10 * each);
        double lowest = 0, highest = 0;
        for (uint32_t k = 1; k < PROBES; k++) {
            const double alpha = (double)k / PROBES,
                         f = curve_at(normal, x[j] + alpha * (x[j - 1] - x[j]));
            const double gap = alpha + (f - y[j - 1]) / (y[j] - y[j - 1]) - 1;
            lowest = fmin(lowest, gap);
            highest = fmax(highest, gap);
        }
        /* Safe, and no wider than it need be. */
        assert_true(-lowest <= below[j] && below[j] <= -1.1 * lowest + 1e-3);
        assert_true(highest <= above[j] && above[j] <= 1.1 * highest + 1e-3);
    }
    variate_free(sampler);
}

static void every_size_has_equal_rectangles_and_safe_margins(void **unused)
{
    (void)unused;
    for (uint32_t n = 4096; n >= 4; n -= 1 + n / 100) {
        assert_sound_table(true, n);
        assert_sound_table(false, n);
    }
}

/* Words whose index is the last of n, which is never a rectangle. */
typedef struct last_slot {
    variate_custom_source words;
    uint32_t n;
} last_slot;

static uint64_t word_in_last_slot(void *context)
{
    const last_slot *slot = context;
    return UINT64_MAX - slot->words.next(slot->words.context) / slot->n;
}

/* Under the curve, above `floor` and between these two places. */
static double area_within(bool normal, double inner, double outer, double floor)
{
    return area_beyond(normal, inner) - area_beyond(normal, outer) - (outer - inner) * floor;
}

static void assert_leftovers_alone(bool normal, uint32_t n)
{
    enum { ATTEMPTS = 400000, CELLS = 8 };
    script played = {0};
    last_slot slot = {script_source(&played), n};
    variate_config config = config_of(normal, n);
    config.custom = (variate_custom_source){word_in_last_slot, &slot};
    config.custom_retry = slot.words;
    variate_sampler *sampler = must_open(&config);
    const double *x = column_of(sampler, "x"), *y = column_of(sampler, "y");
    const uint32_t m = (uint32_t)scalar_of(sampler, "rectangles");
    uint64_t(*counts)[CELLS] = calloc(m + 1, sizeof *counts);
    assert_non_null(counts);
    for (size_t i = 0; i < ATTEMPTS; i++) {
        variate_attempt attempt;
        variate_trace(sampler, &attempt);
        const uint32_t j = attempt.point.region - m;
        const double z = fabs(attempt.point.x);
        assert_true(j <= m && attempt.point.y < curve_at(normal, z));
        if (j == 0) {
            counts[0][cell_of(area_beyond(normal, z) / area_beyond(normal, x[0]), CELLS)]++;
            continue;
        }
        assert_near(z, x[j] + attempt.details[0] * (x[j - 1] - x[j]), 0);
        assert_near(attempt.point.y, y[j - 1] + attempt.details[1] * (y[j] - y[j - 1]), 0);
        assert_true(attempt.details[2] == 0 || !normal || x[j] >= 1);
        const double share =
            area_within(normal, x[j], z, y[j - 1]) / area_within(normal, x[j], x[j - 1], y[j - 1]);
        counts[j][cell_of(share, CELLS)]++;
    }
    const double total = area_beyond(normal, 0) * (n - m) / n;
    for (uint32_t j = 0; j <= m; j++) {
        const double area =
            j > 0 ? area_within(normal, x[j], x[j - 1], y[j - 1]) : area_beyond(normal, x[0]);
        uint64_t seen = 0;
        for (size_t k = 0; k < CELLS; k++) {
            seen += counts[j][k];
        }
        assert_count(seen, ATTEMPTS, area / total);
        assert_equal_counts(counts[j], CELLS, "a leftover");
    }
    free(counts);
    variate_free(sampler);
}

static void each_leftover_gets_its_area_and_fills_it_evenly(void **unused)
{
    (void)unused;
    static const uint32_t sizes[] = {4, 7, 30, 256};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        assert_leftovers_alone(true, sizes[i]);
        assert_leftovers_alone(false, sizes[i]);
    }
}

static void rectangle_sign_and_position_are_independent(void **unused)
{
    (void)unused;
    enum { N = 13, M = 11, CELLS = 16 };
    variate_sampler *sampler = open_mcfarland(true, N);
    assert_near(scalar_of(sampler, "rectangles"), M, 0);
    const double *x = column_of(sampler, "x");
    uint64_t counts[M * CELLS] = {0};
    for (size_t i = 0; i < 500000; i++) {
        const variate_point point = next_point(sampler);
        if (point.outcome == VARIATE_FAST) {
            counts[point.region * CELLS + cell_of((1 + point.x / x[point.region]) / 2, CELLS)]++;
        }
    }
    assert_equal_counts(counts, COUNT_OF(counts), "the rectangles");
    variate_free(sampler);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_match_the_reference),
        cmocka_unit_test(size_256_is_the_papers),
        cmocka_unit_test(every_size_has_equal_rectangles_and_safe_margins),
        cmocka_unit_test(each_leftover_gets_its_area_and_fills_it_evenly),
        cmocka_unit_test(rectangle_sign_and_position_are_independent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
