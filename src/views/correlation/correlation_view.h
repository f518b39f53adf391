/* The Correlation view: what the rectangles method has that the ziggurat lacks. */
#ifndef VIEWS_CORRELATION_VIEW_H
#define VIEWS_CORRELATION_VIEW_H

#include "lab/correlation/correlation_study.h"
#include "views/chart.h"

/* antithetic.c. The plot's rows are the pairings, from the top. */
plot pairings_plot(const canvas *c, rect cell);
void draw_pairings(const view_frame *f, rect cell, const plot *p);
void draw_pairing_hover(const view_frame *f, const plot *p);

#endif
