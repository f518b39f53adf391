/* The Compare view: which method, and why. */
#ifndef VIEWS_COMPARE_VIEW_H
#define VIEWS_COMPARE_VIEW_H

#include "lab/compare/compare_study.h"
#include "views/chart.h"

extern const view_class compare_view;

enum { PANES = 3 };

void draw_shapes(const view_frame *f, rect area);
void draw_race(const view_frame *f, rect area);

#endif
