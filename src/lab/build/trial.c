#include "trial.h"

#include <math.h>

blueprint blueprint_of(const scene *scene)
{
    return (blueprint){variate_geometry_of(scene_method(scene)) == VARIATE_GEOMETRY_PIECES,
                       scene_density(scene), .n = scene_layers(scene)};
}

bool same_blueprint(blueprint a, blueprint b)
{
    return a.upright == b.upright && a.density == b.density && a.n == b.n;
}

static void lay_layers(trial *trial, blueprint plan)
{
    const variate_stack stack =
        variate_stack_layers(plan.density, plan.n, trial->r, trial->x, trial->y);
    trial->area = stack.v;
    trial->laid = stack.layers;
    trial->spare = plan.n - stack.needed;
}

/* The tail's envelope from r has the area f(r) / r, which the rectangles must share. */
static void lay_pieces(trial *trial, blueprint plan)
{
    const double r = trial->r;
    trial->area = plan.density->f(r, plan.density->context) / r;
    const variate_row row = variate_lay_pieces(plan.n, trial->area, trial->x, trial->y);
    uint32_t last = 0;
    while (last + 2 < row.edges && trial->x[last + 1] < r) {
        last++;
    }
    trial->laid = last + 2;
    trial->spare = plan.n - (last + 1 + (r - trial->x[last]) * trial->y[last] / trial->area);
}

void lay_trial(trial *trial, blueprint plan, double r)
{
    trial->r = r;
    (plan.upright ? lay_pieces : lay_layers)(trial, plan);
}

static double to_one_digit(double x, double (*rounding)(double))
{
    const double unit = pow(10, floor(log10(x)));
    return unit * rounding(x / unit);
}

/* A classical density has one for every n. A heavy tail's r grows too fast for that. */
bracket first_bracket(blueprint plan)
{
    if (plan.upright) {
        return (bracket){0.5, 4.5};
    }
    if (variate_density_classical(plan.density)) {
        return (bracket){1, variate_density_reach(plan.density, VARIATE_REACH_EDGE)};
    }
    const double r = plan.solution, body = variate_density_reach(plan.density, VARIATE_REACH_BODY);
    return (bracket){to_one_digit(r / 3, floor),
                     1.02 * r < body ? body : to_one_digit(1.5 * r, ceil)};
}

double round_edge(blueprint plan, double r)
{
    const bracket whole = first_bracket(plan);
    const double steps = pow(10, 4 - floor(log10(whole.high / 1.3)));
    return fmax(round(r * steps) / steps, plan.upright ? 0.1 : whole.low / 10);
}

bracket range_around(blueprint plan, bracket b)
{
    const bracket whole = first_bracket(plan);
    const double reach = 1.5 * (b.high - b.low);
    if (4 * reach > whole.high - whole.low) {
        return whole;
    }
    return (bracket){fmax(midpoint(b) - reach, whole.low / 2), midpoint(b) + reach};
}
