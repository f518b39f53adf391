/* Inversion by straight lines between knots, which a guide table finds: Chen and Asau (1974),
 * AIIE Trans. 6, 163-166. The search is theirs; the knots, `spacing` apart out to `limit`, and
 * AS 241 beyond them are this library's choice. With as many guides as cells, a search averages
 * 1.5 comparisons. */
#include <variate/geometry/inverse.h>

#include "inversion.h"
#include "loops.h"

enum { CELLS = 1024, GUIDES = 1024 };

static const double limit = 4, spacing = 1.0 / 128;

typedef struct guide_tables {
    double cdf[CELLS + 1];
    uint16_t guide[GUIDES];
    double x[CELLS + 1]; /* only to be shown */
} guide_tables;

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const guide_tables *tables = run->state;
    const double u = draw_probability(run), *cdf = tables->cdf;
    if (UNLIKELY(!step_question(run, VARIATE_DO_IN_TABLE, u >= cdf[0] && u < cdf[CELLS]))) {
        place_region(run, CELLS);
        accept_inverse(run, VARIATE_TAIL, VARIATE_DO_BEYOND_TABLE, u, as241_tail_value(run, u));
        return;
    }
    const uint32_t start = tables->guide[(uint32_t)(u * GUIDES)];
    step_index(run, VARIATE_DO_GUIDE, start);
    uint32_t j = start;
    while (!step_less(run, VARIATE_DO_BEFORE_KNOT, u, cdf[j + 1])) {
        j++;
    }
    place_region(run, j);
    place_detail(run, VARIATE_INVERSE_START, start);
    place_detail(run, VARIATE_INVERSE_COMPARISONS, j - start + 1);
    const double across = (u - cdf[j]) / (cdf[j + 1] - cdf[j]);
    accept_inverse(run, VARIATE_FAST, VARIATE_DO_INTERPOLATE, u,
                   (j * spacing - limit) + across * spacing);
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    guide_tables *tables = variate_new_state(sampler, sizeof *tables, error);
    if (tables == NULL) {
        return false;
    }
    for (uint32_t j = 0; j <= CELLS; j++) {
        tables->x[j] = j * spacing - limit;
        tables->cdf[j] = variate_normal_cdf(tables->x[j]);
    }
    for (uint32_t i = 0, j = 0; i < GUIDES; i++) {
        while (tables->cdf[j + 1] <= (double)i / GUIDES) {
            j++;
        }
        tables->guide[i] = (uint16_t)j;
    }
    variate_table *table = &sampler->table;
    /* A chord of the inverse misses by x h^2 / 8 at most. */
    describe_inversion(table, tables->cdf[0], limit * spacing * spacing / 8);
    table->bytes = sizeof tables->cdf + sizeof tables->guide;
    add_scalar(table, VARIATE_SCALAR_GUIDES, GUIDES);
    add_column(table, VARIATE_COLUMN_X, tables->x, CELLS + 1);
    add_column(table, VARIATE_COLUMN_CDF, tables->cdf, CELLS + 1);
    return true;
}

const method_class variate_guide_table = {
    .about =
        {
            .name = "guide-table",
            .aliases = "guide chen-asau indexed-search table-inversion",
            .title = "Guide table",
            .authors = "Chen and Asau 1974",
            .idea = "Look u up in a table of the distribution function, and interpolate.",
            .family = FAMILY_INVERSION,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_INVERSE],
            .outcome_labels = {"From the table", NULL, "Beyond the table", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
