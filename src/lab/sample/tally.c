#include "tally.h"

#include <math.h>
#include <string.h>

void tally_clear(tally *tally, const variate_density *density)
{
    memset(tally, 0, sizeof *tally);
    for (size_t i = 0; i < ACCEPTING_OUTCOMES; i++) {
        histogram_clear(&tally->histograms[i], density);
    }
}

void tally_add(tally *tally, cloud *cloud, const variate_point *points, size_t count)
{
    uint64_t added[CLOUD_RINGS];
    memcpy(added, cloud->added, sizeof added);
    const double origin = tally->histograms[0].origin;
    double sum = tally->sum, squares = tally->sum_of_squares;
    uint64_t values = 0, words = 0;
    for (const variate_point *point = points; point < points + count; point++) {
        cloud_add(cloud, point);
        words += point->draws;
        values += point->count;
        for (size_t k = 0; k < point->count; k++) {
            const double z = point->z[k];
            tally->histograms[point->outcome].cells[histogram_cell(origin, z)]++;
            sum += z;
            squares += z * z;
        }
    }
    for (size_t i = 0; i < VARIATE_OUTCOMES; i++) {
        tally->outcomes[i] += cloud->added[i] - added[i];
    }
    tally->wrong += cloud->added[CLOUD_WRONG] - added[CLOUD_WRONG];
    tally->attempts += count;
    tally->values += values;
    tally->words += words;
    tally->sum = sum;
    tally->sum_of_squares = squares;
}

double tally_mean(const tally *tally)
{
    return tally->values > 0 ? tally->sum / (double)tally->values : NAN;
}

double tally_variance(const tally *tally)
{
    if (tally->values < 2) {
        return NAN;
    }
    return (tally->sum_of_squares - tally->sum * tally_mean(tally)) / (double)(tally->values - 1);
}

static double axis_reach(const scene *scene, const variate_table *table)
{
    if (scene->log_scale) {
        return !scene_density(scene)->symmetric ? HISTOGRAM_UNITS : 6;
    }
    double reach = !scene_density(scene)->symmetric ? 6 : 4;
    const variate_column *edges = variate_table_column(table, "x");
    for (size_t i = 0; edges != NULL && i < edges->count; i++) {
        reach = fmax(reach, ceil(edges->values[i] + 0.1));
    }
    return fmin(reach, !scene_density(scene)->symmetric ? HISTOGRAM_UNITS : 6);
}

static uint64_t count_values(const histogram *histogram, bool folded, double low, double high)
{
    return histogram_count(histogram, low, high) +
           (folded ? histogram_count(histogram, -high, -low) : 0);
}

void tally_bars(const tally *tally, const scene *scene, const variate_table *table, bars *bars)
{
    const variate_density *density = scene_density(scene);
    const bool folded = scene->right_half;
    const double high = axis_reach(scene, table), low = folded || !density->symmetric ? 0 : -high;
    *bars = (struct bars){.low = low, .high = high, .folded = folded, .count = scene->bins};
    const double width = (high - low) / (double)bars->count;
    for (size_t i = 0; i < bars->count; i++) {
        bar *bar = &bars->bars[i];
        bar->low = histogram_snap(low + (double)i * width);
        bar->high = histogram_snap(low + (double)(i + 1) * width);
        bar->expected = (folded ? 2 : 1) * (double)tally->values *
                        variate_density_mass(density, bar->low, bar->high);
        for (size_t k = 0; k < ACCEPTING_OUTCOMES; k++) {
            bar->counts[k] = count_values(&tally->histograms[k], folded, bar->low, bar->high);
            bar->total += bar->counts[k];
        }
    }
    for (size_t k = 0; k < ACCEPTING_OUTCOMES; k++) {
        bars->below += folded ? 0 : histogram_count(&tally->histograms[k], -INFINITY, low);
        bars->above += count_values(&tally->histograms[k], folded, high, INFINITY);
    }
}

double bar_residual(const bar *bar, uint64_t values)
{
    const double variance = values > 0 ? bar->expected * (1 - bar->expected / (double)values) : 0;
    return variance > 0 ? ((double)bar->total - bar->expected) / sqrt(variance) : 0;
}
