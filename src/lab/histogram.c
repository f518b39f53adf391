#include "histogram.h"

#include <math.h>
#include <string.h>

void histogram_clear(histogram *histogram, const variate_density *density)
{
    memset(histogram, 0, sizeof *histogram);
    histogram->origin = density->symmetric ? -HISTOGRAM_UNITS / 2.0 : 0;
}

double histogram_snap(double z)
{
    return round(z * CELLS_PER_UNIT) / CELLS_PER_UNIT;
}

uint64_t histogram_count(const histogram *histogram, double low, double high)
{
    const size_t end = histogram_cell(histogram->origin, high) + (high == INFINITY);
    uint64_t count = 0;
    for (size_t i = histogram_cell(histogram->origin, low); i < end; i++) {
        count += histogram->cells[i];
    }
    return count;
}
