#include "blocks.h"

#include <math.h>

#include "significance.h"

static double gamma_moment(double shape, double power)
{
    return exp(variate_log_gamma(shape + power) - variate_log_gamma(shape));
}

void variate_blocks_start(blocks *b, const model *m)
{
    static const uint32_t sizes[BLOCK_LEVELS] = {GROUP, 128, 1024, 8192};
    *b = (blocks){.model = m, .shape = m->slope * m->centre + m->curvature / 2};
    for (int i = 0; i < BLOCK_LEVELS; i++) {
        const double shape = b->shape * sizes[i];
        const double mean = gamma_moment(shape, 1.0 / 3);
        b->levels[i] = (block_level){.size = sizes[i],
                                     .root_mean = mean,
                                     .root_variance = gamma_moment(shape, 2.0 / 3) - mean * mean};
    }
}

void variate_blocks_add(blocks *b, power_sums group, uint64_t count)
{
    const double slope = b->model->slope, bend = b->model->curvature / 2;
    const double energy = slope * group.first + bend * group.second;
    for (int i = 0; i < BLOCK_LEVELS; i++) {
        block_level *level = &b->levels[i];
        level->energy += energy;
        if ((count & (level->size - 1)) == 0) {
            const double deviation = cbrt(level->energy) - level->root_mean;
            level->sum += deviation;
            level->squares += deviation * deviation;
            level->energy = 0;
        }
    }
    /* Laguerre's second polynomial in each value's energy; for the normal, Hermite's fourth. */
    b->weight += slope * slope * group.second + bend * bend * group.fourth +
                 (b->shape + 1) * (b->shape * GROUP - 2 * energy);
    if (count % SERIAL_BLOCK == 0) {
        const double product = b->weight * b->last_weight;
        b->weight_squares += b->weight * b->weight;
        b->products += product;
        b->product_squares += product * product;
        b->last_weight = b->weight;
        b->weight = 0;
    }
}
