/* The ratio of uniforms: Kinderman and Monahan (1977), ACM Trans. Math. Softw. 3, 257-260; and
 * the closer squeezes of Leva (1992), ACM Trans. Math. Softw. 18, 449-453. If (u, v) is uniform
 * where v^2 <= -4 u^2 ln u, then v / u is normal. */
#include <variate/geometry/ratio.h>

#include "describe.h"
#include "loops.h"
#include "tables/quadrature.h"

enum { OUTLINE_POINTS = 513 };

/* The region's half height is sqrt(2 / e). Tangents to the logarithm give the squeezes:
 * 5 - 4 exp(1/4) u <= -4 ln u <= 1.4 + 4 exp(-1.35) / u. */
static const double ratio_v_max = 0.8577638849607068;
static const double inner_base = 5, inner_slope = 5.136101666750966;
static const double outer_base = 1.4, outer_scale = 1.036961042583566;

/* Leva's ellipses are two levels of a quadratic Q, with centre (leva_u, leva_v) and coefficients
 * a and b. On the true boundary Q stays only just between them, so these bear no rounding. */
static const double leva_v_max = 0.8578, leva_u = 0.449871, leva_v = -0.386595;
static const double leva_a = 0.19600, leva_b = 0.25472;
static const double inner_level = 0.27597, outer_level = 0.27846;

typedef struct box_point {
    double u, v, slope;
} box_point;

ALWAYS_INLINE box_point pick_in_box(attempt_run *run, double v_max)
{
    const double u = uniform_of(first_word(run));
    place_x(run, u);
    step_number(run, VARIATE_DO_U_IN_BOX, u);
    const double v = v_max * (2 * next_uniform(run) - 1);
    place_y(run, v);
    step_number(run, VARIATE_DO_V_IN_BOX, v);
    place_detail(run, VARIATE_RATIO_SLOPE, step_number(run, VARIATE_DO_SLOPE, v / u));
    return (box_point){u, v, v / u};
}

ALWAYS_INLINE void accept_inside_squeeze(attempt_run *run, box_point point)
{
    place_region(run, VARIATE_RATIO_IN_INNER);
    accept_value(run, VARIATE_FAST, point.slope);
}

ALWAYS_INLINE void settle_by_logarithm(attempt_run *run, box_point point)
{
    place_region(run, VARIATE_RATIO_IN_BETWEEN);
    if (step_at_most(run, VARIATE_DO_IN_REGION, point.slope * point.slope,
                     -4 * counted_log(run, point.u))) {
        accept_value(run, VARIATE_TESTED, point.slope);
    }
}

ALWAYS_INLINE void ratio_attempt(attempt_run *run)
{
    const box_point point = pick_in_box(run, ratio_v_max);
    const double square = point.slope * point.slope;
    if (step_at_most(run, VARIATE_DO_INNER_SQUEEZE, square, inner_base - inner_slope * point.u)) {
        accept_inside_squeeze(run, point);
    } else if (step_less(run, VARIATE_DO_OUTER_SQUEEZE, square,
                         outer_scale / point.u + outer_base)) {
        settle_by_logarithm(run, point);
    } else {
        place_region(run, VARIATE_RATIO_IN_OUTER);
    }
}

ALWAYS_INLINE void leva_attempt(attempt_run *run)
{
    const box_point point = pick_in_box(run, leva_v_max);
    const double x = point.u - leva_u, y = fabs(point.v) - leva_v;
    const double q = x * x + y * (leva_a * y - leva_b * x);
    place_detail(run, VARIATE_RATIO_QUADRATIC, step_number(run, VARIATE_DO_QUADRATIC, q));
    if (step_less(run, VARIATE_DO_INNER_SQUEEZE, q, inner_level)) {
        accept_inside_squeeze(run, point);
    } else if (step_at_most(run, VARIATE_DO_OUTER_SQUEEZE, q, outer_level)) {
        settle_by_logarithm(run, point);
    } else {
        place_region(run, VARIATE_RATIO_IN_OUTER);
    }
}

DEFINE_LOOPS(ratio_loops, ratio_attempt);
DEFINE_LOOPS(leva_loops, leva_attempt);

static double ratio_inner(double u)
{
    return u * sqrt(fmax(0, inner_base - inner_slope * u));
}

static double ratio_outer(double u)
{
    return fmin(ratio_v_max, sqrt(u * (outer_scale + outer_base * u)));
}

/* The largest v in the box at which Q is below `level`, or 0. */
static double leva_outline(double u, double level)
{
    const double x = u - leva_u;
    const double discriminant = leva_b * x * leva_b * x - 4 * leva_a * (x * x - level);
    const double v = (leva_b * x + sqrt(fmax(0, discriminant))) / (2 * leva_a) + leva_v;
    return fmin(leva_v_max, fmax(0, v));
}

