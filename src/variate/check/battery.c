#include "battery.h"

#include <math.h>

#include "wording.h"

#define EARLY VARIATE_CHECK_LEAST, VARIATE_FOUND_NEEDS_VALUES

/* clang-format off */
static const struct {
    const char *name, *title, *measure;
    test_function *run;
    uint64_t needed;
    variate_finding_kind lack;
} battery[VARIATE_TESTS] = {
    [VARIATE_TEST_POSSIBLE] = {"possible", "Possible values", "impossible values", variate_test_possible, 0, VARIATE_FOUND_NOTHING},
    [VARIATE_TEST_CELLS] = {"chi-square", "Equal-probability cells", "chi-square", variate_test_cells, EARLY},
    [VARIATE_TEST_TAIL] = {"tail", "Tail counts", "seen / expected", variate_test_tail, EARLY},
    [VARIATE_TEST_DISTRIBUTION] = {"distribution", "Distribution function (binned)", "largest gap", variate_test_distribution, EARLY},
    [VARIATE_TEST_MEAN] = {"mean", "Mean", "standardised mean", variate_test_mean, EARLY},
    [VARIATE_TEST_VARIANCE] = {"variance", "Variance", "seen / expected", variate_test_variance, EARLY},
    [VARIATE_TEST_SKEWNESS] = {"skewness", "Skewness", "skewness score", variate_test_skewness, EARLY},
    [VARIATE_TEST_KURTOSIS] = {"kurtosis", "Kurtosis", "excess kurtosis score", variate_test_kurtosis, EARLY},
    [VARIATE_TEST_SIGN] = {"sign", "Sign balance", "share above the median", variate_test_sign, EARLY},
    [VARIATE_TEST_TAIL_SIGN] = {"tail-sign", "Balance of the tails", "share in the upper tail", variate_test_tail_sign, 64, VARIATE_FOUND_NEEDS_TAILS},
    [VARIATE_TEST_SERIAL] = {"serial", "Serial correlation", "rank correlation", variate_test_serial, EARLY},
    [VARIATE_TEST_BLOCKS] = {"blocks", "Spread of block sums", "variance seen / expected", variate_test_blocks, LEAST_BLOCKS * GROUP, VARIATE_FOUND_NEEDS_BLOCKS},
    [VARIATE_TEST_BLOCK_SERIAL] = {"block-serial", "Correlation between blocks", "correlation", variate_test_block_serial, 256 * SERIAL_BLOCK, VARIATE_FOUND_NEEDS_LONG_BLOCKS},
    [VARIATE_TEST_REPEATS] = {"repeats", "Repeated values", "repeats", variate_test_repeats, EARLY},
};
/* clang-format on */

/* Over log(count) this integrates to 6e-5, however long the run. docs/checking.md turns that into
 * the chance of a false alarm. */
double variate_threshold_at(uint64_t count)
{
    const double age = 1 + log(fmax(1, (double)count / VARIATE_CHECK_LEAST)) / 6;
    return 1e-5 / (age * age);
}

bool variate_test_fails(test_result *test, const evidence *e, double statistic, double p)
{
    const bool fails = p < variate_threshold_at(e->summary.count);
    test->state = fails ? VARIATE_TEST_FAILED : VARIATE_TEST_PASSED;
    test->statistic = statistic;
    test->p = p;
    return fails;
}

void variate_run_tests(const evidence *e, test_result results[VARIATE_TESTS])
{
    for (int id = 0; id < VARIATE_TESTS; id++) {
        results[id] = (test_result){VARIATE_TEST_LACKS_DATA,
                                    NAN,
                                    NAN,
                                    {battery[id].lack, .count = (double)battery[id].needed}};
        if (id == VARIATE_TEST_TAIL_SIGN && !e->model.mirrored) {
            results[id].state = VARIATE_TEST_NOT_APPLICABLE;
            results[id].finding = (variate_finding){.kind = VARIATE_FOUND_ONE_TAIL};
        } else if (e->summary.count >= battery[id].needed) {
            results[id].finding = (variate_finding){0};
            battery[id].run(e, &results[id]);
        }
    }
}

void variate_describe_test(int id, const test_result *result, variate_test *test)
{
    const bool lacks = result->state == VARIATE_TEST_LACKS_DATA;
    *test = (variate_test){battery[id].name,
                           battery[id].title,
                           battery[id].measure,
                           result->state,
                           result->statistic,
                           result->p,
                           .needed = lacks ? battery[id].needed : 0};
    variate_word_note(&result->finding, test->note, sizeof test->note);
}
