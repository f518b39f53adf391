/* McFarland's tables and attempt, shared with its kernels. */
#ifndef VARIATE_METHODS_MCFARLAND_H
#define VARIATE_METHODS_MCFARLAND_H

#include <variate/geometry/leftovers.h>

#include "tail.h"

/* Each array but x has one entry for each of the m + 1 leftovers. */
typedef struct mcfarland_tables {
    uint32_t n, m;      /* slots, and the rectangles that fill the first of them */
    uint64_t sign_mask; /* 1 if the density is symmetric */
    double *y, *area, *below, *above, *keep;
    uint32_t *alias;
    double margins[2]; /* the largest of below, and of above */
    double x[];        /* n widths, 0 from m on, so that any index may be looked up */
} mcfarland_tables;

/* The position is unused once the index has missed the rectangles, so it picks the leftover. */
ALWAYS_INLINE uint32_t pick_leftover(attempt_run *run, double position)
{
    const mcfarland_tables *tables = run->state;
    const double scaled = position * (tables->m + 1);
    const uint32_t slot = (uint32_t)scaled;
    const uint32_t leftover = scaled - slot < tables->keep[slot] ? slot : tables->alias[slot];
    place_region(run, tables->m + leftover);
    step_index(run, VARIATE_DO_LEFTOVER, leftover);
    return leftover;
}

/* One point in the box of leftover j; says whether it is under the curve. */
ALWAYS_INLINE bool try_leftover(attempt_run *run, uint32_t j, uint64_t sign, double *z)
{
    const mcfarland_tables *tables = run->state;
    const double across = next_uniform(run), up = next_uniform(run);
    const bool convex = tables->above[j] == 0;
    /* Arithmetic, since a branch would be mispredicted half the time. It is exact. */
    const double reflected = convex & (across + up > 1);
    const double alpha = fabs(reflected - across), beta = fabs(reflected - up);
    const double x = tables->x[j] + alpha * (tables->x[j - 1] - tables->x[j]);
    const double y = tables->y[j - 1] + beta * (tables->y[j] - tables->y[j - 1]);
    if (convex) {
        step_test(run, VARIATE_DO_REFLECT, across + up, ">", 1, reflected != 0);
    }
    place_detail(run, VARIATE_LEFTOVERS_ALPHA, alpha);
    place_detail(run, VARIATE_LEFTOVERS_BETA, beta);
    place_detail(run, VARIATE_LEFTOVERS_REFLECTED, reflected);
    place_x(run, with_sign(x, sign));
    place_y(run, y);
    *z = step_number(run, VARIATE_DO_LEFTOVER_POINT, with_sign(x, sign));
    if (step_less(run, VARIATE_DO_BELOW_BAND, alpha + beta, 1 - tables->below[j])) {
        return true;
    }
    if (!convex && step_greater(run, VARIATE_DO_ABOVE_BAND, alpha + beta, 1 + tables->above[j])) {
        return false;
    }
    return step_less(run, VARIATE_DO_UNDER_CURVE, y, density_at(run, x));
}

/* The attempt that starts from `word`. It always gives a value. */
ALWAYS_INLINE void mcfarland_attempt_from(attempt_run *run, uint64_t word)
{
    const mcfarland_tables *tables = run->state;
    const word_parts parts = split_word(word, tables->n);
    const uint64_t sign = parts.sign & tables->sign_mask;
    step_index(run, VARIATE_DO_SLOT, parts.index);
    if (LIKELY(parts.index < tables->m)) {
        const double z = with_sign(parts.position * tables->x[parts.index], sign);
        place_region(run, parts.index);
        step_test(run, VARIATE_DO_IS_RECTANGLE, parts.index, "<", tables->m, true);
        place_x(run, z);
        place_y_for_show(run, parts.index > 0 ? tables->y[parts.index - 1] : 0,
                         tables->y[parts.index]);
        accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_X_ACROSS, z));
        return;
    }
    step_test(run, VARIATE_DO_IS_RECTANGLE, parts.index, "<", tables->m, false);
    const uint32_t leftover = pick_leftover(run, parts.position);
    if (step_question(run, VARIATE_DO_IS_TAIL, leftover == 0)) {
        accept_tail(run, with_sign(density_tail(run, tables->x[0]), sign));
        return;
    }
    double z;
    uint32_t tries = 1;
    while (!try_leftover(run, leftover, sign, &z)) {
        tries++;
    }
    place_detail(run, VARIATE_LEFTOVERS_TRIES, tries);
    accept_value(run, VARIATE_TESTED, z);
}

#endif
