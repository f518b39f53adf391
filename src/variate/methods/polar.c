/* The polar method (Marsaglia and Bray 1964). Both values of the pair are used.
 *
 * Geometry "disc": x and y lie in the square [-1, 1] by [-1, 1], and the pair z is where the point
 * lands in the normal plane. Details: s = x^2 + y^2; the stretch that takes (x, y) to z. */
#include "describe.h"
#include "loops.h"

enum { DETAIL_SQUARE, DETAIL_STRETCH };

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double x = 2 * uniform_of(first_word(run)) - 1;
    place_x(run, x);
    step_number(run, "Pick *x* in the square", "*x*", x);
    const double y = 2 * next_uniform(run) - 1;
    place_y(run, y);
    step_number(run, "Pick *y* in the square", "*y*", y);
    const double s = x * x + y * y; /* never 0, as no uniform is one half */
    place_detail(run, DETAIL_SQUARE, s);
    if (!step_less(run, "In the disc? *s* < 1", s, 1)) {
        return;
    }
    const double stretch = counted_root(run, -2 * counted_log(run, s) / s);
    place_detail(run, DETAIL_STRETCH,
                 step_number(run, "Stretch √(−2 ln *s* / *s*)", "*k*", stretch));
    accept_value(run, VARIATE_FAST, step_number(run, "First: *k* *x*", "*z*_{1}", stretch * x));
    accept_value(run, VARIATE_FAST, step_number(run, "Second: *k* *y*", "*z*_{2}", stretch * y));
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
    variate_table_add_scalar(table, "efficiency", efficiency);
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
            .geometry = "disc",
            .exact = true,
            .outcome_labels = {"Pair, in the disc", NULL, NULL, "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
};
