#include "trial.h"

#include <math.h>

blueprint blueprint_of(const scene *scene)
{
    return (blueprint){variate_geometry_of(scene_method(scene)) == VARIATE_GEOMETRY_PIECES,
                       scene_density(scene), scene_layers(scene)};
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

bracket first_bracket(blueprint plan)
{
    return plan.upright ? (bracket){0.5, 4.5}
                        : (bracket){1, variate_density_reach(plan.density, VARIATE_REACH_EDGE)};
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
