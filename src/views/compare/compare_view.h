/* The Compare view: which method, and why. */
#ifndef VIEWS_COMPARE_VIEW_H
#define VIEWS_COMPARE_VIEW_H

#include "lab/compare/compare_study.h"
#include "views/chart.h"

extern const view_class compare_view;

enum { PANES = 3 };

typedef struct compare_view_state {
    canvas_layer panes[MOST_METHODS][PANES]; /* by a method's place on the screen */
} compare_view_state;

void draw_shapes(compare_view_state *state, const view_frame *f, rect area);
void draw_race(const view_frame *f, rect area);

#endif