static double leva_inner(double u)
{
    return leva_outline(u, inner_level);
}

static double leva_outer(double u)
{
    return leva_outline(u, outer_level);
}

typedef struct ratio_tables {
    ratio_strips strips; /* for the fast fill; the outlines are only to be shown */
    double u[OUTLINE_POINTS], inner[OUTLINE_POINTS], edge[OUTLINE_POINTS], outer[OUTLINE_POINTS];
} ratio_tables;

static bool describe(variate_sampler *sampler, double v_max, integrand *inner, integrand *outer,
                     variate_error *error)
{
    ratio_tables *shown = variate_new_state(sampler, sizeof *shown, error);
    if (shown == NULL) {
        return false;
    }
    variate_tabulate_strips(&shown->strips, v_max);
    for (uint32_t i = 0; i < OUTLINE_POINTS; i++) {
        /* Closer together at the ends, where the curves are steep. */
        const double u = (1 - cos(PI * i / (OUTLINE_POINTS - 1))) / 2;
        shown->u[i] = u;
        shown->inner[i] = inner(u);
        shown->edge[i] = u > 0 ? 2 * u * sqrt(log(1 / u)) : 0;
        shown->outer[i] = outer(u);
    }
    variate_table *table = &sampler->table;
    const double efficiency = HALF_BELL_AREA / (2 * v_max);
    const double fast = variate_integrate(inner, 0, 1) / v_max;
    variate_table_expect(table, fast, efficiency - fast, 0, 1 - efficiency);
    table->words_per_value = 2 / efficiency;
    table->calls_per_value = (variate_integrate(outer, 0, 1) / v_max - fast) / efficiency;
    add_scalar(table, VARIATE_SCALAR_V_MAX, v_max);
    add_scalar(table, VARIATE_SCALAR_EFFICIENCY, efficiency);
    add_scalar(table, VARIATE_SCALAR_CORRELATION, 0); /* u says nothing of the sign */
    add_column(table, VARIATE_COLUMN_U, shown->u, OUTLINE_POINTS);
    add_column(table, VARIATE_COLUMN_INNER, shown->inner, OUTLINE_POINTS);
    add_column(table, VARIATE_COLUMN_EDGE, shown->edge, OUTLINE_POINTS);
    add_column(table, VARIATE_COLUMN_OUTER, shown->outer, OUTLINE_POINTS);
    return true;
}

static bool prepare_ratio(variate_sampler *sampler, variate_error *error)
{
    variate_table *table = &sampler->table;
    add_scalar(table, VARIATE_SCALAR_INNER_BASE, inner_base);
    add_scalar(table, VARIATE_SCALAR_INNER_SLOPE, inner_slope);
    add_scalar(table, VARIATE_SCALAR_OUTER_BASE, outer_base);
    add_scalar(table, VARIATE_SCALAR_OUTER_SCALE, outer_scale);
    return describe(sampler, ratio_v_max, ratio_inner, ratio_outer, error);
}

static bool prepare_leva(variate_sampler *sampler, variate_error *error)
{
    variate_table *table = &sampler->table;
    add_scalar(table, VARIATE_SCALAR_CENTRE_U, leva_u);
    add_scalar(table, VARIATE_SCALAR_CENTRE_V, leva_v);
    add_scalar(table, VARIATE_SCALAR_A, leva_a);
    add_scalar(table, VARIATE_SCALAR_B, leva_b);
    add_scalar(table, VARIATE_SCALAR_INNER_LEVEL, inner_level);
    add_scalar(table, VARIATE_SCALAR_OUTER_LEVEL, outer_level);
    return describe(sampler, leva_v_max, leva_inner, leva_outer, error);
}

const method_class variate_ratio = {
    .about =
        {
            .name = "ratio",
            .aliases = "ratio-of-uniforms kinderman-monahan rou",
            .title = "Ratio of uniforms",
            .authors = "Kinderman and Monahan 1977",
            .idea = "The slope of the ray to a uniform point in an egg shape is normal.",
            .family = FAMILY_PLANE,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_RATIO],
            .exact = true,
            .outcome_labels = {"Inside the squeeze", "After a logarithm", NULL, "Rejected"},
        },
    .loops = &ratio_loops,
    .prepare = prepare_ratio,
    .speed_up = variate_speed_up_ratio,
};

const method_class variate_leva = {
    .about =
        {
            .name = "leva",
            .aliases = "leva-ratio ratio-leva",
            .title = "Leva’s ratio",
            .authors = "Leva 1992",
            .idea = "The ratio of uniforms, with two ellipses that spare nearly every logarithm.",
            .family = FAMILY_PLANE,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_RATIO],
            .exact = true,
            .outcome_labels = {"Inside the squeeze", "After a logarithm", NULL, "Rejected"},
        },
    .loops = &leva_loops,
    .prepare = prepare_leva,
    .speed_up = variate_speed_up_ratio,
};
