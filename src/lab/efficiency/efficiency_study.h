/* The Efficiency view's study. Its verb, reset, starts the simulation again. */
#ifndef LAB_EFFICIENCY_STUDY_H
#define LAB_EFFICIENCY_STUDY_H

#include "lab/study.h"
#include "measures.h"

enum { ZIGGURAT_CURVE, MCFARLAND_CURVE, RECTANGLES_CURVE, CURVES };

/* Three sizes to each doubling; the powers of two are simulated as well. */
enum { CURVE_SIZES = 33, THUMBNAILS = 4, SIMULATED_ATTEMPTS = 400000 };

typedef struct thumbnail {
    uint32_t n; /* 0 until it is known */
    double efficiency;
    double x[MOST_LAYERS + 1], y[MOST_LAYERS + 1];
} thumbnail;

typedef struct efficiency_results {
    size_costs curves[CURVES][CURVE_SIZES];
    size_costs chosen[CURVES]; /* at the scene's n, exact only */
    thumbnail thumbnails[THUMBNAILS];
    double polar_rejected;
    double progress;
} efficiency_results;

/* Which of the thumbnails is of the scene's own n. */
uint32_t thumbnail_place(uint32_t n);

const variate_method *curve_method(uint32_t curve);
bool curve_applies(const scene *scene, uint32_t curve); /* its method takes the density */

static inline bool is_power_of_two(uint32_t n)
{
    return n > 0 && (n & (n - 1)) == 0;
}

/* A paper's table: its column names, ended by NULL, and a row's numbers. False if the paper has no
 * row for these costs. */
enum { PAPER_N, LEUNG_R, LEUNG_V, LEUNG_EFFICIENCY };
enum {
    ZHANG_PIECE = PAPER_N + 1,
    ZHANG_TOTAL,
    ZHANG_EDGE,
    ZHANG_REJECT,
    ZHANG_EXP,
    MOST_PAPER_COLUMNS
};
const char *const *paper_columns(uint32_t table);
const size_costs *paper_sizes(const efficiency_results *results, uint32_t table);
bool paper_row(uint32_t table, const size_costs *costs, double row[MOST_PAPER_COLUMNS]);

#endif
