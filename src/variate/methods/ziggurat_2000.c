/* The ziggurat as published by Marsaglia and Tsang (2000), J. Stat. Softw. 5(8), 1-7: 128
 * layers, the printed start r of the tail and area v of a layer, and one 32-bit word whose
 * lowest seven bits both pick the layer and form part of x. It has fewer than 2^32 values
 * outside the tail, so they repeat (Doornik 2005). Departures: the tables are doubles, and a
 * uniform is never 0 or 1. */
#include <variate/geometry/layers_2000.h>

#include "describe.h"
#include "loops.h"
#include "ziggurat.h"

enum { INDEX_BITS = 7, LAYERS = 1 << INDEX_BITS };

static const double r = 3.442619855899, v = 0.00991256303526217;

typedef struct published_tables {
    uint32_t limit[LAYERS]; /* the paper's k and w, by its index */
    double unit[LAYERS];
    double x[LAYERS + 1], y[LAYERS + 1]; /* from the base */
} published_tables;

ALWAYS_INLINE uint32_t layer_of(uint32_t index)
{
    return (LAYERS - index) % LAYERS;
}

/* Wide, so that -2^31 has an absolute value. */
ALWAYS_INLINE int64_t signed_half(uint64_t word)
{
    return (int64_t)(word >> 32 ^ UINT32_C(0x80000000)) - INT64_C(0x80000000);
}

ALWAYS_INLINE double narrow_uniform(attempt_run *run)
{
    return 0.5 + ((double)signed_half(next_word(run)) + 0.5) * 0x1p-32;
}

ALWAYS_INLINE double narrow_tail(attempt_run *run)
{
    for (;;) {
        const double t = -counted_log(run, narrow_uniform(run)) / r;
        step_number(run, VARIATE_DO_TAIL_STEP, t);
        if (keep_tail_try(run, (tail_try){t, -counted_log(run, narrow_uniform(run))})) {
            return r + t;
        }
    }
}

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const published_tables *tables = run->state;
    const int64_t j = signed_half(first_word(run)), size = llabs(j);
    const uint32_t index = (uint32_t)j % LAYERS, layer = layer_of(index);
    const double x = (double)j * tables->unit[index], *y = tables->y;
    place_detail(run, VARIATE_LAYERS_2000_WORD, (double)j);
    place_detail(run, VARIATE_LAYERS_2000_INDEX, index);
    place_detail(run, VARIATE_LAYERS_2000_LIMIT, tables->limit[index]);
    step_index(run, VARIATE_DO_WORD, (uint32_t)j);
    place_region(run, layer);
    step_index(run, VARIATE_DO_WORD_LAYER, layer);
    place_x(run, x);
    step_number(run, VARIATE_DO_WORD_X, x);
    if (LIKELY(step_test(run, VARIATE_DO_IN_CORE, fabs(x), "<",
                         tables->limit[index] * tables->unit[index],
                         size < tables->limit[index]))) {
        place_y_for_show(run, y[layer], y[layer + 1]);
        accept_value(run, VARIATE_FAST, x);
    } else if (step_question(run, VARIATE_DO_IS_BASE, layer == 0)) {
        accept_tail(run, with_sign(narrow_tail(run), j < 0));
    } else {
        const double height = y[layer] + narrow_uniform(run) * (y[layer + 1] - y[layer]);
        place_y(run, height);
        if (under_curve(run, x, step_number(run, VARIATE_DO_Y_IN_LAYER, height))) {
            accept_value(run, VARIATE_TESTED, x);
        }
    }
}

DEFINE_LOOPS(loops, attempt);

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    published_tables *tables = variate_new_state(sampler, sizeof *tables, error);
    if (tables == NULL) {
        return false;
    }
    double *x = tables->x, *y = tables->y;
    x[0] = v / bell(r);
    x[1] = r;
    for (uint32_t i = 1; i < LAYERS; i++) {
        y[i] = bell(x[i]);
        x[i + 1] = i + 1 < LAYERS ? sqrt(-2 * log(y[i] + v / x[i])) : 0;
    }
    y[LAYERS] = 1;
    for (uint32_t index = 0; index < LAYERS; index++) {
        const uint32_t layer = layer_of(index);
        tables->limit[index] = (uint32_t)(0x1p31 * x[layer + 1] / x[layer]);
        tables->unit[index] = x[layer] * 0x1p-31;
    }
    variate_describe_layers(sampler, x, y, LAYERS, v);
    add_scalar(&sampler->table, VARIATE_SCALAR_WORD_BITS, 32);
    add_scalar(&sampler->table, VARIATE_SCALAR_INDEX_BITS, INDEX_BITS);
    sampler->table.bytes = sizeof tables->limit + sizeof tables->unit + sizeof tables->y;
    return true;
}

const method_class variate_ziggurat_2000 = {
    .about =
        {
            .name = "ziggurat-2000",
            .aliases = "rnor ziggurat-32 original-ziggurat marsaglia-tsang-2000",
            .title = "Ziggurat of 2000",
            .authors = "Marsaglia and Tsang 2000",
            .idea = "As published: one 32-bit word gives both layer and x, so values repeat.",
            .family = FAMILY_LAYERS,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_LAYERS_2000],
            .outcome_labels = {"Core, at once", "Wedge, after test", "Tail", "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
    .narrow_words = true,
};
