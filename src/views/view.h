/* A view draws a scene and its study's results, and turns the pointer into commands. */
#ifndef VIEWS_VIEW_H
#define VIEWS_VIEW_H

#include "draw/axes.h"
#include "draw/marks.h"
#include "draw/text.h"
#include "lab/scene.h"
#include "ui/widgets.h"

typedef struct view_frame {
    canvas *c;
    ui *ui;
    const scene *scene;
    const void *results;
    double clock;   /* seconds; 0 in a still picture */
    bool alone;     /* no panel is beside the figure, so it carries its own legend */
    bool animating; /* set by a view that wants another frame */
} view_frame;

/* A figure always gets at least this many units. */
enum { FIGURE_LEAST_WIDTH = 700, FIGURE_LEAST_HEIGHT = 560 };

typedef struct view_class {
    const char *title;
    size_t state_size;
    void (*clear)(void *state); /* optional: frees what the state holds */

    void (*draw_figure)(void *state, view_frame *f, rect area);

    /* Cuts its rows from the top of `column`, which is 250 units wide or more. */
    void (*draw_panel)(void *state, view_frame *f, rect *column);

    /* The few controls that stay within reach when the panel is out of the way. */
    void (*draw_strip)(view_frame *f, rect row);

    /* Optional; each returns a lab command or NULL. The event is in the figure's units. `translate`
     * is for commands that need the figure's geometry, such as zooming. */
    char *(*pointer)(void *state, const scene *scene, const char *area, const ui_event *event);
    char *(*translate)(void *state, const scene *scene, const char *command);
} view_class;

const view_class *view_at(uint32_t view);

/* The pointer in the present units, if it is in `area` and nothing is being dragged. */
bool frame_hover(const view_frame *f, rect area, point *at);

/* Cuts the title from the top of `area`, with a note on its right. */
void draw_title(canvas *c, rect *area, const char *title, const char *note);

/* Cuts a smaller heading likewise. */
void draw_heading(canvas *c, rect *area, const char *heading, const char *note);

/* The method's title, marked if it is a reconstruction. */
char *method_title(const variate_method *method);

#endif
