/* Tests of the first four moments. */
#include <math.h>

#include "battery.h"
#include "normal.h"
#include "significance.h"
#include "wording.h"

enum { SCORE_TERMS = 5 };

/* A moment, and how one value moves the sample's: a polynomial in z less its expected mean. */
typedef struct moment {
    double expected;
    double influence[SCORE_TERMS];
} moment;

/* For the normal, then the exponential. */
static const moment skewness[2] = {{0, {0, -3, 0, 1, 0}}, {2, {0, -3, -3, 1, 0}}};
static const moment kurtosis[2] = {{0, {0, 0, -6, 0, 1}}, {6, {0, -8, -18, 0, 1}}};
static const moment exponential_variance = {1, {0, 0, 1, 0, 0}};

/* Scores each band by its midpoint, so that the distribution of the mean score is known at any
 * count. Bands too far out to expect a value share one score: a lone value is the tail test's. */
static bool moment_fails(const evidence *e, const moment *which, variate_test *test)
{
    const model *m = &e->model;
    const double n = (double)e->tally.count, rare = fmin(0.00135, 0.5 / n);
    size_t first = 0, last = BANDS - 1;
    double outside = m->band_mass[last];
    while (outside < rare) {
        outside += m->band_mass[--last];
        first += !m->exponential;
    }
    double scores[BANDS] = {0}, probabilities[BANDS] = {0}, expected = 0, observed = 0;
    for (size_t band = 0; band < BANDS; band++) {
        const size_t kept = band < first ? first : band > last ? last : band;
        const double centred = band_edge(m, kept) + 0.5 / BANDS_PER_UNIT - m->exponential;
        scores[kept] = polynomial(which->influence, SCORE_TERMS, centred);
        probabilities[kept] += m->band_mass[band];
        expected += scores[kept] * m->band_mass[band];
        observed += scores[kept] * (double)e->tally.bands[band] / n;
    }
    for (size_t band = first; band <= last; band++) {
        scores[band] -= expected;
    }
    const double p = variate_saddlepoint_p(scores + first, probabilities + first, last - first + 1,
                                           observed - expected, n);
    return variate_test_fails(test, e, which->expected + observed - expected, p);
}

static double sum_of(const tally *t)
{
    return t->sum + t->group.first;
}

void variate_test_mean(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    const double n = (double)e->tally.count, sum = sum_of(&e->tally);
    const double p = e->model.exponential ? variate_two_sided(variate_gamma_sides(sum, n))
                                          : variate_normal_p(sum / sqrt(n));
    if (variate_test_fails(test, e, sum / n, p)) {
        const double seen = variate_summary_mean(&e->summary);
        const double expected = e->model.exponential ? 1 : e->model.mean;
        variate_test_note(test, "the mean is too %s (%s, not %s)",
                          sum / n > e->model.exponential ? "high" : "low",
                          variate_say_against(seen, expected).text,
                          variate_say_number(expected, 15).text);
    }
}

static bool normal_variance_fails(const evidence *e, variate_test *test)
{
    const tally *t = &e->tally;
    const double n = (double)t->count;
    const double squares = fmax(0, t->squares + t->group.second - sum_of(t) * sum_of(t) / n);
    return variate_test_fails(test, e, squares / (n - 1),
                              variate_two_sided(variate_chi_square_sides(squares, n - 1)));
}

void variate_test_variance(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    if (e->model.exponential ? moment_fails(e, &exponential_variance, test)
                             : normal_variance_fails(e, test)) {
        const double sd = variate_summary_sd(&e->summary);
        variate_test_note(
            test, "the spread is too %s (sd %s, not %s)", sd > e->model.sd ? "wide" : "narrow",
            variate_say_against(sd, e->model.sd).text, variate_say_number(e->model.sd, 15).text);
    }
}

static void test_shape(const evidence *e, const moment *which, const char *high, const char *low,
                       variate_test *test)
{
    if (!variate_test_too_early(test, e) && moment_fails(e, which, test)) {
        variate_test_note(test, "%s (%s %s, not %s)",
                          test->statistic > which->expected ? high : low, test->measure,
                          variate_say_against(test->statistic, which->expected).text,
                          variate_say_number(which->expected, 1).text);
    }
}

void variate_test_skewness(const evidence *e, variate_test *test)
{
    test_shape(e, &skewness[e->model.exponential], "the shape is skewed too far to the right",
               e->model.exponential ? "the shape is not skewed enough"
                                    : "the shape is skewed too far to the left",
               test);
}

void variate_test_kurtosis(const evidence *e, variate_test *test)
{
    test_shape(e, &kurtosis[e->model.exponential], "the tails are too heavy",
               "the tails are too light", test);
}
