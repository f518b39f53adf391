#include "model.h"

#include <math.h>

double variate_model_quantile(const model *m, double p)
{
    return m->exponential ? -log1p(-p) : variate_normal_quantile(p);
}

double variate_model_beyond(const model *m, double x)
{
    return m->exponential ? exp(-x) : 2 * variate_normal_cdf(-x);
}

void variate_model_start(model *m, bool exponential, double mean, double sd)
{
    m->exponential = exponential;
    m->mean = mean;
    m->sd = sd;
    m->origin = exponential ? 0 : -0.5 * BANDS / BANDS_PER_UNIT;
    for (size_t cell = 0; cell <= CELLS; cell++) {
        m->cell_edges[cell] = variate_model_quantile(m, (double)cell / CELLS);
    }
    for (size_t band = 0; band < BANDS; band++) {
        const double low = band == 0 && !exponential ? -INFINITY : band_edge(m, band);
        const double high = band == BANDS - 1 ? INFINITY : band_edge(m, band + 1);
        const double mass =
            variate_model_beyond(m, fabs(low)) - variate_model_beyond(m, fabs(high));
        m->band_mass[band] = fabs(mass) / (exponential ? 1 : 2);
    }
    for (size_t cut = 0; cut < VARIATE_CHECK_TAILS; cut++) {
        m->beyond[cut] = variate_model_beyond(m, tail_cut(m, cut));
    }
    uint8_t cell = 0;
    for (size_t slot = 0; slot < SLOTS; slot++) {
        const double start = m->origin + (double)slot / (BANDS_PER_UNIT * SLOTS_PER_BAND);
        cell += start >= m->cell_edges[cell + 1];
        m->first_cell[slot] = cell;
    }
}
