#include <math.h>

#include "battery.h"
#include "scores.h"
#include "significance.h"

/* One side of the Q-Q band: its probability, and the normal deviate that has it. */
#define BAND_SIDE 0.0005
#define BAND_DEVIATE 3.2905

/* The probability, below (side -1) or above (side 1) k/n, at which k values in n are only just
 * plausible. Newton's method, on log odds, in which the deviance is convex. */
static double plausible_limit(double k, double n, double side)
{
    double log_odds = log(k / (n - k)) + side * BAND_DEVIATE * sqrt(n / (k * (n - k)));
    for (int step = 0; step < 6; step++) {
        const double p = 1 / (1 + exp(-log_odds));
        const double miss = variate_binomial_deviance(k, n, p) - BAND_DEVIATE * BAND_DEVIATE / 2;
        log_odds -= miss / (n * p - k);
    }
    return 1 / (1 + exp(-log_odds));
}

static void add_point(variate_report *report, const model *m, double z, double p, double low,
                      double high)
{
    const double most = nextafter(1, 0);
    report->quantiles[report->quantile_count++] = (variate_quantile){
        variate_density_quantile(m->density, p), z, variate_density_quantile(m->density, low),
        variate_density_quantile(m->density, fmin(high, most))};
}

/* The smallest and largest values, and between them each band edge that has new values below it:
 * an edge with k values below is exactly a sample quantile of k/n. */
static void fill_quantiles(const evidence *e, variate_report *report)
{
    const model *m = &e->model;
    const tally *t = &e->tally;
    const double n = (double)t->count;
    const double near = -expm1(log1p(-BAND_SIDE) / n), far = -expm1(log(BAND_SIDE) / n);
    add_point(report, m, t->least, 0.5 / n, near, far);
    uint64_t below = 0;
    for (size_t band = 0; band + 1 < BANDS; band++) {
        below += t->bands[band];
        if (t->bands[band] > 0 && below < t->count) {
            const double k = (double)below;
            add_point(report, m, band_edge(m, band + 1), k / n, plausible_limit(k, n, -1),
                      plausible_limit(k, n, 1));
        }
    }
    add_point(report, m, t->greatest, 1 - 0.5 / n, 1 - far, 1 - near);
}

void variate_fill_pictures(const evidence *e, variate_report *report)
{
    report->cell_count = variate_tally_cells(&e->tally, &e->model, report->cells);
    report->tail_count = VARIATE_CHECK_TAILS;
    variate_tally_tails(&e->tally, &e->model, report->tails);
    fill_quantiles(e, report);
    for (size_t i = 0; e->model.scored != NULL && i < report->cell_count; i++) {
        report->cells[i].low = variate_unscore(&e->model, report->cells[i].low);
        report->cells[i].high = variate_unscore(&e->model, report->cells[i].high);
    }
    for (size_t i = 0; e->model.scored != NULL && i < report->tail_count; i++) {
        report->tails[i].x = variate_unscore(&e->model, report->tails[i].x);
    }
}
