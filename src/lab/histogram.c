#include "histogram.h"

#include <math.h>
#include <string.h>

void histogram_clear(histogram *histogram, const variate_density *density)
{
    memset(histogram, 0, sizeof *histogram);
    const double reach = exp2(ceil(log2(variate_density_reach(density, VARIATE_REACH_TAIL))));
    const double origin = density->symmetric ? -reach : 0;
    histogram->scale = (cell_scale){origin, HISTOGRAM_CELLS / (reach - origin)};
}

double histogram_snap(const histogram *histogram, double z)
{
    return round(z * histogram->scale.per_unit) / histogram->scale.per_unit;
}

uint64_t histogram_count(const histogram *histogram, double low, double high)
{
    const size_t end = histogram_cell(histogram->scale, high) + (high == INFINITY);
    uint64_t count = 0;
    for (size_t i = histogram_cell(histogram->scale, low); i < end; i++) {
        count += histogram->cells[i];
    }
    return count;
}
