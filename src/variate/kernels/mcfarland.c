/* The fast fill of McFarland's method. */
#include "methods/mcfarland.h"

#include "fill.h"

DEFINE_MEND(mend, mcfarland_attempt_from);

bool variate_speed_up_mcfarland(variate_sampler *sampler)
{
    if (sampler->method != &variate_mcfarland) {
        return false;
    }
    const mcfarland_tables *tables = sampler->state;
    return variate_use_blocks(
        sampler, (layer_view){tables->x, tables->n, tables->sign_mask != 0, HIT_IF_WIDE}, mend);
}
