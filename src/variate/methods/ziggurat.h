/* The ziggurat's tables and the parts of its attempt, shared with its kernels and its flaws. */
#ifndef VARIATE_METHODS_ZIGGURAT_H
#define VARIATE_METHODS_ZIGGURAT_H

#include "tail.h"

typedef struct ziggurat_tables {
    uint32_t n;
    uint64_t sign_mask; /* 1 if the density is symmetric */
    double *y;          /* n + 1 heights, after x */
    double x[];         /* n + 1 edges: x[0] is the base with its tail folded in, x[1] is r */
} ziggurat_tables;

typedef struct layer_pick {
    uint32_t layer;
    uint64_t sign;
    double x; /* not yet signed */
} layer_pick;

/* Fills in the scalars, columns and expectations of any ziggurat with these edges. */
void variate_describe_layers(variate_sampler *sampler, const double *x, const double *y, uint32_t n,
                             double v);

ALWAYS_INLINE layer_pick pick_in_layer(attempt_run *run, uint64_t word)
{
    const ziggurat_tables *tables = run->state;
    const word_parts parts = split_word(word, tables->n);
    const layer_pick pick = {parts.index, parts.sign & tables->sign_mask,
                             parts.position * tables->x[parts.index]};
    place_region(run, pick.layer);
    step_index(run, VARIATE_DO_LAYER, pick.layer);
    place_x(run, with_sign(pick.x, pick.sign));
    step_number(run, VARIATE_DO_X_ACROSS, with_sign(pick.x, pick.sign));
    return pick;
}

/* Accepts the pick if it lies under the layer above. */
ALWAYS_INLINE bool accept_in_core(attempt_run *run, layer_pick pick)
{
    const ziggurat_tables *tables = run->state;
    if (UNLIKELY(!step_less(run, VARIATE_DO_IN_CORE, pick.x, tables->x[pick.layer + 1]))) {
        return false;
    }
    place_y_for_show(run, tables->y[pick.layer], tables->y[pick.layer + 1]);
    accept_value(run, VARIATE_FAST, with_sign(pick.x, pick.sign));
    return true;
}

ALWAYS_INLINE bool in_base_layer(attempt_run *run, layer_pick pick)
{
    return step_question(run, VARIATE_DO_IS_BASE, pick.layer == 0);
}

ALWAYS_INLINE double pick_height(attempt_run *run, uint32_t layer)
{
    const double *y = ((const ziggurat_tables *)run->state)->y;
    const double height = y[layer] + next_uniform(run) * (y[layer + 1] - y[layer]);
    place_y(run, height);
    return step_number(run, VARIATE_DO_Y_IN_LAYER, height);
}

ALWAYS_INLINE bool under_curve(attempt_run *run, double x, double y)
{
    return step_less(run, VARIATE_DO_UNDER_CURVE, y, density_at(run, x));
}

/* The attempt that starts from `word`. */
ALWAYS_INLINE void ziggurat_attempt_from(attempt_run *run, uint64_t word)
{
    const ziggurat_tables *tables = run->state;
    const layer_pick pick = pick_in_layer(run, word);
    if (accept_in_core(run, pick)) {
        return;
    }
    if (in_base_layer(run, pick)) {
        accept_tail(run, with_sign(density_tail(run, tables->x[1]), pick.sign));
    } else if (under_curve(run, pick.x, pick_height(run, pick.layer))) {
        accept_value(run, VARIATE_TESTED, with_sign(pick.x, pick.sign));
    }
}

#endif
