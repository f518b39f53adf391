/* The ziggurat: Marsaglia and Tsang (2000), J. Stat. Softw. 5(8), 1-7. Every layer has the area
 * v, and the tail starts at r; tables/ziggurat_layers.c solves for both. Departures: any n,
 * tables solved at run time, and 64-bit words whose layer, sign and position share no bits
 * (Doornik 2005). */
#include "ziggurat.h"

#include "describe.h"
#include "loops.h"
#include "tables/ziggurat_layers.h"

ALWAYS_INLINE void attempt(attempt_run *run)
{
    ziggurat_attempt_from(run, first_word(run));
}

DEFINE_LOOPS(loops, attempt);

void variate_describe_layers(variate_sampler *sampler, const double *x, const double *y, uint32_t n,
                             double v)
{
    const variate_density *density = &sampler->density;
    const double r = x[1];
    double fast = 0;
    for (uint32_t i = 0; i < n; i++) {
        fast += x[i + 1] / x[i];
    }
    fast /= n;
    /* Layers that fit a stepped curve exactly could round to a negative waste. */
    const double efficiency = fmin(1, density->tail_area(0, density->context) / (n * v));
    const double tail = density->tail_area(r, density->context) / (n * v);

    variate_table *table = &sampler->table;
    table->outcomes[VARIATE_FAST] = fast;
    table->outcomes[VARIATE_TESTED] = fmax(0, efficiency - fast - tail);
    table->outcomes[VARIATE_TAIL] = tail;
    table->outcomes[VARIATE_REJECTED] = 1 - efficiency;
    /* A wedge test takes one word. Where f is one exp, each word in the tail takes one log. */
    const double extra = 1 - fast - tail + tail * density_tail_words(sampler->target->tail, r);
    table->words_per_value = (1 + extra) / efficiency;
    table->calls_per_value = sampler->target->one_exp ? extra / efficiency : NAN;
    table->bytes = 2 * (n + 1) * sizeof(double);

    add_scalar(table, VARIATE_SCALAR_N, n);
    add_scalar(table, VARIATE_SCALAR_R, r);
    add_scalar(table, VARIATE_SCALAR_V, v);
    add_scalar(table, VARIATE_SCALAR_EFFICIENCY, efficiency);
    add_scalar(table, VARIATE_SCALAR_P_FAST, fast);
    add_scalar(table, VARIATE_SCALAR_P_WEDGE_ACCEPT, table->outcomes[VARIATE_TESTED]);
    add_scalar(table, VARIATE_SCALAR_P_WEDGE_REJECT, table->outcomes[VARIATE_REJECTED]);
    add_scalar(table, VARIATE_SCALAR_P_TAIL, tail);
    add_column(table, VARIATE_COLUMN_X, x, n + 1);
    add_column(table, VARIATE_COLUMN_Y, y, n + 1);
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    const uint32_t n = sampler->layers;
    ziggurat_tables *tables =
        variate_new_state(sampler, sizeof *tables + 2 * (n + 1) * sizeof(double), error);
    if (tables == NULL) {
        return false;
    }
    tables->n = n;
    tables->sign_mask = sampler->density.symmetric;
    tables->y = tables->x + n + 1;
    double v;
    if (!variate_solve_layers(variate_density_of(sampler), n, tables->x, tables->y, &v, error)) {
        return false;
    }
    variate_describe_layers(sampler, tables->x, tables->y, n, v);
    return true;
}

const method_class variate_ziggurat = {
    .about =
        {
            .name = "ziggurat",
            .aliases = "zig zignor marsaglia-tsang",
            .title = "Ziggurat",
            .authors = "Marsaglia and Tsang 2000",
            .idea = "Cover the curve with layers of equal area; most points need no test.",
            .family = FAMILY_LAYERS,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_LAYERS],
            .exact = true,
            .exponential = true,
            .any_density = true,
            .sizes = {.least = 2, .most = 4096, .best = 2048, .noun = "layers"},
            .outcome_labels = {"Core, at once", "Wedge, after test", "Tail", "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
    .speed_up = variate_speed_up_ziggurat,
    .sign_apart = true,
};
