/* Box and Muller (1958), Ann. Math. Statist. 29, 610-611. A pair of independent normals has a
 * uniform angle, and a radius that exceeds r with probability exp(-r^2/2), which is inverted
 * here. Both values of the pair are used. */
#include <variate/geometry/square.h>

#include "describe.h"
#include "loops.h"

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double u = uniform_of(first_word(run));
    place_x(run, u);
    step_number(run, VARIATE_DO_UNIFORM, u);
    const double v = next_uniform(run);
    place_y(run, v);
    step_number(run, VARIATE_DO_SECOND_UNIFORM, v);
    const double radius = counted_root(run, -2 * counted_log(run, u));
    place_detail(run, VARIATE_SQUARE_RADIUS, step_number(run, VARIATE_DO_RADIUS, radius));
    place_detail(run, VARIATE_SQUARE_ANGLE, step_number(run, VARIATE_DO_ANGLE, 2 * PI * v));

    /* Whole quarter turns come off exactly. On what is left, sin and cos give the same bits as the
     * sincos that some compilers put in their place. */
    const uint32_t quarters = (uint32_t)(4 * v + 0.5);
    const double rest = (4 * v - quarters) * (PI / 2);
    const double c = counted(run, VARIATE_TRIG, cos(rest)),
                 s = counted(run, VARIATE_TRIG, sin(rest));
    const double cosines[4] = {c, -s, -c, s};
    const double first = radius * cosines[quarters % 4],
                 second = radius * cosines[(quarters + 3) % 4];
    accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_COSINE, first));
    accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_SINE, second));
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    variate_table *table = &sampler->table;
    variate_table_expect(table, 1, 0, 0, 0);
    table->words_per_value = 1;
    table->calls_per_value = 2;
    add_scalar(table, VARIATE_SCALAR_EFFICIENCY, 1);
    add_scalar(table, VARIATE_SCALAR_CORRELATION, 0); /* the radius says nothing of the sign */
    return true;
}

const method_class variate_box_muller = {
    .about =
        {
            .name = "box-muller",
            .aliases = "bm box-and-muller box-mueller box-müller",
            .title = "Box–Muller",
            .authors = "Box and Muller 1958",
            .idea = "Turn two uniforms into a radius and an angle: two normals, none rejected.",
            .family = FAMILY_PLANE,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_SQUARE],
            .exact = true,
            .outcome_labels = {"Pair", NULL, NULL, NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
