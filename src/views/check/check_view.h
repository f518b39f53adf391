/* The Check view: the verdict on a sampler or a file, and the pictures behind it. */
#ifndef VIEWS_CHECK_VIEW_H
#define VIEWS_CHECK_VIEW_H

#include "lab/check/check_study.h"
#include "views/chart.h"

/* charts.c: residuals, the Q-Q plot, the tail, and each p against the count. */
enum { CHARTS = 4 };
void draw_check_charts(const view_frame *f, const rect cells[CHARTS]);
numeral show_p(double p);

#endif
