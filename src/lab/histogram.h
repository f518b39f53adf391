/* Counts of standard values in cells so fine that any number of bars can be made from them later,
 * without sampling again. */
#ifndef LAB_HISTOGRAM_H
#define LAB_HISTOGRAM_H

#include <variate.h>

enum { CELLS_PER_UNIT = 512, HISTOGRAM_UNITS = 16 };
enum { HISTOGRAM_CELLS = CELLS_PER_UNIT * HISTOGRAM_UNITS };

/* Cells 1 to HISTOGRAM_CELLS start at `origin`; the first and last hold whatever lies outside. */
typedef struct histogram {
    double origin;
    uint64_t cells[HISTOGRAM_CELLS + 2];
} histogram;

void histogram_clear(histogram *histogram, const variate_density *density);

static inline size_t histogram_cell(double origin, double z)
{
    const double place = (z - origin) * CELLS_PER_UNIT + 1;
    const double above = place > 0 ? place : 0;
    return (size_t)(int32_t)(above < HISTOGRAM_CELLS + 1 ? above : HISTOGRAM_CELLS + 1);
}

/* The cell edge nearest to z. */
double histogram_snap(double z);

/* How many values lie between two cell edges, which may be infinite. */
uint64_t histogram_count(const histogram *histogram, double low, double high);

#endif
