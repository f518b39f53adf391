/* The Compare view: which method, and why. */
#ifndef VIEWS_COMPARE_VIEW_H
#define VIEWS_COMPARE_VIEW_H

#include "lab/compare/compare_study.h"
#include "views/chart.h"

typedef struct race_layout {
    rect remark, names, today, theirs, moved;
    plot bars;
    double row;
    text_style style;
} race_layout;

void draw_shapes(const view_frame *f, rect title, rect area);
race_layout place_race(const view_frame *f, rect area);
void draw_race(const view_frame *f, rect title, const race_layout *layout);

#endif
