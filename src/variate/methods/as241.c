/* Inversion to the precision of a double by AS 241: Wichura (1988), Appl. Statist. 37, 477-484.
 * Its constants are in ../as241.h, since the library's quantile function uses them too. */
#include "inversion.h"
#include "loops.h"

enum { COEFFICIENTS = 3 * 2 * 8 }; /* three ratios of polynomials of degree 7 */

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double u = draw_probability(run), q = u - 0.5;
    if (LIKELY(step_at_most(run, VARIATE_DO_IN_CENTRE, fabs(q), AS241_CENTRE_LIMIT))) {
        accept_inverse(run, VARIATE_FAST, VARIATE_DO_CENTRE_FORMULA, u, as241_centre(q));
    } else {
        place_region(run, 1);
        accept_inverse(run, VARIATE_TAIL, VARIATE_DO_TAIL_RATIONAL, u, as241_tail_value(run, u));
    }
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    describe_inversion(&sampler->table, 0.5 - AS241_CENTRE_LIMIT, 5e-15);
    sampler->table.bytes = COEFFICIENTS * sizeof(double);
    return true;
}

const method_class variate_as241 = {
    .about =
        {
            .name = "as241",
            .aliases = "wichura inversion inverse inverse-cdf inverse-transform ppnd16 qnorm",
            .title = "Wichura’s AS 241",
            .authors = "Wichura 1988",
            .idea = "Invert the distribution function to the full precision of a double.",
            .family = FAMILY_INVERSION,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_INVERSE],
            .exact = true,
            .outcome_labels = {"Centre formula", NULL, "Tail formula", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
