/* The fast fill of McFarland's method. */
#include "methods/mcfarland.h"

#include "fill.h"

DEFINE_SLOW_PATH(finish, mcfarland_attempt_from);

variate_isa variate_speed_up_mcfarland(variate_sampler *sampler, variate_isa chosen)
{
    const mcfarland_tables *tables = sampler->state;
    const layer_view view = {tables->x, tables->n, tables->sign_mask != 0, HIT_IF_WIDE};
    return variate_use_blocks(sampler, view, finish) ? chosen : VARIATE_ISA_SCALAR;
}
