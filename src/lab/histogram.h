/* Counts of standard values in cells so fine that any number of bars can be made from them later,
 * without sampling again. */
#ifndef LAB_HISTOGRAM_H
#define LAB_HISTOGRAM_H

#include <variate.h>

/* For the normal. Other densities have the same number of cells, wider or narrower. */
enum { CELLS_PER_UNIT = 512, HISTOGRAM_UNITS = 16 };
enum { HISTOGRAM_CELLS = CELLS_PER_UNIT * HISTOGRAM_UNITS };

typedef struct cell_scale {
    double origin, per_unit;
} cell_scale;

/* Cells 1 to HISTOGRAM_CELLS start at `origin`; the first and last hold whatever lies outside. */
typedef struct histogram {
    cell_scale scale;
    uint64_t cells[HISTOGRAM_CELLS + 2];
} histogram;

void histogram_clear(histogram *histogram, const variate_density *density);

static inline size_t histogram_cell(cell_scale scale, double z)
{
    const double place = (z - scale.origin) * scale.per_unit + 1;
    const double above = place > 0 ? place : 0;
    return (size_t)(int32_t)(above < HISTOGRAM_CELLS + 1 ? above : HISTOGRAM_CELLS + 1);
}

/* The cell edge nearest to z. */
double histogram_snap(const histogram *histogram, double z);

/* How many values lie between two cell edges, which may be infinite. */
uint64_t histogram_count(const histogram *histogram, double low, double high);

#endif
