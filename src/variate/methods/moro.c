/* Inversion by Moro (1995), Risk 8(2), 57-58. Within `centre_limit` of 1/2 it is the rational
 * function `above` / `below` of Beasley and Springer (1977), Appl. Statist. 26, 118-121; beyond,
 * Moro's polynomial `tail` in ln(-ln p). The coefficients are theirs, from the constant term up. */
#include "inversion.h"
#include "loops.h"

enum { ABOVE_TERMS = 4, BELOW_TERMS = 5, TAIL_TERMS = 9 };

static const double centre_limit = 0.42;
static const double above[ABOVE_TERMS] = {2.50662823884, -18.61500062529, 41.39119773534,
                                          -25.44106049637};
static const double below[BELOW_TERMS] = {1, -8.47351093090, 23.08336743743, -21.06224101826,
                                          3.13082909833};
static const double tail[TAIL_TERMS] = {
    0.3374754822726147, 0.9761690190917186, 0.1607979714918209,
    0.0276438810333863, 0.0038405729373609, 0.0003951896511919,
    0.0000321767881768, 0.0000002888167364, 0.0000003960315187,
};

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double u = draw_probability(run), q = u - 0.5;
    if (LIKELY(step_less(run, VARIATE_DO_IN_CENTRE, fabs(q), centre_limit))) {
        const double z =
            q * polynomial(above, ABOVE_TERMS, q * q) / polynomial(below, BELOW_TERMS, q * q);
        accept_inverse(run, VARIATE_FAST, VARIATE_DO_CENTRE_FORMULA, u, z);
        return;
    }
    place_region(run, 1);
    const double t = counted_log(run, -counted_log(run, nearer_end(u)));
    step_number(run, VARIATE_DO_LOG_SCALE, t);
    accept_inverse(run, VARIATE_TAIL, VARIATE_DO_TAIL_POLYNOMIAL, u,
                   copysign(polynomial(tail, TAIL_TERMS, t), q));
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    describe_inversion(&sampler->table, 0.5 - centre_limit, 3.01e-9);
    sampler->table.bytes = sizeof above + sizeof below + sizeof tail;
    return true;
}

const method_class variate_moro = {
    .about =
        {
            .name = "moro",
            .aliases = "beasley-springer-moro beasley-springer bsm",
            .title = "Moro",
            .authors = "Moro 1995",
            .idea = "Invert with one formula for the centre and one for the tails, to 8 decimals.",
            .family = FAMILY_INVERSION,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_INVERSE],
            .outcome_labels = {"Centre formula", NULL, "Tail formula", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
