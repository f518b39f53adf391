/* Leung's table (2004) and Zhang and Leemis's Table 2 (2012), computed. */
#include <math.h>

#include "efficiency_study.h"

const char *const *paper_columns(uint32_t table)
{
    static const char *const leung[] = {"n", "r", "v", "efficiency", NULL};
    static const char *const zhang_leemis[] = {"n",        "piece_area", "total_area", "x_n",
                                               "p_reject", "p_exp",      NULL};
    return table == TABLE_LEUNG ? leung : zhang_leemis;
}

const size_costs *paper_sizes(const efficiency_results *results, uint32_t table)
{
    return results->curves[table == TABLE_LEUNG ? ZIGGURAT_CURVE : RECTANGLES_CURVE];
}

bool paper_row(uint32_t table, const size_costs *costs, double row[MOST_PAPER_COLUMNS])
{
    const uint32_t n = costs->n;
    row[PAPER_N] = n;
    if (table == TABLE_LEUNG) {
        row[LEUNG_R] = costs->edge;
        row[LEUNG_V] = costs->area;
        row[LEUNG_EFFICIENCY] = 1 - costs->exact[MEASURE_REJECTED];
        return is_power_of_two(n) && n >= 8 && n <= 512;
    }
    /* Their areas are under the density with its constant. */
    row[ZHANG_PIECE] = costs->area / sqrt(2 * G_PI);
    row[ZHANG_TOTAL] = 2 * n * row[ZHANG_PIECE];
    row[ZHANG_EDGE] = costs->edge;
    row[ZHANG_REJECT] = costs->exact[MEASURE_REJECTED];
    row[ZHANG_EXP] = costs->p_exp;
    return is_power_of_two(n) && n <= 1024;
}
