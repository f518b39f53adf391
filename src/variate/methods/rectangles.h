/* The tables of the rectangles method and the parts of its attempt, shared with its flaw. */
#ifndef VARIATE_METHODS_RECTANGLES_H
#define VARIATE_METHODS_RECTANGLES_H

#include "run.h"

typedef struct rectangles_tables {
    uint32_t n;
    double *y;  /* n heights, after x */
    double x[]; /* n edges, from 0 to the start of the tail */
} rectangles_tables;

typedef struct piece_pick {
    uint32_t piece;
    double across; /* in [0, 1) */
    double side;   /* has the sign of the value */
} piece_pick;

ALWAYS_INLINE piece_pick pick_piece(attempt_run *run)
{
    const rectangles_tables *tables = run->state;
    const double u = step_number(run, VARIATE_DO_UNIFORM, uniform_of(first_word(run)));
    /* |2u - 1| is at most 1 - 2^-52, too far from 1 for the product to round up to n. */
    const double side = 2 * u - 1, scaled = fabs(side) * tables->n;
    const uint32_t piece = (uint32_t)scaled;
    place_region(run, piece);
    step_index(run, VARIATE_DO_PIECE, piece);
    return (piece_pick){piece, scaled - piece, side};
}

ALWAYS_INLINE bool in_tail_piece(attempt_run *run, piece_pick pick)
{
    const rectangles_tables *tables = run->state;
    return UNLIKELY(step_question(run, VARIATE_DO_IS_TAIL, pick.piece == tables->n - 1));
}

/* One point under the envelope (x / d) f(x), which it accepts if that is also under f. */
ALWAYS_INLINE bool try_tail_piece(attempt_run *run, piece_pick pick)
{
    const rectangles_tables *tables = run->state;
    const double d = tables->x[pick.piece], v = next_uniform(run);
    const double x = counted_root(run, d * d - 2 * counted_log(run, next_uniform(run)));
    const double z = copysign(x, pick.side);
    place_x(run, z);
    step_number(run, VARIATE_DO_X_IN_TAIL_PIECE, z);
    place_y(run, v * x / d * bell(x));
    if (!step_at_most(run, VARIATE_DO_TAIL_PIECE_KEEP, v * x, d)) {
        return false;
    }
    accept_value(run, VARIATE_TAIL, z);
    return true;
}

ALWAYS_INLINE void try_rectangle(attempt_run *run, piece_pick pick)
{
    const rectangles_tables *tables = run->state;
    const double *edge = &tables->x[pick.piece], *height = &tables->y[pick.piece];
    const double z = copysign(edge[0] + pick.across * (edge[1] - edge[0]), pick.side);
    place_x(run, z);
    step_number(run, VARIATE_DO_X_IN_PIECE, z);
    const double y = next_uniform(run) * height[0];
    place_y(run, y);
    step_number(run, VARIATE_DO_Y_IN_PIECE, y);
    if (LIKELY(step_at_most(run, VARIATE_DO_UNDER_SQUEEZE, y, height[1]))) {
        accept_value(run, VARIATE_FAST, z);
    } else if (step_at_most(run, VARIATE_DO_UNDER_CURVE, y, counted_bell(run, z))) {
        accept_value(run, VARIATE_TESTED, z);
    }
}

#endif
