/* Parts of charts and tables that several views use. */
#ifndef VIEWS_CHART_H
#define VIEWS_CHART_H

#include "ui/controls.h"
#include "view.h"

enum { CHART_GAP = 24 };

/* Within a figure's margins: cuts the row for its title, and leaves the rest in `area`. */
rect cut_figure_title(const canvas *c, rect *area);
void draw_figure_title(canvas *c, rect row, double progress, const char *title, const char *note);

/* The frame that leaves room in a cell for titled axes, and perhaps a heading. */
rect chart_frame(const canvas *c, rect cell, bool headed);

/* Rules along the left and the bottom of a frame. */
void chart_edges(canvas *c, const plot *p);

/* A dashed line up a plot. */
void draw_marker(canvas *c, const plot *p, double x);

/* A button that chooses the method, and is lit while it is chosen. */
action method_action(const scene *scene, const char *label, const char *method);

/* The command that sets n from a place on a plot against n. */
command command_for_layers_at(const plot *p, point at, const scene *scene);

enum { GRID_ROWS = 65, GRID_COLUMNS = 9 };

/* A table whose first row is its heading. Cells are the program's own text. */
typedef struct grid {
    size_t rows, columns;
    numeral cells[GRID_ROWS][GRID_COLUMNS];
    bool first_left;   /* the first column is names */
    size_t chosen_row; /* 0 for none */
    text_style style;
    rect first_row;
    double widths[GRID_COLUMNS], gap;
} grid;

/* Empties the grid, and takes a heading that ends with NULL. */
void grid_start(grid *grid, const char *const *heading);
numeral *grid_add_row(grid *grid);
numeral cell_of(const char *text);

/* Fits the table to the top of `area`, in `style` or smaller. */
void grid_fit(canvas *c, grid *grid, rect area, text_style style);
void grid_draw(canvas *c, const grid *grid);

#endif
