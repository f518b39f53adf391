/* The three pictures of a method's shape. */
#ifndef VIEWS_COMPARE_PANES_H
#define VIEWS_COMPARE_PANES_H

#include "compare_view.h"

enum { DENSITY_PANE, QUANTILE_PANE, TAIL_PANE };

typedef struct pane {
    part part;
    const char *heading, *note, *brief_note, *across, *caption;
    plot range;
    void (*draw)(canvas *c, const plot *p, const shape *shape);
    char *(*read_off)(const shape *shape, double x);
} pane;

const pane *pane_at(size_t index);

/* Whether the method's exact tail falls short of the normal's; and that tail, drawn and named. */
bool has_thin_tails(const shape *shape);
void draw_thin_tails(canvas *c, const plot *p, const shape *shape);

#endif
