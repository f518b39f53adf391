/* The rectangles method against Zhang and Leemis (2012) and against 50-digit values. */
#include "cases.h"
#include "support/reference.h"

static void tables_match_the_reference(void **unused)
{
    (void)unused;
    static reference expected;
    reference_load(&expected, "rectangles.csv");
    for (size_t row = 0; row < expected.rows; row++) {
        variate_sampler *sampler =
            open_method("rectangles", (uint32_t)reference_number(&expected, row, "n"));
        assert_int_equal(variate_table_of(sampler)->scalar_count, expected.columns);
        for (size_t column = 0; column < expected.columns; column++) {
            const char *name = expected.names[column];
            const double value = reference_number(&expected, row, name);
            assert_near(scalar_of(sampler, name), value, 1e-10 * value);
        }
        variate_free(sampler);
    }
}

static void edges_match_table_1(void **unused)
{
    (void)unused;
    static const double printed[][8] = {
        {0, 0.838729648038265},
        {0, 0.366954072987679, 0.759464987433795, 1.249085306682130},
        {0, 0.173052714641246, 0.348716152257777, 0.532617182616474, 0.732041896003936,
         0.958268897313993, 1.232161452950940, 1.601867114624050},
    };
    for (uint32_t row = 0; row < COUNT_OF(printed); row++) {
        variate_sampler *sampler = open_method("rectangles", 2U << row);
        for (uint32_t i = 0; i < 2U << row; i++) {
            assert_near(column_of(sampler, "x")[i], printed[row][i], 1e-14);
        }
        variate_free(sampler);
    }
}

/* Two misprints are corrected: P(exp) at 4 and P(rej) at 32. The paper cuts a short instead of
 * rounding it, and its correlations are the means of simulations. */
static void properties_match_tables_2_and_4(void **unused)
{
    (void)unused;
    static const double printed[][6] = {
        {0.33460, 1.33842, 0.83873, 0.25285, 0.14827, 0.667},
        {0.14639, 1.17115, 1.24909, 0.14614, 0.16297, 0.802},
        {0.06903, 1.10461, 1.60187, 0.09470, 0.13712, 0.868},
        {0.03329, 1.06542, 1.91504, 0.06140, 0.10022, 0.910},
        {0.01625, 1.04024, 2.19700, 0.03868, 0.06722, 0.942},
        {0.00800, 1.02420, 2.45414, 0.02363, 0.04260, 0.962},
        {0.00396, 1.01426, 2.69147, 0.01406, 0.02594, 0.977},
        {0.00196, 1.00825, 2.91275, 0.00819, 0.01535, 0.986},
        {0.00098, 1.00471, 3.12082, 0.00468, 0.00888, 0.992},
        {0.00048, 1.00265, 3.31775, 0.00264, 0.00505, 0.996},
    };
    for (uint32_t row = 0; row < COUNT_OF(printed); row++) {
        const uint32_t n = 2U << row;
        variate_sampler *sampler = open_method("rectangles-ci", n);
        const double a = scalar_of(sampler, "a") / ROOT_TWO_PI;
        assert_near(a, printed[row][0] + 5e-6, 5e-6);
        assert_near(2 * n * a, printed[row][1], 5e-6);
        assert_near(scalar_of(sampler, "x_n"), printed[row][2], 5e-6);
        assert_near(scalar_of(sampler, "p_reject"), printed[row][3], 5e-6);
        assert_near(scalar_of(sampler, "p_exp"), printed[row][4], 5e-6);
        assert_near(scalar_of(sampler, "correlation"), printed[row][5], 2e-3);
        variate_free(sampler);
    }
}

