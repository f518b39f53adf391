#include "verdict.h"

#include <math.h>
#include <string.h>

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

static bool failed(const test_result *tests, int id)
{
    return tests[id].state == VARIATE_TEST_FAILED;
}

/* One value far out is an outlier only if the rest are in order; with too wide a spread it is due.
 */
static bool has_outliers(const evidence *e, const test_result *tests)
{
    variate_tail tails[VARIATE_CHECK_TAILS];
    variate_tally_tails(&e->tally, &e->model, tails);
    const variate_tail *last = &tails[VARIATE_CHECK_TAILS - 1];
    const uint64_t far = last->below + last->above;
    const bool alone = far == 1 && !failed(tests, VARIATE_TEST_CELLS);
    return far > 0 && last->observed < 0.05 && (alone || farthest_of(&e->tally) > 10 * last->x);
}

/* A gross fault fails most tests at once, and is best described by its cause. */
static int gross_culprit(const evidence *e, const test_result *tests)
{
    if (failed(tests, VARIATE_TEST_POSSIBLE)) {
        return VARIATE_TEST_POSSIBLE;
    }
    if (failed(tests, VARIATE_TEST_TAIL) && has_outliers(e, tests)) {
        return VARIATE_TEST_TAIL;
    }
    const double shift = fabs(tests[VARIATE_TEST_MEAN].statistic - e->model.centre);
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
static int culprit_of(const history *h, const evidence *e, const test_result *tests)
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
    test_result tests[VARIATE_TESTS];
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
        h->finding = tests[culprit].finding;
    }
}

static void add_reason(variate_diagnosis *diagnosis, variate_finding finding)
{
    diagnosis->reasons[diagnosis->reason_count++] = finding;
}

static void explain_failure(const variate_report *report, const test_result *tests,
                            variate_diagnosis *diagnosis)
{
    if (report->culprit != VARIATE_TEST_POSSIBLE && report->min == report->max) {
        add_reason(diagnosis, (variate_finding){VARIATE_FOUND_CONSTANT, .low = report->min});
        return;
    }
    add_reason(diagnosis, tests[report->culprit].finding);
    /* A failed test that names a place follows one that does not. */
    const int id = failed(tests, VARIATE_TEST_TAIL) ? VARIATE_TEST_TAIL : VARIATE_TEST_CELLS;
    if (report->culprit >= VARIATE_TEST_DISTRIBUTION && report->culprit <= VARIATE_TEST_SIGN &&
        failed(tests, id)) {
        add_reason(diagnosis, tests[id].finding);
    }
}

static uint64_t first_failure(const history *h, const evidence *e)
{
    const uint64_t place = e->impossible.first_place;
    if (place > 0 && (h->failed_at == 0 || h->culprit == VARIATE_TEST_POSSIBLE)) {
        return place;
    }
    return h->failed_at > 0 ? h->failed_at : e->summary.count;
}

void variate_judge(const history *h, const evidence *e, variate_report *report,
                   variate_diagnosis *diagnosis)
{
    test_result tests[VARIATE_TESTS];
    variate_run_tests(e, tests);
    double passed = 0;
    for (int id = 0; id < VARIATE_TESTS; id++) {
        variate_describe_test(id, &tests[id], &report->tests[id]);
        diagnosis->findings[id] = tests[id].finding;
        passed += tests[id].state == VARIATE_TEST_PASSED;
    }
    report->threshold = variate_threshold_at(report->count);
    report->look_count = h->look_count;
    memcpy(report->looks, h->looks, h->look_count * sizeof h->looks[0]);

    const int culprit = culprit_of(h, e, tests);
    if (culprit != NOBODY || h->failed_at > 0) {
        report->verdict = VARIATE_VERDICT_FAIL;
        report->failed_at = first_failure(h, e);
        report->culprit = culprit != NOBODY ? (variate_test_id)culprit : h->culprit;
    }
    if (culprit != NOBODY) {
        explain_failure(report, tests, diagnosis);
    } else if (h->failed_at > 0) {
        add_reason(diagnosis, h->finding);
        add_reason(diagnosis,
                   (variate_finding){VARIATE_FOUND_DILUTED, .count = (double)h->failed_at});
    } else if (report->count >= VARIATE_CHECK_LEAST) {
        report->verdict = VARIATE_VERDICT_PASS;
        add_reason(diagnosis, (variate_finding){VARIATE_FOUND_NO_FAULT, passed,
                                                .count = (double)report->count});
    } else {
        report->verdict = VARIATE_VERDICT_TOO_FEW;
        add_reason(diagnosis, (variate_finding){VARIATE_FOUND_TOO_FEW, (double)report->count,
                                                .expected = VARIATE_CHECK_LEAST});
    }
}
