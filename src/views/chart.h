/* Parts of charts and tables that several views use. */
#ifndef VIEWS_CHART_H
#define VIEWS_CHART_H

#include "view.h"

/* The usual margins of a figure, with a progress bar above while work goes on. */
rect figure_inside(const view_frame *f, rect area, double progress);

/* Draws a heading, and returns the frame that leaves room for titled axes. */
rect chart_frame(canvas *c, rect cell, const char *heading, const char *note);

/* Rules along the left and the bottom of a frame. */
void chart_edges(canvas *c, const plot *p);

void draw_error_bar(canvas *c, const plot *p, double x, double low, double high, colour colour);

/* The command that sets n from a place on a plot against n. */
command command_for_layers_at(const plot *p, point at, const scene *scene);

typedef struct end_label {
    double y;
    colour colour;
    const char *text;
} end_label;

/* Names for curves in a column beside their ends, moved apart where they would collide. */
void draw_end_labels(canvas *c, rect column, end_label *labels, size_t count);

/* A table whose first row is its heading. Cells are the program's own text. */
typedef struct grid {
    size_t columns;
    GPtrArray *cells;
    bool first_left;   /* the first column is names */
    size_t chosen_row; /* 0 for none */
} grid;

grid grid_new(size_t columns);
void grid_clear(grid *grid);
void grid_add(grid *grid, const char *cell);

size_t grid_rows(const grid *grid); /* that are complete, the heading among them */

/* Fits the table to the top of `area` at no more than `size`, and returns a row's height. */
double grid_draw(canvas *c, const grid *grid, rect area, double size);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(grid, grid_clear)

#endif
