/* Tests of where the values lie. */
#include <inttypes.h>
#include <math.h>

#include "battery.h"
#include "significance.h"
#include "wording.h"

/* The tail test counts at every second cut, while this many values are expected beyond it, */
#define LEAST_EXPECTED 0.05
/* and measures overshoots past the last cut that expects this many. */
#define OVERSHOOTS 70

static const char *many_or_few(double seen, double expected)
{
    return seen > expected ? "many" : "few";
}

/* Names the run of cells, of at most half of them, whose count is furthest out. */
static void note_worst_run(const evidence *e, const variate_cell *cells, size_t count,
                           variate_test *test)
{
    variate_cell worst = cells[0];
    double worst_score = 0;
    for (size_t first = 0; first < count; first++) {
        variate_cell run = {.low = cells[first].low};
        for (size_t last = first; last < count && last < first + count / 2; last++) {
            run.high = cells[last].high;
            run.observed += cells[last].observed;
            run.expected += cells[last].expected;
            const double excess = (double)run.observed - run.expected;
            const double score =
                excess * excess / (run.expected * ((double)e->tally.count - run.expected));
            if (score > worst_score) {
                worst = run;
                worst_score = score;
            }
        }
    }
    const double seen = (double)worst.observed;
    variate_test_note(test, "too %s values %s %s", many_or_few(seen, worst.expected),
                      variate_say_between(&e->model, worst.low, worst.high).text,
                      variate_say_counts(seen, worst.expected).text);
}

void variate_test_cells(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    variate_cell cells[CELLS];
    const size_t count = variate_tally_cells(&e->tally, &e->model, cells);
    double chi_square = 0;
    for (size_t i = 0; i < count; i++) {
        const double excess = (double)cells[i].observed - cells[i].expected;
        chi_square += excess * excess / cells[i].expected;
    }
    const double p = variate_chi_square_sides(chi_square, (double)count - 1).upper;
    if (variate_test_fails(test, e, chi_square, p)) {
        note_worst_run(e, cells, count, test);
    }
}

static double count_beyond(const variate_tail *tail)
{
    return (double)(tail->below + tail->above);
}

/* The cut whose count is furthest from what is expected. */
static const variate_tail *most_telling(const variate_tail *tails, size_t first, double n)
{
    size_t best = first;
    double best_deviance = 0;
    for (size_t cut = first; cut < VARIATE_CHECK_TAILS; cut++) {
        const double deviance =
            variate_binomial_deviance(count_beyond(&tails[cut]), n, tails[cut].expected);
        if (deviance > best_deviance) {
            best = cut;
            best_deviance = deviance;
        }
    }
    return &tails[best];
}

static void note_tail(const evidence *e, const variate_tail *tail, variate_test *test)
{
    const double seen = count_beyond(tail), expected = tail->expected * (double)e->tally.count;
    if (seen == 1 && expected < 1) {
        const double value = tail->above > 0 ? e->summary.max : e->summary.min;
        variate_test_note(test, "the value %s is too far out",
                          variate_say_against(value, e->model.mean).text);
    } else {
        variate_test_note(test, "too %s values %s %s", many_or_few(seen, expected),
                          variate_say_beyond(&e->model, tail->x).text,
                          variate_say_counts(seen, expected).text);
    }
}

/* Tests how far values go past a cut. This sees a tail of the wrong slope sooner than a count. */
static double overshoot_p(const evidence *e, size_t cut)
{
    const model *m = &e->model;
    const double n = (double)e->tally.count;
    double scores[BANDS] = {0}, probabilities[BANDS] = {1 - m->beyond[cut]};
    double expected = 0, observed = 0;
    const size_t start = cut * bands_per_cut(m) + (m->exponential ? 0 : BANDS / 2);
    size_t count = 1;
    for (size_t band = start; band < BANDS; band++, count++) {
        const uint64_t mirrored = m->exponential ? 0 : e->tally.bands[BANDS - 1 - band];
        scores[count] = (double)count;
        probabilities[count] = m->band_mass[band] * (m->exponential ? 1 : 2);
        expected += scores[count] * probabilities[count];
        observed += scores[count] * (double)(e->tally.bands[band] + mirrored) / n;
    }
    for (size_t i = 0; i < count; i++) {
        scores[i] -= expected;
    }
    return variate_saddlepoint_p(scores, probabilities, count, observed - expected, n);
}

