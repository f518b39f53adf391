/* Laying n shapes of equal area from a trial edge r: a ziggurat's layers up from the base, or the
 * rectangles method's pieces out from the middle. Either way r fixes the area, and the right r is
 * the one for which exactly n are needed. */
#ifndef LAB_BUILD_TRIAL_H
#define LAB_BUILD_TRIAL_H

#include "lab/scene.h"

typedef struct blueprint {
    bool upright; /* pieces, not layers */
    const variate_density *density;
    uint32_t n;
} blueprint;

typedef struct trial {
    double r, area;
    uint32_t laid; /* the base or the tail among them; under n if the end was passed early */
    double spare;  /* n less the number needed: above 0 for an overshoot */
    double x[MOST_LAYERS + 1], y[MOST_LAYERS + 1]; /* as in <variate/table.h> */
} trial;

blueprint blueprint_of(const scene *scene);
bool same_blueprint(blueprint a, blueprint b);

void lay_trial(trial *trial, blueprint plan, double r);

/* Edges that lie on either side of the solution for every n. */
typedef struct bracket {
    double low, high;
} bracket;

bracket first_bracket(blueprint plan);

static inline double midpoint(bracket b)
{
    return (b.low + b.high) / 2;
}

/* Whether it holds the solution to twelve decimals. */
static inline bool is_closed(bracket b)
{
    return b.high - b.low <= 1e-12;
}

/* The edges to plot the closing error over, which close in with the bracket. */
bracket range_around(blueprint plan, bracket b);

#endif
