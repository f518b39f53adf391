/* The polar method: Marsaglia and Bray (1964), SIAM Rev. 6, 260-264. For a uniform point in the
 * unit disc, s = x^2 + y^2 is uniform and independent of the direction, so it serves as Box and
 * Muller's first uniform. Both values of the pair are used. */
#include <variate/geometry/disc.h>

#include "describe.h"
#include "loops.h"

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double x = 2 * uniform_of(first_word(run)) - 1;
    place_x(run, x);
    step_number(run, VARIATE_DO_X_IN_SQUARE, x);
    const double y = 2 * next_uniform(run) - 1;
    place_y(run, y);
    step_number(run, VARIATE_DO_Y_IN_SQUARE, y);
    const double s = x * x + y * y; /* never 0, as no uniform is one half */
    place_detail(run, VARIATE_DISC_SQUARE, s);
    if (!step_less(run, VARIATE_DO_IN_DISC, s, 1)) {
        return;
    }
    const double stretch = counted_root(run, -2 * counted_log(run, s) / s);
    place_detail(run, VARIATE_DISC_STRETCH, step_number(run, VARIATE_DO_STRETCH, stretch));
    accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_STRETCHED_X, stretch * x));
    accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_STRETCHED_Y, stretch * y));
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    variate_table *table = &sampler->table;
    const double efficiency = PI / 4;
    variate_table_expect(table, efficiency, 0, 0, 1 - efficiency);
    table->words_per_value = 1 / efficiency;
    table->calls_per_value = 1;
    add_scalar(table, VARIATE_SCALAR_EFFICIENCY, efficiency);
    return true;
}

const method_class variate_polar = {
    .about =
        {
            .name = "polar",
            .aliases =
                "marsaglia-polar marsaglia-bray polar-method polar-box-muller improved-box-muller",
            .title = "Polar",
            .authors = "Marsaglia and Bray 1964",
            .idea = "A point in the disc gives radius and angle at once, with no sine or cosine.",
            .family = FAMILY_PLANE,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_DISC],
            .exact = true,
            .outcome_labels = {"Pair, in the disc", NULL, NULL, "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
};
