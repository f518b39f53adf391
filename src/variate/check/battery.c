#include "battery.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

static const struct {
    const char *name, *title, *measure;
    test_function *run;
} battery[VARIATE_TESTS] = {
    [VARIATE_TEST_POSSIBLE] = {"possible", "Possible values", "impossible values",
                               variate_test_possible},
    [VARIATE_TEST_CELLS] = {"chi-square", "Equal-probability cells", "chi-square",
                            variate_test_cells},
    [VARIATE_TEST_TAIL] = {"tail", "Tail counts", "seen / expected", variate_test_tail},
    [VARIATE_TEST_DISTRIBUTION] = {"distribution", "Distribution function (binned)", "largest gap",
                                   variate_test_distribution},
    [VARIATE_TEST_MEAN] = {"mean", "Mean", "standardised mean", variate_test_mean},
    [VARIATE_TEST_VARIANCE] = {"variance", "Variance", "seen / expected", variate_test_variance},
    [VARIATE_TEST_SKEWNESS] = {"skewness", "Skewness", "skewness score", variate_test_skewness},
    [VARIATE_TEST_KURTOSIS] = {"kurtosis", "Kurtosis", "excess kurtosis score",
                               variate_test_kurtosis},
    [VARIATE_TEST_SIGN] = {"sign", "Sign balance", "share above the median", variate_test_sign},
    [VARIATE_TEST_TAIL_SIGN] = {"tail-sign", "Balance of the tails", "share in the upper tail",
                                variate_test_tail_sign},
    [VARIATE_TEST_SERIAL] = {"serial", "Serial correlation", "rank correlation",
                             variate_test_serial},
    [VARIATE_TEST_BLOCKS] = {"blocks", "Spread of block sums", "variance seen / expected",
                             variate_test_blocks},
    [VARIATE_TEST_BLOCK_SERIAL] = {"block-serial", "Correlation between blocks", "correlation",
                                   variate_test_block_serial},
    [VARIATE_TEST_REPEATS] = {"repeats", "Repeated values", "repeats", variate_test_repeats},
};

/* Over log(count) this integrates to 6e-5, however long the run. docs/checking.md turns that into
 * the chance of a false alarm. */
double variate_threshold_at(uint64_t count)
{
    const double age = 1 + log(fmax(1, (double)count / VARIATE_CHECK_LEAST)) / 6;
    return 1e-5 / (age * age);
}

bool variate_test_fails(variate_test *test, const evidence *e, double statistic, double p)
{
    const bool fails = p < variate_threshold_at(e->summary.count);
    test->state = fails ? VARIATE_TEST_FAILED : VARIATE_TEST_PASSED;
    test->statistic = statistic;
    test->p = p;
    return fails;
}

void variate_test_note(variate_test *test, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(test->note, sizeof test->note, format, arguments);
    va_end(arguments);
}

bool variate_test_lacks(variate_test *test, const evidence *e, uint64_t needed, const char *purpose)
{
    if (e->summary.count >= needed) {
        return false;
    }
    test->state = VARIATE_TEST_LACKS_DATA;
    test->needed = needed;
    variate_test_note(test, "needs %" PRIu64 " values %s", needed, purpose);
    return true;
}

bool variate_test_too_early(variate_test *test, const evidence *e)
{
    return variate_test_lacks(test, e, VARIATE_CHECK_LEAST, "for a p-value that can be trusted");
}

void variate_run_tests(const evidence *e, variate_test tests[VARIATE_TESTS])
{
    for (int id = 0; id < VARIATE_TESTS; id++) {
        tests[id] = (variate_test){.name = battery[id].name,
                                   .title = battery[id].title,
                                   .measure = battery[id].measure,
                                   .statistic = NAN,
                                   .p = NAN};
        battery[id].run(e, &tests[id]);
    }
}