void variate_test_tail(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    variate_tail tails[VARIATE_CHECK_TAILS];
    variate_tally_tails(&e->tally, &e->model, tails);
    const double n = (double)e->tally.count;
    const size_t first = e->model.exponential ? 10 : 20; /* one value in twenty lies beyond */

    /* The first try is of the farthest value alone. */
    double least = variate_least_of(variate_model_beyond(&e->model, farthest_of(&e->tally)), n);
    double tries = 1;
    size_t overshoot_cut = 0;
    for (size_t cut = first; cut < VARIATE_CHECK_TAILS && n * tails[cut].expected >= LEAST_EXPECTED;
         cut += 2) {
        const sides count =
            variate_binomial_sides(count_beyond(&tails[cut]), n, tails[cut].expected);
        least = fmin(least, variate_two_sided(count));
        tries++;
        overshoot_cut = n * tails[cut].expected >= OVERSHOOTS ? cut : overshoot_cut;
    }
    double p = variate_least_of(least, tries);
    if (overshoot_cut > 0) {
        p = variate_least_of(fmin(p, overshoot_p(e, overshoot_cut)), 2);
    }
    const variate_tail *tail = most_telling(tails, first / 2, n);
    if (variate_test_fails(test, e, tail->observed / tail->expected, p)) {
        note_tail(e, tail, test);
    }
}

void variate_test_distribution(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    const double n = (double)e->tally.count;
    double below = 0, widest = 0;
    size_t where = CELLS / 2;
    for (size_t edge = 1; edge < CELLS; edge++) {
        below += (double)e->tally.cells[edge - 1];
        const double excess = below - n * (double)edge / CELLS;
        if (fabs(excess) > fabs(widest)) {
            widest = excess;
            where = edge;
        }
    }
    if (variate_test_fails(test, e, fabs(widest) / n,
                           variate_kolmogorov_p(fabs(widest) / sqrt(n)))) {
        const double expected = n * (double)where / CELLS;
        variate_test_note(test, "too %s values below %s %s", many_or_few(widest, 0),
                          variate_say_place(&e->model, e->model.cell_edges[where]).text,
                          variate_say_counts(expected + widest, expected).text);
    }
}

void variate_test_sign(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    const double n = (double)e->tally.count;
    double above = 0;
    for (size_t cell = CELLS / 2; cell < CELLS; cell++) {
        above += (double)e->tally.cells[cell];
    }
    if (variate_test_fails(test, e, above / n,
                           variate_two_sided(variate_binomial_sides(above, n, 0.5)))) {
        variate_test_note(test, "too %s values above %s %s", many_or_few(above, n / 2),
                          variate_say_place(&e->model, e->model.cell_edges[CELLS / 2]).text,
                          variate_say_counts(above, n / 2).text);
    }
}

/* A sign lost on a rare path hardly moves the balance of the whole. */
void variate_test_tail_sign(const evidence *e, variate_test *test)
{
    enum { FIRST_CUT = 10, CUT_STEP = 5, ENOUGH = 20 };
    if (e->model.exponential) {
        test->state = VARIATE_TEST_NOT_APPLICABLE;
        variate_test_note(test, "the exponential has only one tail");
        return;
    }
    if (variate_test_lacks(test, e, (uint64_t)ceil(ENOUGH / e->model.beyond[FIRST_CUT]),
                           "to expect 20 in the tails")) {
        return;
    }
    variate_tail tails[VARIATE_CHECK_TAILS];
    variate_tally_tails(&e->tally, &e->model, tails);
    const variate_tail *worst = &tails[FIRST_CUT];
    double least = 1, tries = 0;
    for (size_t cut = FIRST_CUT;
         cut < VARIATE_CHECK_TAILS && (double)e->tally.count * tails[cut].expected >= ENOUGH;
         cut += CUT_STEP) {
        const double p = variate_two_sided(
            variate_binomial_sides((double)tails[cut].above, count_beyond(&tails[cut]), 0.5));
        if (p <= least && p < 1) {
            least = p;
            worst = &tails[cut];
        }
        tries++;
    }
    const double share = count_beyond(worst) > 0 ? (double)worst->above / count_beyond(worst) : 0.5;
    if (variate_test_fails(test, e, share, variate_least_of(least, tries))) {
        variate_test_note(
            test, "the tails are uneven, with %" PRIu64 " values above %s and %" PRIu64 " below %s",
            worst->above, variate_say_place(&e->model, worst->x).text, worst->below,
            variate_say_place(&e->model, -worst->x).text);
    }
}
