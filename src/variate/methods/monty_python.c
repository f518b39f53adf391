/* The Monty Python method: Marsaglia and Tsang (1998), ACM Trans. Math. Softw. 24, 341-350, in
 * doubles and without the paper's shortcuts.
 *
 * The half-normal is packed into the rectangle [0, b] by [0, `height`], which has its area. The
 * cap above that height, over [0, a], is turned over into the top right corner, where its edge
 * is height - s (f(s (b - x)) - height). The sliver between that and f has the area of the tail. */
#include <variate/geometry/monty_python.h>

#include "describe.h"
#include "loops.h"
#include "tables/quadrature.h"
#include "tail.h"

/* sqrt(ln 4), where f is one half; sqrt(2 pi); and a / (b - a). */
static const double a = 1.1774100225154747, b = SQRT_TWO_PI, s = 0.8857913443797211;
static const double height = 0.5;

ALWAYS_INLINE void unfold(attempt_run *run, double x, double y)
{
    const double z = copysign(s * (b - fabs(x)), x), unfolded = height + (height - y) / s;
    if (step_less(run, VARIATE_DO_IN_CAP, unfolded, counted_bell(run, z))) {
        place_region(run, VARIATE_MONTY_PYTHON_IN_CAP);
        place_x(run, z);
        place_y(run, unfolded);
        accept_value(run, VARIATE_TESTED, step_number(run, VARIATE_DO_UNFOLD, z));
    } else {
        place_region(run, VARIATE_MONTY_PYTHON_IN_TAIL);
        accept_tail(run, copysign(normal_tail(run, b), x));
    }
}

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const double x = b * (2 * uniform_of(first_word(run)) - 1);
    place_x(run, x);
    place_detail(run, VARIATE_MONTY_PYTHON_FOLDED_X, x);
    step_number(run, VARIATE_DO_X_IN_BOX, x);
    if (step_less(run, VARIATE_DO_IN_BLOCK, fabs(x), a)) {
        place_region(run, VARIATE_MONTY_PYTHON_IN_BLOCK);
        place_y_for_show(run, 0, height);
        place_detail(run, VARIATE_MONTY_PYTHON_FOLDED_Y, run->point != NULL ? run->point->y : 0);
        accept_value(run, VARIATE_FAST, x);
        return;
    }
    const double y = height * next_uniform(run);
    place_y(run, y);
    place_detail(run, VARIATE_MONTY_PYTHON_FOLDED_Y, y);
    step_number(run, VARIATE_DO_Y_IN_BOX, y);
    if (step_less(run, VARIATE_DO_UNDER_CURVE, y, counted_bell(run, x))) {
        place_region(run, VARIATE_MONTY_PYTHON_IN_BODY);
        accept_value(run, VARIATE_TESTED, x);
    } else {
        unfold(run, x, y);
    }
}

DEFINE_LOOPS(loops, attempt);

/* (u - 1/2) times the mean of Phi(value) - 1/2, for the u that gives this x > 0. */
static double covariance_at(double x)
{
    const double z = s * (b - x);
    const double own = fmin(1, bell(x) / height), cap = x < a ? 0 : s * (bell(z) / height - 1);
    const double mean = own * variate_normal_cdf(x) + cap * variate_normal_cdf(z) +
                        (1 - own - cap) * (1 + variate_normal_cdf(b)) / 2;
    return x / (2 * b) * (mean - 0.5);
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    (void)error;
    variate_table *table = &sampler->table;
    const double block = a / b, cap = erf(a * SQRT_HALF) - block, tail = erfc(b * SQRT_HALF);
    const double tail_words = tail * density_tail_words(TAIL_BY_MARSAGLIA, b);
    variate_table_expect(table, block, 1 - block - tail, tail, 0);
    table->words_per_value = 2 - block + tail_words;
    table->calls_per_value = 1 - block + cap + tail + tail_words;
    add_scalar(table, VARIATE_SCALAR_A, a);
    add_scalar(table, VARIATE_SCALAR_B, b);
    add_scalar(table, VARIATE_SCALAR_S, s);
    add_scalar(table, VARIATE_SCALAR_HEIGHT, height);
    add_scalar(table, VARIATE_SCALAR_P_CAP, cap);
    add_scalar(table, VARIATE_SCALAR_CORRELATION, 12 * variate_integrate(covariance_at, 0, b) / b);
    return true;
}

const method_class variate_monty_python = {
    .about =
        {
            .name = "monty-python",
            .aliases = "monty",
            .title = "Monty Python",
            .authors = "Marsaglia and Tsang 1998",
            .idea = "Fold the cap of the curve into one box, so that no point is wasted.",
            .family = FAMILY_PIECES,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_MONTY_PYTHON],
            .exact = true,
            .outcome_labels = {"Block, at once", "Body or cap", "Tail", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
