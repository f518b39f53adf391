/* Inversion by Odeh and Evans (1974), Appl. Statist. 23, 96-97. The guess t = sqrt(-2 ln p) is
 * too large by a ratio of two quartics in t, `above` / `below`, whose fitted coefficients run
 * from the constant term up. No uniform is exactly one half, where the formula jumps. */
#include "inversion.h"
#include "loops.h"

enum { TERMS = 5 };

static const double above[TERMS] = {0.322232431088, 1, 0.342242088547, 0.0204231210245,
                                    0.0000453642210148};
static const double below[TERMS] = {0.0993484626060, 0.588581570495, 0.531103462366, 0.103537752850,
                                    0.0038560700634};

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double u = draw_probability(run);
    const double p = step_number(run, VARIATE_DO_NEARER_END, nearer_end(u));
    const double t =
        step_number(run, VARIATE_DO_GUESS, counted_root(run, -2 * counted_log(run, p)));
    const double excess = polynomial(above, TERMS, t) / polynomial(below, TERMS, t);
    step_number(run, VARIATE_DO_CORRECTION, excess);
    accept_inverse(run, VARIATE_FAST, VARIATE_DO_CORRECTED, u, with_sign(t - excess, u < 0.5));
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    describe_inversion(&sampler->table, 0, 1.51e-8);
    sampler->table.calls_per_value = 2;
    sampler->table.bytes = sizeof above + sizeof below;
    return true;
}

const method_class variate_odeh_evans = {
    .about =
        {
            .name = "odeh-evans",
            .aliases = "oe odeh odeh-and-evans as70",
            .title = "Odeh–Evans",
            .authors = "Odeh and Evans 1974",
            .idea = "Invert the distribution function with one formula, good to 7 decimals.",
            .family = FAMILY_INVERSION,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_INVERSE],
            .outcome_labels = {"One formula", NULL, NULL, NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
