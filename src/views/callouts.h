/* A lesson's arrows and labels on the figure. */
#ifndef VIEWS_CALLOUTS_H
#define VIEWS_CALLOUTS_H

#include "view.h"

/* Draw these last, so that they can keep clear of the figure's own text. */
void draw_callouts(const void *layout, const view_frame *f, rect area);

#endif
