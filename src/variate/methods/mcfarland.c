/* The ziggurat with its rectangles under the curve: McFarland (2016), J. Stat. Comput. Simul.
 * 86, 1281-1294. Each has 1/n of the area, and the few slots for which none fits stand for the
 * leftovers. Departures: any size, tables solved at run time, and squeeze margins for each
 * leftover instead of one pair for all. */
#include "mcfarland.h"

#include "describe.h"
#include "loops.h"
#include "tables/alias_table.h"
#include "tables/inner_rectangles.h"

ALWAYS_INLINE void attempt(attempt_run *run)
{
    mcfarland_attempt_from(run, first_word(run));
}

DEFINE_LOOPS(loops, attempt);

static void measure_leftovers(mcfarland_tables *tables, const density_class *target)
{
    const variate_density *density = &target->descriptor;
    const double *x = tables->x, *y = tables->y;
    double outer = tables->area[0] = density->tail_area(x[0], NULL);
    for (uint32_t j = 1; j <= tables->m; j++) {
        const double inner = density->tail_area(x[j], NULL);
        tables->area[j] = inner - outer - (x[j - 1] - x[j]) * y[j - 1];
        outer = inner;
        const diagonal_margins margins =
            variate_diagonal_margins(target, x[j], y[j], x[j - 1], y[j - 1]);
        tables->below[j] = margins.below;
        tables->above[j] = margins.above;
        tables->margins[0] = fmax(tables->margins[0], margins.below);
        tables->margins[1] = fmax(tables->margins[1], margins.above);
    }
}

/* The area of the unit square between its diagonal and a parallel this far off. */
static double band_area(double margin)
{
    return margin * (1 - margin / 2);
}

static void expect(variate_sampler *sampler, const mcfarland_tables *tables)
{
    const double *x = tables->x, *y = tables->y;
    const double total = sampler->density.tail_area(0, NULL);
    double tries = 0, tests = 0;
    for (uint32_t j = 1; j <= tables->m; j++) {
        const double box = (x[j - 1] - x[j]) * (y[j] - y[j - 1]) / total;
        tries += tables->above[j] == 0 ? box / 2 : box;
        tests += box * (band_area(tables->below[j]) + band_area(tables->above[j]));
    }
    const double fast = (double)tables->m / tables->n, tail = tables->area[0] / total;
    const double tail_words = tail * density_tail_words(sampler->target->tail, x[0]);
    variate_table_expect(&sampler->table, fast, 1 - fast - tail, tail, 0);
    sampler->table.words_per_value = 1 + 2 * tries + tail_words;
    sampler->table.calls_per_value = tests + tail_words;
}

static void describe(variate_table *table, const mcfarland_tables *tables)
{
    const size_t leftovers = tables->m + 1;
    table->bytes = leftovers * (5 * sizeof(double) + sizeof(uint32_t));
    add_scalar(table, VARIATE_SCALAR_SLOTS, tables->n);
    add_scalar(table, VARIATE_SCALAR_RECTANGLES, tables->m);
    add_scalar(table, VARIATE_SCALAR_X_FIRST, tables->x[0]);
    add_scalar(table, VARIATE_SCALAR_P_FAST, table->outcomes[VARIATE_FAST]);
    add_column(table, VARIATE_COLUMN_X, tables->x, leftovers);
    add_column(table, VARIATE_COLUMN_Y, tables->y, leftovers);
    add_column(table, VARIATE_COLUMN_AREA, tables->area, leftovers);
    add_column(table, VARIATE_COLUMN_BELOW, tables->below, leftovers);
    add_column(table, VARIATE_COLUMN_ABOVE, tables->above, leftovers);
    add_column(table, VARIATE_COLUMN_KEEP, tables->keep, leftovers);
    add_column(table, VARIATE_COLUMN_MARGINS, tables->margins, 2);
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    const uint32_t n = sampler->layers;
    mcfarland_tables *tables = variate_new_state(
        sampler, sizeof *tables + n * (6 * sizeof(double) + sizeof(uint32_t)), error);
    if (tables == NULL) {
        return false;
    }
    tables->n = n;
    tables->sign_mask = sampler->density.symmetric;
    tables->y = tables->x + n;
    tables->area = tables->y + n;
    tables->below = tables->area + n;
    tables->above = tables->below + n;
    tables->keep = tables->above + n;
    tables->alias = (uint32_t *)(tables->keep + n);
    tables->m = variate_stack_inner_rectangles(sampler->target, n, tables->x, tables->y);
    measure_leftovers(tables, sampler->target);
    variate_build_alias_table(tables->area, tables->m + 1, tables->keep, tables->alias);
    expect(sampler, tables);
    describe(&sampler->table, tables);
    return true;
}

const method_class variate_mcfarland = {
    .about =
        {
            .name = "mcfarland",
            .aliases = "modified-ziggurat ziggurat-mcfarland macfarland",
            .title = "McFarland’s ziggurat",
            .authors = "McFarland 2016",
            .idea = "Keep the rectangles under the curve, so that they need no test at all.",
            .family = FAMILY_LAYERS,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_LEFTOVERS],
            .exact = true,
            .exponential = true,
            .sizes = {.least = 4, .most = 4096, .best = 4096, .noun = "layers"},
            .outcome_labels = {"Rectangle, at once", "Leftover", "Tail", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
    .speed_up = variate_speed_up_mcfarland,
    .sign_apart = true,
};