static void every_size_closes_and_other_areas_do_not(void **unused)
{
    (void)unused;
    static double x[4096], y[4096];
    for (uint32_t n = 4096; n >= 2; n -= 1 + n / 100) {
        variate_sampler *sampler = open_method("rectangles", n);
        const double a = scalar_of(sampler, "a"), *edges = column_of(sampler, "x");
        for (uint32_t i = 0; i < n; i++) {
            const double width = i + 1 < n ? edges[i + 1] - edges[i] : 1 / edges[i];
            assert_near(width * curve_at(true, edges[i]), a, 1e-9 * a);
        }
        assert_true(variate_lay_pieces(n, 0.999 * a, x, y).tail_area > a);
        assert_true(variate_lay_pieces(n, 1.001 * a, x, y).tail_area < a);
        const variate_row overrun = variate_lay_pieces(n, 100 * a, x, y);
        assert_true(overrun.edges <= n && isfinite(x[overrun.edges - 1]) && overrun.tail_area < a);
        variate_free(sampler);
    }
}

static void each_piece_and_side_gets_its_exact_share(void **unused)
{
    (void)unused;
    enum { N = 5, ATTEMPTS = 1000000 };
    variate_sampler *sampler = open_method("rectangles", N);
    const double *x = column_of(sampler, "x"), a = scalar_of(sampler, "a");
    uint64_t seen[N][VARIATE_OUTCOMES][2] = {0};
    for (size_t i = 0; i < ATTEMPTS; i++) {
        const variate_point point = next_point(sampler);
        seen[point.region][point.outcome][point.x < 0]++;
    }
    for (size_t i = 0; i < N; i++) {
        const bool tail = i + 1 == N;
        const double under =
            (area_beyond(true, x[i]) - (tail ? 0 : area_beyond(true, x[i + 1]))) / a;
        const double fast = tail ? 0 : curve_at(true, x[i + 1]) / curve_at(true, x[i]);
        const double shares[] = {fast, tail ? 0 : under - fast, tail ? under : 0, 1 - under};
        for (size_t k = 0; k < VARIATE_OUTCOMES; k++) {
            const double share = shares[k] / (2 * N);
            assert_count(seen[i][k][0], ATTEMPTS, share);
            assert_count(seen[i][k][1], ATTEMPTS, share);
        }
    }
    variate_free(sampler);
}

static void x_rises_with_the_first_uniform(void **unused)
{
    (void)unused;
    static const char *const names[] = {"rectangles", "rectangles-ci"};
    for (size_t k = 0; k < COUNT_OF(names); k++) {
        uint64_t word, low = 0;
        variate_config config = config_for(names[k], 100);
        config.custom = (variate_custom_source){held_word, &word};
        config.custom_retry = (variate_custom_source){held_word, &low};
        variate_sampler *sampler = must_open(&config);
        double last = -scalar_of(sampler, "x_n");
        for (uint32_t i = 51; i < 9950; i++) {
            word = word_for_uniform(i / 1e4);
            const double x = variate_next(sampler);
            assert_true(x > last);
            last = x;
        }
        variate_free(sampler);
    }
}

static void two_streams_keep_runs_in_step_on_every_source(void **unused)
{
    (void)unused;
    enum { COUNT = 2000 };
    static uint64_t words[COUNT];
    for (size_t k = 0; variate_source_at(k) != NULL; k++) {
        variate_config config = config_for("rectangles-ci", 2);
        config.source = variate_source_at(k)->name;
        variate_sampler *sampler = must_open(&config);
        variate_fill_words(sampler, words, COUNT);
        variate_reseed(sampler, config.seed, 0);
        for (size_t done = 0; done < COUNT;) {
            const variate_point point = next_point(sampler);
            assert_int_equal(point.first, point.word == words[done]);
            done += point.count;
        }
        variate_free(sampler);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_match_the_reference),
        cmocka_unit_test(edges_match_table_1),
        cmocka_unit_test(properties_match_tables_2_and_4),
        cmocka_unit_test(every_size_closes_and_other_areas_do_not),
        cmocka_unit_test(each_piece_and_side_gets_its_exact_share),
        cmocka_unit_test(x_rises_with_the_first_uniform),
        cmocka_unit_test(two_streams_keep_runs_in_step_on_every_source),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
