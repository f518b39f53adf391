/* The Efficiency view: how many layers are worth it. */
#ifndef VIEWS_EFFICIENCY_VIEW_H
#define VIEWS_EFFICIENCY_VIEW_H

#include "lab/efficiency/efficiency_study.h"
#include "views/chart.h"

/* curves.c */
plot cost_plot(const view_frame *f, rect area);
void draw_cost_curves(const view_frame *f, rect title, const plot *frame);
void draw_cost_hover(const view_frame *f, const plot *p);
numeral show_cost(uint32_t measure, double value);

#endif
