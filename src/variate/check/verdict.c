#include "verdict.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "wording.h"

enum { NOBODY = -1 };

const char *variate_verdict_name(variate_verdict verdict)
{
    return verdict == VARIATE_VERDICT_FAIL   ? "fail"
           : verdict == VARIATE_VERDICT_PASS ? "pass"
                                             : "too few";
}

uint64_t variate_next_look(const history *h)
{
    static const uint64_t steps[] = {30, 40, 50, 63, 80, 100, 125, 160, 200, 250};
    enum { STEPS = sizeof steps / sizeof steps[0] };
    if (h->look_count == VARIATE_CHECK_LOOKS) {
        return UINT64_MAX;
    }
    uint64_t count = steps[h->look_count % STEPS];
    for (size_t decade = 0; decade < h->look_count / STEPS; decade++) {
        count *= 10;
    }
    return count;
}

static bool failed(const variate_test *tests, int id)
{
    return tests[id].state == VARIATE_TEST_FAILED;
}

/* One value far out is an outlier only if the rest are in order; with too wide a spread it is due.
 */
static bool has_outliers(const evidence *e, const variate_test *tests)
{
    variate_tail tails[VARIATE_CHECK_TAILS];
    variate_tally_tails(&e->tally, &e->model, tails);
    const variate_tail *last = &tails[VARIATE_CHECK_TAILS - 1];
    const uint64_t far = last->below + last->above;
    const bool alone = far == 1 && !failed(tests, VARIATE_TEST_CELLS);
    return far > 0 && last->observed < 0.05 && (alone || farthest_of(&e->tally) > 10 * last->x);
}

/* A gross fault fails most tests at once, and is best described by its cause. */
static int gross_culprit(const evidence *e, const variate_test *tests)
{
    if (failed(tests, VARIATE_TEST_POSSIBLE)) {
        return VARIATE_TEST_POSSIBLE;
    }
    if (failed(tests, VARIATE_TEST_TAIL) && has_outliers(e, tests)) {
        return VARIATE_TEST_TAIL;
    }
    const double shift = fabs(tests[VARIATE_TEST_MEAN].statistic - e->model.exponential);
    const double spread = variate_summary_sd(&e->summary) / e->model.sd;
    const bool wrong_spread = failed(tests, VARIATE_TEST_VARIANCE) && fabs(log(spread)) > 0.2;
    if (failed(tests, VARIATE_TEST_MEAN) && shift > 0.25 && !(wrong_spread && spread > 2 * shift)) {
        return VARIATE_TEST_MEAN;
    }
    if (wrong_spread) {
        return VARIATE_TEST_VARIANCE;
    }
    if (failed(tests, VARIATE_TEST_SERIAL) && fabs(tests[VARIATE_TEST_SERIAL].statistic) > 0.25) {
        return VARIATE_TEST_SERIAL;
    }
    return NOBODY;
}

/* Otherwise it is the test with the least p. So that the sentence does not flicker as it is
 * watched, the test that failed first keeps its place until it is far behind. */
static int culprit_of(const history *h, const evidence *e, const variate_test *tests)
{
    int culprit = gross_culprit(e, tests);
    if (culprit != NOBODY) {
        return culprit;
    }
    for (int id = 0; id < VARIATE_TESTS; id++) {
        if (failed(tests, id) && (culprit == NOBODY || tests[id].p < tests[culprit].p)) {
            culprit = id;
        }
    }
    const bool keep = h->failed_at > 0 && failed(tests, h->culprit) &&
                      tests[h->culprit].p * tests[h->culprit].p <= tests[culprit].p;
    return keep ? (int)h->culprit : culprit;
}

void variate_take_look(history *h, const evidence *e)
{
    variate_test tests[VARIATE_TESTS];
    variate_run_tests(e, tests);
    variate_look *look = &h->looks[h->look_count++];
    look->count = e->summary.count;
    look->threshold = variate_threshold_at(look->count);
    for (int id = 0; id < VARIATE_TESTS; id++) {
        look->p[id] = tests[id].p;
    }
    const int culprit = h->failed_at == 0 ? culprit_of(h, e, tests) : NOBODY;
    if (culprit != NOBODY) {
        h->failed_at = look->count;
        h->culprit = (variate_test_id)culprit;
        h->finding = tests[culprit];
    }
}

/* A failed test that names a place, to follow one that does not. */
static const variate_test *locator(const variate_report *report)
{
    const variate_test *tests = report->tests;
    const int id = failed(tests, VARIATE_TEST_TAIL) ? VARIATE_TEST_TAIL : VARIATE_TEST_CELLS;
    const bool vague =
        report->culprit >= VARIATE_TEST_DISTRIBUTION && report->culprit <= VARIATE_TEST_SIGN;
    return vague && failed(tests, id) ? &tests[id] : NULL;
}

static void word_failure(variate_report *report)
{
    char *text = report->sentence;
    const size_t size = sizeof report->sentence;
    if (report->culprit != VARIATE_TEST_POSSIBLE && report->min == report->max) {
        snprintf(text, size, "Fails: every value is %s.", variate_say_number(report->min, 15).text);
        return;
    }
    const variate_test *second = locator(report);
    snprintf(text, size, "Fails: %s%s%s.", report->tests[report->culprit].note,
             second != NULL ? ", and there are " : "", second != NULL ? second->note : "");
}

static void word_pass(variate_report *report)
{
    int run = 0;
    for (int id = 0; id < VARIATE_TESTS; id++) {
        run += report->tests[id].state == VARIATE_TEST_PASSED;
    }
    snprintf(report->sentence, sizeof report->sentence,
             "No fault found in %" PRIu64 " values by %d tests. That does not prove the generator "
             "right: more values, or other tests, may yet show one.",
             report->count, run);
}

static uint64_t first_failure(const history *h, const evidence *e)
{
    const uint64_t place = e->impossible.first_place;
    if (place > 0 && (h->failed_at == 0 || h->culprit == VARIATE_TEST_POSSIBLE)) {
        return place;
    }
    return h->failed_at > 0 ? h->failed_at : e->summary.count;
}

void variate_judge(const history *h, const evidence *e, variate_report *report)
{
    variate_run_tests(e, report->tests);
    report->threshold = variate_threshold_at(report->count);
    report->look_count = h->look_count;
    memcpy(report->looks, h->looks, h->look_count * sizeof h->looks[0]);

    const int culprit = culprit_of(h, e, report->tests);
    if (culprit != NOBODY || h->failed_at > 0) {
        report->verdict = VARIATE_VERDICT_FAIL;
        report->failed_at = first_failure(h, e);
        report->culprit = culprit != NOBODY ? (variate_test_id)culprit : h->culprit;
    }
    if (culprit != NOBODY) {
        word_failure(report);
    } else if (h->failed_at > 0) {
        snprintf(report->sentence, sizeof report->sentence,
                 "Fails on the first %" PRIu64 " values: %s. Later values have diluted this.",
                 h->failed_at, h->finding.note);
    } else if (report->count >= VARIATE_CHECK_LEAST) {
        report->verdict = VARIATE_VERDICT_PASS;
        word_pass(report);
    } else {
        report->verdict = VARIATE_VERDICT_TOO_FEW;
        snprintf(report->sentence, sizeof report->sentence,
                 "Too few values to judge: %" PRIu64 ", where %d are needed.", report->count,
                 VARIATE_CHECK_LEAST);
    }
}
