/* The Build view: where r and v come from. */
#ifndef VIEWS_BUILD_VIEW_H
#define VIEWS_BUILD_VIEW_H

#include "lab/build/build_study.h"
#include "views/chart.h"

extern const view_class build_view;

/* shapes.c: the trial's layers or pieces over the curve. Returns their plot. */
plot draw_trial(const view_frame *f, rect cell);
void draw_trial_hover(const view_frame *f, const plot *p);

/* panel.c */
void draw_build_panel(void *state, const view_frame *f, rect *column);
void draw_build_strip(const view_frame *f, rect row);
numeral show_edge(const build_results *results, double r);

#endif
